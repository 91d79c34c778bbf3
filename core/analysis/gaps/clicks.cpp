#include "core/analysis/gaps/clicks.h"

#include "core/analysis/gaps/autoregression.h"

#include <opencv2/core.hpp>

#include <numbers>
#include <numeric>

namespace ab {
namespace {

double tune(const char* n, double v) {
    const char* e = std::getenv(n);
    return e ? std::atof(e) : v;
}
/// A model is fitted for each segment, which is so many slices. Levels are compared slice by slice.
constexpr Seconds kSlice = 0.0015;
constexpr int kSlicesInSegment = 24;
/// Slices on either side that a click is held against. They span the period of a low voice.
constexpr int kSlicesAround = 10;
const int kClickOrder = tune("ORD", 32);
/// Added to the spectrum that is modelled, as a share of its power, so that an empty band does not rule the model.
const double kModelFloor = tune("FLO", 1e-6);
/// In deviations of the surroundings, at the lowest and highest sensitivity.
const Range<double> kTriggers{tune("T0", 8), tune("T1", 2.5)};
/// A click must pass this many times the lesser of the peaks before and after it.
const double kPeakLead = tune("PK", 1.2);
/// It extends as far as both residuals stay above this many deviations.
const double kExtentLevel = tune("EX", 2.2);
const int kEnvelopeRounds = tune("RO", 4);
const int kPassCount = tune("PA", 2);

/// Sums of `taps[k] * samples[i + direction * k]`, for each i of `out`.
void addFiltered(const float* samples, const std::vector<double>& taps, int direction, std::span<float> out) {
    for (int k = 0; k < std::ssize(taps); ++k) {
        const auto tap = static_cast<float>(taps[k]);
        const float* shifted = samples + direction * k;
        for (size_t i = 0; i < out.size(); ++i) {
            out[i] += tap * shifted[i];
        }
    }
}

/// One segment with its surroundings. Positions count from the start of `heard`.
class Segment {
public:
    Segment(std::span<const float> heard, int slice, const std::vector<float>& window, const ClickSearch& search,
            int rate)
        : heard_(heard), clean_(heard.begin(), heard.end()), window_(window), slice_(slice),
          trigger_(kTriggers.begin * std::pow(kTriggers.end / kTriggers.begin, search.sensitivity)),
          longest_(static_cast<int>(search.longest * rate)), bridge_(std::max(2, slice / 6)) {}

    /// A second pass models the sound without the clicks of the first, and so finds them more exactly, and fainter
    /// ones.
    std::vector<Click> clicks() {
        std::vector<Click> found;
        for (int pass = 0; pass < kPassCount && (pass == 0 || !found.empty()); ++pass) {
            if (!fitModel()) {
                break;
            }
            const Residuals residuals = residualsOf(heard_);
            measure(pass == 0 ? residuals : residualsOf(clean_));
            found.clear();
            clean_.assign(heard_.begin(), heard_.end());
            for (const Range<int>& span : suspects(residuals)) {
                found.push_back(estimate(span, residuals));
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
        double trigger = 0;  ///< what the interpolation error must pass
    };

    int length() const { return static_cast<int>(heard_.size()); }

    bool fitModel() {
        cv::Mat1f windowed(1, length());
        std::ranges::transform(clean_, window_, windowed[0], std::multiplies());
        std::vector<double> correlation(kClickOrder + 1);
        for (int lag = 0; lag <= kClickOrder; ++lag) {
            correlation[lag] = windowed.colRange(0, length() - lag).dot(windowed.colRange(lag, length()));
        }
        correlation[0] *= 1 + kModelFloor;
        polynomial_ = fromAutocorrelation(correlation).polynomial;
        return correlation[0] > 0 && std::isfinite(correlation[0]);
    }

    Residuals residualsOf(std::span<const float> samples) const {
        Residuals residuals{std::vector<float>(length()), std::vector<float>(length()), std::vector<float>(length())};
        const auto inner = [&](std::vector<float>& values) {
            return std::span(values).subspan(kClickOrder, length() - 2 * kClickOrder);
        };
        addFiltered(&samples[kClickOrder], polynomial_, -1, inner(residuals.forward));
        addFiltered(&samples[kClickOrder], polynomial_, 1, inner(residuals.backward));
        addFiltered(&residuals.forward[kClickOrder], polynomial_, 1, inner(residuals.both));
        return residuals;
    }

    void measure(const Residuals& residuals) {
        const int slices = length() / slice_;
        std::vector<float> forward(slices);
        std::vector<float> both(slices);
        std::vector<float> peaks(slices);
        for (int slice = 0; slice < slices; ++slice) {
            for (int i = slice * slice_; i < (slice + 1) * slice_; ++i) {
                forward[slice] += residuals.forward[i] * residuals.forward[i];
                both[slice] += residuals.both[i] * residuals.both[i];
                peaks[slice] = std::max(peaks[slice], std::abs(residuals.both[i]));
            }
        }
        const auto side = [&](const std::vector<float>& values, int first, int rank) {
            std::array<float, kSlicesAround> part{};
            std::copy_n(values.begin() + first, kSlicesAround, part.begin());
            std::ranges::nth_element(part, part.begin() + rank);
            return double{part[rank]};
        };
        levels_.assign(slices, {0, std::numeric_limits<double>::infinity()});
        for (int slice = kSlicesAround + 1; slice + kSlicesAround + 1 < slices; ++slice) {
            const int before = slice - 1 - kSlicesAround;
            const int after = slice + 2;
            const auto deviation = [&](const std::vector<float>& energies) {
                return std::sqrt(
                    std::max(side(energies, before, kSlicesAround / 2), side(energies, after, kSlicesAround / 2)) /
                    slice_);
            };
            const double peak = std::min(side(peaks, before, kSlicesAround - 1), side(peaks, after, kSlicesAround - 1));
            levels_[slice] = {deviation(forward), std::max(trigger_ * deviation(both), kPeakLead * peak)};
        }
    }

    /// The forward error is large from a click on and the backward error up to it, so both are only within it.
    Range<int> extentAround(int at, const Residuals& residuals) const {
        const double level = kExtentLevel * levels_[at / slice_].residual;
        const auto damaged = [&](int i) {
            const auto near = [i](const std::vector<float>& errors) {
                return std::max(std::abs(errors[i]), 0.7F * std::max(std::abs(errors[i - 1]), std::abs(errors[i + 1])));
            };
            return std::min(near(residuals.forward), near(residuals.backward)) > level;
        };
        Range<int> span{at, at + 1};
        for (int i = at; i >= span.begin - bridge_ && i > 2 * kClickOrder; --i) {
            span.begin = damaged(i) ? i : span.begin;
        }
        for (int i = at; i < span.end + bridge_ && i < length() - 2 * kClickOrder; ++i) {
            span.end = damaged(i) ? i + 1 : span.end;
        }
        return span.widened(2);
    }

    std::vector<Range<int>> suspects(const Residuals& residuals) const {
        std::vector<Range<int>> spans;
        for (int i = 0; i < std::ssize(levels_) * slice_; ++i) {
            if (std::abs(residuals.both[i]) > levels_[i / slice_].trigger) {
                Range<int> span = extentAround(i, residuals);
                for (; !spans.empty() && span.begin < spans.back().end + bridge_; spans.pop_back()) {
                    span = span.joined(spans.back());
                }
                spans.push_back(span);
                i = span.end - 2;
            }
        }
        std::erase_if(spans, [&](const Range<int>& span) { return span.size() > longest_ + 4; });
        return spans;
    }

    /// Solves (B + s^2 diag(1 / v)) c = d for the click c, where B is the model's autocorrelation matrix, d the
    /// interpolation error and s the residual's deviation. The variances v follow MacKay's update, smoothed.
    Click estimate(Range<int> span, const Residuals& residuals) const {
        const int size = span.size();
        const int slice = std::clamp((span.begin + span.end) / 2 / slice_, kSlicesAround + 1,
                                     static_cast<int>(levels_.size()) - kSlicesAround - 2);
        const double variance = std::max(std::pow(levels_[slice].residual, 2), 1e-24);
        cv::Mat1d model(size, size, 0.0);
        cv::Mat1d error(size, 1);
        for (int i = 0; i < size; ++i) {
            error(i) = residuals.both[span.begin + i];
            if (i <= kClickOrder) {
                const double product =
                    std::inner_product(polynomial_.begin() + i, polynomial_.end(), polynomial_.begin(), 0.0);
                model.diag(i) = product;
                model.diag(-i) = product;
            }
        }
        cv::Mat1d stiffness(size, 1, 1e-4);
        cv::Mat1d click(size, 1, 0.0);
        for (int round = 0; round < kEnvelopeRounds; ++round) {
            cv::Mat1d inverse;
            if (cv::invert(model + cv::Mat::diag(stiffness), inverse, cv::DECOMP_CHOLESKY) == 0) {
                break;
            }
            click = inverse * error;
            const cv::Mat1d determined = 1 - stiffness.mul(inverse.diag());
            for (int i = 0; i < size; ++i) {
                double energy = 1e-6 * variance;
                double count = 0;
                for (int j = std::max(0, i - 2); j < std::min(size, i + 3); ++j) {
                    energy += (3 - std::abs(i - j)) * click(j) * click(j);
                    count += (3 - std::abs(i - j)) * determined(j);
                }
                stiffness(i) = std::max(variance * count / energy, 1e-9);
            }
        }
        return {span.begin, {click.begin(), click.end()}};
    }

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

std::vector<Click> findClicks(const Snapshot& audio, int channel, FrameRange range, const ClickSearch& search) {
    const int slice = static_cast<int>(std::lround(kSlice * audio.rate()));
    const Frames length = Frames{kSlicesInSegment} * slice;
    const Frames longest = static_cast<Frames>(search.longest * audio.rate()) + 4;
    const Frames margin = (kSlicesAround + 2 + ceilDiv(longest + 2 * kClickOrder, slice)) * slice;
    std::vector<float> heard(length + 2 * margin);
    std::vector<float> window(heard.size());
    for (size_t i = 0; i < window.size(); ++i) {
        window[i] = static_cast<float>(
            std::pow(std::sin(std::numbers::pi * static_cast<double>(i) / static_cast<double>(window.size())), 2));
    }

    std::vector<Click> clicks;
    Frames taken = 0; // where the last click ended
    for (Frames start = floorDiv(range.begin - 2 * longest, length) * length; start < range.end; start += length) {
        audio.read(channel, start - margin, std::span(heard));
        for (Click& click : Segment(heard, slice, window, search, audio.rate()).clicks()) {
            click.start += start - margin;
            const FrameRange span{click.start, click.start + std::ssize(click.samples)};
            // Both segments see a click on their border, not quite alike. It goes to the first that has it near.
            // The cut at either end of the recording is not a click.
            if (span.end > start && span.begin < start + length && span.begin >= taken &&
                audio.whole().widened(-kClickOrder).covers(span)) {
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
