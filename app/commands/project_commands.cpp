#include "app/commands/project_commands.h"

#include "app/commands/output.h"
#include "core/document/recipe_file.h"
#include "core/document/working_copy.h"
#include "core/io/label_file.h"

namespace ab {
namespace {

Parameter optionalOutput(Text help) {
    Parameter output = outputParameter(help);
    output.required = false;
    return output;
}

void listLabels(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const Path& file = invocation.files().front();
    std::vector<Label> labels;
    Hertz top = 24000; // a label file does not tell the rate of its recording
    if (const std::string extension = lowerCase(file.extension().string());
        extension == ".txt" || extension == ".tsv" || extension == ".csv") {
        LabelList read = readLabelFile(file);
        invocation.warn(read.warnings);
        labels = std::move(read.labels);
    } else {
        const Document document = invocation.open(file, invocation.progress());
        labels = document.labels();
        top = document.audio().nyquist();
    }
    Json& list = invocation.result()["labels"] = Json::array();
    for (const Label& label : labels) {
        Json& item = list.emplace_back(Json{{"name", label.name}, {"from", label.time.begin}, {"to", label.time.end}});
        std::string place = label.time.empty() ? Text::tr("%1 s").with(label.time.begin)
                                               : Text::tr("%1 to %2 s").with(label.time.begin, label.time.end);
        if (label.band) {
            item.update({{"low", label.band->begin}, {"high", label.band->end}});
            place += ", " + Text::tr("%1 to %2 Hz").with(label.band->begin, label.band->end);
        }
        if (label.channel > 0) {
            item["channel"] = label.channel;
            place += ", " + Text::tr("channel %1").with(label.channel);
        }
        invocation.say(place + '\t' + label.name);
    }
    if (labels.empty()) {
        invocation.say(Text::tr("There are no labels.").str());
    }
    if (arguments.has("output")) {
        const Path path = arguments.word("output");
        checkIsNotRecording(invocation, path);
        writeLabelFile(path, labels, arguments.word("format") == "raven" ? LabelFormat::Raven : LabelFormat::Audacity,
                       top);
    }
}

void listHistory(Invocation& invocation) {
    const History history = invocation.open(invocation.files().front(), invocation.progress()).history;
    invocation.result().update({{"position", history.position()}, {"steps", Json::array()}});
    for (int number = 0; number < std::ssize(history.steps()); ++number) {
        const Step& step = *history.steps()[number];
        Json& item = invocation.result()["steps"].emplace_back(
            Json{{"title", step.title}, {"state", nameOf(step.standing.state)}});
        if (step.standing.state == StepState::Skipped) {
            item["reason"] = step.standing.reason;
        }
        const std::string remark = remarkOn(step.standing);
        invocation.say((number == history.position() ? "* " : "  ") + std::to_string(number) + '\t' + step.title +
                       (remark.empty() ? "" : '\t' + remark));
    }
    if (invocation.arguments().has("output")) {
        checkIsNotRecording(invocation, invocation.arguments().word("output"));
        writeRecipeFile(invocation.arguments().word("output"), history);
    }
}

void recoverWork(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const std::vector<std::shared_ptr<WorkingCopy>> copies = WorkingCopy::abandoned(recoveryFolder());
    if (!arguments.has("output") && !arguments.flag("discard")) {
        Json& list = invocation.result()["unsaved"] = Json::array();
        for (const std::shared_ptr<WorkingCopy>& copy : copies) {
            const WorkingCopy::Summary& summary = copy->summary();
            list.push_back({{"number", list.size() + 1}, {"name", summary.name}, {"steps", summary.steps}});
            invocation.say(std::to_string(list.size()) + '\t' +
                           (summary.name.empty() ? Text::tr("Damaged recovery data").str()
                                                 : Text::tr("%1 (steps: %2)").with(summary.name, summary.steps)));
        }
        if (copies.empty()) {
            invocation.say(Text::tr("There is no unsaved work to recover.").str());
        }
        return;
    }
    if (arguments.integer("number") > std::ssize(copies)) {
        throw Error(Text::tr("There is no unsaved work with the number %1. “audiobrush recover” lists what there is.")
                        .with(arguments.integer("number")));
    }
    WorkingCopy& copy = *copies[arguments.integer("number") - 1];
    if (arguments.has("output")) {
        checkSoundOutput(invocation, arguments.word("output"));
        Progress reading(invocation.progress(), 0, 0.5);
        const OpenedDocument opened = copy.recover(reading);
        invocation.warn(opened.warnings);
        Progress writing(invocation.progress(), 0.5, 1);
        writeOutput(invocation, opened.document, writing);
    }
    if (arguments.flag("discard")) {
        copy.discard();
    }
}

} // namespace

Command labelsCommand() {
    return {"labels",
            Text::tr("Lists or exports the labels of a sound file, project or label file."),
            {optionalOutput(Text::tr("Also write them to this label file.")),
             {.key = "format",
              .help = Text::tr("The kind of label file to write."),
              .type = Parameter::Type::Choice,
              .fallback = std::string("audacity"),
              .choices = {{"audacity"}, {"raven"}}}},
            listLabels};
}

Command historyCommand() {
    return {"history",
            Text::tr("Lists a project’s steps, or exports them as a recipe."),
            {optionalOutput(Text::tr("Also write the edits up to the current step to this recipe."))},
            listHistory};
}

Command recoverCommand() {
    return {"recover",
            Text::tr("Lists the unsaved work that a crash left, or writes it out."),
            {optionalOutput(Text::tr("The project (.abrush) or sound file to write the work to.")),
             {.key = "number",
              .help = Text::tr("Which of the listed works; 1 is the newest."),
              .type = Parameter::Type::Integer,
              .minimum = 1,
              .maximum = 9999,
              .fallback = 1.0},
             {.key = "discard",
              .help = Text::tr("Remove the recovery data, after writing it out if -o is given."),
              .type = Parameter::Type::Flag}},
            recoverWork,
            0,
            0};
}

} // namespace ab
