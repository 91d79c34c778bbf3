#include "core/features/meld/crossfade.h"

#include <numbers>

namespace ab {
namespace {

/// Between these coherences, a lobe goes from being taken for two sounds to being taken for one.
constexpr Range<double> kOneSound{0.45, 0.75};
constexpr double kLargestMakeUp = 2;
/// The paper needs 3 to 10.
constexpr int kGriffinLimRounds = 10;
/// The limiter's gain would take this long from 1 to 0. Quicker distorts the bass, and slower ducks the song.
constexpr Seconds kLimiterRamp = 0.1;

/// A lobe of the two sides' joint spectrum over its fade. It fades as one, so that no tone is torn between two bands.
struct Strand {
    Range<int> bins;
    TimeRange fade;
    double phase = 0;    ///< how far the entering side is turned, at first, to meet the leaving side
    double leaving = 0;  ///< power
    double entering = 0; ///< power
    double shared = 0;   ///< the cross power that is in phase after that turn
};

/// The amplitudes of the leaving and the entering side, whose squares add up to 1.
std::pair<double, double> equalPower(double share) {
    const double angle = std::numbers::pi / 2 * share;
    return share < 1 ? std::pair(std::cos(angle), std::sin(angle)) : std::pair(0.0, 1.0);
}

std::vector<Strand> strandsOf(const Sides& sides, const FadeSeam& seam, MeldFrame& frame, const Progress& progress) {
    std::vector<Strand> bins(frame.bins());
    std::vector<std::complex<double>> cross(bins.size());
    for (int bin = 0; bin < frame.bins(); ++bin) {
        bins[bin].fade = fadeAt(seam, frame.frequencyOf(bin));
    }
    std::vector<Spectrum> leaving;
    std::vector<Spectrum> entering;
    for (Frames centre = 0; centre < sides.frames(); centre += 2 * frame.hop()) {
        progress.throwIfCancelled();
        frame.analyse(sides.leaving, centre, leaving);
        frame.analyse(sides.entering, centre, entering);
        for (size_t bin = 0; bin < bins.size(); ++bin) {
            const double share = shareOf(static_cast<Seconds>(centre) / sides.rate, bins[bin].fade);
            const double weight = share * (1 - share);
            for (size_t channel = 0; channel < leaving.size() && weight > 0; ++channel) {
                bins[bin].leaving += weight * std::norm(leaving[channel][bin]);
                bins[bin].entering += weight * std::norm(entering[channel][bin]);
                cross[bin] += weight * std::complex<double>(leaving[channel][bin] * std::conj(entering[channel][bin]));
            }
        }
    }
    std::vector<float> power(bins.size());
    std::ranges::transform(bins, power.begin(), [](const Strand& bin) { return bin.leaving + bin.entering; });
    std::vector<Strand> strands;
    for (const Lobe& lobe : lobesOf(power)) {
        // A smooth spectrum has lobes far wider than a tone's, which must still follow the seam.
        constexpr int kWidest = 9;
        for (int first = lobe.bins.begin, end = 0; first < lobe.bins.end; first = end) {
            const int toBorder = kWidest - (first - lobe.peak + kWidest / 2 + kWidest * frame.bins()) % kWidest;
            end = std::min(lobe.bins.end, first + toBorder);
            Strand strand{{first, end}, bins[std::clamp(lobe.peak, first, end - 1)].fade, 0, 1e-30, 1e-30};
            std::complex<double> sum;
            for (int bin = first; bin < end; ++bin) {
                strand.leaving += bins[bin].leaving;
                strand.entering += bins[bin].entering;
                sum += cross[bin];
            }
            const double coherence = std::abs(sum) / std::sqrt(strand.leaving * strand.entering);
            strand.phase = std::arg(sum) * smoothStep((coherence - kOneSound.begin) / kOneSound.size());
            strand.shared = std::abs(sum) * std::cos(std::arg(sum) - strand.phase);
            strands.push_back(strand);
        }
    }
    return strands;
}

/// What each side's coefficients are multiplied by. A sound that both hold glides from the one's phase to the other's,
/// and the sum is scaled to the power that unrelated sounds would have.
std::pair<std::complex<float>, std::complex<float>> weightsOf(const Strand& strand, Seconds time) {
    const double share = shareOf(time, strand.fade);
    if (share == 0 || share == 1) {
        return {static_cast<float>(1 - share), static_cast<float>(share)};
    }
    const auto [out, in] = equalPower(share);
    const double wanted = out * out * strand.leaving + in * in * strand.entering;
    const double makeUp =
        std::sqrt(wanted / std::max(wanted + 2 * out * in * strand.shared, wanted / (kLargestMakeUp * kLargestMakeUp)));
    const auto turned = [&](double amplitude, double turns) {
        return std::complex<float>(strand.phase == 0 ? makeUp * amplitude
                                                     : std::polar(makeUp * amplitude, turns * strand.phase));
    };
    return {turned(out, -in * in), turned(in, out * out)};
}

Planes mixedDirectly(const Sides& sides, const std::vector<Strand>& strands, MeldFrame& frame,
                     const Progress& progress) {
    Planes mixed(sides.leaving.size(), std::vector<float>(sides.frames()));
    std::vector<Spectrum> leaving;
    std::vector<Spectrum> entering;
    for (const Frames centre : frame.centresOver(sides.frames())) {
        progress.throwIfCancelled();
        frame.analyse(sides.leaving, centre, leaving);
        frame.analyse(sides.entering, centre, entering);
        for (const Strand& strand : strands) {
            const auto [out, in] = weightsOf(strand, static_cast<Seconds>(centre) / sides.rate);
            for (size_t channel = 0; channel < mixed.size(); ++channel) {
                for (int bin = strand.bins.begin; bin < strand.bins.end; ++bin) {
                    leaving[channel][bin] = out * leaving[channel][bin] + in * entering[channel][bin];
                }
            }
        }
        for (size_t channel = 0; channel < mixed.size(); ++channel) {
            frame.add(leaving[channel], centre, mixed[channel]);
        }
    }
    return mixed;
}

/// Outside the fades the coefficients are held to the songs' own. Within them only the magnitudes are, and the phases
/// start as those of the songs' weighted sum.
std::vector<float> invertedByGriffinLim(const Sides& sides, size_t channel, const std::vector<Strand>& strands,
                                        MeldFrame& frame, const Progress& progress) {
    const std::vector<Frames> centres = frame.centresOver(sides.frames());
    const auto withMagnitude = [](std::complex<float> cell, float power) {
        return std::norm(cell) > 0 ? cell * (std::sqrt(power) / std::sqrt(std::norm(cell))) : std::sqrt(power);
    };
    std::vector<Spectrum> goals(centres.size());
    std::vector<float> samples;
    Spectrum other;
    for (int round = 0; round <= kGriffinLimRounds; ++round) {
        std::vector<float> next(sides.frames());
        for (size_t step = 0; step < centres.size(); ++step) {
            progress.throwIfCancelled();
            Spectrum& goal = goals[step];
            if (round == 0) {
                frame.analyse(sides.leaving[channel], centres[step], goal);
            }
            frame.analyse(round == 0 ? sides.entering[channel] : samples, centres[step], other);
            for (const Strand& strand : strands) {
                const double share = shareOf(static_cast<Seconds>(centres[step]) / sides.rate, strand.fade);
                const bool held = share == 0 || share == 1;
                if (round == 0) {
                    const auto [out, in] = std::pair<float, float>(equalPower(share));
                    for (int bin = strand.bins.begin; bin < strand.bins.end; ++bin) {
                        goal[bin] = withMagnitude(out * goal[bin] + in * other[bin],
                                                  std::norm(out * goal[bin]) + std::norm(in * other[bin]));
                    }
                } else if (!held) {
                    for (int bin = strand.bins.begin; bin < strand.bins.end; ++bin) {
                        goal[bin] = withMagnitude(other[bin], std::norm(goal[bin]));
                    }
                }
            }
            frame.add(goal, centres[step], next);
        }
        samples = std::move(next);
    }
    return samples;
}

Planes mixedPlainly(const Sides& sides) {
    Planes mixed = sides.leaving;
    for (Frames i = 0; i < sides.frames(); ++i) {
        const auto [out, in] = equalPower((static_cast<double>(i) + 0.5) / static_cast<double>(sides.frames()));
        for (size_t channel = 0; channel < mixed.size(); ++channel) {
            mixed[channel][i] = static_cast<float>(out * mixed[channel][i] + in * sides.entering[channel][i]);
        }
    }
    return mixed;
}

/// Two mastered songs on the same beat add up to more than full scale. All channels take one gain.
void limitPeaks(Planes& planes, float ceiling, int rate) {
    const Frames frames = std::ssize(planes.front());
    const auto slope = static_cast<float>(1 / (kLimiterRamp * rate));
    std::vector<float> gains(frames, 1);
    for (const std::vector<float>& samples : planes) {
        std::ranges::transform(samples, gains, gains.begin(), [ceiling](float sample, float gain) {
            return std::min(gain, ceiling / std::max(std::abs(sample), ceiling));
        });
    }
    for (Frames i = 1; i < frames; ++i) {
        gains[i] = std::min(gains[i], gains[i - 1] + slope);
    }
    for (Frames i = frames - 2; i >= 0; --i) {
        gains[i] = std::min(gains[i], gains[i + 1] + slope);
    }
    for (std::vector<float>& samples : planes) {
        for (Frames i = 0; i < frames; ++i) {
            const float atEdge = 1 - slope * static_cast<float>(std::min(i, frames - 1 - i));
            samples[i] = std::clamp(samples[i] * std::max(gains[i], atEdge), -ceiling, ceiling);
        }
    }
}

} // namespace

Planes crossfaded(const Sides& sides, const FadeSeam& seam, Inversion inversion, float ceiling,
                  const Progress& progress) {
    Planes mixed;
    if (inversion == Inversion::Plain || fadeLimits(sides.rate, sides.duration()).empty()) {
        mixed = mixedPlainly(sides);
    } else {
        MeldFrame frame(sides.rate);
        const std::vector<Strand> strands = strandsOf(sides, seam, frame, progress);
        if (inversion == Inversion::Direct) {
            mixed = mixedDirectly(sides, strands, frame, progress);
        }
        while (mixed.size() < sides.leaving.size()) {
            mixed.push_back(invertedByGriffinLim(sides, mixed.size(), strands, frame, progress));
        }
    }
    limitPeaks(mixed, ceiling, sides.rate);
    return mixed;
}

} // namespace ab
