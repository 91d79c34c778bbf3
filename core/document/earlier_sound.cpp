#include "core/document/earlier_sound.h"

#include "core/base/error.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"

namespace ab {
namespace {

bool isEdit(const StepPtr& step) {
    return step->isEdit();
}

/// None if the entry cannot be read, as one from a later release.
std::optional<Edit> editOf(const Step& step) {
    try {
        return editInEntry(step.recipeEntry, step.standing.copy);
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
        for (const Splice& splice : step->splices) {
            // What a join added, with its crossfade, is taken from the original, which has the same.
            audio = spliced(audio, splice, *step->original, splice.gone.begin, step->audio.shape().precision);
        }
    }
    return audio;
}

EarlierState stateBefore(const History& history, int editsAgo) {
    int position = history.position();
    for (int left = editsAgo; left > 0; left -= isEdit(history.steps()[position--]) ? 1 : 0) {
        if (position == 0) {
            throw Error(Text::tr("There is no sound from %1 edits ago: there have been %2.")
                            .with(editsAgo, editsUpTo(history, history.position())));
        }
    }
    const Step& step = *history.steps()[position];
    return {position, step.audio, originalAfter(history.stepsTo(position)), *step.labels};
}

std::optional<int> editsSince(const History& history, const Snapshot& audio) {
    for (int position = history.position(); position >= 0; --position) {
        if (history.steps()[position]->audio.sameState(audio)) {
            return editsUpTo(history, history.position()) - editsUpTo(history, position);
        }
    }
    return std::nullopt;
}

std::optional<LevelTarget> levelTargetOf(const History& history) {
    for (int position = history.position(); position > 0; --position) {
        const Step& step = *history.steps()[position];
        const std::optional<Edit> edit =
            !step.isEdit() || step.recipeEntry.find("\"normalize\"") == std::string::npos ? std::nullopt : editOf(step);
        if (edit && edit->kind().name == "normalize" && timeOf(edit->arguments()).covers({0, step.audio.duration()})) {
            const Arguments& arguments = edit->arguments();
            return arguments.has("lufs") ? LevelTarget{arguments.number("lufs"), arguments.number("true_peak")}
                                         : LevelTarget{std::nullopt, arguments.numberOr("peak", 0)};
        }
    }
    return std::nullopt;
}

std::optional<TimeRange> timeOf(const Step& step) {
    const std::optional<Edit> edit = step.recipeEntry.empty() ? std::nullopt : editOf(step);
    if (!edit) {
        return std::nullopt;
    }
    if (edit->kind().name == "insert" && !step.splices.empty()) {
        const FrameRange added = step.splices.back().inverse().gone;
        return TimeRange{static_cast<Seconds>(added.begin) / step.audio.rate(),
                         static_cast<Seconds>(added.end) / step.audio.rate()};
    }
    return timeOf(*edit, step.audio);
}

TimeRange timeOf(const Edit& edit, const Snapshot& audio) {
    const Arguments& arguments = edit.arguments();
    const TimeRange time = timeOf(arguments);
    if (edit.kind().name == "fade" && arguments.has("in") != arguments.has("out")) {
        const TimeRange whole = time.within({0, audio.duration()});
        return arguments.has("in") ? TimeRange{whole.begin, whole.begin + arguments.number("in")}
                                   : TimeRange{whole.end - arguments.number("out"), whole.end};
    }
    if (!arguments.has("at") || (time != Box().time && edit.kind().name != "insert")) {
        return time;
    }
    const auto* sound = edit.kind().name == "paste" ? std::get_if<Clip>(&arguments.value("sound")) : nullptr;
    const Seconds at = arguments.number("at");
    return {at, arguments.numberOr("to", at + (sound != nullptr ? sound->duration() : 0))};
}

} // namespace ab
