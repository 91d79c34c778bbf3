#include "app/commands/edit_commands.h"

#include "app/commands/output.h"
#include "core/document/recipe_file.h"
#include "core/edit/meld/transition.h"
#include "core/edit/recipe.h"
#include "core/io/audio_export.h"

namespace ab {
namespace {

Parameters editOutputParameters() {
    return soundOutputParameters() + Parameters{{.key = "removed",
                                                 .help = Text::tr("Also write what was taken out to this file."),
                                                 .type = Parameter::Type::File}};
}

void checkOutputs(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    checkSoundOutput(invocation, arguments.word("output"));
    if (!arguments.has("removed")) {
        return;
    }
    const Path removed = arguments.word("removed");
    exportFormatFor(removed);
    checkWritable(removed);
    const auto place = [](const Path& path) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path));
    };
    if (place(removed) == place(arguments.word("output")) || place(removed) == place(invocation.files().front())) {
        throw UsageError(Text::tr("--removed must name a file other than the input and the output."));
    }
}

/// What was there `before` less what is left of it, in place: the two add up to the input again.
Snapshot removedSince(const History& before, const History& after) {
    const Snapshot& input = before.current().audio;
    const auto steps = std::span(after.steps()).first(after.position() + 1).subspan(before.position());
    if (std::ranges::adjacent_find(steps, [](const StepPtr& earlier, const StepPtr& step) {
            return !step->splice && step->audio.shape() != earlier->audio.shape();
        }) != steps.end()) {
        throw Error(Text::tr("--removed cannot be used with an edit that stretches the sound to another length."));
    }
    Snapshot left = after.current().audio;
    for (const Splice& splice : before.splicesSince(after)) {
        left = spliced(left, splice, input.shape().precision);
    }
    return input.minus(left);
}

/// Returns each edit's report.
Json runEdits(Invocation& invocation, const std::vector<Edit>& edits) {
    checkOutputs(invocation);
    Progress opening(invocation.progress(), 0, 0.15);
    Document document = invocation.open(invocation.files().front(), opening);
    checkOutputHolds(invocation, document);
    const History before = document.history;

    Json reports = Json::array();
    const double share = 0.65 / static_cast<double>(edits.size() + (edits.empty() ? 1 : 0));
    for (const Edit& edit : edits) {
        const double done = 0.15 + share * static_cast<double>(reports.size());
        Progress editing(invocation.progress(), done, done + share);
        const Snapshot input = document.audio();
        Outcome outcome;
        try {
            outcome = document.apply(edit, invocation.store(), editing);
        } catch (const Error& failure) {
            if (!invocation.arguments().has("recipe")) {
                throw;
            }
            throw Error(Text::tr("Edit %1: %2").with(reports.size() + 1, failure.what()));
        }
        invocation.warn(outcome.warnings);
        const bool changed = !outcome.audio.sameState(input);
        Json& report = reports.emplace_back(Json{{"tool", edit.kind().name}, {"changed", changed}});
        if (outcome.report) {
            outcome.report(report);
        }
        if (!outcome.summary.empty() || !changed) {
            invocation.say(outcome.summary.empty() ? Text::tr("%1 changed nothing.").with(edit.title())
                                                   : outcome.summary);
        }
    }

    // The output comes last, as it may replace the input.
    Progress removing(invocation.progress(), 0.8, 0.85);
    if (invocation.arguments().has("removed")) {
        const Path path = invocation.arguments().word("removed");
        invocation.warn(
            exportAudio(path, removedSince(before, document.history), *document.format, {}, removing).warnings);
    }
    Progress writing(invocation.progress(), 0.85, 1);
    writeOutput(invocation, document, writing);
    return reports;
}

std::vector<Edit> readRecipe(const std::string& given) {
    std::error_code ignored;
    return given.starts_with('{') && !std::filesystem::exists(given, ignored) ? parseRecipe(given)
                                                                              : readRecipeFile(given);
}

/// The songs that a recipe names under "with" are the command's further files.
Command meldCommand(const EditKind& kind) {
    const auto run = [&kind](Invocation& invocation) {
        const std::vector<std::string> files(invocation.files().begin(), invocation.files().end());
        checkOutputs(invocation);
        checkSongs(files, readSong);
        Arguments arguments = invocation.arguments();
        arguments.set("with", std::vector(files.begin() + 1, files.end()));
        const Json reports = runEdits(invocation, {Edit(kind, arguments)});
        invocation.result().update(reports.front());
    };
    return {kind.name, kind.help, soundOutputParameters() + transitionParameters(), run, 2, INT32_MAX};
}

} // namespace

Command editCommand(const EditKind& kind) {
    if (kind.name == "meld") {
        return meldCommand(kind);
    }
    return {kind.name, kind.help, editOutputParameters() + kind.parameters, [&kind](Invocation& invocation) {
                const Json reports = runEdits(invocation, {Edit(kind, invocation.arguments())});
                invocation.result().update(reports.front());
            }};
}

Command applyCommand() {
    const Parameter recipe{.key = "recipe",
                           .help = Text::tr("The recipe: a JSON file, or the JSON itself."),
                           .type = Parameter::Type::File,
                           .required = true};
    return {"apply", Text::tr("Runs the edits of a recipe."), editOutputParameters() + Parameters{recipe},
            [](Invocation& invocation) {
                Json reports = runEdits(invocation, readRecipe(invocation.arguments().word("recipe")));
                invocation.result()["edits"] = std::move(reports);
            }};
}

} // namespace ab
