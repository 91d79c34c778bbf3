#include "core/edit/operations/blend.h"

#include "core/base/hash.h"
#include "core/base/numbers.h"
#include "core/transform/gabor_transform.h"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace ab {
namespace {

/// Cells on each side that a level is averaged over. More gives a steadier level that follows less detail.
constexpr int kAveraged = 4;
/// Steps searched for uncovered cells. Further off, the levels before and after the whole mask stand in.
constexpr int kSearched = 32;
/// A cell belongs to the surroundings if its weight is below this.
constexpr float kUncovered = 0.05F;
/// Cells this far above their surroundings are left alone, and replaced wholly. Noise itself swings by about as much.
constexpr Decibels kKeptExcess = 2;
constexpr Decibels kReplacedExcess = 8;
constexpr float kTinyPower = 1e-30F;

/// A patch of the lattice, one row a step. Levels are natural logarithms of power: their mean hardly feels a partial.
struct Patch {
    StepRange steps;
    cv::Mat1f power;
    cv::Mat1b uncovered;
    cv::Mat1f level; ///< the mean level of the uncovered cells nearby
};

Patch analysePatch(const Snapshot& audio, int channel, const Mask& mask, StepRange steps, Range<int> bins) {
    const int rows = static_cast<int>(steps.size());
    Patch patch{steps, cv::Mat1f(rows, bins.size()), cv::Mat1b(rows, bins.size()), cv::Mat1f(rows, bins.size())};
    GaborAnalyser<float> analyser(mask.frame(), audio, channel);
    std::vector<float> weights(mask.frame().bins());
    for (int row = 0; row < rows; ++row) {
        const int64_t step = steps.begin + row;
        const bool inside = audio.whole().contains(step * mask.frame().hop());
        const auto coefficients = analyser.at(step);
        mask.weigh(step, weights);
        for (int column = 0; column < bins.size(); ++column) {
            const bool uncovered = inside && weights[bins.begin + column] < kUncovered;
            patch.power(row, column) = std::norm(coefficients[bins.begin + column]) + kTinyPower;
            patch.uncovered(row, column) = uncovered ? 1 : 0;
            patch.level(row, column) = uncovered ? std::log(patch.power(row, column)) : 0;
        }
    }
    const cv::Size window(2 * kAveraged + 1, 2 * kAveraged + 1);
    cv::Mat1f count;
    cv::boxFilter(patch.uncovered, count, CV_32F, window, {-1, -1}, false, cv::BORDER_CONSTANT);
    cv::boxFilter(patch.level, patch.level, CV_32F, window, {-1, -1}, false, cv::BORDER_CONSTANT);
    cv::divide(patch.level, cv::max(count, 1), patch.level);
    return patch;
}

/// Shepard's interpolation of the nearest uncovered level in each of the four directions.
class Surroundings {
public:
    explicit Surroundings(const Patch& patch)
        : patch_(patch), sum_(patch.level.size(), 0.0F), weight_(patch.level.size(), 0.0F) {}

    void lookAlongFrequency(int direction) {
        const int columns = sum_.cols;
        for (int row = 0; row < sum_.rows; ++row) {
            int found = -1;
            for (int column = direction > 0 ? 0 : columns - 1; column >= 0 && column < columns; column += direction) {
                found = patch_.uncovered(row, column) != 0 ? column : found;
                if (found >= 0) {
                    add(row, column, patch_.level(row, found), column - found);
                }
            }
        }
    }

    /// `beyond` lies just outside the mask on the side that the search comes from; its row `edge` is the nearest.
    void lookAlongTime(int direction, const Patch& beyond, int edge) {
        const int rows = sum_.rows;
        std::vector<int> found(sum_.cols, -1);
        for (int row = direction > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += direction) {
            for (int column = 0; column < sum_.cols; ++column) {
                found[column] = patch_.uncovered(row, column) != 0 ? row : found[column];
                if (found[column] >= 0 && std::abs(row - found[column]) <= kSearched) {
                    add(row, column, patch_.level(found[column], column), row - found[column]);
                } else if (beyond.uncovered(edge, column) != 0) {
                    add(row, column, beyond.level(edge, column), patch_.steps.begin + row - beyond.steps.begin - edge);
                }
            }
        }
    }

    /// The mean power that each cell would have, or infinity where nothing is known.
    cv::Mat1f power() const {
        cv::Mat1f power(sum_.size());
        // The mean logarithm of noise lies Euler's constant below the logarithm of its mean.
        std::transform(sum_.begin(), sum_.end(), weight_.begin(), power.begin(), [](float sum, float weight) {
            return weight > 0 ? std::exp(sum / weight + std::numbers::egamma_v<float>) : static_cast<float>(kEndless);
        });
        return power;
    }

private:
    void add(int row, int column, float level, int64_t distance) {
        const float weight = 1 / (static_cast<float>(distance * distance) + 0.1F);
        sum_(row, column) += weight * level;
        weight_(row, column) += weight;
    }

    const Patch& patch_;
    cv::Mat1f sum_;
    cv::Mat1f weight_;
};

class Blender {
public:
    Blender(const Snapshot& audio, const Mask& mask, int channel, StepRange steps, double strength)
        : bins_(mask.bins().widened(kAveraged + 1).within({0, mask.frame().bins()})),
          steps_(steps.widened(kSearched + kAveraged)), strength_(strength), sound_(mask.frame(), audio, channel),
          noise_(mask.frame(), unitNoise(mask.frame())) {
        const StepRange all = mask.steps();
        const Patch patch = analysePatch(audio, channel, mask, steps_, bins_);
        Surroundings around(patch);
        around.lookAlongFrequency(1);
        around.lookAlongFrequency(-1);
        around.lookAlongTime(1, analysePatch(audio, channel, mask, {all.begin - kAveraged - 1, all.begin}, bins_),
                             kAveraged);
        around.lookAlongTime(-1, analysePatch(audio, channel, mask, {all.end, all.end + kAveraged + 1}, bins_), 0);
        target_ = around.power();
        cv::sepFilter2D(patch.power, power_, CV_32F, cv::Vec3f::all(1.0F / 3), cv::Vec3f::all(1.0F / 3));
    }

    void change(int64_t step, std::span<const float> weights, std::span<std::complex<double>> change) {
        const auto sound = sound_.at(step);
        const auto noise = noise_.at(step);
        const int row = static_cast<int>(step - steps_.begin);
        std::ranges::fill(change, 0);
        for (int bin = bins_.begin; bin < bins_.end; ++bin) {
            const double target = target_(row, bin - bins_.begin);
            const double power = power_(row, bin - bins_.begin);
            if (weights[bin] > 0 && power > target) {
                const Decibels excess = 10 * std::log10(power / target);
                const double kept =
                    1 - weights[bin] * strength_ * smoothStep((excess - kKeptExcess) / (kReplacedExcess - kKeptExcess));
                change[bin] = (kept - 1) * sound[bin] + std::sqrt((1 - kept * kept) * target) * noise[bin];
            }
        }
    }

private:
    /// White noise whose coefficients have a mean power of 1.
    static SampleSource<double> unitNoise(const GaborFrame& frame) {
        const auto window = frame.window<double>();
        const double scale = std::sqrt(3 / energyOf(window));
        return [scale](Frames start, std::span<double> samples) {
            std::ranges::generate(samples, [&] { return scale * noiseAt(1, start++); });
        };
    }

    Range<int> bins_;
    StepRange steps_;
    double strength_;
    GaborAnalyser<double> sound_;
    GaborAnalyser<double> noise_;
    cv::Mat1f target_;
    cv::Mat1f power_;
};

} // namespace

Operation blendDown(const Snapshot& audio, double strength) {
    return {[audio, strength](const Mask& mask, int channel, StepRange steps) -> Operation::StepChange {
        return std::bind_front(&Blender::change, std::make_shared<Blender>(audio, mask, channel, steps, strength));
    }};
}

} // namespace ab
