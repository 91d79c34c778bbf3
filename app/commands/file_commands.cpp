#include "app/commands/file_commands.h"

#include "app/commands/output.h"
#include "core/audio/peak_level.h"
#include "core/batch/job_input.h"
#include "core/document/demo.h"
#include "core/document/project_file.h"
#include "core/edit/region_arguments.h"
#include "core/io/audio_export.h"
#include "core/io/channel_layout.h"
#include "core/io/label_file.h"

namespace ab {
namespace {

void describeFile(Invocation& invocation) {
    const Document document = invocation.open(invocation.files().front(), invocation.progress());
    const Snapshot& audio = document.audio();
    const SourceFormat format = document.currentFormat();
    const Decibels peak = std::round(peakLevel(audio) * 100) / 100;
    invocation.result().update({{"rate", audio.rate()},
                                {"channels", audio.channels()},
                                {"channel_names", channelNamesOf(format, audio.channels())},
                                {"frames", audio.frames()},
                                {"seconds", audio.duration()},
                                {"container", format.container},
                                {"encoding", format.encoding},
                                {"peak_db", peak},
                                {"labels", document.labels().size()},
                                {"project", !document.project.empty()},
                                {"steps", document.history.steps().size() - 1}});
    invocation.say(Text::tr("Format:    %1, %2").with(format.container, encodingTitle(format.encoding)));
    invocation.say(Text::tr("Rate:      %1 Hz").with(audio.rate()));
    invocation.say(Text::tr("Channels:  %1").with(audio.channels()));
    invocation.say(Text::tr("Length:    %1 s (%2 frames)").with(audio.duration(), audio.frames()));
    invocation.say(Text::tr("Peak:      %1 dBFS").with(peak));
    invocation.say(Text::tr("Labels:    %1").with(document.labels().size()));
    if (!document.project.empty()) {
        invocation.say(Text::tr("Project:   at step %1 of %2")
                           .with(document.history.position(), document.history.steps().size() - 1));
    }
}

void convertFile(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    checkSoundOutput(invocation, arguments.word("output"));
    Progress opening(invocation.progress(), 0, 0.5);
    OpenedDocument opened =
        openInputOf({invocation.files().front(), arguments.word("output"), exportOptionsOf(arguments)}, {},
                    invocation.store(), opening);
    invocation.warn(opened.warnings);
    Document& document = opened.document;
    if (arguments.has("step")) {
        const auto last = static_cast<double>(document.history.steps().size() - 1);
        if (arguments.number("step") > last) {
            throw Error(Text::tr("There is no step %1: the last is %2.").with(arguments.number("step"), last));
        }
        document.history.moveTo(arguments.integer("step"));
    }
    auto [added, warnings] =
        arguments.has("labels") ? readLabelFile(arguments.word("labels"), document.source) : LabelList();
    invocation.warn(warnings);
    if (!added.empty()) {
        added.insert(added.begin(), document.labels().begin(), document.labels().end());
        document.setLabels(std::move(added), Text::tr("Import labels").str());
    }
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
    return {
        "convert", Text::tr("Exports a sound file or project, or a part of it, unedited."),
        soundOutputParameters() +
            Parameters{parameterNamed(box, "from"),
                       parameterNamed(box, "to"),
                       {.key = "step",
                        .help = Text::tr("Go to this step of a project’s history first; 0 is the original."),
                        .type = Parameter::Type::Integer,
                        .minimum = 0},
                       {.key = "labels",
                        .help = Text::tr("Add the labels of this Audacity or Raven file to the project, or as cues."),
                        .type = Parameter::Type::File}},
        convertFile};
}

} // namespace ab
