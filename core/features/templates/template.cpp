#include "core/features/templates/template.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/dsp/cells.h"

#include <numeric>
#include <utility>

namespace ab {
namespace {

/// A clip that peaks below this, -100 dB, is dither at most.
constexpr float kSilentPeak = 1e-5F;
/// The share of the energy that may lie beyond each end of the active time and band.
constexpr double kLeftOut = 0.002;
/// A sound that lies under this is dull.
constexpr Hertz kDullSound = 2000;

/// The indices that remain when `kLeftOut` of the sum is dropped at each end.
Range<double> bulkOf(std::vector<double> energy) {
    std::partial_sum(energy.begin(), energy.end(), energy.begin());
    const auto reaching = [&](double share) {
        return static_cast<double>(std::ranges::lower_bound(energy, share * energy.back()) - energy.begin());
    };
    return {reaching(kLeftOut), reaching(1 - kLeftOut) + 1};
}

FrequencyRange bandOf(const std::vector<float>& samples, const GaborFrame& frame) {
    const Lattice lattice = Lattice::around(frame, {0, std::ssize(samples)}, 2);
    cv::Mat1d spectrum;
    cv::reduce(powerOf(lattice.analyse(samples, 0)), spectrum, 0, cv::REDUCE_SUM, CV_64F);
    const Range<double> bins = bulkOf(spectrum);
    return {frame.frequencyOf(bins.begin - 0.5), frame.frequencyOf(bins.end - 0.5)};
}

/// A cut through a loud part is a step, whose highs are not the sound's.
std::vector<float> withFadedEnds(std::vector<float> samples, int rate) {
    constexpr Seconds kFade = 0.003;
    const size_t length = std::min(static_cast<size_t>(kFade * rate), samples.size() / 8);
    for (size_t i = 0; i < length; ++i) {
        const auto gain = static_cast<float>(smoothStep(static_cast<double>(i + 1) / static_cast<double>(length + 1)));
        samples[i] *= gain;
        samples[samples.size() - 1 - i] *= gain;
    }
    return samples;
}

/// A recorder's offset is no part of the sound, and where it is large it would pass for all of it.
std::vector<float> withoutOffset(std::vector<float> samples) {
    constexpr double kNoticedShare = 0.01; // of the energy
    const double mean = std::reduce(samples.begin(), samples.end(), 0.0) / static_cast<double>(samples.size());
    if (mean * mean * static_cast<double>(samples.size()) > kNoticedShare * energyOf(samples)) {
        std::ranges::for_each(samples, [mean](float& sample) { sample -= static_cast<float>(mean); });
    }
    return samples;
}

} // namespace

bool isSilent(const Clip& clip) {
    return std::ranges::all_of(*clip.interleaved, [](float sample) { return std::abs(sample) < kSilentPeak; });
}

void checkTemplateLength(Seconds length) {
    if (length > Template::kLongest) {
        throw Error(Text::tr("The template is too long: it lasts %1 s, and %2 s is the most. Mark one occurrence only.")
                        .with(length, Template::kLongest));
    }
    if (length < Template::kShortest) {
        throw Error(Text::tr("The template is too short: it must last at least %1 s.").with(Template::kShortest));
    }
}

void checkExampleOf(const Placement& placement, size_t count) {
    if (std::cmp_greater_equal(placement.example, count)) {
        throw UsageError(Text::tr("The match at %1 s is one of further example %2, which is not given.")
                             .with(placement.from, placement.example));
    }
}

Template::Template(const Clip& clip, int rate) : ceiling_(std::min(clip.rate, rate) / 2.0) {
    checkTemplateLength(clip.duration());
    std::vector<std::vector<float>> planes(clip.channels);
    for (int channel = 0; channel < clip.channels; ++channel) {
        planes[channel] = withoutOffset(clip.channel(channel));
    }
    const Clip centred = clip.with(planes);
    if (isSilent(centred)) {
        throw Error(Text::tr("The template is silent, so there is nothing to look for."));
    }
    for (std::vector<float>& plane : planes) {
        plane = resampled(plane, clip.rate, rate);
    }
    clip_ = clip.with(planes);
    clip_.rate = rate;
    constexpr double kLeastKept = 1e-4; // of its power; less is what the resampler lets through
    if (isSilent(clip_) ||
        energyOf(*clip_.interleaved) / rate < kLeastKept * energyOf(*centred.interleaved) / clip.rate) {
        throw Error(
            Text::tr("The template is silent below %1 Hz, and the recording holds nothing above that.").with(ceiling_));
    }

    std::vector<double> overTime(clip_.frames());
    for (size_t i = 0; i < clip_.interleaved->size(); ++i) {
        overTime[i / clip_.channels] += std::pow((*clip_.interleaved)[i], 2);
    }
    const Range<double> frames = bulkOf(std::move(overTime));
    active_ = {frames.begin / rate, frames.end / rate};

    band_ = (clip.band ? *clip.band : bandOf(clip_.mono(), GaborFrame(rate, searchBand()))).within({0, ceiling_});
    band_ = band_.empty() ? FrequencyRange{0, ceiling_} : band_;
}

bool Template::isDull() const {
    return band_.end < kDullSound ||
           bandOf(withFadedEnds(clip_.mono(), clip_.rate), GaborFrame(clip_.rate, searchBand())).end < kDullSound;
}

Hertz searchBandFor(Seconds length) {
    // A short sound is told by its timing and a long one by its partials; both get some dozens of atoms.
    return std::clamp(64 / std::sqrt(length), 24.0, 400.0);
}

Hertz Template::editBand() const {
    // Longer atoms take in more of a room's echo, and leave fewer of them to fit each band's gain to.
    return std::clamp(32 / std::pow(active_.size(), 0.75), 16.0, 400.0);
}

std::vector<float> Template::voice(int channel, int count) const {
    // A channel that hardly holds the sound says nothing about an occurrence that is panned otherwise.
    constexpr double kLeastShare = 0.2;
    std::vector<float> own = clip_.channelFor(channel, count);
    return energyOf(own) * clip_.channels >= kLeastShare * energyOf(*clip_.interleaved) ? own : clip_.mono();
}

std::vector<Placement> placementsOf(const std::vector<Match>& matches) {
    std::vector<Placement> placements(matches.size());
    std::ranges::transform(matches, placements.begin(), &Match::placement);
    return placements;
}

Match matchAt(const Template& sought, const Placement& placement) {
    const double factor = frequencyFactor(placement);
    const Hertz nyquist = sought.clip().rate / 2.0;
    return {placement,
            placement.from + sought.clip().duration() / placement.speed,
            {std::min(sought.band().begin * factor, nyquist), std::min(sought.band().end * factor, nyquist)}};
}

} // namespace ab
