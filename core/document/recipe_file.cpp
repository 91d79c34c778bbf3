#include "core/document/recipe_file.h"

#include "core/base/limits.h"
#include "core/edit/named_sounds.h"
#include "core/edit/recipe.h"
#include "core/io/text_file.h"

namespace ab {
namespace {

/// A song or profile is looked for beside the recipe first, and by its name alone if it is no longer where it was.
std::string songIn(const Path& folder, const Path& song) {
    for (const Path& place : {folder / song, song, folder / song.filename()}) {
        if (std::error_code ignored; std::filesystem::is_regular_file(place, ignored)) {
            return place.string();
        }
    }
    return song.string();
}

/// `edit` with each name of a song or a noise profile replaced. A profile may also be given as JSON.
Edit withFilesRenamed(const Edit& edit, const std::function<std::string(const std::string&)>& rename) {
    Arguments arguments = edit.arguments();
    for (const Parameter& parameter : edit.kind().parameters) {
        if (parameter.type == Parameter::Type::Files && arguments.has(parameter.key)) {
            auto names = arguments.get<std::vector<std::string>>(parameter.key);
            std::ranges::transform(names, names.begin(), rename);
            arguments.set(parameter.key, std::move(names));
        } else if (namesFile(parameter, arguments)) {
            arguments.set(parameter.key, rename(arguments.word(parameter.key)));
        }
    }
    return {edit.kind(), arguments};
}

/// A file that a recipe names is looked for beside the recipe first.
Edit withSoundsIn(const Path& folder, const Edit& edit) {
    const Arguments arguments =
        withNamesReplaced(edit.kind().parameters, edit.arguments(), [&](const std::string& name) {
            std::error_code ignored;
            return std::filesystem::is_regular_file(folder / name, ignored) ? (folder / name).string() : name;
        });
    return withFilesRenamed({edit.kind(), arguments}, std::bind_front(songIn, folder));
}

/// None unless it is of a kind that names files, and can be read.
std::optional<Edit> editNamingFiles(const std::string& entry) {
    const auto mayNameFile = [](const Parameter& parameter) {
        using enum Parameter::Type;
        return parameter.type == File || parameter.type == Files || parameter.type == Recording;
    };
    try {
        for (const EditKind& kind : editKinds()) {
            if (auto edit =
                    std::ranges::any_of(kind.parameters, mayNameFile) ? editInEntry(entry, kind) : std::nullopt) {
                return edit;
            }
        }
    } catch (const UsageError&) {
        return std::nullopt; // a project opens whatever its entries say
    }
    return std::nullopt;
}

History withStepsRenamed(const History& history, const std::function<std::string(const std::string&)>& rename) {
    const auto renamedIn = [&](const std::string& entry) -> std::optional<std::string> {
        const std::optional<Edit> edit = editNamingFiles(entry);
        const std::optional<Edit> changed = edit ? std::optional(withFilesRenamed(*edit, rename)) : std::nullopt;
        return changed && changed != edit ? std::optional(recipeEntry(*changed)) : std::nullopt;
    };
    return history.rewritten([&](const StepChangePtr& old) -> StepChangePtr {
        const std::optional<std::string> entry = renamedIn(old->recipeEntry);
        if (!entry) {
            return old;
        }
        StepChange change = *old;
        change.recipeEntry = *entry;
        if (old->standing.aim) {
            Aim aim = *old->standing.aim;
            aim.entry = renamedIn(aim.entry).value_or(aim.entry);
            change.standing.aim = std::make_shared<const Aim>(std::move(aim));
        }
        return std::make_shared<const StepChange>(std::move(change));
    });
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

std::vector<Path> filesReadBy(const std::vector<Edit>& edits) {
    std::vector<Path> files;
    const auto note = [&](const std::string& name) {
        std::error_code failure;
        const Path file = std::filesystem::canonical(name, failure);
        if (!failure && std::filesystem::is_regular_file(file, failure) && std::ranges::count(files, file) == 0) {
            files.push_back(file);
        }
        return name;
    };
    for (const Edit& edit : edits) {
        withNamesReplaced(edit.kind().parameters, edit.arguments(), note);
        withFilesRenamed(edit, note);
    }
    return files;
}

bool lacksAFile(const Edit& edit) {
    bool lacking = false;
    withFilesRenamed(edit, [&](const std::string& name) {
        std::error_code ignored;
        lacking = lacking || !std::filesystem::exists(name, ignored);
        return name;
    });
    return lacking;
}

bool liesWithin(const Path& file, const Path& folder) {
    std::error_code failure;
    const Path place = file.lexically_relative(std::filesystem::canonical(folder.empty() ? "." : folder, failure));
    return !failure && !place.empty() && *place.begin() != "..";
}

History withPathsFrom(const Path& folder, const History& history) {
    return withStepsRenamed(history, [&](const Path& file) {
        constexpr int kMostLevelsUp = 1;
        const Path from = folder.lexically_normal();
        const Path way = std::filesystem::absolute(file).lexically_normal().lexically_relative(from);
        const auto up = std::count(way.begin(), way.end(), "..");
        const bool viaRoot = (from / (up > 0 ? ".." : ".")).lexically_normal() == from.root_path();
        return (up <= kMostLevelsUp && !viaRoot ? way : file.filename()).string();
    });
}

History withWholePathsFrom(const Path& folder, const History& history) {
    return withStepsRenamed(history, [&](const Path& file) {
        return file.is_absolute() ? file.string() : (folder / file).lexically_normal().string();
    });
}

void writeRecipeFile(const Path& path, const History& history) {
    const std::string text = recipeText(history.recipeEntries());
    if (std::ssize(text) > limits::kMaxTextFileBytes) {
        throw Error(Text::tr("With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save "
                             "a project instead.")
                        .with(limits::kMaxTextFileBytes >> 20));
    }
    try {
        parseRecipe(text);
    } catch (const UsageError& cause) {
        throw Error(Text::tr("This history makes no recipe. %1").with(cause.what()));
    }
    writeWholeFile(path, std::as_bytes(std::span(text)));
}

} // namespace ab
