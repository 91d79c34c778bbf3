#include "core/features/lift/finishing.h"

#include "core/dsp/noise_floor.h"
#include "core/dsp/pieces.h"
#include "core/features/heal/hole_filler.h"
#include "core/features/lift/spatial_filter.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

constexpr Seconds kFinishingWindow = 0.093;
/// What the odds that a cell is foreign are multiplied by at full strength, and by each stroke of "take more".
constexpr double kFullStrengthOdds = 16;
constexpr float kTakeMoreOdds = 8;
/// Under such a stroke, this share of what was kept counts as foreign first, as no odds would raise a share of 0.
constexpr float kTakeMoreDoubt = 0.1F;
constexpr float kMostStrokes = 6;
/// The background is measured in groups of so many bins, over so many windows, and is the level of their quiet share.
constexpr int kBackgroundBins = 12;
constexpr int kBackgroundWindows = 64;
constexpr double kQuietShare = 0.15;
/// What is left is a hole below this share of the background's power, and is filled up to there.
constexpr float kHolePower = 0.8F;

double oddsAt(double strength) {
    const double excess = strength / kUsualStrength - 1;
    return excess < 0 ? (1 + excess) * (1 + excess) : std::pow(kFullStrengthOdds, excess);
}

std::complex<float> corrected(std::complex<float> mixture, std::complex<float> foreign, float odds, float hint) {
    if (hint <= 0) {
        return (1 + hint) * withOdds(mixture, foreign, odds);
    }
    return withOdds(mixture, foreign + kTakeMoreDoubt * std::min(hint, 1.0F) * (mixture - foreign),
                    odds * std::pow(kTakeMoreOdds, std::min(hint, kMostStrokes)));
}

void weigh(const std::vector<Coefficients>& mixture, std::vector<Coefficients>& foreign,
           const std::vector<Coefficients>& outside, const LiftRegion& region, const TightFrame& frame,
           int64_t firstStep, double strength) {
    const auto odds = static_cast<float>(oddsAt(strength));
    for (int step = 0; step < mixture.front().rows; ++step) {
        const Frames centre = (firstStep + step + 2) * frame.hop();
        std::vector<float> weights = region.weights(frame, centre, frame.hop());
        for (const Frames side : {centre - frame.hop(), centre + frame.hop()}) {
            std::ranges::transform(weights, region.weights(frame, side, frame.hop()), weights.begin(),
                                   std::ranges::max);
        }
        std::vector<float> hints = region.hints(frame, centre, frame.hop());
        hints.resize(frame.bins());
        for (size_t channel = 0; channel < mixture.size(); ++channel) {
            const std::span<std::complex<float>> cells = foreign[channel][step];
            for (int bin = 0; bin < frame.bins(); ++bin) {
                cells[bin] = weights[bin] * corrected(mixture[channel][step][bin], cells[bin], odds, hints[bin]);
                if (!outside.empty()) {
                    cells[bin] += (1 - weights[bin]) * outside[channel][step][bin];
                }
            }
        }
    }
}

/// The power of the noise in some `bins` of the quiet ones among `windows`. It shuffles them.
float backgroundIn(Grid<float>& windows, Range<int64_t> bins) {
    std::vector<float> levels(windows.rows);
    for (int row = 0; row < windows.rows; ++row) {
        levels[row] = noisePowerAmong(windows[row].subspan(bins.begin, bins.size()));
    }
    return quantileOf(std::move(levels), kQuietShare);
}

/// Scales `noise`, of unit power, to what taking `foreign` leaves missing from the background, and no more than it
/// takes.
void shapeFilling(const Coefficients& mixture, const Coefficients& foreign, Grid<float>& surroundings,
                  Coefficients& noise) {
    for (const Range<int64_t> bins : evenPieces({0, mixture.columns}, kBackgroundBins)) {
        const float background = kHolePower * backgroundIn(surroundings, bins);
        for (int step = 0; step < mixture.rows; ++step) {
            const Range<int> near = Range<int>{step - 1, step + 2}.within({0, mixture.rows});
            float left = 0;
            for (int row = near.begin; row < near.end; ++row) {
                for (int64_t bin = bins.begin; bin < bins.end; ++bin) {
                    left += powerOf(mixture[row][bin] - foreign[row][bin]);
                }
            }
            const float missing = background - left / static_cast<float>(near.size() * bins.size());
            for (int64_t bin = bins.begin; bin < bins.end; ++bin) {
                noise[step][bin] *= std::sqrt(std::clamp(missing, 0.0F, powerOf(foreign[step][bin])));
            }
        }
    }
}

} // namespace

std::complex<float> withOdds(std::complex<float> mixture, std::complex<float> foreign, float odds) {
    if (odds == 1) {
        return foreign;
    }
    const std::complex<float> kept = mixture - foreign;
    const float share = std::sqrt(powerOf(foreign)) / (std::sqrt(powerOf(foreign)) + std::sqrt(powerOf(kept)) + 1e-20F);
    const float total = odds * share + 1 - share + 1e-20F;
    return odds < 1 ? foreign * (odds / total) : mixture - kept / total;
}

Lifted finished(const ScaledSource& source, const LiftRegion& region, const Passage& foreign, double strength,
                const Passage* outside) {
    const FrameRange range = foreign.range;
    TightFrame frame(source.audio().rate(), kFinishingWindow);
    const auto analysed = [&](const Passage& sound) {
        std::vector<Coefficients> spectra;
        spectra.reserve(sound.channels.size());
        for (const std::vector<float>& samples : sound.channels) {
            spectra.push_back(frame.analyse(samples, range.begin));
        }
        return spectra;
    };
    const std::vector<Coefficients> mixture = analysed(source.read(range));
    std::vector<Coefficients> taken = analysed(foreign);
    refineSpatially(mixture, taken);
    weigh(mixture, taken, analysed(outside != nullptr ? *outside : Passage()), region, frame,
          frame.stepsOver(range).begin, strength);

    std::vector<Grid<float>> surroundings = source.powersIn(region.surroundingsOf(range), frame, kBackgroundWindows);
    Lifted lifted{{taken.size(), range}, {taken.size(), range}};
    std::vector<double> white(range.size());
    for (size_t channel = 0; channel < taken.size(); ++channel) {
        frame.expand(taken[channel], 1, lifted.sound.channels[channel], range.begin);
        fillingNoise(source.audio(), source.channels()[channel], range)(range.begin, white);
        Coefficients noise = frame.analyse(std::vector<float>(white.begin(), white.end()), range.begin);
        shapeFilling(mixture[channel], taken[channel], surroundings[channel], noise);
        frame.expand(noise, 1, lifted.filling.channels[channel], range.begin);
    }
    return lifted;
}

} // namespace ab
