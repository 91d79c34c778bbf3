#include "core/revision/step_places.h"

#include "core/document/earlier_sound.h"
#include "core/edit/region_arguments.h"
#include "core/revision/moved_edit.h"
#include "core/revision/revision.h"

namespace ab {
namespace {

TimeMap mapBetween(const Step& from, const Step& to) {
    return {*from.provenance, *to.provenance, to.audio.rate()};
}

/// What it inserted, or else where it joined.
std::optional<StepPlace> placeOfSplices(const Step& step, const TimeMap& map) {
    const auto secondsOf = [&](Frames frames) { return static_cast<Seconds>(frames) / step.audio.rate(); };
    const FrameRange added = step.splices.back().inverse().gone;
    const std::optional<TimeRange> time = map.moved({secondsOf(added.begin), secondsOf(added.end)});
    return time ? std::optional(StepPlace{{{Box{*time}}}}) : std::nullopt;
}

StepPlace placeOfEdit(const Edit& edit, const Snapshot& audio) {
    const Arguments& arguments = edit.arguments();
    StepPlace place{.inverted = arguments.flag("invert") != (edit.kind().name == "keep")};
    place.channels = arguments.has("channels") ? channelsOf(arguments, audio) : std::vector<int>();
    if (arguments.has("path")) {
        place.path = arguments.list<PathPoint>("path");
        place.tip = arguments.has("radius_s") ? tipOf(arguments) : BrushTip();
    } else if (arguments.has("matches")) {
        const auto* sound = arguments.has("template") ? std::get_if<Clip>(&arguments.value("template")) : nullptr;
        for (const Placement& match : arguments.list<Placement>("matches")) {
            place.shapes.push_back(
                {{{match.from, match.from + (sound != nullptr ? sound->duration() / match.speed : 0)},
                  sound != nullptr ? sound->band.value_or(Box().band) : Box().band}});
        }
    } else {
        place.shapes = arguments.has("points") || edit.kind().name == "fade" || edit.kind().name == "insert" ||
                               (arguments.has("at") && timeOf(arguments) == Box().time)
                           ? std::vector<Shape>{{Box{timeOf(edit, audio)}}}
                           : shapesOf(arguments);
    }
    return place;
}

bool changedBlockAt(const Step& step, TimeRange time, const std::vector<int>& channels) {
    const Range<int64_t> indices = step.audio.blocksIn(step.audio.framesIn(time));
    return std::ranges::any_of(step.change->blocks, [&](const PlacedBlock& placed) {
        return indices.contains(placed.index) && std::ranges::count(channels, placed.channel) > 0;
    });
}

} // namespace

bool StepPlace::touches(const PathPoint& point, const Cell& near) const {
    const std::array frequency{point.frequency};
    std::array weight{0.0F};
    if (path.empty()) {
        Selection(shapes, {near.duration, near.height}, inverted).weigh(point.time, frequency, near, weight);
    } else {
        Stroke(tip, path).weigh(point.time, frequency, near, weight);
    }
    return weight[0] > 0;
}

std::optional<StepPlace> placeOfStep(const History& history, int number) {
    const Step& step = *history.steps()[number];
    if (step.recipeEntry.empty() || step.standing.state == StepState::Skipped) {
        return std::nullopt;
    }
    try {
        const Edit edit = editOfStep(history, number);
        if (!step.splices.empty() && !edit.arguments().flag("extend") && number <= history.position()) {
            return edit.kind().name == "trim" ? StepPlace{{Shape()}}
                                              : placeOfSplices(step, mapBetween(step, history.current()));
        }
        // The source of a clone or of a noise profile may be gone while the region is still there.
        const TimeMap map = mapBetween(*history.steps()[number - 1], history.current());
        StepPlace place = placeOfEdit(edit, history.steps()[number - 1]->audio);
        place.shapes = movedShapes(place.shapes, map);
        place.path = place.path.empty() ? place.path : movedLine(place.path, map, true);
        return place.shapes.empty() && place.path.empty() ? std::nullopt : std::optional(place);
    } catch (const Error&) {
        return std::nullopt; // an entry from a later release
    }
}

std::vector<int> stepsTouching(const History& history, const PathPoint& point, const Cell& near,
                               const std::vector<int>& channels) {
    std::vector<int> numbers;
    for (int number = 1; number <= history.position(); ++number) {
        const Step& step = *history.steps()[number];
        if (step.isEdit() && step.splices.empty()) { // this is much quicker than reading its entry
            const std::optional<TimeRange> then =
                mapBetween(history.current(), step).moved(TimeRange{point.time, point.time}.widened(near.duration));
            if (!then || !changedBlockAt(step, *then, channels)) {
                continue;
            }
        }
        if (const std::optional<StepPlace> place = placeOfStep(history, number); place && place->touches(point, near)) {
            numbers.push_back(number);
        }
    }
    return numbers;
}

TimeMap mapBackTo(const History& history, int number) {
    return mapBetween(history.current(), *history.steps()[number - 1]);
}

std::optional<Snapshot> soundTakenBy(const History& history, int number) {
    const Step& step = *history.steps()[number];
    const Snapshot& before = history.steps()[std::max(number - 1, 0)]->audio;
    if (number > history.position() || !step.splices.empty() || before.shape() != step.audio.shape()) {
        return std::nullopt;
    }
    std::vector<Snapshot> taken{before.minus(step.audio)}; // at this step and each later one
    for (const StepPtr& later : history.stepsTo(history.position()).subspan(number + 1)) {
        Snapshot sound = taken.back();
        const Precision precision = later->audio.shape().precision;
        for (const Splice& splice : later->splices) {
            const std::optional<SpliceSource>& source = later->source;
            sound = source && source->step >= number
                        ? spliced(sound, splice, taken[source->step - number], source->start, precision)
                        : spliced(sound, splice, precision);
        }
        if (sound.shape() != later->audio.shape()) {
            return std::nullopt; // it has been stretched
        }
        taken.push_back(sound);
    }
    return taken.back();
}

} // namespace ab
