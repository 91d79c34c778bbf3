#pragma once

#include "core/document/recipe_file.h"

#include <QWidget>

namespace ab {

/// Reads a recipe file, asks first if it would read files outside its folder, and then calls `use` unless the user
/// declines. Throws as `readRecipeFile` does.
void askToUseRecipe(QWidget& parent, const Path& path, const std::function<void(const std::vector<Edit>&)>& use);

} // namespace ab
