#include "app/commands/teaching_commands.h"

#include "app/commands/output.h"
#include "core/document/made_sound.h"
#include "core/features/synthesis/synthesis.h"
#include "ui/lessons/lesson.h"

namespace ab {
namespace {

void writeNewSound(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    Arguments exporting = arguments;
    exporting.erase("rate");
    const ExportOptions options = exportOptionsOf(exporting);
    checkOutputOptions(arguments.word("output"), options);
    checkWritable(arguments.word("output"));
    std::vector<Edit> edits;
    if (arguments.word("signal") != "silence") {
        edits.emplace_back(editKind("generate"), arguments);
    }
    Progress making(invocation.progress(), 0, 0.7);
    const Document document =
        madeDocument(Text::tr("Untitled"), silenceOf(arguments), edits, invocation.store(), making);
    Progress writing(invocation.progress(), 0.7, 1);
    const Json written = writeDocument(arguments.word("output"), document, options, invocation.remarks(), writing);
    invocation.result().update(written);
}

void listLessons(Invocation& invocation) {
    Json& list = invocation.result()["lessons"] = Json::array();
    for (const Lesson& lesson : builtInLessons()) {
        list.push_back({{"name", lesson.name}, {"title", lesson.title}});
        invocation.say(lesson.name + '\t' + lesson.title);
    }
}

void tellLesson(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (invocation.files().empty()) {
        if (arguments.has("output")) {
            throw UsageError(Text::tr("Name the lesson whose sound is to be written."));
        }
        listLessons(invocation);
        return;
    }
    if (arguments.has("output")) {
        checkSoundOutput(invocation, arguments.word("output"));
    }
    const Path& named = invocation.files().front();
    const std::vector<Lesson> builtIn = builtInLessons();
    const auto found = std::ranges::find(builtIn, named.string(), &Lesson::name);
    const Lesson lesson = found != builtIn.end() ? *found : readLessonFile(named);
    Progress making(invocation.progress(), 0, 0.7);
    const Document document = lesson.document(invocation.store(), making);
    invocation.result().update({{"title", lesson.title}, {"steps", Json::array()}});
    invocation.say(lesson.title);
    for (const Lesson::Step& step : lesson.steps) {
        invocation.result()["steps"].push_back({{"text", step.text}});
        invocation.say('\n' + step.text);
    }
    if (arguments.has("output")) {
        Progress writing(invocation.progress(), 0.7, 1);
        writeOutput(invocation, document, writing);
    }
}

} // namespace

Command newSoundCommand() {
    Parameters signal = editKind("generate").parameters;
    std::erase_if(signal, [](const Parameter& parameter) { return parameter.key == "channels"; });
    Parameter& kind = *std::ranges::find(signal, "signal", &Parameter::key);
    kind.choices.push_back({"silence", Text::tr("Silence")});
    kind.fallback = std::string("silence");
    Parameters output = soundOutputParameters();
    std::erase_if(output, [](const Parameter& parameter) { return parameter.key == "rate"; }); // it is made at its own
    return {"new",
            Text::tr("Writes silence, or a tone, clicks, a chirp or noise."),
            output + silenceParameters() + signal,
            writeNewSound,
            0,
            0};
}

Command lessonCommand() {
    Parameters parameters = soundOutputParameters();
    std::ranges::find(parameters, "output", &Parameter::key)->required = false;
    return {"lesson",   Text::tr("Lists the lessons, or checks and prints one and writes its sound."),
            parameters, tellLesson,
            0,          1};
}

} // namespace ab
