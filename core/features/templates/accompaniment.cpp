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

/// `clip`, cut from `audio` at `start`, less what the recording usually holds at the `others`.
Clip lessWhatIsShared(const Clip& clip, const Snapshot& audio, Frames start, const std::vector<Seconds>& others,
                      const std::vector<int>& channels) {
    const GaborFrame frame(audio.rate(), searchBandFor(clip.duration()));
    const Lattice lattice = Lattice::around(frame, {0, clip.frames()}, 6);
    const auto powerAt = [&](Frames from) {
        const Lattice there{frame, lattice.origin + from, lattice.steps};
        cv::Mat1f power(lattice.steps, frame.bins(), kNoPower);
        for (const int channel : channels) {
            power += powerOf(there.analyse(audio, channel));
        }
        return blurred(power, 1.5, 2);
    };
    std::vector<cv::Mat1f> pictures;
    for (const Seconds other : std::span(others).first(std::min(others.size(), kMostShared))) {
        pictures.push_back(powerAt(std::llround(other * audio.rate())));
    }
    const cv::Mat1f gains = cv::max(1 - kSharedExcess * consensusOf(pictures, kMiddleRanks) / powerAt(start), 0);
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

} // namespace ab
