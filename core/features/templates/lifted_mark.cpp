#include "core/features/templates/lifted_mark.h"

#include "core/base/numbers.h"
#include "core/dsp/cells.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/lifting.h"
#include "core/features/templates/recurrences.h"

namespace ab {
namespace {

/// If less of the energy than this is foreign, the mark is part of a longer sound, and that sound is what is meant.
constexpr double kLeastForeign = 0.02;
/// The least log odds of a recurrence in each round. The first lift may have missed the sound, so that its recurrences
/// are hardly recognised; later, a false one would hide from Lift what it has taken by mistake.
constexpr std::array kRecurrenceOdds{-3.0, 0.5};
/// An abrupt end would be a click, which the other occurrences lack.
constexpr Seconds kMarkFade = 0.002;

/// What `selection` holds of `range`, for each channel of the recording.
std::vector<std::vector<float>> samplesUnder(const Selection& selection, const Snapshot& audio, FrameRange range,
                                             const std::vector<int>& channels) {
    const GaborFrame frame(audio.rate(), searchBandFor(static_cast<Seconds>(range.size()) / audio.rate()));
    const Lattice lattice = Lattice::around(frame, range, 6);
    std::vector<Hertz> frequencies(frame.bins());
    std::ranges::generate(frequencies, [&frame, bin = 0]() mutable { return frame.frequencyOf(bin++); });
    cv::Mat1f mask(lattice.steps, frame.bins());
    for (int step = 0; step < lattice.steps; ++step) {
        const Frames centre = std::clamp(lattice.centreOf(step), range.begin + 1, range.end - 1);
        selection.weigh(static_cast<Seconds>(centre) / audio.rate(), frequencies, frame.cell(),
                        {mask[step], frequencies.size()});
    }
    const double fade = std::min(kMarkFade * audio.rate(), static_cast<double>(range.size()) / 8);
    std::vector planes(audio.channels(), std::vector<float>(range.size()));
    for (const int channel : channels) {
        std::vector<float>& samples = planes[channel];
        copyPlaced(lattice.expand(weighted(lattice.analyse(audio, channel), mask)), lattice.reach().begin, range.begin,
                   samples);
        for (Frames i = 0; i < range.size(); ++i) {
            const float sample = samples[i] * smoothStep(static_cast<double>(std::min(i + 1, range.size() - i)) / fade);
            samples[i] = std::isfinite(sample) ? sample : 0;
        }
    }
    return planes;
}

} // namespace

double LiftedMark::foreignShare() const {
    return lifted == whole ? 0 : energyOf(*lifted.interleaved) / energyOf(*whole.interleaved);
}

Clip soundUnder(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels) {
    const Box bounds = boundsOf(shapes);
    const FrameRange range = audio.framesIn(bounds.time);
    checkTemplateLength(static_cast<Seconds>(range.size()) / audio.rate());
    Clip clip = Clip{.rate = audio.rate(), .mixed = true}.with(samplesUnder({shapes, {}}, audio, range, channels));
    if (const FrequencyRange band = bounds.band.within({0, audio.nyquist()});
        bounds.band != Box().band && !band.empty()) {
        clip.band = band;
    }
    return clip;
}

LiftedMark liftedMark(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels,
                      Progress& progress) {
    Clip clip = soundUnder(audio, shapes, channels);
    const Box bounds = boundsOf(shapes);
    LiftRegion region(audio, Selection(shapes, {}));
    BlockStore store;
    const auto lifted = [&] {
        if (region.surroundings() == 0) {
            return clip;
        }
        const Snapshot foreign =
            addLifted(audio, silenced(audio, channels), channels, region, {.gain = 1}, store, progress);
        const Clip alone = soundUnder(foreign, shapes, channels);
        return energyOf(*alone.interleaved) > kLeastForeign * energyOf(*clip.interleaved) ? alone : clip;
    };
    Clip best = lifted();
    for (const double leastOdds : kRecurrenceOdds) {
        const std::vector<FrameRange> recurrences =
            recurrencesOf(Template(best, audio.rate()), audio, bounds.time, leastOdds, channels, progress);
        region.avoid(recurrences);
        if (region.surroundings() == 0 || (recurrences.empty() && leastOdds == kRecurrenceOdds.front())) {
            break;
        }
        best = lifted();
    }
    return {bounds, clip, best, region.surroundings() > 0};
}

} // namespace ab
