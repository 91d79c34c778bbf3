#include "core/document/recipe_file.h"

#include "core/edit/recipe.h"
#include "core/io/text_file.h"

namespace ab {

std::vector<Edit> readRecipeFile(const Path& path) {
    const std::string text = readTextFile(path);
    try {
        return parseRecipe(text);
    } catch (const UsageError& failure) {
        throw UsageError(Text::tr("Cannot use the recipe “%1”. %2").with(path, failure.what()));
    }
}

void writeRecipeFile(const Path& path, const History& history) {
    const std::string text = recipeText(history.recipeEntries());
    writeWholeFile(path, std::as_bytes(std::span(text)));
}

} // namespace ab
