#include "core/features/lift/network.h"

#include <algorithm>

namespace ab {
namespace {

constexpr int kOuterFeatures = 16;
/// The mixtures of bands through which a global layer lets them hear each other.
constexpr int kGlobalMixtures = 32;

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
        FeatureMap inner = gathered(map);
        inner.cells = down(rectified(std::move(inner.cells)));
        for (const Network& layer : layers) {
            inner = layer(std::move(inner));
        }
        inner.cells = up(rectified(std::move(inner.cells)));
        addBlocks(inner.cells, map);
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
    reader.finish();
    return networks;
}

} // namespace

const LiftNetworks& liftNetworks() {
    static const LiftNetworks networks = readNetworks();
    return networks;
}

} // namespace ab
