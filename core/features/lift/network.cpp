#include "core/features/lift/network.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ab {
namespace {

constexpr int kOuterFeatures = 16;
/// The mixtures of bands through which a global layer lets them hear each other.
constexpr int kGlobalMixtures = 32;

float fromHalfPrecision(uint16_t bits) {
    const int exponent = (bits >> 10) & 0x1f;
    const int fraction = (bits & 0x3ff) + (exponent > 0 ? 0x400 : 0);
    return std::ldexp(static_cast<float>((bits & 0x8000) != 0 ? -fraction : fraction), std::max(exponent, 1) - 25);
}

/// Hands out the stored weights in order.
class WeightReader {
public:
    explicit WeightReader(std::span<const uint16_t> halves) : left_(halves) {}

    bool done() const { return left_.empty(); }
    Matrix read(int rows, int columns) {
        Matrix matrix(rows, columns);
        if (matrix.values.size() > left_.size()) {
            throw std::logic_error("Lift has too few weights for its layers");
        }
        std::ranges::transform(left_.first(matrix.values.size()), matrix.values.begin(), fromHalfPrecision);
        left_ = left_.subspan(matrix.values.size());
        return matrix;
    }

private:
    std::span<const uint16_t> left_;
};

Matrix rectified(Matrix matrix) {
    std::ranges::transform(matrix.values, matrix.values.begin(), [](float value) { return value > 0 ? value : 0; });
    return matrix;
}

/// Adds `values` again and again along `sums`.
void addRepeated(std::span<const float> values, std::span<float> sums) {
    for (size_t first = 0; first < sums.size(); first += values.size()) {
        std::ranges::transform(values, sums.subspan(first), &sums[first], std::plus());
    }
}

struct Linear {
    Matrix weights; ///< a row for each input
    Matrix bias;

    Linear(WeightReader& reader, int inputs, int outputs)
        : weights(reader.read(inputs, outputs)), bias(reader.read(1, outputs)) {}

    Matrix operator()(const Matrix& inputs) const {
        Matrix outputs = product(inputs, weights);
        addRepeated(bias.values, outputs.values);
        return outputs;
    }
};

/// A residual 3 x 3 convolution whose taps lie `spacing` steps apart.
Network localLayer(WeightReader& reader, int features, int spacing) {
    return [=, taps = Linear(reader, 9 * features, features)](FeatureMap map) {
        Matrix padded(map.steps, (map.bands + 2) * features);
        for (int step = 0; step < map.steps; ++step) {
            const float* first = map.at(step, 0).data();
            std::transform(first, first + map.bands * features, &padded[step][features],
                           [](float value) { return value > 0 ? value : 0; });
        }
        addRepeated(taps.bias.values, map.cells.values);
        for (int step = 0; step < map.steps; ++step) {
            for (int tap = 0; tap < 3; ++tap) {
                if (const int from = step + (tap - 1) * spacing; from >= 0 && from < map.steps) {
                    addProduct({padded[from].data(), map.bands, 3 * features, features},
                               viewOf(taps.weights).withRows(3 * tap * features, 3 * features),
                               writableViewOf(map.cells).withRows(step * map.bands, map.bands));
                }
            }
        }
        return map;
    };
}

/// Lets every band hear all others, which finds harmonics, and every step the mean of all steps.
Network globalLayer(WeightReader& reader, int features, int bands) {
    const Matrix gather = reader.read(kGlobalMixtures, bands);
    const Matrix spread = reader.read(bands, kGlobalMixtures);
    const Linear mix(reader, features, features);
    const Linear ofMean(reader, features, features);
    return [=](FeatureMap map) {
        const Matrix active = rectified(map.cells);
        Matrix mean(bands, features);
        for (int step = 0; step < map.steps; ++step) {
            addRepeated({active[step * bands].data(), mean.values.size()}, mean.values);
            Matrix mixtures(kGlobalMixtures, features);
            addProduct(viewOf(gather), viewOf(active).withRows(step * bands, bands), writableViewOf(mixtures));
            addProduct(viewOf(spread), viewOf(rectified(mix(mixtures))),
                       writableViewOf(map.cells).withRows(step * bands, bands));
        }
        for (float& value : mean.values) {
            value /= static_cast<float>(map.steps);
        }
        addRepeated(ofMean(mean).values, map.cells.values);
        return map;
    };
}

/// A layer is the spacing of a local one, or 0 for a global one.
struct LevelPlan {
    int features;
    std::vector<int> before; ///< the next level
    std::vector<int> after;
};

/// Calls `visit(a pair of cells of map, its place in blocks)` for the blocks of two steps by two bands.
template <typename Visit>
void forEachHalfBlock(FeatureMap& map, Matrix& blocks, const Visit& visit) {
    const int pair = 2 * map.cells.columns;
    for (int step = 0; step < map.steps; ++step) {
        for (int band = 0; band < map.bands; band += 2) {
            visit(std::span(map.at(step, band).data(), pair),
                  blocks[step / 2 * (map.bands / 2) + band / 2].subspan(step % 2 * pair, pair));
        }
    }
}

/// Halves both axes, works there and below, and adds the result to its input.
Network levelLayer(WeightReader& reader, int outer, int bands, std::span<const LevelPlan> plans) {
    const LevelPlan& plan = plans.front();
    const Linear down(reader, 4 * outer, plan.features);
    std::vector<Network> layers;
    const auto readLayers = [&](const std::vector<int>& spacings) {
        for (const int spacing : spacings) {
            layers.push_back(spacing > 0 ? localLayer(reader, plan.features, spacing)
                                         : globalLayer(reader, plan.features, bands / 2));
        }
    };
    readLayers(plan.before);
    if (plans.size() > 1) {
        layers.push_back(levelLayer(reader, plan.features, bands / 2, plans.subspan(1)));
    }
    readLayers(plan.after);
    return [=, up = Linear(reader, plan.features, 4 * outer)](FeatureMap map) {
        FeatureMap inner(map.steps / 2, map.bands / 2, 4 * outer);
        forEachHalfBlock(map, inner.cells, [](auto pair, auto place) { std::ranges::copy(pair, place.begin()); });
        inner.cells = down(rectified(std::move(inner.cells)));
        for (const Network& layer : layers) {
            inner = layer(std::move(inner));
        }
        inner.cells = up(rectified(std::move(inner.cells)));
        forEachHalfBlock(map, inner.cells, [](auto pair, auto place) { addRepeated(place, pair); });
        return map;
    };
}

Network uNet(WeightReader& reader, int inputs, int outputs, int bands, const std::vector<LevelPlan>& plans) {
    const Linear first(reader, inputs, kOuterFeatures);
    const Network levels = levelLayer(reader, kOuterFeatures, bands, plans);
    return [=, last = Linear(reader, kOuterFeatures, outputs)](FeatureMap map) {
        map.cells = first(map.cells);
        map = levels(std::move(map));
        map.cells = last(rectified(std::move(map.cells)));
        return map;
    };
}

LiftNetworks readNetworks() {
    WeightReader reader(liftWeights());
    LiftNetworks networks{
        uNet(reader, kLongFeatures, 1, kLongBands,
             {{32, {1}, {1}}, {48, {1, 0, 2}, {0, 1}}, {64, {1, 0, 2, 4, 0, 1}, {}}}),
        uNet(reader, kShortFeatures, 2, kShortBands, {{24, {1}, {}}, {32, {1}, {1}}, {48, {1, 0, 2, 4}, {}}})};
    if (!reader.done()) {
        throw std::logic_error("Lift has more weights than its layers take");
    }
    return networks;
}

} // namespace

const LiftNetworks& liftNetworks() {
    static const LiftNetworks networks = readNetworks();
    return networks;
}

} // namespace ab
