#include "core/features/templates/matcher.h"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace ab {
namespace {

/// The pattern's strong cells are drawn at this power over the usual spectrum, and its floor at `kModelFloor`.
/// A wider range takes in detail that other sound would cover.
constexpr float kModelTop = 100;
constexpr float kModelFloor = 1.5F;
constexpr float kPictureFloor = 0.3F;
/// A contrast, in nepers of power, at which a cell has half the most that it can count. It keeps a loud partial of
/// other sound from outweighing the rest.
constexpr float kSaturation = 2;
/// Deviations, in cells, of the neighbourhoods that a cell is set against.
constexpr double kNeighbourColumns = 8;
constexpr double kNeighbourRows = 6;
/// A patch with less variance than this is featureless, and is not scaled up into a match.
constexpr double kLeastVariance = 0.004;
/// How much the plain level counts, beside the contrasts, in picking candidates. It lets noise be picked by outline.
constexpr double kLevelShare = 0.5;
/// Candidates below this correlation are not looked at more closely. Lower finds no more, and takes longer.
constexpr float kLeastCorrelation = 0.23F;
/// A peak with this share of a strong neighbour's correlation may yet prove the better of the two.
constexpr float kRivalShare = 0.85F;
/// What a candidate loses at the end of the latitude, so that chance does not pick an odd speed.
constexpr double kOddnessCost = 0.06;

/// Unrelated music reaches about this many `chanceOf` deviations. A plain sound, such as a tick or a beep, could pass
/// the default threshold that way, so `overChance` bends its scores until chance comes to `kMostByChance`.
constexpr double kChanceDeviations = 3.9;
constexpr double kHitDeviations = 4.4; ///< drums share a click’s broad colour too
constexpr double kMostByChance = 0.36;

/// The deviation of the correlation with `wanted` of a random picture that is the same all along one axis: 0 for one
/// of drum hits, and 1 for one of held notes.
double chanceOf(const cv::Mat1f& wanted, const cv::Mat1f& weights, int axis) {
    const cv::Mat1f centred = wanted - wanted.dot(weights);
    const cv::Mat1f weighed = centred.mul(weights);
    cv::Mat1f sums;
    cv::reduce(weighed, sums, axis, cv::REDUCE_SUM);
    return std::sqrt(sums.dot(sums) / (weighed.dot(centred) + kNoPower));
}

/// The usual power in each row, smoothed until it holds the colour of the recording and none of its notes.
cv::Mat1f usualSpectrum(const cv::Mat1f& picture) {
    constexpr int kRowsEachSide = 12;
    cv::Mat1f some;
    cv::resize(picture, some, {std::min(picture.cols, 400), picture.rows}, 0, 0, cv::INTER_NEAREST);
    cv::Mat1f mean;
    cv::reduce(picture, mean, 1, cv::REDUCE_AVG);
    cv::Mat1f levels;
    cv::log(cv::Mat1f(columnQuantile(some.t(), 0.6).t()) + 0.003 * mean, levels);
    cv::Mat1f smooth(levels.size());
    for (int row = 0; row < levels.rows; ++row) {
        smooth(row) = columnQuantile(
            levels.rowRange(std::max(row - kRowsEachSide, 0), std::min(row + kRowsEachSide + 1, levels.rows)), 0.5)(0);
    }
    cv::exp(blurred(smooth, kRowsEachSide / 2.0, 0), smooth);
    return smooth + 1e-5 * cv::norm(smooth, cv::NORM_INF);
}

cv::Mat1f overSpectrum(const cv::Mat1f& picture, const cv::Mat1f& spectrum) {
    cv::Mat1f result(picture.size());
    for (int row = 0; row < picture.rows; ++row) {
        picture.row(row).convertTo(result.row(row), CV_32F, 1 / spectrum(row));
    }
    return result;
}

cv::Mat1f contrastOf(const cv::Mat1f& level, double down, double across) {
    cv::Mat1f contrast = blurred(level, down, across);
    std::transform(level[0], level[0] + level.total(), contrast[0], contrast[0], [](float own, float around) {
        return (own - around) / (kSaturation + std::abs(own - around)) * kSaturation;
    });
    return contrast;
}

/// Correlates pictures along time, all rows at once. `cv::matchTemplate` would also slide along frequency, and
/// transform the recording anew for each speed.
class RowCorrelator {
public:
    explicit RowCorrelator(int kernelWidth)
        : size_(cv::getOptimalDFTSize(std::max(4 * kernelWidth, 512))), stride_(size_ - kernelWidth) {}

    /// Of a kernel, or of one block of a picture.
    cv::Mat1f transformed(const cv::Mat1f& part) const {
        cv::Mat1f padded;
        cv::copyMakeBorder(part, padded, 0, 0, 0, size_ - part.cols, cv::BORDER_CONSTANT | cv::BORDER_ISOLATED);
        cv::dft(padded, padded, cv::DFT_ROWS);
        return padded;
    }

    /// The overlapping blocks of a picture, each transformed.
    std::vector<cv::Mat1f> blocksOf(const cv::Mat1f& picture) const {
        std::vector<cv::Mat1f> blocks;
        for (int first = 0; first + size_ - stride_ <= picture.cols; first += stride_) {
            blocks.push_back(transformed(picture.colRange(first, std::min(first + size_, picture.cols))));
        }
        return blocks;
    }

    /// For each column, the sum of the products with the kernel's first column laid there.
    cv::Mat1f correlate(const std::vector<cv::Mat1f>& blocks, const cv::Mat1f& kernel, cv::Range rows) const {
        cv::Mat1f sums(static_cast<int>(blocks.size()), size_);
        cv::Mat1f products;
        for (int block = 0; block < sums.rows; ++block) {
            cv::mulSpectrums(blocks[block].rowRange(rows), kernel, products, cv::DFT_ROWS, true);
            cv::reduce(products, sums.row(block), 0, cv::REDUCE_SUM);
        }
        cv::idft(sums, sums, cv::DFT_ROWS | cv::DFT_SCALE | cv::DFT_REAL_OUTPUT);
        return sums.colRange(0, stride_).clone().reshape(1, 1);
    }

private:
    int size_;
    int stride_;
};

/// From -`most` to `most`, at most `step` apart, with 0 among them.
std::vector<double> stepsWithin(double most, double step) {
    const int count = static_cast<int>(std::ceil(most / step - 1e-9));
    std::vector<double> values;
    for (int i = -count; i <= count; ++i) {
        values.push_back(i == 0 ? 0 : most * i / count);
    }
    return values;
}

} // namespace

int Matcher::reachOf(const Pattern& pattern, const Latitude& latitude) {
    return static_cast<int>(pattern.power().cols / 2.0 / (1 - latitude.stretch)) + 1;
}

Matcher::Features Matcher::featuresOf(const cv::Mat1f& power, float floor) {
    cv::Mat1f level;
    cv::log(power + floor, level);
    level = blurred(level, 0.4, 0.7);
    return {level, contrastOf(level, 0, kNeighbourColumns), contrastOf(level, kNeighbourRows, 0)};
}

Matcher::Matcher(const Pattern& pattern, const Latitude& latitude, const cv::Mat1f& picture)
    : pattern_(pattern), latitude_(latitude) {
    const cv::Mat1f usual = usualSpectrum(picture);
    picture_ = overSpectrum(picture, usual);
    model_ = overSpectrum(pattern.power(), usual);
    const cv::Mat1d soft = blurred(model_, 1, 1);
    scale_ = static_cast<float>(kModelTop * cv::sum(soft)[0] / soft.dot(soft));
    model_ *= scale_;
    weights_ = cv::min(3 * blurred(model_ / (model_ + 0.08 * kModelTop), 2.5, 3), 1);
    weights_ /= cv::sum(weights_)[0];
    wanted_ = featuresOf(model_, kModelFloor);
    const double amongHits = chanceOf(wanted_.inTime, weights_, 0);
    const double amongAll = std::sqrt(amongHits * chanceOf(wanted_.inFrequency, weights_, 1));
    chance_ = std::clamp(std::max(kHitDeviations * amongHits, kChanceDeviations * amongAll), kMostByChance,
                         2 * kMostByChance);

    const cv::Mat1f contrast = wanted_.inTime + wanted_.inFrequency;
    cv::Mat1f byTime;
    cv::Mat1f byPitch;
    cv::Sobel(contrast, byTime, CV_32F, 1, 0, 1, 0.5);
    cv::Sobel(contrast, byPitch, CV_32F, 0, 1, 1, 0.5);
    cv::Mat1f bySpeed(contrast.size());
    for (int row = 0; row < contrast.rows; ++row) {
        byPitch.row(row) *=
            pattern.frequencyOf(row) / (pattern.frequencyOf(row + 0.5) - pattern.frequencyOf(row - 0.5));
        for (int column = 0; column < contrast.cols; ++column) {
            bySpeed(row, column) = byTime(row, column) * (column - (contrast.cols - 1) / 2.0F) - byPitch(row, column);
        }
    }
    basis_ = {contrast, cv::Mat1f(contrast.size(), 1.0F), -byTime, bySpeed, -byPitch};
    const int count = static_cast<int>(basis_.size());
    normal_.create(count, count);
    for (int i = 0; i < count * count; ++i) {
        normal_(i / count, i % count) = basis_[i / count].mul(weights_).dot(basis_[i % count]);
    }
}

std::vector<Matcher::Pose> Matcher::candidates(Range<int> columns, int apart, const Progress& progress) const {
    const Features features = featuresOf(picture_, kPictureFloor);
    const cv::Mat1f contrast = features.inTime + features.inFrequency + kLevelShare * features.level;
    const cv::Mat1f wanted = basis_.front() + kLevelShare * wanted_.level;
    const int reach = reachOf(pattern_, latitude_);
    const RowCorrelator correlator(2 * reach + 1);
    const std::vector<cv::Mat1f> seen = correlator.blocksOf(contrast);
    const std::vector<cv::Mat1f> seenSquared = correlator.blocksOf(contrast.mul(contrast));
    const auto warped = [&](const cv::Mat1f& part, double speed, double semitones) {
        return pattern_.unwarped(part, (part.cols - 1) / 2.0, 1 / speed, 1 / frequencyFactor({0, speed, semitones}),
                                 2 * reach + 1);
    };

    std::vector<float> best(picture_.cols, 0);
    std::vector<Pose> poses(picture_.cols);
    // A step of speed moves no row by more than its height, and neither end of the pattern by more than two columns.
    const double speedStep = std::min(Pattern::kRowShare, 4.0 / model_.cols);
    for (const double semitones : stepsWithin(latitude_.semitones, 12 * std::log2(1 + Pattern::kRowShare))) {
        // The weights are broad, so one set serves for speeds near each other.
        constexpr double kSharedSpeeds = 0.07;
        double weighedAt = -1;
        cv::Mat1f weights;
        cv::Mat1f deviation;
        cv::Range rows;
        for (const double stretch : stepsWithin(latitude_.stretch, speedStep)) {
            if (const double nearest = kSharedSpeeds * std::round(stretch / kSharedSpeeds); nearest != weighedAt) {
                weighedAt = nearest;
                weights = warped(weights_, 1 + nearest, semitones);
                const cv::Rect used = cv::boundingRect(weights > 0.02 * cv::norm(weights, cv::NORM_INF));
                rows = used.empty() ? cv::Range(0, 1) : cv::Range(used.y, used.y + used.height);
                weights = cv::Mat1f(weights.rowRange(rows) / (cv::sum(weights.rowRange(rows))[0] + kNoPower));
                const cv::Mat1f window = correlator.transformed(weights);
                const cv::Mat1f mean = correlator.correlate(seen, window, rows);
                cv::sqrt(cv::max(correlator.correlate(seenSquared, window, rows) - mean.mul(mean), 4 * kLeastVariance),
                         deviation);
            }
            progress.throwIfCancelled();
            cv::Mat1f kernel = warped(wanted, 1 + stretch, semitones).rowRange(rows);
            kernel -= kernel.dot(weights);
            const double oddness = std::max(std::abs(stretch) / (latitude_.stretch + 1e-9), semitones == 0 ? 0.0 : 1.0);
            const double scale = (1 - kOddnessCost * oddness) / std::sqrt(kernel.mul(weights).dot(kernel) + kNoPower);
            const cv::Mat1f sums = correlator.correlate(seen, correlator.transformed(kernel.mul(weights, scale)), rows);
            for (int column = reach; column < picture_.cols - reach; ++column) {
                if (const float value = sums(column - reach) / deviation(column - reach); value > best[column]) {
                    best[column] = value;
                    poses[column] = {static_cast<double>(column), 1 + stretch, semitones};
                }
            }
        }
    }

    const auto highestNear = [&](int column, int distance) {
        return std::max_element(best.begin() + std::max(column - distance, 0),
                                best.begin() + std::min(column + distance + 1, picture_.cols));
    };
    std::vector<Pose> peaks;
    for (int column = columns.begin; column < columns.end; ++column) {
        if (best[column] >= kLeastCorrelation && highestNear(column, 2) == best.begin() + column &&
            best[column] >= *highestNear(column, apart) * (best[column] > 2 * kLeastCorrelation ? kRivalShare : 1)) {
            peaks.push_back(poses[column]);
        }
    }
    return peaks;
}

double Matcher::correlation(const cv::Mat1f& seen, const cv::Mat1f& wanted) const {
    const cv::Mat1f one = seen - seen.dot(weights_);
    const cv::Mat1f other = wanted - wanted.dot(weights_);
    const cv::Mat1f weighed = one.mul(weights_);
    const double variances = std::max(weighed.dot(one), kLeastVariance) * other.mul(weights_).dot(other);
    return std::clamp(weighed.dot(other) / std::sqrt(variances + kNoPower), 0.0, 1.0);
}

Matcher::Pose Matcher::improved(const Pose& pose, const cv::Mat1f& seen) const {
    // The gain and offset are fitted along with the motion, as in the ECC method of Evangelidis and Psarakis.
    const int count = latitude_.semitones > 0 ? 5 : latitude_.stretch > 0 ? 4 : 3;
    const cv::Mat1f weighed = seen.mul(weights_);
    cv::Mat1d products(count, 1);
    for (int i = 0; i < count; ++i) {
        products(i) = weighed.dot(basis_[i]);
    }
    cv::Mat1d fit;
    if (!cv::solve(normal_(cv::Rect(0, 0, count, count)), products, fit, cv::DECOMP_CHOLESKY) || !(fit(0) > 0)) {
        return pose;
    }
    const auto motion = [&](int index, double most) {
        return index < count ? std::clamp(fit(index) / fit(0), -most, most) : 0;
    };
    return {
        pose.centre + motion(2, 1),
        std::clamp(pose.speed * (1 + motion(3, Pattern::kRowShare / 2)), 1 - latitude_.stretch, 1 + latitude_.stretch),
        std::clamp(pose.semitones + 12 / std::numbers::ln2 * motion(4, Pattern::kRowShare), -latitude_.semitones,
                   latitude_.semitones)};
}

Matcher::Verdict Matcher::refine(Pose pose) const {
    constexpr int kMostSteps = 4;
    constexpr double kHopeless = 0.17;
    Verdict verdict{pose};
    for (int step = 0; step < kMostSteps; ++step) {
        const cv::Mat1f patch = pattern_.unwarped(picture_, pose.centre, pose.speed,
                                                  frequencyFactor({0, pose.speed, pose.semitones}), model_.cols);
        const float gain = gainOver(patch, model_);
        const Features seen = featuresOf(patch, std::max(kPictureFloor, kModelFloor * gain));
        // A drum hit is like a tick in time, and a held note like a whistle in frequency: a match must be like the
        // template in both.
        const double score =
            std::sqrt(correlation(seen.inTime, wanted_.inTime) * correlation(seen.inFrequency, wanted_.inFrequency));
        // Between pixels the patch is blurred and scores a little less, though the pose is truer.
        if (step == 0 || score > kRivalShare * verdict.score) {
            verdict = {pose, std::max(score, verdict.score),
                       10 * std::log10(static_cast<double>(gain) * scale_ + kNoPower)};
        }
        if (score < kHopeless || (step > 0 && score < 1.5 * kHopeless)) {
            break;
        }
        pose = improved(pose, seen.inTime + seen.inFrequency);
    }
    return verdict;
}

double Matcher::overChance(double score) const {
    return score < chance_ ? score * kMostByChance / chance_ : std::lerp(1, kMostByChance, (1 - score) / (1 - chance_));
}

} // namespace ab
