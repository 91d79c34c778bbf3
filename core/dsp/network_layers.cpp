#include "core/dsp/network_layers.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ab {
namespace {

float fromHalfPrecision(uint16_t bits) {
    const int exponent = (bits >> 10) & 0x1f;
    const int fraction = (bits & 0x3ff) + (exponent > 0 ? 0x400 : 0);
    return std::ldexp(static_cast<float>((bits & 0x8000) != 0 ? -fraction : fraction), std::max(exponent, 1) - 25);
}

/// Calls `visit(a pair of cells of map, its place in blocks)` for the blocks of two steps by two bands.
template <typename Map, typename Blocks, typename Visit>
void forEachHalfBlock(Map& map, Blocks& blocks, const Visit& visit) {
    const int pair = 2 * map.cells.columns;
    for (int step = 0; step < map.steps; ++step) {
        for (int band = 0; band < map.bands; band += 2) {
            visit(std::span(map.at(step, band).data(), pair),
                  blocks[step / 2 * (map.bands / 2) + band / 2].subspan(step % 2 * pair, pair));
        }
    }
}

} // namespace

Matrix WeightReader::read(int rows, int columns) {
    Matrix matrix(rows, columns);
    if (matrix.values.size() > left_.size()) {
        throw std::logic_error("A network has too few weights for its layers");
    }
    std::ranges::transform(left_.first(matrix.values.size()), matrix.values.begin(), fromHalfPrecision);
    left_ = left_.subspan(matrix.values.size());
    return matrix;
}

void WeightReader::finish() const {
    if (!left_.empty()) {
        throw std::logic_error("A network has more weights than its layers take");
    }
}

Matrix Linear::operator()(const Matrix& inputs) const {
    Matrix outputs = product(inputs, weights);
    addRepeated(bias.values, outputs.values);
    return outputs;
}

Matrix rectified(Matrix matrix) {
    std::ranges::transform(matrix.values, matrix.values.begin(), [](float value) { return value > 0 ? value : 0; });
    return matrix;
}

void addRepeated(std::span<const float> values, std::span<float> sums) {
    for (size_t first = 0; first < sums.size(); first += values.size()) {
        std::ranges::transform(values, sums.subspan(first), &sums[first], std::plus());
    }
}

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

FeatureMap gathered(const FeatureMap& map) {
    FeatureMap blocks(map.steps / 2, map.bands / 2, 4 * map.cells.columns);
    forEachHalfBlock(map, blocks.cells, [](auto pair, auto place) { std::ranges::copy(pair, place.begin()); });
    return blocks;
}

void addBlocks(const Matrix& blocks, FeatureMap& map) {
    forEachHalfBlock(map, blocks, [](auto pair, auto place) { addRepeated(place, pair); });
}

} // namespace ab
