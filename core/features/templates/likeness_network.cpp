#include "core/features/templates/likeness_network.h"

namespace ab {
namespace {

constexpr int kHalvings = 3;
constexpr int kDeepestFeatures = 64;
constexpr int kHiddenFeatures = 96;

/// Halves both axes, convolves `depth` times, and rectifies.
Network halvingStage(WeightReader& reader, int inputs, int features, int depth) {
    const Linear down(reader, 4 * inputs, features);
    std::vector<Network> layers(depth);
    std::ranges::generate(layers, [&] { return localLayer(reader, features, 1); });
    return [=](FeatureMap map) {
        map = gathered(map);
        map.cells = down(map.cells);
        for (const Network& layer : layers) {
            map = layer(std::move(map));
        }
        map.cells = rectified(std::move(map.cells));
        return map;
    };
}

struct LikenessLayers {
    std::vector<Network> stages;
    Linear hidden;
    Linear last;
};

LikenessLayers readLikenessLayers() {
    WeightReader reader(likenessWeights());
    LikenessLayers layers{{halvingStage(reader, kPatchFeatures, 24, 1), halvingStage(reader, 24, 40, 2),
                           halvingStage(reader, 40, kDeepestFeatures, 2)},
                          {reader, (kPatchSteps >> kHalvings) * kDeepestFeatures, kHiddenFeatures},
                          {reader, kHiddenFeatures, 3}};
    reader.finish();
    return layers;
}

} // namespace

Likeness likenessOf(const FeatureMap& patch) {
    static const LikenessLayers layers = readLikenessLayers();
    FeatureMap map = patch;
    for (const Network& stage : layers.stages) {
        map = stage(std::move(map));
    }
    Matrix means(1, map.steps * kDeepestFeatures);
    for (int step = 0; step < map.steps; ++step) {
        for (int band = 0; band < map.bands; ++band) {
            for (int i = 0; i < kDeepestFeatures; ++i) {
                means.values[step * kDeepestFeatures + i] += map.at(step, band)[i] / static_cast<float>(map.bands);
            }
        }
    }
    const std::vector<float> outputs = layers.last(rectified(layers.hidden(means))).values;
    return {outputs[0], {kPatchBody * outputs[1], kPatchBody * outputs[2]}};
}

} // namespace ab
