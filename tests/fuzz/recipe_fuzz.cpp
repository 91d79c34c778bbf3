#include "core/edit/recipe.h"
#include "tests/fuzz/fuzz_target.h"

namespace ab::fuzz {
namespace {

void readAndRewriteRecipe(const std::string& input) {
    const std::vector<Edit> edits = parseRecipe(input);
    std::vector<std::string> entries(edits.size());
    std::ranges::transform(edits, entries.begin(), recipeEntry);
    try {
        require(parseRecipe(recipeText(entries)) == edits, "a written recipe reads back");
    } catch (const Error& refusal) {
        require(false, refusal.what());
    }
}

std::vector<std::string> recipeSeeds() {
    return {
        R"({"version": 1, "edits": [{"tool": "gain", "from": "1:02.5", "to": 70, "db": "-3", "channels": "1,2"}]})",
        R"({"version": 1, "edits": [{"tool": "brush", "scale": "log", "path": [[1, 2], [3, 4, 0.5]], "channels": [2]}]})",
        R"({"version": 1, "edits": [{"tool": "keep", "invert": true, "shapes": [{"low": 5}, {"to": 1, "subtract": true}]}]})",
        R"({"version": 1, "edits": [{"tool": "erase", "shapes": [{"outline": [[0, 1], [2, 3], [1, 9]]}]}]})",
        R"({"version": 1, "edits": [{"tool": "remove", "matches": [{"from": 1, "speed": 1.01}], "template":
    {"rate": 8000, "channels": 1, "samples": "AACAPwAAAL8=", "low": 1, "high": 900}}, {"tool": "paste", "at": 1,
    "sound": {"rate": 8000, "channels": 1, "samples": 1}}]})",
        R"({"version": 1, "edits": [{"tool": "brush", "path": "[[1, 2]]"}]})"};
}

const bool addedRecipe = addTarget("recipe", {readAndRewriteRecipe, recipeSeeds});

} // namespace
} // namespace ab::fuzz
