#pragma once

#include "core/document/document.h"

namespace ab {

constexpr int kLessonVersion = 2;
constexpr std::string_view kLessonExtension = ".ablesson";

/// A generated sound, and steps that each set the view and say what to try. docs/teaching.md has the format.
/// Nothing in it can name a file.
struct Lesson {
    struct Step {
        std::string text;
        Arguments settings;           ///< from, to, low, high, scale, map, floor, range, lens, tool and show
        std::vector<Arguments> panes; ///< each with a view's settings and, unless it is automatic, a band
        std::optional<Arguments> laboratory;
    };

    std::string name; ///< of a built-in one
    std::string title;
    std::string summary;
    bool microphone = false; ///< it offers to go on with the live input in place of its sound
    Arguments silence;
    std::vector<Edit> edits;
    std::vector<Step> steps;
    std::string source; ///< the JSON that it was read from

    Document document(BlockStore& store, Progress& progress) const;
};

/// The edits that a lesson's sound may be made with. None of them has a parameter that names a file.
const std::vector<std::string>& lessonTools();

/// Both throw `UsageError` naming the place and the fault.
Lesson parseLesson(std::string source);
Lesson readLessonFile(const Path& path);

/// Those of resources/lessons, in order, translated.
std::vector<Lesson> builtInLessons();

} // namespace ab
