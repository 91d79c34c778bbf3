#include "app/commands/file_commands.h"

#include "app/commands/output.h"
#include "core/document/demo.h"
#include "core/edit/region_arguments.h"
#include "core/io/audio_export.h"

namespace ab {
namespace {

Decibels peakLevel(const Snapshot& audio) {
    float peak = 0;
    for (const PlacedBlock& placed : audio.changesSince({})) {
        peak = std::max(peak, placed.block->summary().peak);
    }
    return decibelsOf(peak);
}

void describeFile(Invocation& invocation) {
    const Document document = invocation.open(invocation.files().front(), invocation.progress());
    const Snapshot& audio = document.audio();
    const Decibels peak = std::round(peakLevel(audio) * 100) / 100;
    invocation.result().update({{"rate", audio.rate()},
                                {"channels", audio.channels()},
                                {"frames", audio.frames()},
                                {"seconds", audio.duration()},
                                {"container", document.format->container},
                                {"encoding", document.format->encoding},
                                {"peak_db", peak},
                                {"labels", document.labels().size()}});
    invocation.say(
        Text::tr("Format:    %1, %2").with(document.format->container, encodingTitle(document.format->encoding)));
    invocation.say(Text::tr("Rate:      %1 Hz").with(audio.rate()));
    invocation.say(Text::tr("Channels:  %1").with(audio.channels()));
    invocation.say(Text::tr("Length:    %1 s (%2 frames)").with(audio.duration(), audio.frames()));
    invocation.say(Text::tr("Peak:      %1 dBFS").with(peak));
    invocation.say(Text::tr("Labels:    %1").with(document.labels().size()));
}

void convertFile(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    checkSoundOutput(invocation, arguments.word("output"));
    Progress opening(invocation.progress(), 0, 0.5);
    const Document document = invocation.open(invocation.files().front(), opening);
    std::optional<FrameRange> range;
    if (arguments.has("from") || arguments.has("to")) {
        range = document.audio().framesIn(boxOf(arguments, document.audio()).time);
    }
    Progress writing(invocation.progress(), 0.5, 1);
    writeOutput(invocation, document, writing, range);
}

} // namespace

Command demoCommand() {
    return {"demo",
            Text::tr("Writes the built-in demonstration sound."),
            soundOutputParameters(),
            [](Invocation& invocation) {
                checkSoundOutput(invocation, invocation.arguments().word("output"));
                writeOutput(invocation, demoDocument(invocation.store()), invocation.progress());
            },
            0,
            0};
}

Command infoCommand() {
    return {"info", Text::tr("Describes a sound file or project."), {}, describeFile};
}

Command convertCommand() {
    const Parameters box = boxParameters();
    return {"convert", Text::tr("Exports a sound file or project, or a part of it, unedited."),
            soundOutputParameters() + Parameters{*findParameter(box, "from"), *findParameter(box, "to")}, convertFile};
}

} // namespace ab
