#include "core/features/declick/pop_estimate.h"

#include "core/base/numbers.h"
#include "core/dsp/linear_systems.h"

namespace ab {
namespace {

/// Hann bumps that overlap by half, and go on for so many spacings after the body. The last are the thump's.
struct BumpScale {
    Seconds spacing;
    int beyond;
};
constexpr std::array<BumpScale, 3> kBumpScales{{{0.0004, 4}, {0.0015, 4}, {0.0055, 11}}};
constexpr int kThumpScale = kBumpScales.size();
/// More rounds make the envelopes sparser, and change the estimate little.
constexpr int kLearningRounds = 4;
/// A weight's variance is learned with so many neighbours on each side. Fewer let single bumps fit the sound itself.
constexpr int kSharedVariance = 2;
/// A thump is looked for in means over this long, which keeps out a low voice. They swing this many times as far as
/// they do before and after it.
constexpr Seconds kThumpSmoothing = 0.018;
constexpr double kThumpSwing = 3;
/// A thump adds nothing higher up. If the slope has this many times the energy that it had before, a drum has begun.
constexpr double kDrumRise = 3;
/// Its own slope is allowed for, as this many times its swing over the length of a mean.
constexpr double kThumpSlope = 6;
/// A thump's deviation is at most this share of the body's, and falls with this time constant. That spares a bass note.
constexpr double kThumpShare = 0.5;
constexpr Seconds kThumpDecay = 0.03;
/// The upper band begins near the inverse of twice this.
constexpr Seconds kTrendReach = 0.0005;

/// The shapes that a pop is made of, and how the model's prediction error shows them.
struct Dictionary {
    struct Atom {
        int scale = 0; ///< 0 for an impulse
        int start = 0;
    };
    std::vector<Atom> atoms; ///< by scale, and then by time
    std::vector<std::vector<double>> shapes;
    std::vector<std::vector<double>> responses;

    void add(std::vector<double> shape, int spacing, int end, const Autoregression& model) {
        for (int start = 0; start < end; start += spacing) {
            atoms.push_back({static_cast<int>(shapes.size()), start});
        }
        std::vector<double> padded(shape.size() + 2 * model.order());
        std::ranges::copy(shape, padded.begin() + model.order());
        responses.push_back(predictionErrors(model, padded));
        shapes.push_back(std::move(shape));
    }

    /// The product of an atom's response with `signal`, which begins at `start`.
    double correlation(const Atom& atom, std::span<const double> signal, int start) const {
        const std::vector<double>& own = responses[atom.scale];
        const Range<int> both = Range<int>{atom.start, atom.start + static_cast<int>(own.size())}.within(
            {start, start + static_cast<int>(signal.size())});
        return both.empty() ? 0 : dotProduct(&own[both.begin - atom.start], &signal[both.begin - start], both.size());
    }

    int lengthOf(size_t count) const {
        int length = 0;
        for (const Atom& atom : std::span(atoms).first(count)) {
            length = std::max(length, atom.start + static_cast<int>(shapes[atom.scale].size()));
        }
        return length;
    }
};

Dictionary dictionaryFor(int length, const Autoregression& model, int rate, PopExtent extent) {
    Dictionary dictionary;
    dictionary.add({1}, 1, length, model);
    const size_t scales = extent == PopExtent::WithThump  ? kThumpScale
                          : extent == PopExtent::WithTail ? kThumpScale - 1
                                                          : 0;
    for (const BumpScale& scale : std::span(kBumpScales).first(scales)) {
        const int spacing = std::max(static_cast<int>(scale.spacing * rate), 1);
        std::vector<double> bump(2 * spacing);
        for (int i = 0; i < 2 * spacing; ++i) {
            bump[i] = std::pow(std::sin(std::numbers::pi * (i + 0.5) / (2 * spacing)), 2);
        }
        dictionary.add(std::move(bump), spacing, length + scale.beyond * spacing, model);
    }
    return dictionary;
}

/// MacKay's update, with sums over the neighbours of the same scale.
void learnPrecisions(const Dictionary& dictionary, const Posterior& weights, std::vector<double>& precisions) {
    const std::vector<double> before = precisions;
    const auto count = static_cast<int>(weights.mean.size());
    for (int i = 0; i < count; ++i) {
        double determined = 1e-9;
        double energy = 1e-12;
        for (int j = std::max(i - kSharedVariance, 0); j < std::min(i + kSharedVariance + 1, count); ++j) {
            if (dictionary.atoms[j].scale == dictionary.atoms[i].scale) {
                const int share = kSharedVariance + 1 - std::abs(i - j);
                determined += share * std::max(1 - before[j] * weights.variance[j], 0.0);
                energy += share * weights.mean[j] * weights.mean[j];
            }
        }
        precisions[i] = determined / energy;
    }
}

/// Takes off the mean under a triangle of `reach` samples on either side.
void removeTrend(std::vector<double>& samples, int reach) {
    const std::vector<double> whole = samples;
    const auto count = static_cast<int>(whole.size());
    for (int i = 0; i < count; ++i) {
        for (int j = std::max(i - reach, 0); j < std::min(i + reach + 1, count); ++j) {
            samples[i] -= whole[j] * (reach + 1 - std::abs(i - j)) / ((reach + 1) * (reach + 1));
        }
    }
}

} // namespace

bool thumpFollows(std::span<const double> clean, Range<int> body, int rate) {
    std::vector<double> window(static_cast<size_t>(kThumpSmoothing * rate));
    const auto size = static_cast<int>(window.size());
    for (int i = 0; i < size; ++i) {
        window[i] = std::pow(std::sin(std::numbers::pi * (i + 0.5) / size), 2);
    }
    const auto swingIn = [&](Range<int> part) {
        std::vector<double> means;
        for (int start = part.begin; start + size <= part.end; start += size / 8) {
            means.push_back(dotProduct(window.data(), &clean[start], size));
        }
        return std::ranges::max(means) - std::ranges::min(means);
    };
    const auto length = static_cast<int>(kLongestThump * rate);
    const auto slopeFrom = [&](int start) {
        double energy = 0;
        for (int i = start; i < start + length / 2; ++i) {
            energy += std::pow(clean[i] - clean[i - 1], 2);
        }
        return energy;
    };
    const double swing = swingIn({body.begin - size / 2, body.end + length / 2});
    const double ownSlope = length * std::pow(swing / size / size * kThumpSlope, 2);
    return slopeFrom(body.end + length / 8) <= kDrumRise * slopeFrom(body.begin - length / 2) + ownSlope &&
           swing > kThumpSwing * std::max(swingIn({body.begin - length, body.begin}),
                                          swingIn({body.end + length, body.end + 2 * length}));
}

std::vector<double> estimatePop(std::span<const double> heard, Range<int> body, const Autoregression& model, int rate,
                                PopExtent extent) {
    const Dictionary dictionary = dictionaryFor(body.size(), model, rate, extent);
    const std::vector<Dictionary::Atom>& atoms = dictionary.atoms;
    const auto count = static_cast<int>(atoms.size());
    const double power = energyOf(heard.subspan(body.begin, body.size())) / body.size() + 1e-30;
    // Weights count in deviations of the prediction error, which has a floor so that digital silence has one.
    const double deviation = std::sqrt(std::max(model.variance, 1e-9 * power));
    const std::vector<double> errors = predictionErrors(
        model, heard.subspan(body.begin - model.order(), dictionary.lengthOf(count) + 2 * model.order()));

    Grid<double> gram(count, count);
    std::vector<double> right(count);
    std::vector<double> precisions(count);
    for (int i = 0; i < count; ++i) {
        right[i] = dictionary.correlation(atoms[i], errors, 0) / deviation;
        precisions[i] = (atoms[i].scale == 0 ? 1 : 10) * deviation * deviation / power;
        for (int j = 0; j <= i; ++j) {
            gram[i][j] = j > 0 && atoms[j - 1].scale == atoms[i].scale
                             ? gram[i - 1][j - 1]
                             : dictionary.correlation(atoms[i], dictionary.responses[atoms[j].scale], atoms[j].start);
        }
    }
    const auto brief = std::ranges::find(atoms, kThumpScale, &Dictionary::Atom::scale) - atoms.begin();
    std::optional<Posterior> weights = posteriorOf(gram, precisions, right);
    for (int round = 0; weights && round < kLearningRounds; ++round) {
        learnPrecisions(dictionary, *weights, precisions);
        for (auto i = brief; i < count; ++i) {
            const double most = kThumpShare * std::exp(-atoms[i].start / (kThumpDecay * rate)) / deviation;
            precisions[i] = std::max(precisions[i], 1 / (most * most * power));
        }
        weights = posteriorOf(gram, precisions, right);
    }
    std::vector<double> pop;
    if (weights) {
        pop.resize(dictionary.lengthOf(weights->mean.size()));
        for (size_t i = 0; i < weights->mean.size(); ++i) {
            for (int at = atoms[i].start; const double value : dictionary.shapes[atoms[i].scale]) {
                pop[at++] += deviation * weights->mean[i] * value;
            }
        }
    }
    if (extent == PopExtent::UpperBand) {
        removeTrend(pop, static_cast<int>(kTrendReach * rate));
    }
    return pop;
}

} // namespace ab
