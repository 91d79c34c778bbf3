#include "core/features/templates/marked_sound.h"

#include "core/base/numbers.h"
#include "core/dsp/cells.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/lifting.h"
#include "core/features/templates/recurrences.h"

namespace ab {
namespace {

/// If less of the energy than this is foreign, the mark is part of a longer sound, and that sound is what is meant.
constexpr double kLeastForeign = 0.02;
/// If less than this is, the mark as a whole is tried too.
constexpr double kMinorShare = 0.4;
/// So are the quietest few of the places most like it, each at the cost of a short search. One must recur this
/// much more clearly than the mark does, or the beat of some music would take the place of a knock.
constexpr size_t kLikestPlaces = 12;
constexpr size_t kStandIns = 3;
constexpr double kStandInLead = 1.5;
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

/// Lift takes a clock for part of the surroundings, and what little it then finds in the mark is not what is meant.
/// This gives whichever keeps the clearest rhythm: that `lifted` part, the `whole` mark, or a place like it that is
/// not covered as the mark may be. Without any rhythm it is `lifted`.
Clip steadiestOf(const Clip& lifted, const Clip& whole, const Snapshot& audio, const Box& mark,
                 const std::vector<int>& channels, Progress& progress) {
    Clip best = lifted;
    double most = 0;
    const auto attempt = [&](const Clip& clip, double least) {
        Series series = isSilent(clip) ? Series() : seriesAround(clip, audio, mark.time, channels, progress);
        if (series.steady && series.evidence > std::max(most, least)) {
            most = series.evidence;
            best = clip;
        }
        return series;
    };
    const double ofLifted = lifted != whole ? attempt(lifted, 0).evidence : 0;
    const Series ofWhole = attempt(whole, 0);
    std::vector<Clip> standIns;
    for (const Seconds start : std::span(ofWhole.likest).first(std::min(ofWhole.likest.size(), kLikestPlaces))) {
        if (const Box box{{start, start + mark.time.size()}, mark.band};
            TimeRange{0, audio.duration()}.covers(box.time)) {
            standIns.push_back(whole.with(samplesUnder({{Shape{box}}, {}}, audio, audio.framesIn(box.time), channels)));
        }
    }
    std::ranges::stable_sort(standIns, {}, [](const Clip& clip) { return energyOf(*clip.interleaved); });
    for (const Clip& clip : std::span(standIns).first(std::min(standIns.size(), kStandIns))) {
        attempt(clip, kStandInLead * std::max(ofLifted, ofWhole.evidence));
    }
    return best;
}

} // namespace

Clip templateFrom(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels,
                  Progress& progress) {
    const Box bounds = boundsOf(shapes);
    const FrameRange range = audio.framesIn(bounds.time);
    checkTemplateLength(static_cast<Seconds>(range.size()) / audio.rate());
    const Selection selection(shapes, {});
    Clip clip = Clip{.rate = audio.rate(), .mixed = true}.with(samplesUnder(selection, audio, range, channels));
    if (const FrequencyRange band = bounds.band.within({0, audio.nyquist()});
        bounds.band != Box().band && !band.empty()) {
        clip.band = band;
    }
    LiftRegion region(audio, selection);
    BlockStore store;
    const auto lifted = [&] {
        if (region.surroundings() == 0) {
            return clip;
        }
        const Snapshot foreign =
            addLifted(audio, silenced(audio, channels), channels, region, {.gain = 1}, store, progress);
        const Clip alone = clip.with(samplesUnder(selection, foreign, range, channels));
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
    const bool foreign = best != clip && energyOf(*best.interleaved) >= kMinorShare * energyOf(*clip.interleaved);
    return foreign || region.surroundings() == 0 ? best : steadiestOf(best, clip, audio, bounds, channels, progress);
}

} // namespace ab
