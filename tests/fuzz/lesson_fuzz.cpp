#include "tests/fuzz/fuzz_target.h"
#include "ui/lessons/lesson.h"

namespace ab::fuzz {
namespace {

void readLesson(const std::string& input) {
    for (const Edit& edit : parseLesson(input).edits) {
        require(std::ranges::count(lessonTools(), edit.kind().name) == 1, "a lesson runs no edit that can name a file");
    }
}

std::vector<std::string> lessonSeeds() {
    std::vector<std::string> seeds;
    std::ranges::transform(builtInLessons(), std::back_inserter(seeds), &Lesson::source);
    require(!seeds.empty(), "the built-in lessons are linked in");
    return seeds;
}

const bool addedLesson = addTarget("lesson", {readLesson, lessonSeeds});

} // namespace
} // namespace ab::fuzz
