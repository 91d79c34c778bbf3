#include "core/document/earlier_sound.h"

#include "core/base/error.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"

namespace ab {
namespace {

bool isEdit(const StepPtr& step) {
    return !step->recipeEntry.empty();
}

/// None if the entry cannot be read, as one from a later release.
std::optional<Edit> editOf(const Step& step) {
    try {
        return parseRecipe(recipeText({step.recipeEntry})).front();
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool restores(const Step& step) {
    // The first test spares reading an entry that holds a sound.
    const std::optional<Edit> edit =
        step.recipeEntry.find("\"restore\"") == std::string::npos ? std::nullopt : editOf(step);
    return edit && (edit->kind().name == "restore" ||
                    (edit->kind().name == "brush" && edit->arguments().word("mode") == "restore"));
}

} // namespace

int editsUpTo(const History& history, int position) {
    return static_cast<int>(std::count_if(history.steps().begin(), history.steps().begin() + position + 1, isEdit));
}

int stepAfter(const History& history, int edits) {
    const std::vector<StepPtr>& steps = history.steps();
    int position = history.position();
    if (edits == kBeforeLastEdit) {
        while (position > 0 && (!isEdit(steps[position]) || restores(*steps[position]))) {
            --position;
        }
        return std::max(position - 1, 0);
    }
    if (const int made = editsUpTo(history, position); edits > made) {
        throw Error(Text::tr("There is no step %1: the last is %2.").with(edits, made));
    }
    for (position = 0; edits > 0; edits -= isEdit(steps[position]) ? 1 : 0) {
        ++position;
    }
    return position;
}

Snapshot soundAfter(const History& history, int edits) {
    const int position = stepAfter(history, edits);
    if (editsUpTo(history, position) == 0) {
        return history.original();
    }
    Snapshot audio = history.steps()[position]->audio;
    for (const StepPtr& step : std::span(history.steps()).subspan(position + 1, history.position() - position)) {
        if (step->splice) {
            // What a join added, with its crossfade, is taken from the original, which has the same.
            const FrameRange gone = step->splice->gone;
            const Snapshot original = step->original.value_or(step->audio);
            audio = original.rate() != audio.rate() || original.channels() != audio.channels()
                        ? original
                        : joined({{audio, {0, gone.begin}},
                                  {original, step->splice->inverse().gone},
                                  {audio, {gone.end, audio.frames()}}},
                                 step->audio.shape().precision);
        }
    }
    return audio;
}

std::optional<TimeRange> timeOf(const Step& step) {
    const std::optional<Edit> edit = step.recipeEntry.empty() ? std::nullopt : editOf(step);
    if (!edit) {
        return std::nullopt;
    }
    const Arguments& arguments = edit->arguments();
    const TimeRange time = timeOf(arguments);
    return time == Box().time && arguments.has("at") ? TimeRange{arguments.number("at"), arguments.number("at")} : time;
}

} // namespace ab
