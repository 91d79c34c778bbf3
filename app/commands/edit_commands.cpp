#include "app/commands/edit_commands.h"

#include "app/commands/output.h"
#include "core/features/meld/songs.h"
#include "core/features/meld/transition.h"
#include "core/io/audio_export.h"

namespace ab {
namespace {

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

Parameters editOutputParameters() {
    return soundOutputParameters() + Parameters{{.key = "removed",
                                                 .help = Text::tr("Also write what was taken out to this file."),
                                                 .type = Parameter::Type::File}};
}

Json runEdits(Invocation& invocation, const std::vector<Edit>& edits) {
    checkOutputs(invocation);
    const Arguments& arguments = invocation.arguments();
    Json result = editFile({invocation.files().front(), arguments.word("output"), exportOptionsOf(arguments),
                            arguments.has("recipe"), arguments.has("removed") ? arguments.word("removed") : ""},
                           edits, invocation.remarks(), invocation.progress());
    Json reports = std::move(result["edits"]);
    result.erase("edits");
    invocation.result().update(result);
    return reports;
}

Command editCommand(const EditKind& kind) {
    if (kind.name == "meld") {
        return meldCommand(kind);
    }
    return {kind.name, kind.help, editOutputParameters() + kind.parameters, [&kind](Invocation& invocation) {
                const Json reports = runEdits(invocation, {Edit(kind, invocation.arguments())});
                invocation.result().update(reports.front());
            }};
}

} // namespace ab
