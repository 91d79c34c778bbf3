#pragma once

#include "core/edit/edit.h"

namespace ab {

constexpr int kRecipeVersion = 1;

/// Throws `UsageError` naming the edit, the key and the fault. Every edit is checked before any runs.
std::vector<Edit> parseRecipe(std::string_view text);

/// One entry of a recipe, with every default written out, so that a later change of defaults does not change it.
std::string recipeEntry(const Edit& edit);

/// The reverse. `sound` stands in for a copy that the entry has left out. Throws as `parseRecipe` does.
Edit editInEntry(const std::string& entry, const SongPtr& sound = {});

/// The edit of an entry from `recipeEntry`, if it is of this kind. Any other is not read.
std::optional<Edit> editInEntry(const std::string& entry, const EditKind& kind);

/// A whole recipe around entries from `recipeEntry`.
std::string recipeText(const std::vector<std::string>& entries);

/// Calls `run` for each edit with its share of `progress`. If `numbered`, an `Error` then gives the number of its edit.
void forEachEdit(const std::vector<Edit>& edits, bool numbered, Progress& progress,
                 const std::function<void(const Edit&, Progress&)>& run);

} // namespace ab
