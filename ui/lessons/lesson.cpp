#include "ui/lessons/lesson.h"

#include "core/base/json.h"
#include "core/display/views/views.h"
#include "core/document/made_sound.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/edit/value_format.h"
#include "core/features/laboratory/round_trip.h"
#include "core/features/synthesis/synthesis.h"
#include "core/io/text_file.h"
#include "ui/canvas/picture.h"
#include "ui/teaching/laboratory.h"

#include <QCoreApplication>
#include <QDir>

namespace ab {
namespace {

constexpr size_t kMostLessonSteps = 50;
constexpr size_t kMostLessonEdits = 100;
/// With the number of edits, these bound the disk space that a stranger's lesson can take.
constexpr Seconds kLongestLesson = 60;
constexpr double kHighestLessonRate = 96000;
/// In characters. More would push the picture off a small screen.
constexpr qsizetype kLongestTitle = 100;
constexpr qsizetype kLongestStepText = 1000;
constexpr qsizetype kMostTextLines = 8;

/// Says where a fault lies.
template <typename Read>
auto readPart(const std::string& place, const Read& read) {
    try {
        return read();
    } catch (const UsageError& failure) {
        throw UsageError(Text::tr("%1: %2").with(place, failure.what()));
    }
}

void requireObject(const Json& json) {
    if (!json.is_object()) {
        throw UsageError(Text::tr("It must be an object, in braces."));
    }
}

/// Removes a member and returns it; null if there is none.
Json takeFrom(Json& object, const char* key) {
    requireObject(object);
    Json value = object.contains(key) ? std::move(object[key]) : Json();
    object.erase(key);
    return value;
}

Json takeList(Json& object, const char* key, size_t most) {
    Json list = takeFrom(object, key);
    if (!list.is_null() && (!list.is_array() || list.size() > most)) {
        throw UsageError(Text::tr("“%1” must be a list of at most %2.").with(key, most));
    }
    return list.is_null() ? Json::array() : list;
}

std::string checkedText(const Json& text, const char* key, qsizetype longest) {
    const QString read = text.is_string() ? QString::fromStdString(text.get<std::string>()) : QString();
    if (read.trimmed().isEmpty() || read.size() > longest || read.count('\n') >= kMostTextLines) {
        throw UsageError(Text::tr("“%1” must be a text of 1 to %2 characters, on at most %3 lines.")
                             .with(key, longest, kMostTextLines));
    }
    const auto unprintable = [](QChar letter) { return letter.category() == QChar::Other_Control && letter != '\n'; };
    if (std::ranges::any_of(read, unprintable)) {
        throw UsageError(Text::tr("“%1” holds a control character.").with(key));
    }
    return read.toStdString();
}

/// What is left of an object. `taken` are the keys that were read before, for the message about an unknown one.
Arguments remainingArguments(Parameters parameters, const Json& object, const std::vector<const char*>& taken) {
    requireObject(object);
    const Parameters own = parameters;
    for (const char* key : taken) {
        parameters.push_back({.key = key, .type = Parameter::Type::Word});
    }
    return completed(own, argumentsFromJson(parameters, object));
}

Parameters stepParameters() {
    Parameters parameters = boxParameters() + displayParameters();
    std::erase_if(parameters, [](const Parameter& parameter) { return parameter.key == "channels"; });
    std::ranges::find(parameters, "map", &Parameter::key)->fallback.reset(); // the user's own, unless one is named
    return parameters +
           Parameters{{.key = "lens", .minimum = kLowestBand, .maximum = kHighestBand},
                      {.key = "tool",
                       .type = Parameter::Type::Choice,
                       .choices = {{"brush"}, {"draw"}, {"marquee"}, {"time"}, {"frequency"}, {"zoom"}, {"pan"}}},
                      {.key = "show",
                       .type = Parameter::Type::Choice,
                       .choices = {{"inspector"}, {"laboratory"}, {"generator"}}}};
}

Arguments readPane(const Json& pane) {
    Parameters parameters = viewParameters();
    std::erase_if(parameters, [](const Parameter& parameter) {
        using Type = Parameter::Type;
        return parameter.type != Type::Number && parameter.type != Type::Integer && parameter.type != Type::Flag &&
               parameter.type != Type::Choice;
    });
    parameters.push_back(bandParameter());
    parameters.back().fallback.reset();
    return remainingArguments(parameters, pane, {});
}

Lesson::Step readStep(Json& json, const Snapshot& silence) {
    Lesson::Step step{checkedText(takeFrom(json, "text"), "text", kLongestStepText)};
    for (const Json& pane : takeList(json, "panes", Viewport::kMostPanes)) {
        step.panes.push_back(readPart(Text::tr("Pane %1").with(step.panes.size() + 1), [&] { return readPane(pane); }));
    }
    step.panes.resize(std::max<size_t>(step.panes.size(), 1));
    if (const Json laboratory = takeFrom(json, "laboratory"); !laboratory.is_null()) {
        step.laboratory = readPart("“laboratory”", [&] {
            Arguments settings = remainingArguments(laboratoryParameters(), laboratory, {});
            trialSettingsOf(completed(editKind("roundtrip").parameters, settings)); // it checks the oversampling
            return settings;
        });
    }
    step.settings = remainingArguments(stepParameters(), json, {"text", "panes", "laboratory"});
    try {
        boxOf(step.settings, silence);
    } catch (const Error& failure) {
        throw UsageError(failure.what());
    }
    return step;
}

void readSound(Json& sound, Lesson& lesson) {
    lesson.edits = parseRecipe(jsonText({{"version", 1}, {"edits", takeList(sound, "edits", kMostLessonEdits)}}));
    for (const Edit& edit : lesson.edits) {
        if (std::ranges::count(lessonTools(), edit.kind().name) == 0) {
            throw UsageError(Text::tr("A lesson cannot use “%1”. Its tools are %2.")
                                 .with(edit.kind().name, listText(lessonTools())));
        }
    }
    Parameters silence = silenceParameters();
    for (Parameter& parameter : silence) {
        parameter.maximum = parameter.key == "length" ? kLongestLesson : kHighestLessonRate;
    }
    lesson.silence = remainingArguments(silence, sound, {"edits"});
}

} // namespace

const std::vector<std::string>& lessonTools() {
    static const std::vector<std::string> tools = {"generate", "draw", "gain", "erase", "keep", "brush", "roundtrip"};
    return tools;
}

Document Lesson::document(BlockStore& store, Progress& progress) const {
    return madeDocument(Text::tr("Lesson"), silenceOf(silence), edits, store, progress);
}

Lesson parseLesson(std::string source) {
    Json json = parseJson(source);
    const Json version = json.is_object() ? takeFrom(json, "version") : Json();
    if (!version.is_number_integer() || version < 1) {
        throw UsageError(Text::tr("A lesson is an object with “version”: 1, a “title”, a “sound” and “steps”."));
    }
    if (version > kLessonVersion) {
        throw UsageError(
            Text::tr("The lesson is of version %1, from a newer Audio Brush. This one reads up to version %2.")
                .with(jsonText(version), kLessonVersion));
    }
    Lesson lesson{.title = checkedText(takeFrom(json, "title"), "title", kLongestTitle), .source = std::move(source)};
    if (const Json summary = takeFrom(json, "summary"); !summary.is_null()) {
        lesson.summary = checkedText(summary, "summary", kLongestStepText);
    }
    Json sound = takeFrom(json, "sound");
    Json steps = takeList(json, "steps", kMostLessonSteps);
    const Json microphone = takeFrom(json, "microphone");
    if (!microphone.is_null() && !microphone.is_boolean()) {
        throw UsageError(Text::tr("“microphone” must be true or false."));
    }
    lesson.microphone = microphone == true;
    remainingArguments({}, json, {"version", "title", "summary", "microphone", "sound", "steps"});
    readPart("“sound”", [&] { readSound(sound, lesson); });
    for (Json& step : steps) {
        lesson.steps.push_back(readPart(Text::tr("Step %1").with(lesson.steps.size() + 1),
                                        [&] { return readStep(step, silenceOf(lesson.silence)); }));
    }
    if (lesson.steps.empty()) {
        throw UsageError(Text::tr("A lesson needs at least one of “steps”."));
    }
    return lesson;
}

Lesson readLessonFile(const Path& path) {
    std::string text = readTextFile(path);
    try {
        return parseLesson(std::move(text));
    } catch (const UsageError& failure) {
        throw UsageError(Text::tr("Cannot use the lesson “%1”. %2").with(path, failure.what()));
    }
}

std::vector<Lesson> builtInLessons() {
    // scripts/translations collects these texts.
    const auto translate = [](std::string& text) {
        text = QCoreApplication::translate("Lessons", text.c_str()).toStdString();
    };
    std::vector<Lesson> lessons;
    for (const QFileInfo& entry : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        Lesson& lesson =
            lessons.emplace_back(parseLesson(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : ""));
        lesson.name = entry.baseName().section('-', 1).toStdString(); // the number before it only gives the order
        translate(lesson.title);
        translate(lesson.summary);
        for (Lesson::Step& step : lesson.steps) {
            translate(step.text);
        }
    }
    return lessons;
}

} // namespace ab
