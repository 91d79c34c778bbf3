#include "core/document/recipe_file.h"

#include "core/base/limits.h"
#include "core/edit/named_sounds.h"
#include "core/edit/recipe.h"
#include "core/io/text_file.h"

namespace ab {
namespace {

/// A song is looked for beside the recipe first, and by its name alone if it is no longer where it was.
std::string songIn(const Path& folder, const Path& song) {
    for (const Path& place : {folder / song, song, folder / song.filename()}) {
        if (std::error_code ignored; std::filesystem::is_regular_file(place, ignored)) {
            return place.string();
        }
    }
    return song.string();
}

/// A sound that a recipe names is looked for beside the recipe first.
Edit withSoundsIn(const Path& folder, const Edit& edit) {
    Arguments arguments = withNamesReplaced(edit.kind().parameters, edit.arguments(), [&](const std::string& name) {
        std::error_code ignored;
        return std::filesystem::is_regular_file(folder / name, ignored) ? (folder / name).string() : name;
    });
    for (const Parameter& parameter : edit.kind().parameters) {
        if (parameter.type == Parameter::Type::Files && arguments.has(parameter.key)) {
            auto songs = arguments.get<std::vector<std::string>>(parameter.key);
            std::ranges::transform(songs, songs.begin(), std::bind_front(songIn, folder));
            arguments.set(parameter.key, std::move(songs));
        }
    }
    return {edit.kind(), arguments};
}

} // namespace

std::vector<Edit> readRecipeFile(const Path& path) {
    const std::string text = readTextFile(path);
    try {
        std::vector<Edit> edits = parseRecipe(text);
        std::ranges::transform(edits, edits.begin(), std::bind_front(withSoundsIn, path.parent_path()));
        return edits;
    } catch (const UsageError& failure) {
        throw UsageError(Text::tr("Cannot use the recipe “%1”. %2").with(path, failure.what()));
    }
}

void writeRecipeFile(const Path& path, const History& history) {
    const std::string text = recipeText(history.recipeEntries());
    if (std::ssize(text) > limits::kMaxTextFileBytes) {
        throw Error(Text::tr("With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save "
                             "a project instead.")
                        .with(limits::kMaxTextFileBytes >> 20));
    }
    writeWholeFile(path, std::as_bytes(std::span(text)));
}

} // namespace ab
