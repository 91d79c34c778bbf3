#include "core/features/lift/foreign_sound.h"

#include "core/base/numbers.h"
#include "core/base/quick_math.h"
#include "core/dsp/pieces.h"
#include "core/features/lift/banded_frame.h"
#include "core/features/lift/factorisation.h"
#include "core/features/lift/network.h"

#include <array>
#include <utility>

// The features are those of lift_analysis.py and lift_model.py in scripts/training, on which the networks were trained.
namespace ab {
namespace {

/// The hop of the short frame in training. The long frame's is four times that.
constexpr Seconds kTrainedHop = 256.0 / 44100;
/// The windows against those of training. To a network the sound then seems played at that speed, and it errs
/// differently at each. Two more would double the time, and gain less than 0.1 dB.
constexpr std::array kWindowStretches{1.0, 0.7};
constexpr int kExemplars = 112;
/// The long steps that are seen before and after the range.
constexpr int kStepsBefore = 8;
constexpr int kStepsAfter = 3;
/// The networks were trained on regions with hard edges, so a feathered one counts in full from this weight on.
constexpr float kFullWeight = 0.5F;

float naturalLog(float value) {
    return std::numbers::ln2_v<float> * quickLog2(value);
}

float logMagnitude(float magnitude) {
    return naturalLog(magnitude + kFloorMagnitude);
}

float sigmoid(float logit) {
    return 1 / (1 + std::exp(-std::clamp(logit, -30.0F, 30.0F)));
}

/// From -1 for the first band to 1 for the last.
float placeOfBand(int band, int bands) {
    return 2 * static_cast<float>(band) / static_cast<float>(bands - 1) - 1;
}

float meanOfFour(std::span<const float> values, int quarter) {
    const auto four = values.subspan(4 * quarter, 4);
    return std::accumulate(four.begin(), four.end(), 0.0F) / 4;
}

/// One estimate, at one length of window.
class Separation {
public:
    Separation(const ScaledSource& source, const LiftRegion& region, FrameRange range, int shortHop)
        : Separation(source, region, range, shortHop, longStepsOver(range, 4 * shortHop)) {}

    Passage foreign(const Progress& progress) {
        const Passage first = firstStage();
        progress.throwIfCancelled();
        return secondStage(first);
    }

    Passage unexplained() {
        const FeatureMap features = longFeatures();
        return maskedBy([&](int cell) { return 4 * features.cells[cell][0]; }); // the log ratio of the two powers
    }

private:
    static Range<int64_t> longStepsOver(FrameRange range, int hop) {
        const int64_t first = floorDiv(range.begin, hop) - kStepsBefore;
        return {first, first + ceilDiv(ceilDiv(range.end, hop) + kStepsAfter - first, kStepMultiple) * kStepMultiple};
    }

    Separation(const ScaledSource& source, const LiftRegion& region, FrameRange range, int shortHop,
               Range<int64_t> steps)
        : long_(4 * shortHop, kLongBands, steps), short_(shortHop, kShortBands, {4 * steps.begin, 4 * steps.end + 8}),
          mixture_(source.read(long_.range())), spectra_(long_.analyse(mixture_)),
          magnitudes_(long_.inner(spectra_, spectra_)) {
        drawRegion(region);
        const auto powers = source.powersIn(region.surroundingsOf(range), long_.frame(), kExemplars);
        exemplars_ = Matrix(powers.front().rows, kLongBands);
        for (const Grid<float>& channel : powers) {
            for (int row = 0; row < channel.rows; ++row) {
                long_.addSums(channel[row], 1.0F / static_cast<float>(powers.size()), exemplars_[row]);
            }
        }
        normalise();
    }

    void drawRegion(const LiftRegion& region) {
        shortRegion_ = Matrix(short_.steps(), kShortBands);
        longRegion_ = hints_ = Matrix(long_.steps(), kLongBands);
        std::vector<float> bands(kLongBands);
        for (int step = 0; step < short_.steps(); ++step) {
            long_.setToMaxima(region.weights(long_.frame(), short_.centreOf(step), short_.frame().hop()), bands);
            for (int band = 0; band < kLongBands; ++band) {
                const float weight = std::min(bands[band] / kFullWeight, 1.0F);
                shortRegion_[step][band / 4] = std::max(shortRegion_[step][band / 4], weight);
                // Long step n is centred on short step 4 n + 6, and takes the most within a hop of that.
                for (int near = std::max((step - 7) / 4, 0); 4 * near + 2 <= step && near < long_.steps(); ++near) {
                    longRegion_[near][band] = std::max(longRegion_[near][band], weight);
                }
            }
        }
        for (int step = 0; step < long_.steps(); ++step) {
            if (const auto hints = region.hints(long_.frame(), long_.centreOf(step), long_.frame().hop());
                !hints.empty()) {
                long_.setToMeans(hints, hints_[step]);
                std::ranges::transform(hints_[step], longRegion_[step], hints_[step].begin(),
                                       [](float hint, float weight) { return std::min(hint, 1.0F) * weight; });
            }
        }
    }

    /// Turns the powers into magnitudes whose mean square in the region is 1.
    void normalise() {
        const std::vector<float>& weights = longRegion_.values;
        const double inside = std::inner_product(weights.begin(), weights.end(), magnitudes_.values.begin(), 0.0) /
                              std::accumulate(weights.begin(), weights.end(), 1e-9);
        powerScale_ = static_cast<float>(1 / std::max({inside, 1e-9 * std::ranges::max(exemplars_.values),
                                                       1e-9 * std::ranges::max(magnitudes_.values), 1e-20}));
        for (Matrix* powers : {&magnitudes_, &exemplars_}) {
            std::ranges::for_each(powers->values, [&](float& value) { value = std::sqrt(value * powerScale_); });
        }
        const Matrix byBand = transposed(exemplars_);
        for (int band = 0; band < kLongBands; ++band) {
            surroundings_.push_back(static_cast<float>(energyOf(byBand[band]) / exemplars_.rows));
        }
    }

    FeatureMap longFeatures() const {
        Matrix free = longRegion_;
        std::ranges::transform(free.values, hints_.values, free.values.begin(),
                               [](float weight, float hint) { return weight * (1 + std::min(hint, 0.0F)); });
        const Factors factors = factorise(magnitudes_, exemplars_, free);
        Matrix byBand = transposed(exemplars_);
        FeatureMap map(long_.steps(), kLongBands, kLongFeatures);
        for (int band = 0; band < kLongBands; ++band) {
            const float usual = logMagnitude(std::sqrt(surroundings_[band]));
            const float most = logMagnitude(std::ranges::max(byBand[band]));
            const float low = logMagnitude(valueAtRank(byBand[band], exemplars_.rows / 4));
            for (int step = 0; step < map.steps; ++step) {
                const auto levelOf = [&](const Matrix& factor) {
                    return naturalLog(factor[step][band] + kFloorCell) / kFactorExponent;
                };
                const float own = logMagnitude(magnitudes_[step][band]);
                const float kept = levelOf(factors.kept);
                const float foreign = levelOf(factors.foreign);
                const std::array<float, kLongFeatures> features{(foreign - kept) / 2,
                                                                own / 3 + 0.7F,
                                                                (kept - own) / 2,
                                                                (foreign - own) / 2,
                                                                (levelOf(factors.continued) - own) / 2,
                                                                (usual - own) / 2,
                                                                (most - own) / 2,
                                                                (low - own) / 2,
                                                                std::sqrt(magnitudes_[step][band]) / 2,
                                                                longRegion_[step][band],
                                                                hints_[step][band],
                                                                placeOfBand(band, kLongBands)};
                std::ranges::copy(features, map.at(step, band).begin());
            }
        }
        return map;
    }

    Passage firstStage() {
        const FeatureMap features = longFeatures();
        const FeatureMap corrections = liftNetworks().longFrame(features);
        return maskedBy([&](int cell) { return 2 * corrections.cells[cell][0] + features.cells[cell][0]; });
    }

    Passage maskedBy(const std::function<float(int)>& logitOf) {
        Matrix mask = longRegion_;
        for (int cell = 0; cell < std::ssize(mask.values); ++cell) {
            mask.values[cell] *= sigmoid(logitOf(cell));
        }
        Passage foreign(mixture_.channels.size(), mixture_.range);
        long_.addMasked(std::exchange(spectra_, {}), mask, foreign);
        return foreign;
    }

    FeatureMap shortFeatures(const std::vector<Coefficients>& taken, const std::vector<Coefficients>& left) const {
        constexpr float kFloorPower = kFloorMagnitude * kFloorMagnitude;
        const auto levelOf = [](float power) { return logMagnitude(std::sqrt(power)); };
        const Matrix takenPowers = short_.inner(taken, taken);
        const Matrix leftPowers = short_.inner(left, left);
        const Matrix sharedPowers = short_.inner(taken, left);
        FeatureMap map(short_.steps(), kShortBands, kShortFeatures);
        for (int step = 0; step < map.steps; ++step) {
            const std::span<const float> hints = hints_[std::clamp((step - 4) / 4, 0, hints_.rows - 1)];
            for (int band = 0; band < kShortBands; ++band) {
                const float takenPower = powerScale_ * takenPowers[step][band];
                const float leftPower = powerScale_ * leftPowers[step][band];
                const float shared = powerScale_ * sharedPowers[step][band];
                const float power = std::max(takenPower + leftPower + 2 * shared, 0.0F);
                const float own = levelOf(power);
                const std::array<float, kShortFeatures> features{own / 3 + 0.7F,
                                                                 (levelOf(takenPower) - own) / 2,
                                                                 (levelOf(leftPower) - own) / 2,
                                                                 (levelOf(meanOfFour(surroundings_, band)) - own) / 2,
                                                                 shared /
                                                                     (std::sqrt(takenPower * leftPower) + kFloorPower),
                                                                 takenPower / (takenPower + leftPower + kFloorPower),
                                                                 std::sqrt(std::sqrt(power)) / 2,
                                                                 shortRegion_[step][band],
                                                                 meanOfFour(hints, band),
                                                                 placeOfBand(band, kShortBands)};
                std::ranges::copy(features, map.at(step, band).begin());
            }
        }
        return map;
    }

    Passage secondStage(const Passage& first) {
        Passage rest = mixture_;
        rest.add(first, -1);
        const std::vector<Coefficients> taken = short_.analyse(first);
        const std::vector<Coefficients> left = short_.analyse(rest);
        const FeatureMap logits = liftNetworks().shortFrame(shortFeatures(taken, left));
        Matrix ofTaken = shortRegion_;
        Matrix ofLeft = shortRegion_;
        for (int cell = 0; cell < logits.cells.rows; ++cell) {
            ofTaken.values[cell] *= 1.25F * sigmoid(2 * logits.cells[cell][0] + 2);
            ofLeft.values[cell] *= sigmoid(2 * logits.cells[cell][1] - 2);
        }
        Passage foreign(mixture_.channels.size(), mixture_.range);
        short_.addMasked(taken, ofTaken, foreign);
        short_.addMasked(left, ofLeft, foreign);
        return foreign;
    }

    BandedFrame long_;
    BandedFrame short_;
    Passage mixture_;
    std::vector<Coefficients> spectra_; ///< in the long frame, until the first stage is done
    Matrix magnitudes_;
    Matrix exemplars_;
    std::vector<float> surroundings_; ///< the exemplars' mean power
    float powerScale_ = 1;
    Matrix longRegion_;
    Matrix shortRegion_;
    Matrix hints_;
};

int shortHopFor(const ScaledSource& source, const LiftRegion& region, double stretch) {
    return nearestFastSize(kTrainedHop * source.audio().rate() * region.timeScale() * stretch);
}

} // namespace

Passage unexplainedSound(const ScaledSource& source, const LiftRegion& region, FrameRange range) {
    Passage sound(source.channels().size(), range);
    sound.add(Separation(source, region, range, shortHopFor(source, region, 1)).unexplained(), 1);
    return sound;
}

Passage foreignSound(const ScaledSource& source, const LiftRegion& region, FrameRange range, const Progress& progress) {
    Progress unwatched;
    const std::vector<Passage> estimates =
        mapPieces(std::vector(kWindowStretches.begin(), kWindowStretches.end()), unwatched, [&](double stretch) {
            progress.throwIfCancelled();
            return Separation(source, region, range, shortHopFor(source, region, stretch)).foreign(progress);
        });
    Passage mean(source.channels().size(), range);
    for (const Passage& estimate : estimates) {
        mean.add(estimate, 1.0F / static_cast<float>(estimates.size()));
    }
    return mean;
}

} // namespace ab
