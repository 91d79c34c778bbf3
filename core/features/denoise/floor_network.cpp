#include "core/features/denoise/floor_network.h"

#include "core/base/quick_math.h"

#include <algorithm>
#include <numbers>

namespace ab {
namespace {

constexpr int kFloorChannels = 24;

/// Each row of `rows` as the mean of those within `kPooledSteps` of it.
Matrix lastingMeans(const Matrix& rows) {
    Matrix means(rows.rows, rows.columns);
    std::vector<double> sums(rows.columns);
    for (int step = -kPooledSteps; step < rows.rows; ++step) {
        if (step + kPooledSteps < rows.rows) {
            std::ranges::transform(sums, rows[step + kPooledSteps], sums.begin(), std::plus());
        }
        if (step > kPooledSteps) {
            std::ranges::transform(sums, rows[step - kPooledSteps - 1], sums.begin(), std::minus());
        }
        if (step >= 0) {
            const double share = 1.0 / Range<int>{step, step + 1}.widened(kPooledSteps).within({0, rows.rows}).size();
            std::ranges::transform(sums, means[step].begin(),
                                   [share](double sum) { return static_cast<float>(share * sum); });
        }
    }
    return means;
}

/// Tells each cell of the means over the time around it, over the bands, and over both.
Network contextLayer(WeightReader& reader) {
    const Linear own(reader, kFloorChannels, kFloorChannels);
    const Linear shared(reader, 2 * kFloorChannels, kFloorChannels);
    return [=](FeatureMap map) {
        const int width = map.bands * kFloorChannels;
        Matrix active = rectified(map.cells);
        active.rows = map.steps;
        active.columns = width;
        Matrix lasting = lastingMeans(active);
        const int pooled = std::min(kPooledBands, map.bands);
        Matrix across(map.steps, 2 * kFloorChannels);
        for (int step = 0; step < map.steps; ++step) {
            for (int first = 0; first < pooled * kFloorChannels; first += kFloorChannels) {
                addRepeated(active[step].subspan(first, kFloorChannels), across[step].first(kFloorChannels));
                addRepeated(lasting[step].subspan(first, kFloorChannels), across[step].last(kFloorChannels));
            }
        }
        std::ranges::for_each(across.values, [pooled](float& sum) { sum /= static_cast<float>(pooled); });
        Matrix common = shared(across);
        addRepeated(own.bias.values, common.values);
        for (int step = 0; step < map.steps; ++step) {
            addRepeated(common[step], {map.at(step, 0).data(), static_cast<size_t>(width)});
        }
        addProduct({lasting.values.data(), map.cells.rows, kFloorChannels, kFloorChannels}, viewOf(own.weights),
                   writableViewOf(map.cells));
        return map;
    };
}

struct FloorLayers {
    Linear first;
    std::vector<Network> body;
    Linear hidden;
    Linear last;
};

FloorLayers readFloorLayers() {
    WeightReader reader(floorWeights());
    FloorLayers layers{{reader, kFloorFeatures, kFloorChannels},
                       {localLayer(reader, kFloorChannels, 1), contextLayer(reader),
                        localLayer(reader, kFloorChannels, 3), contextLayer(reader)},
                       {reader, kFloorChannels, kFloorChannels},
                       {reader, kFloorChannels, 1}};
    reader.finish();
    return layers;
}

} // namespace

Grid<float> floorPowersOf(FloorFeatures features) {
    constexpr float kOctavesPerBel = std::numbers::ln10_v<float> / std::numbers::ln2_v<float>;
    static const FloorLayers layers = readFloorLayers();
    FeatureMap& map = features.map;
    map.cells = layers.first(map.cells);
    for (const Network& layer : layers.body) {
        map = layer(std::move(map));
    }
    const Matrix levels = layers.last(rectified(layers.hidden(rectified(std::move(map.cells)))));
    Grid<float> powers = std::move(features.reference);
    for (size_t i = 0; i < powers.values.size(); ++i) {
        const float level = std::min(powers.values[i] + levels.values[i], features.ceiling.values[i]);
        powers.values[i] = quickExp2(kOctavesPerBel * level);
    }
    return powers;
}

} // namespace ab
