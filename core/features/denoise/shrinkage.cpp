#include "core/features/denoise/shrinkage.h"

#include "core/transform/spectra.h"
#include "core/transform/tight_frame.h"

#include <opencv2/imgproc.hpp>

#include <numeric>
#include <optional>

namespace ab {
namespace {

/// Thresholds, in deviations of the noise. A neighbourhood's mean swings less than one coefficient, so it needs less.
constexpr float kLassoThreshold = 1.5F;
constexpr float kGroupThreshold = 1.25F;
constexpr Seconds kLassoWindow = 0.064;
constexpr Seconds kWienerWindow = 0.077;
constexpr Seconds kShrinkageMargin = 0.55;

/// One resolution of the combined method, with its threshold in powers of the noise.
struct Resolution {
    Seconds window;
    float threshold;
};
struct CombinedTuning {
    /// The short one keeps attacks and speech, the long one only what stands out as a tone.
    std::array<Resolution, 2> resolutions;
    /// The Wiener pass takes the noise for this much stronger, as the pilot still holds some of it.
    float wienerNoise;
};
constexpr CombinedTuning kForSteadyNoise{{{{0.0216, 0.8F}, {0.16, 2.2F}}}, 1.15F};
/// Noise that has to be followed also has peaks above its floor, such as a voice in a crowd, which pass for tones.
constexpr CombinedTuning kForFollowedNoise{{{{0.0216, 0.5F}, {0.128, 3.0F}}}, 1.8F};
/// Half the size of the wide neighbourhood, in steps and in groups of bins. Between these mean powers in it, a gate
/// opens. Where there is only noise it stays shut, as lone survivors there would be heard as musical noise.
constexpr int kGateSteps = 4;
constexpr int kGateGroups = 3;
constexpr int kGroupBins = 4;
constexpr Range<float> kGateOpening{1.3F, 1.9F};
/// Of the power that is held against the threshold, the steps before and after each give this share.
constexpr float kNeighbourShare = 0.06F;
/// The Wiener pass's share in the result. It restores what shrinking took, and the rest keeps the sharper attacks.
constexpr float kWienerShare = 0.75F;

/// A step whose Wiener gains are all below this, -40 dB, holds only noise and is not expanded.
constexpr float kNegligibleGain = 0.01F;

cv::Mat1f matOf(Grid<float>& grid) {
    return {grid.rows, grid.columns, grid.values.data()};
}

/// One signal with its noise, in one frame.
class NoisyFrame {
public:
    NoisyFrame(TightFrame own, const NoiseSpectra& noise, Decibels threshold)
        : frame(std::move(own)), noise_(noise), lowered_(static_cast<float>(std::pow(10, -threshold / 10))) {}

    /// The power of each coefficient of a step over that of the noise, limited so that sums of it stay finite and exact
    /// enough.
    void setToRelativePower(int64_t step, const std::complex<float>* cells, std::span<float> power) {
        constexpr float kLargest = 1e9F;
        const float share = moveTo(step * frame.hop() + frame.size() / 2);
        vectorisedFor(power.size(), [=, parts = reinterpret_cast<const float*>(cells), before = inverseBefore_.data(),
                                     after = inverseAfter_.data()](size_t bin) {
            const float own = parts[2 * bin] * parts[2 * bin] + parts[2 * bin + 1] * parts[2 * bin + 1];
            const float ratio = own * ((1 - share) * before[bin] + share * after[bin]);
            power[bin] = ratio < kLargest ? ratio : kLargest;
        });
    }

    Grid<float> relativePower(const Coefficients& coefficients, int64_t firstStep) {
        Grid<float> power(coefficients.rows, coefficients.columns);
        for (int row = 0; row < power.rows; ++row) {
            setToRelativePower(firstStep + row, coefficients[row].data(), power[row]);
        }
        return power;
    }

    TightFrame frame;

private:
    std::vector<float> inverseAt(int64_t index) const {
        std::vector<float> inverse = noise_.at(index, frame.bins());
        vectorisedFor(inverse.size(),
                      [power = inverse.data(), scale = lowered_](size_t bin) { power[bin] = scale / power[bin]; });
        return inverse;
    }

    /// Fetches the spectra on either side of `place`, and returns how far it is from the first to the second.
    float moveTo(Frames place) {
        const bool steady = noise_.isSteady();
        const int64_t index = steady ? 0 : floorDiv(place, noise_.spacing);
        if (index != index_) {
            inverseBefore_ = index - 1 == index_ ? std::move(inverseAfter_) : inverseAt(index);
            inverseAfter_ = steady ? inverseBefore_ : inverseAt(index + 1);
            index_ = index;
        }
        return steady ? 0 : static_cast<float>(place - index * noise_.spacing) / static_cast<float>(noise_.spacing);
    }

    const NoiseSpectra& noise_;
    float lowered_;
    std::optional<int64_t> index_;
    std::vector<float> inverseBefore_;
    std::vector<float> inverseAfter_;
};

void filterOverTime(Grid<float>& power, const std::vector<float>& weights) {
    cv::sepFilter2D(matOf(power), matOf(power), CV_32F, cv::Mat1f(1, 1, 1.0F), weights);
}

void multiply(const std::complex<float>* cells, std::span<const float> gains, std::complex<float>* products) {
    vectorisedFor(gains.size(), [gains, in = reinterpret_cast<const float*>(cells),
                                 out = reinterpret_cast<float*>(products)](size_t i) {
        const float real = in[2 * i] * gains[i];
        const float imaginary = in[2 * i + 1] * gains[i];
        out[2 * i] = real;
        out[2 * i + 1] = imaginary;
    });
}

/// c = S(c + V(x - V* c)), from c = 0.
std::vector<float> iteratedLasso(const std::vector<float>& noisy, Frames start, NoisyFrame level,
                                 const Shrinkage& settings, const Progress& progress) {
    Coefficients kept;
    std::vector<float> estimate(noisy.size());
    for (int iteration = 0; iteration < settings.iterations; ++iteration) {
        progress.throwIfCancelled();
        std::ranges::transform(noisy, estimate, estimate.begin(), std::minus());
        Coefficients next = level.frame.analyse(estimate, start);
        std::ranges::transform(kept.values, next.values, next.values.begin(), std::plus());
        Grid<float> gains = level.relativePower(next, level.frame.stepsOver({start, start}).begin);
        if (settings.method == Shrinkage::Method::GroupLasso) {
            filterOverTime(gains, neighbourhoodWeights(settings.neighbourhood));
            toGroupLassoGains(gains.values);
        } else {
            std::ranges::for_each(gains.values,
                                  [](float& value) { value = std::max(0.0F, 1 - kLassoThreshold / std::sqrt(value)); });
        }
        kept = std::move(next);
        multiply(kept.values.data(), gains.values, kept.values.data());
        std::ranges::fill(estimate, 0.0F);
        level.frame.expand(kept, 1, estimate, start);
    }
    return estimate;
}

/// Sets each of `sums` to the sum of that element of all `rows`.
template <size_t Count>
void addRows(const std::array<const float*, Count>& rows, std::span<float> sums) {
    vectorisedFor(sums.size(),
                  [=](size_t i) { sums[i] = std::apply([i](auto... row) { return (... + row[i]); }, rows); });
}

bool anyAbove(std::span<const float> values, float least) {
    return vectorised([=] {
        int count = 0;
        for (const float value : values) {
            count += value > least ? 1 : 0;
        }
        return count > 0;
    });
}

/// Opens where the wide neighbourhood holds more than noise. The frame's size is a power of two.
class NoiseGate {
public:
    explicit NoiseGate(int bins)
        : sums_(kRows, bins / kGroupBins), overTime_(sums_.columns + 2 * kGateGroups), around_(sums_.columns),
          openings_(bins) {}

    void hear(int64_t step, std::span<const float> power) {
        static_assert(kGroupBins == 4);
        vectorisedFor(sums_.columns, [in = power.data(), out = sums_.ring(step).data()](size_t i) {
            out[i] = (in[4 * i] + in[4 * i + 1]) + (in[4 * i + 2] + in[4 * i + 3]);
        });
    }

    /// From 0 to 1 for each bin, or null if it is shut in all. The steps around `step` were the last to be heard.
    const float* openingsAt(int64_t step) {
        std::array<const float*, kRows> rows{};
        std::ranges::generate(rows, [this, row = step - kGateSteps]() mutable { return sums_.ring(row++).data(); });
        addRows(rows, std::span(overTime_).subspan(kGateGroups, sums_.columns));
        mirrorEnds(&overTime_[kGateGroups], sums_.columns, kGateGroups);
        std::array<const float*, kColumns> columns{};
        std::iota(columns.begin(), columns.end(), overTime_.data());
        addRows(columns, around_);
        constexpr float kCells = kRows * kColumns * kGroupBins;
        if (!anyAbove(around_, kCells * kGateOpening.begin)) {
            return nullptr;
        }
        vectorisedFor(around_.size(), [in = around_.data(), out = openings_.data()](size_t i) {
            const float opening =
                (in[i] * (1 / kCells) - kGateOpening.begin) * (1 / (kGateOpening.end - kGateOpening.begin));
            const float open = opening > 0 ? opening : 0;
            for (size_t bin = 0; bin < kGroupBins; ++bin) {
                out[kGroupBins * i + bin] = open < 1 ? open : 1;
            }
        });
        openings_.back() = openings_[openings_.size() - 2];
        return openings_.data();
    }

private:
    static constexpr int kRows = 2 * kGateSteps + 1;
    static constexpr int kColumns = 2 * kGateGroups + 1;

    Grid<float> sums_;
    std::vector<float> overTime_;
    std::vector<float> around_;
    std::vector<float> openings_;
};

/// Adds half of the estimate at one resolution to `pilot`, so that it is whole within `wanted`. Only the steps of one
/// neighbourhood are held at a time, which keeps them in the processor's cache.
void addShrunk(const std::vector<float>& noisy, Frames start, NoisyFrame level, float threshold, FrameRange wanted,
               std::vector<float>& pilot) {
    const int bins = level.frame.bins();
    Coefficients cells(kGateSteps + 1, bins);
    Grid<float> power(kGateSteps + 2, bins);
    NoiseGate gate(bins);
    std::vector<float> gains(bins);
    const Range<int64_t> steps = level.frame.stepsOver(wanted);
    for (int64_t step = steps.begin - 2 * kGateSteps; step < steps.end; ++step) {
        const std::complex<float>* newest = level.frame.analyse(step + kGateSteps, noisy, start).data();
        std::copy_n(newest, bins, cells.ring(step + kGateSteps).data());
        level.setToRelativePower(step + kGateSteps, newest, power.ring(step + kGateSteps));
        gate.hear(step + kGateSteps, power.ring(step + kGateSteps));
        const float* openings = step < steps.begin ? nullptr : gate.openingsAt(step);
        if (openings == nullptr) {
            continue;
        }
        vectorisedFor(bins, [threshold, openings, gain = gains.data(), before = power.ring(step - 1).data(),
                             now = power.ring(step).data(), after = power.ring(step + 1).data()](int bin) {
            const float close = kNeighbourShare * (before[bin] + after[bin]) + (1 - 2 * kNeighbourShare) * now[bin];
            const float left = 1 - threshold / (close + 1e-6F);
            gain[bin] = (left > 0 ? left : 0) * openings[bin];
        });
        multiply(cells.ring(step).data(), gains, level.frame.spectrum().data());
        level.frame.add(step, 0.5F, pilot, start);
    }
}

/// Within `wanted`, a mix of the pilot and the Wiener filter that takes the pilot for the clean sound.
std::vector<float> wienerPass(const std::vector<float>& noisy, Frames start, NoisyFrame level, float noise,
                              FrameRange wanted, const std::vector<float>& pilot) {
    std::vector<float> clean(wanted.size());
    vectorisedFor(clean.size(), [out = clean.data(), in = &pilot[wanted.begin - start]](size_t i) {
        out[i] = (1 - kWienerShare) * in[i];
    });
    std::vector<float> gains(level.frame.bins());
    const Range<int64_t> steps = level.frame.stepsOver(wanted);
    for (int64_t step = steps.begin; step < steps.end; ++step) {
        level.setToRelativePower(step, level.frame.analyse(step, pilot, start).data(), gains);
        vectorisedFor(gains.size(), [noise, gain = gains.data()](size_t bin) { gain[bin] /= noise + gain[bin]; });
        if (!anyAbove(gains, kNegligibleGain)) {
            continue;
        }
        std::complex<float>* cells = level.frame.analyse(step, noisy, start).data();
        multiply(cells, gains, cells);
        level.frame.add(step, kWienerShare, clean, wanted.begin);
    }
    return clean;
}

} // namespace

std::vector<float> neighbourhoodWeights(Shrinkage::Neighbourhood neighbourhood) {
    using enum Shrinkage::Neighbourhood;
    std::vector<float> weights;
    for (int step = -kNeighbourhoodReach; step <= kNeighbourhoodReach; ++step) {
        const bool unseen = (neighbourhood == Attacks && step < 0) || (neighbourhood == Tails && step > 0);
        weights.push_back(static_cast<float>(unseen                       ? 0
                                             : neighbourhood == Rectangle ? 1
                                                                          : kNeighbourhoodReach + 1 - std::abs(step)));
    }
    const float sum = std::accumulate(weights.begin(), weights.end(), 0.0F);
    std::ranges::for_each(weights, [sum](float& weight) { weight /= sum; });
    return weights;
}

void toGroupLassoGains(std::span<float> powers) {
    vectorisedFor(powers.size(), [powers](size_t i) {
        const float gain = 1 - kGroupThreshold / std::sqrt(powers[i]);
        powers[i] = gain > 0 ? gain : 0;
    });
}

std::vector<float> withoutNoise(const Snapshot& audio, int signal, FrameRange range, const NoiseSpectra& noise,
                                const Shrinkage& settings, const Progress& progress) {
    const FrameRange read = range.widened(static_cast<Frames>(kShrinkageMargin * audio.rate()));
    std::vector<float> noisy(read.size());
    readSignal(audio, signal, read.begin, noisy);
    if (settings.method != Shrinkage::Method::Combined) {
        const std::vector<float> clean = iteratedLasso(
            noisy, read.begin, {{audio.rate(), kLassoWindow}, noise, settings.threshold}, settings, progress);
        return {clean.begin() + (range.begin - read.begin), clean.begin() + (range.end - read.begin)};
    }
    const CombinedTuning& tuning = noise.isSteady() ? kForSteadyNoise : kForFollowedNoise;
    // The result is a mean over three frames, so a higher redundancy would gain only 0.03 dB.
    const auto levelOf = [&](Seconds window) {
        return NoisyFrame(TightFrame::quickest(audio.rate(), window), noise, settings.threshold);
    };
    NoisyFrame middle = levelOf(kWienerWindow);
    const FrameRange piloted = range.widened(middle.frame.size());
    std::vector<float> pilot(noisy.size());
    for (const Resolution& resolution : tuning.resolutions) {
        addShrunk(noisy, read.begin, levelOf(resolution.window), resolution.threshold, piloted, pilot);
    }
    progress.throwIfCancelled();
    return wienerPass(noisy, read.begin, std::move(middle), tuning.wienerNoise, range, pilot);
}

} // namespace ab
