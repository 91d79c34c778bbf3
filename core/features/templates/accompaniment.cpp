#include "core/features/templates/accompaniment.h"

#include "core/base/numbers.h"
#include "core/dsp/cells.h"
#include "core/features/templates/recurrences.h"

namespace ab {
namespace {

/// Fewer matches do not show what they share, and more show it no better.
constexpr size_t kFewestShared = 6;
constexpr size_t kMostShared = 16;
constexpr Range<double> kMiddleRanks{0.3, 0.7};
/// What they share is subtracted this many times over, as no two hits are quite alike.
constexpr double kSharedExcess = 3;
/// At least this share of the energy must be left, and at most the second figure of the matches.
constexpr double kLeastEnergyLeft = 0.2;
constexpr double kMostMatchesLeft = 0.5;
/// A boxed excess is measured over this multiple of what is shared, and holds at least this share of the mark's energy.
constexpr double kBoxedOver = 2;
constexpr double kLeastBoxedShare = 0.45;
/// Over these distances before and after the box it has, in sum, at most this share of its power inside. More takes
/// short syllables for what is meant, and less misses a knock that a drum hit follows closely.
constexpr TimeRange kFlank{0.01, 0.1};
constexpr double kMostOverhang = 0.45;

/// The power around a mark, and what the recording usually holds around other places.
struct Comparison {
    cv::Mat1f own;
    cv::Mat1f shared;
};

/// `lattice` is laid at `start` and at the `others`. `blur` is in steps and bins.
Comparison compared(const Lattice& lattice, cv::Point2d blur, const Snapshot& audio, Frames start,
                    const std::vector<Seconds>& others, const std::vector<int>& channels) {
    const auto powerAt = [&](Frames from) {
        const Lattice there{lattice.frame, lattice.origin + from, lattice.steps};
        cv::Mat1f power(lattice.steps, lattice.frame.bins(), kNoPower);
        for (const int channel : channels) {
            power += powerOf(there.analyse(audio, channel));
        }
        return blurred(power, blur.x, blur.y);
    };
    std::vector<cv::Mat1f> pictures;
    for (const Seconds other : std::span(others).first(std::min(others.size(), kMostShared))) {
        pictures.push_back(powerAt(std::llround(other * audio.rate())));
    }
    return {powerAt(start), consensusOf(pictures, kMiddleRanks)};
}

/// `clip`, cut from `audio` at `start`, less what the recording usually holds at the `others`.
Clip lessWhatIsShared(const Clip& clip, const Snapshot& audio, Frames start, const std::vector<Seconds>& others,
                      const std::vector<int>& channels) {
    const GaborFrame frame(audio.rate(), searchBandFor(clip.duration()));
    const Lattice lattice = Lattice::around(frame, {0, clip.frames()}, 6);
    const auto [own, shared] = compared(lattice, {1.5, 2}, audio, start, others, channels);
    const cv::Mat1f gains = cv::max(1 - kSharedExcess * shared / own, 0);
    std::vector planes(clip.channels, std::vector<float>(clip.frames()));
    for (const int channel : channels) {
        copyPlaced(lattice.expand(weighted(lattice.analyse(clip.channel(channel), 0), gains)), lattice.reach().begin, 0,
                   planes[channel]);
    }
    return clip.with(planes);
}

} // namespace

Clip withoutAccompaniment(const LiftedMark& mark, const std::vector<Seconds>& others, const Snapshot& audio,
                          const std::vector<int>& channels, Progress& progress) {
    const Clip& clip = mark.lifted;
    const TimeRange time = mark.bounds.time;
    if (others.size() < kFewestShared) {
        return clip;
    }
    const Clip rest = lessWhatIsShared(clip, audio, audio.framesIn(time).begin, others, channels);
    // This is false too if damaged samples have made the rest no number.
    const bool isSoundOfItsOwn = energyOf(*rest.interleaved) > kLeastEnergyLeft * energyOf(*clip.interleaved);
    return isSoundOfItsOwn && static_cast<double>(seriesAround(rest, audio, time, channels, progress).matched.size()) <=
                                  kMostMatchesLeft * static_cast<double>(others.size())
               ? rest
               : clip;
}

std::optional<Clip> boxedExcessOf(const LiftedMark& mark, const std::vector<Seconds>& likest, const Snapshot& audio,
                                  const std::vector<int>& channels) {
    if (likest.size() < kFewestShared) {
        return std::nullopt;
    }
    const Seconds length = mark.whole.duration();
    const Frames start = audio.framesIn(mark.bounds.time).begin;
    const GaborFrame frame(audio.rate(), searchBandFor(length));
    const Lattice lattice =
        Lattice::around(frame, FrameRange{0, mark.whole.frames()}.widened(std::llround(kFlank.end * audio.rate())), 1);
    const auto [own, shared] = compared(lattice, {0.5, 1}, audio, start, likest, channels);
    const auto spectrumOf = [&](const cv::Mat1f& power, TimeRange time) {
        const auto stepAt = [&](Seconds at) {
            const double step = (at * audio.rate() - static_cast<double>(lattice.origin)) / frame.hop();
            return std::clamp(static_cast<int>(std::ceil(step)), 0, lattice.steps - 1);
        };
        const int first = stepAt(time.begin);
        cv::Mat1f mean;
        cv::reduce(power.rowRange(first, std::max(stepAt(time.end), first + 1)), mean, 0, cv::REDUCE_AVG);
        return mean;
    };
    const cv::Mat1f excess = cv::max(own - kBoxedOver * shared, 0);
    const cv::Mat1f inside = spectrumOf(excess, {0, length});
    const auto overhangIn = [&](TimeRange time) { return cv::sum(cv::min(inside, spectrumOf(excess, time)))[0]; };
    const double overhang =
        overhangIn({-kFlank.end, -kFlank.begin}) + overhangIn({length + kFlank.begin, length + kFlank.end});
    const double power = cv::sum(inside)[0];
    if (power > kLeastBoxedShare * cv::sum(spectrumOf(own, {0, length}))[0] && overhang < kMostOverhang * power) {
        return lessWhatIsShared(mark.whole, audio, start, likest, channels);
    }
    return std::nullopt;
}

} // namespace ab
