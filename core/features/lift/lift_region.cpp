#include "core/features/lift/lift_region.h"

#include "core/audio/ranges.h"

#include <numeric>
#include <utility>

namespace ab {
namespace {

/// On either side. More would know more notes and vowels, but tell less of which are sounding now.
constexpr Seconds kSurroundings = 5;
/// A shorter stretch has no spectrum worth learning.
constexpr Seconds kLeastSurroundings = 0.04;
/// A region that begins above this is shown to the networks slowed down until it begins here, by at most that factor.
constexpr Hertz kHighestStart = 8000;
constexpr double kLeastTimeScale = 1.0 / 6;

} // namespace

LiftRegion::LiftRegion(const Snapshot& audio, Selection area, const std::vector<Shape>& take,
                       const std::vector<Shape>& keep)
    : rate_(audio.rate()), frames_(audio.frames()), area_(std::move(area)), take_(take, {}), keep_(keep, {}) {
    for (const Selection* selection : {&area_, &take_}) {
        for (const TimeRange time : selection->spans()) {
            spans_.push_back(audio.framesIn(time));
        }
    }
    std::erase_if(spans_, [](FrameRange span) { return span.empty(); });
    spans_ = coalesced(std::move(spans_));
    avoid({});
}

void LiftRegion::avoid(const std::vector<FrameRange>& stretches) {
    std::vector<FrameRange> foreign = spans_;
    for (const FrameRange stretch : stretches) {
        if (const FrameRange inside = stretch.within({0, frames_}); !inside.empty()) {
            foreign.push_back(inside);
        }
    }
    foreign = coalesced(std::move(foreign));
    outside_.clear();
    for (size_t i = 0; i <= foreign.size(); ++i) {
        const FrameRange gap{i > 0 ? foreign[i - 1].end : 0, i < foreign.size() ? foreign[i].begin : frames_};
        if (static_cast<double>(gap.size()) >= kLeastSurroundings * rate_) {
            outside_.push_back(gap);
        }
    }
}

double LiftRegion::timeScale() const {
    const Hertz lowest = area_.extent({}).band.joined(boundsOf(take_.shapes()).band).begin;
    return std::max(kHighestStart / std::clamp(lowest, kHighestStart, std::max(rate_ / 2.0, kHighestStart)),
                    kLeastTimeScale);
}

Seconds LiftRegion::surroundings() const {
    return std::transform_reduce(outside_.begin(), outside_.end(), 0.0, std::plus(),
                                 [&](FrameRange gap) { return static_cast<Seconds>(gap.size()) / rate_; });
}

std::vector<FrameRange> LiftRegion::surroundingsOf(FrameRange range) const {
    const Frames middle = std::midpoint(range.begin, range.end);
    const auto most = static_cast<Frames>(kSurroundings * rate_);
    std::vector<FrameRange> found;
    Frames wanted = most;
    for (auto gap = outside_.rbegin(); gap != outside_.rend() && wanted > 0; ++gap) {
        if (gap->begin < middle) {
            const Frames end = std::min(gap->end, middle);
            wanted -= found.emplace_back(gap->within({end - wanted, end})).size();
        }
    }
    wanted = most;
    for (auto gap = outside_.begin(); gap != outside_.end() && wanted > 0; ++gap) {
        if (gap->end > middle) {
            const Frames begin = std::max(gap->begin, middle);
            wanted -= found.emplace_back(gap->within({begin, begin + wanted})).size();
        }
    }
    return coalesced(std::move(found));
}

std::vector<float> LiftRegion::weightsOf(const Selection& selection, const TightFrame& frame, Frames at,
                                         Frames duration) const {
    const Cell cell{static_cast<Seconds>(duration) / rate_, static_cast<Hertz>(rate_) / frame.size()};
    std::vector<Hertz> frequencies(frame.bins());
    for (int bin = 0; bin < frame.bins(); ++bin) {
        frequencies[bin] = bin * cell.height;
    }
    std::vector<float> weights(frame.bins());
    selection.weigh(static_cast<Seconds>(at) / rate_, frequencies, cell, weights);
    return weights;
}

std::vector<float> LiftRegion::weights(const TightFrame& frame, Frames at, Frames duration) const {
    std::vector<float> weights = weightsOf(area_, frame, at, duration);
    if (!take_.shapes().empty()) {
        std::ranges::transform(weights, weightsOf(take_, frame, at, duration), weights.begin(), std::ranges::max);
    }
    return weights;
}

std::vector<float> LiftRegion::hints(const TightFrame& frame, Frames at, Frames duration) const {
    if (take_.shapes().empty() && keep_.shapes().empty()) {
        return {};
    }
    std::vector<float> hints(frame.bins());
    for (Shape shape : take_.shapes()) {
        const bool undoes = std::exchange(shape.subtract, false);
        std::ranges::transform(
            hints, weightsOf({{shape}, {}}, frame, at, duration), hints.begin(),
            [undoes](float sum, float weight) { return undoes ? sum * (1 - weight) : sum + weight; });
    }
    std::ranges::transform(hints, weightsOf(keep_, frame, at, duration), hints.begin(),
                           [](float take, float keep) { return take * (1 - keep) - keep; });
    return hints;
}

} // namespace ab
