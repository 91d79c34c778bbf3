#include "core/features/declick/crackle.h"

#include "core/base/numbers.h"
#include "core/base/vectorised.h"
#include "core/dsp/autoregression.h"
#include "core/dsp/filtering.h"
#include "core/dsp/linear_systems.h"

#include <numbers>
#include <numeric>

namespace ab {
namespace {

/// A model is fitted for each segment, which is so many slices. Levels are compared slice by slice.
constexpr Seconds kSlice = 0.0015;
constexpr int kSlicesInSegment = 24;
/// Slices on either side that a click is held against. They span the period of a low voice.
constexpr int kSlicesAround = 10;
/// Slices further back in which a sound may have begun: a clap is several bursts in some 40 ms.
constexpr int kSlicesRecalled = 20;
constexpr int kClickOrder = 24;
/// So short a model cannot tell a longer click from the sound.
constexpr Seconds kLongestCrackle = 0.003;
/// Added to the spectrum that is modelled, as a share of its power, so that an empty band does not rule the model.
constexpr double kModelFloor = 1e-5;
/// What a click must pass, in deviations of its surroundings, at the lowest and the highest sensitivity...
constexpr double kSigmaAtMinSensitivity = 7.5;
constexpr double kSigmaAtMaxSensitivity = 2.4;
/// ...and in times the lesser of the peaks before and after it, which spares the pulses of a voice.
constexpr double kPeakLead = 1.1;
/// Where the residual's power rises by more than this, both grow with it, up to the second. That spares consonants.
constexpr double kOnsetRise = 2;
constexpr double kOnsetCaution = 8;
/// Where the sound's own power rises by this, an edge below so many times its level is its attack. That spares drums.
constexpr double kAttackRise = 20;
constexpr double kAttackCrest = 4;
/// A click extends as far as both residuals stay above this many deviations.
constexpr double kExtentLevel = 2.2;
/// A smooth pop is larger than the error it causes, so beyond this many deviations its envelope may outgrow the error.
constexpr double kPlainError = 10;
/// How fast a click's envelope may have to fall, in nepers of power a slice.
constexpr double kRingFall = 10;
constexpr int kEnvelopeRounds = 3;
/// Passes end when the clicks' energy changes by less than this share.
constexpr int kMostPasses = 4;
constexpr double kSettled = 0.02;

/// `fold(sum, sample)` over each slice of `samples` in several lanes, which `join` then puts together.
template <typename Fold, typename Join>
std::vector<float> bySlice(std::span<const float> samples, int slice, Fold fold, Join join) {
    std::vector<float> results(samples.size() / slice);
    vectorised([=, out = results.data(), count = results.size()] {
        for (size_t at = 0; at < count; ++at) {
            const float* in = &samples[at * slice];
            std::array<float, 8> lanes{};
            size_t i = 0;
            for (; i + lanes.size() <= static_cast<size_t>(slice); i += lanes.size()) {
#pragma GCC unroll 1
                for (size_t lane = 0; lane < lanes.size(); ++lane) {
                    lanes[lane] = fold(lanes[lane], in[i + lane]);
                }
            }
            out[at] =
                std::accumulate(in + i, in + slice, std::accumulate(lanes.begin(), lanes.end(), 0.0F, join), fold);
        }
    });
    return results;
}

std::vector<float> sliceEnergies(std::span<const float> samples, int slice) {
    return bySlice(
        samples, slice, [](float sum, float sample) { return sum + sample * sample; }, std::plus());
}

std::vector<float> slicePeaks(std::span<const float> samples, int slice) {
    const auto higher = [](float peak, float sample) { return std::max(peak, std::abs(sample)); };
    return bySlice(samples, slice, higher, higher);
}

/// Column n holds the `kSlicesAround` of `values` from n on, the least first. All columns are sorted at once.
Grid<float> sortedWindows(const std::vector<float>& values) {
    Grid<float> sorted(kSlicesAround, static_cast<int>(values.size()) - kSlicesAround + 1);
    for (int row = 0; row < sorted.rows; ++row) {
        std::copy_n(&values[row], sorted.columns, sorted[row].begin());
        for (int upper = row; upper > 0; --upper) {
            vectorisedFor(sorted.columns, [low = sorted[upper - 1].data(), high = sorted[upper].data()](int i) {
                const float least = std::min(low[i], high[i]);
                high[i] = std::max(low[i], high[i]);
                low[i] = least;
            });
        }
    }
    return sorted;
}

/// The samples between the first and the last twentieth of its energy.
int durationOf(const Click& click) {
    std::vector<double> energy(click.samples.size());
    std::transform_inclusive_scan(click.samples.begin(), click.samples.end(), energy.begin(), std::plus(),
                                  [](double sample) { return sample * sample; });
    return static_cast<int>(std::ranges::lower_bound(energy, 0.95 * energy.back()) -
                            std::ranges::lower_bound(energy, 0.05 * energy.back()));
}

/// One segment with its surroundings. Positions count from the start of `heard`.
class Segment {
public:
    /// `earlier` is the `kSlicesRecalled` slices before `heard`.
    Segment(std::span<const float> earlier, std::span<const float> heard, int slice, const std::vector<float>& window,
            const ClickSearch& search, int rate)
        : earlier_(earlier), heard_(heard), clean_(heard.begin(), heard.end()), window_(window), slice_(slice),
          trigger_(kSigmaAtMinSensitivity *
                   std::pow(kSigmaAtMaxSensitivity / kSigmaAtMinSensitivity, search.sensitivity)),
          longest_(static_cast<int>(std::min(search.longest, kLongestCrackle) * rate)), bridge_(slice / 4) {}

    /// Each pass models the sound without the clicks of the last, and so finds them more exactly, and fainter ones.
    /// The first, whose model the clicks have spoiled, is not cautious at onsets.
    std::vector<Click> clicks() {
        std::vector<Click> found;
        double energy = 0;
        double earlier = -1;
        for (int pass = 0; pass < kMostPasses && std::abs(energy - earlier) > kSettled * energy; ++pass) {
            earlier = std::exchange(energy, 0);
            if (!fitModel()) {
                break;
            }
            Residuals residuals = residualsOf(heard_);
            measure(pass == 0 ? residuals : residualsOf(clean_), pass == 0 ? 1 : kOnsetCaution);
            found.clear();
            clean_.assign(heard_.begin(), heard_.end());
            const std::vector<float> peaks = slicePeaks(residuals.both, slice_);
            if (std::ranges::equal(peaks, levels_, std::less_equal(), {}, &Level::trigger)) {
                continue;
            }
            residuals.backward = filtered(heard_, 1);
            for (const Range<int>& span : suspects(residuals, peaks)) {
                Click click = estimate(span, residuals);
                const double peak =
                    std::abs(std::ranges::max(click.samples, {}, [](double sample) { return std::abs(sample); }));
                if (durationOf(click) > longest_ || peak < levels_[(span.begin + span.end) / 2 / slice_].attack) {
                    continue;
                }
                energy += energyOf(click.samples);
                found.push_back(std::move(click));
                std::transform(&clean_[span.begin], &clean_[span.end], found.back().samples.begin(),
                               &clean_[span.begin], std::minus());
            }
        }
        return found;
    }

private:
    /// The errors of prediction from the past and from the future, and of interpolation from both.
    struct Residuals {
        std::vector<float> forward;
        std::vector<float> backward;
        std::vector<float> both;
    };
    /// Of one slice's surroundings.
    struct Level {
        double residual = 0; ///< the deviation of either prediction error
        double attack = 0;   ///< where a sound begins, the peak up to which a sharp edge is part of it
        double trigger = 0;  ///< what the interpolation error must pass
    };

    int length() const { return static_cast<int>(heard_.size()); }

    bool fitModel() {
        std::vector<double> correlation = autocorrelationOf(clean_, window_, kClickOrder);
        correlation[0] *= 1 + kModelFloor;
        polynomial_ = fromAutocorrelation(correlation).polynomial;
        return correlation[0] > 0 && std::isfinite(correlation[0]);
    }

    /// The error of prediction from the past, for a `direction` of -1, or from the future.
    std::vector<float> filtered(std::span<const float> samples, int direction) const {
        std::vector<float> errors(length());
        addFiltered<float>(&samples[kClickOrder], std::vector<float>(polynomial_.begin(), polynomial_.end()), direction,
                           std::span(errors).subspan(kClickOrder, length() - 2 * kClickOrder));
        return errors;
    }

    /// Without the backward error, which only a suspect needs.
    Residuals residualsOf(std::span<const float> samples) const {
        Residuals residuals{filtered(samples, -1)};
        residuals.both = filtered(residuals.forward, 1);
        return residuals;
    }

    void measure(const Residuals& residuals, double mostCaution) {
        // One rank for both uses of what came before, so that a sound either counts as a rise or is in the level.
        constexpr int kRankBefore = 7;
        const int slices = length() / slice_;
        const Grid<float> forward = sortedWindows(sliceEnergies(residuals.forward, slice_));
        const Grid<float> both = sortedWindows(sliceEnergies(residuals.both, slice_));
        const Grid<float> peaks = sortedWindows(slicePeaks(residuals.both, slice_));
        std::vector<float> heard = sliceEnergies(earlier_, slice_);
        std::ranges::copy(sliceEnergies(clean_, slice_), std::back_inserter(heard));
        const Grid<float> sound = sortedWindows(heard);
        const auto side = [](const Grid<float>& windows, int first, int rank) { return double{windows[rank][first]}; };
        levels_.assign(slices, {0, 0, std::numeric_limits<double>::infinity()});
        for (int slice = kSlicesAround + 1; slice + kSlicesAround + 1 < slices; ++slice) {
            const int before = slice - 1 - kSlicesAround;
            const int after = slice + 2;
            const auto deviation = [&](const Grid<float>& energies) {
                return std::sqrt(
                    std::max(side(energies, before, kRankBefore), side(energies, after, kSlicesAround / 2)) / slice_);
            };
            const double peak = std::min(side(peaks, before, kSlicesAround - 1), side(peaks, after, kSlicesAround - 1));
            const double rise = side(forward, after, kSlicesAround - 2) / (side(forward, before, kRankBefore) + 1e-30);
            const double caution = std::clamp(rise / kOnsetRise, 1.0, mostCaution);
            levels_[slice] = {deviation(forward), 0, caution * std::max(trigger_ * deviation(both), kPeakLead * peak)};
            const double following = side(sound, kSlicesRecalled + after, kSlicesAround - 2);
            if (following > kAttackRise * std::min({side(sound, before, kSlicesAround - 3),
                                                    side(sound, before + kSlicesRecalled / 2, kSlicesAround - 3),
                                                    side(sound, before + kSlicesRecalled, 1)})) {
                levels_[slice].attack = kAttackCrest * std::sqrt(following / slice_);
            }
        }
    }

    /// The forward error is large from a click on and the backward error up to it, so both are only within it.
    static double lesserError(int i, const Residuals& residuals) {
        const auto near = [i](const std::vector<float>& errors) {
            return std::max(std::abs(errors[i]), 0.7F * std::max(std::abs(errors[i - 1]), std::abs(errors[i + 1])));
        };
        return std::min(near(residuals.forward), near(residuals.backward));
    }

    Range<int> extentAround(int at, const Residuals& residuals) const {
        const auto damaged = [&](int i) {
            return lesserError(i, residuals) > kExtentLevel * levels_[at / slice_].residual;
        };
        Range<int> span{at, at + 1};
        for (int i = at; i >= span.begin - bridge_ && i > 2 * kClickOrder; --i) {
            span.begin = damaged(i) ? i : span.begin;
        }
        for (int i = at; i < span.end + bridge_ && i < length() - 2 * kClickOrder; ++i) {
            span.end = damaged(i) ? i + 1 : span.end;
        }
        return {span.begin - 2, span.end + 3};
    }

    /// Whether the error stays up after `span`, as it does in a burst and not after a click.
    bool goesOn(Range<int> span, const Residuals& residuals) const {
        const auto power = [&](Range<int> range) {
            range = range.within({0, length()});
            const auto errors = std::span(residuals.forward).subspan(std::min(range.begin, length()), range.size());
            return energyOf(errors) / std::max(1, range.size());
        };
        const double after = power({span.end + kClickOrder, span.end + kClickOrder + 2 * slice_});
        return after > 0.15 * power(span) &&
               after > 4 * power({span.begin - kSlicesAround * slice_, span.begin - 6 * slice_});
    }

    std::vector<Range<int>> suspects(const Residuals& residuals, const std::vector<float>& peaks) const {
        std::vector<Range<int>> spans;
        for (int i = 0; i < std::ssize(levels_) * slice_; ++i) {
            if (const Level& level = levels_[i / slice_]; peaks[i / slice_] <= level.trigger) {
                i = (i / slice_ + 1) * slice_ - 1;
            } else if (std::abs(residuals.both[i]) > level.trigger &&
                       lesserError(i, residuals) > kExtentLevel * level.residual) {
                Range<int> span = extentAround(i, residuals);
                for (; !spans.empty() && span.begin < spans.back().end + bridge_; spans.pop_back()) {
                    span = span.joined(spans.back());
                }
                spans.push_back(span);
                i = span.end - 2;
            }
        }
        std::erase_if(spans, [&](const Range<int>& span) {
            return span.size() > longest_ + 2 * kClickOrder || goesOn(span, residuals);
        });
        return spans;
    }

    /// Solves (B + s^2 diag(1 / v)) c = d for the click c, where B is the model's autocorrelation matrix, d the
    /// interpolation error and s the residual's deviation. The variances v follow MacKay's update, smoothed, under a
    /// ceiling that the errors set: without it a long estimate would take some of the sound along.
    Click estimate(Range<int> span, const Residuals& residuals) const {
        const int size = span.size();
        const int slice = std::clamp((span.begin + span.end) / 2 / slice_, kSlicesAround + 1,
                                     static_cast<int>(levels_.size()) - kSlicesAround - 2);
        const double variance = std::max(std::pow(levels_[slice].residual, 2), 1e-24);
        Grid<double> model(size, size);
        for (int lag = 0; lag <= kClickOrder; ++lag) {
            const double product = dotProduct(&polynomial_[lag], polynomial_.data(), polynomial_.size() - lag);
            for (int i = lag; i < size; ++i) {
                model[i][i - lag] = product;
            }
        }
        const std::vector<double> error(&residuals.both[span.begin], &residuals.both[span.end]);
        std::vector<double> stiffness(size);
        const double fall = std::exp(-kRingFall / slice_);
        double ceiling = 0;
        for (int i = 0; i < size; ++i) {
            ceiling = std::max(ceiling * fall, std::pow(lesserError(span.begin + i, residuals), 2) / variance);
            stiffness[i] = 1 / (ceiling * (1 + std::sqrt(ceiling) / kPlainError) + 1e-3);
        }
        const std::vector<double> least = stiffness;
        std::vector<double> click(size);
        for (int round = 0; round < kEnvelopeRounds; ++round) {
            const std::optional<Posterior> posterior = posteriorOf(model, stiffness, error);
            if (!posterior) {
                break;
            }
            click = posterior->mean;
            std::vector<double> determined(size);
            std::ranges::transform(stiffness, posterior->variance, determined.begin(),
                                   [](double prior, double left) { return 1 - prior * left; });
            for (int i = 0; i < size; ++i) {
                double energy = 1e-6 * variance;
                double count = 0;
                for (int j = std::max(0, i - 2); j < std::min(size, i + 3); ++j) {
                    energy += (3 - std::abs(i - j)) * click[j] * click[j];
                    count += (3 - std::abs(i - j)) * determined[j];
                }
                stiffness[i] = std::max(variance * count / energy, least[i]);
            }
        }
        return {span.begin, click};
    }

    std::span<const float> earlier_;
    std::span<const float> heard_;
    std::vector<float> clean_;
    const std::vector<float>& window_;
    int slice_;
    double trigger_;
    int longest_;
    int bridge_; ///< quiet samples that do not end a click
    std::vector<double> polynomial_;
    std::vector<Level> levels_;
};

} // namespace

std::vector<Click> findCrackle(std::span<const float> samples, Frames origin, int rate, FrameRange range,
                               const ClickSearch& search) {
    const int slice = static_cast<int>(std::lround(kSlice * rate));
    const Frames length = Frames{kSlicesInSegment} * slice;
    const Frames longest = static_cast<Frames>(std::min(search.longest, kLongestCrackle) * rate) + 2 * kClickOrder;
    const Frames margin = (kSlicesAround + 2 + ceilDiv(longest + kClickOrder, slice)) * slice;
    const Frames recalled = Frames{kSlicesRecalled} * slice;
    std::vector<float> window(length + 2 * margin);
    for (size_t i = 0; i < window.size(); ++i) {
        window[i] = static_cast<float>(
            std::pow(std::sin(std::numbers::pi * static_cast<double>(i) / static_cast<double>(window.size())), 2));
    }

    std::vector<Click> clicks;
    Frames taken = 0; // where the last click ended
    for (Frames start = floorDiv(range.begin - 2 * longest, length) * length; start < range.end; start += length) {
        const auto seen = samples.subspan(start - margin - recalled - origin, recalled + window.size());
        for (Click& click :
             Segment(seen.first(recalled), seen.subspan(recalled), slice, window, search, rate).clicks()) {
            click.start += start - margin;
            const FrameRange span{click.start, click.start + std::ssize(click.samples)};
            // Both segments see a click on their border, not quite alike. It goes to the first that has it near.
            if (span.end > start && span.begin < start + length && span.begin >= taken) {
                taken = span.end;
                if (!span.within(range).empty()) {
                    clicks.push_back(std::move(click));
                }
            }
        }
    }
    return clicks;
}

} // namespace ab
