#include "core/features/templates/adaptation.h"

namespace ab {
namespace {

/// Deviations, in bins, over which levels and complex gains are pooled. Wider is steadier and follows a room less.
constexpr double kLevelBins = 3;
constexpr double kGainBins = 10;
/// How many dominated cells it takes to move a band's or a step's level half way from the common one.
constexpr float kBandInertia = 3;
constexpr float kStepInertia = 12;
/// Neighbouring steps or bins overlap, so it takes this many to tell as much as one that stands alone.
constexpr float kOverlap = 2.2F;
/// A bin's gain stays within this of the fitted level. More would also raise what traces of other sound a template has.
constexpr float kMostOverLevel = 1.8F;

cv::Mat1f columnSums(const cv::Mat1f& picture) {
    cv::Mat1f sums;
    cv::reduce(picture, sums, 0, cv::REDUCE_SUM);
    return sums;
}

/// A low quantile of `heard / voice`, weighted to where the voice would stand highest over the background.
float firstGain(const cv::Mat1f& heard, const cv::Mat1f& voice, const cv::Mat1f& background) {
    constexpr double kQuantile = 0.4;
    const double strong = 1e-3 * cv::norm(voice, cv::NORM_INF);
    const double floor = 1e-5 * cv::norm(heard, cv::NORM_INF);
    std::vector<std::pair<float, double>> ratios;
    double total = 0;
    for (int step = 0; step < heard.rows; ++step) {
        for (int bin = 0; bin < heard.cols; ++bin) {
            if (voice(step, bin) >= strong) {
                ratios.emplace_back(heard(step, bin) / voice(step, bin), voice(step, bin) / (background(bin) + floor));
                total += ratios.back().second;
            }
        }
    }
    std::erase_if(ratios, [](const auto& entry) { return !std::isfinite(entry.first + entry.second); });
    std::ranges::sort(ratios);
    double passed = 0;
    for (const auto& [ratio, weight] : ratios) {
        passed += weight;
        if (passed >= kQuantile * total) {
            return ratio;
        }
    }
    return 0;
}

/// For each cell, how hard it pulls the logarithm of the template's level up or down, and how firmly it holds it.
struct Pull {
    cv::Mat1f force;
    cv::Mat1f firmness;
};

Pull pullOn(const cv::Mat1f& heard, const cv::Mat1f& power, const cv::Mat1f& background) {
    const cv::Mat1f model = power + cv::repeat(background, heard.rows, 1);
    Pull pull{{}, power / model};
    cv::log(heard / model, pull.force);
    for (int step = 0; step < heard.rows; ++step) {
        for (int bin = 0; bin < heard.cols; ++bin) {
            const float share = pull.firmness(step, bin);
            const float excess = pull.force(step, bin);
            const float trust = share / (1 + (excess > 0 ? excess * excess : 0.1F * excess * excess));
            pull.force(step, bin) = trust * excess;
            pull.firmness(step, bin) = trust * share;
        }
    }
    return pull;
}

cv::Mat1f exponential(const cv::Mat1f& logarithms) {
    cv::Mat1f result;
    cv::exp(logarithms, result);
    return result;
}

/// What each bin alone says of its gain: `sum / precision`, with a variance of `1 / precision`.
struct Evidence {
    std::vector<Complex> sum;
    std::vector<float> precision;
};

Evidence evidenceOf(const Cells& heard, const Cells& voice, const cv::Mat1f& other) {
    Evidence evidence{std::vector<Complex>(heard.cols), std::vector<float>(heard.cols)};
    for (int step = 0; step < heard.rows; ++step) {
        for (int bin = 0; bin < heard.cols; ++bin) {
            const float weight = 1 / (kOverlap * other(step, bin));
            evidence.sum[bin] += weight * heard(step, bin) * std::conj(voice(step, bin));
            evidence.precision[bin] += weight * std::norm(voice(step, bin));
        }
    }
    return evidence;
}

/// The gain that each bin's neighbours share, if a bin may differ from it by a variance of `roughness * level`.
std::vector<Complex> sharedGains(const Evidence& evidence, const cv::Mat1f& level, float roughness) {
    cv::Mat1f parts(3, level.cols);
    for (int bin = 0; bin < level.cols; ++bin) {
        const float discount = 1 / (1 + evidence.precision[bin] * roughness * level(bin));
        parts(0, bin) = discount * evidence.sum[bin].real();
        parts(1, bin) = discount * evidence.sum[bin].imag();
        parts(2, bin) = discount * evidence.precision[bin];
    }
    parts = blurred(parts, 0, kGainBins);
    constexpr auto kPooled = static_cast<float>(3.5 * kGainBins / kOverlap);
    std::vector<Complex> gains(level.cols);
    for (int bin = 0; bin < level.cols; ++bin) {
        const Complex gain = Complex(parts(0, bin), parts(1, bin)) / (parts(2, bin) + kNoPower);
        const float significance = std::norm(gain) * parts(2, bin) * kPooled;
        gains[bin] = significance > 1.5F ? gain * (1 - 1.5F / significance) : 0;
    }
    return gains;
}

/// The roughness that explains how far the bins lie from their shared gains.
float roughnessOf(const Evidence& evidence, const cv::Mat1f& level, const std::vector<Complex>& shared, float guess) {
    double sum = 0;
    double weights = 1;
    for (int bin = 0; bin < level.cols; ++bin) {
        if (const float clarity = evidence.precision[bin] * level(bin); clarity > 1) {
            const double weight = std::pow(guess * clarity / (1 + guess * clarity), 2);
            const float distance = std::norm(evidence.sum[bin] / evidence.precision[bin] - shared[bin]) / level(bin);
            sum += weight * (std::min(distance, 4.0F) - 1 / clarity);
            weights += weight;
        }
    }
    return std::clamp(static_cast<float>((sum + guess) / weights), 0.002F, 1.0F);
}

} // namespace

LevelFit fitLevels(const cv::Mat1f& heard, const cv::Mat1f& voice) {
    constexpr int kRounds = 4;
    // The lowest fifth of smoothed noise reaches about half of its mean.
    cv::Mat1f background = 2 * columnQuantile(heard, 0.2);
    float common = firstGain(heard, voice, background);
    cv::Mat1f ofBand(1, heard.cols, 0.0F);
    cv::Mat1f ofStep(heard.rows, 1, 0.0F);
    const auto adapted = [&] { return cv::Mat1f(voice.mul(exponential(ofStep) * exponential(ofBand), common)); };
    constexpr auto kBandWidth = static_cast<float>(2.5 * kLevelBins);
    for (int round = 0; round < kRounds; ++round) {
        const Pull pull = pullOn(heard, adapted(), background);
        const cv::Mat1f force = kBandWidth * blurred(columnSums(pull.force), 0, kLevelBins);
        const cv::Mat1f firmness = kBandWidth * blurred(columnSums(pull.firmness), 0, kLevelBins);
        if (round == 0) {
            common *=
                static_cast<float>(std::exp(std::clamp(cv::sum(force)[0] / (cv::sum(firmness)[0] + 1), -2.0, 2.0)));
        } else {
            ofBand += (force - kBandInertia * ofBand) / (firmness + kBandInertia);
        }
    }
    const Pull pull = pullOn(heard, adapted(), background);
    ofStep = columnSums(pull.force.t()).t() / (columnSums(pull.firmness.t()).t() + kStepInertia);

    LevelFit fit{adapted()};
    const cv::Mat1f usual = cv::repeat(background, heard.rows, 1);
    cv::Mat1f clear = usual / (usual + fit.power);
    clear = clear.mul(clear);
    fit.background = (columnSums(heard.mul(clear)) + background) / (columnSums(clear) + 1);
    return fit;
}

Cells fitWaveform(const Cells& heard, const Cells& voice, const cv::Mat1f& expected, std::vector<Complex>& gains) {
    constexpr int kRounds = 4;
    const cv::Mat1f level = columnSums(expected) / columnSums(powerOf(voice));
    // No cell is trusted to better than 40 dB below the template, nor to what lies 80 dB below its peak.
    const cv::Mat1f floor = 1e-4 * expected + 1e-8 * cv::norm(expected, cv::NORM_INF);
    Cells fitted(heard.size(), Complex());
    gains.resize(heard.cols);
    float roughness = 0.1F;
    for (int round = 0; round < kRounds; ++round) {
        const Evidence evidence = evidenceOf(heard, voice, blurred(powerOf(heard - fitted), 1.2, 1.2) + floor);
        const std::vector<Complex> shared = sharedGains(evidence, level, roughness);
        roughness = roughnessOf(evidence, level, shared, roughness);
        for (int bin = 0; bin < heard.cols; ++bin) {
            const float freedom = roughness * level(bin);
            gains[bin] = (shared[bin] + freedom * evidence.sum[bin]) / (1 + freedom * evidence.precision[bin]);
            gains[bin] *= std::min(1.0F, kMostOverLevel * std::sqrt(level(bin)) / (std::abs(gains[bin]) + kNoPower));
        }
        for (int step = 0; step < heard.rows; ++step) {
            std::transform(gains.begin(), gains.end(), voice[step], fitted[step], std::multiplies());
        }
    }
    return fitted;
}

} // namespace ab
