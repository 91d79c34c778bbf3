#pragma once

#include "core/dsp/matrix.h"

#include <functional>

/// The layers of small convolutional networks on spectrograms.
namespace ab {

/// Some numbers for each cell of a spectrogram: a row for each cell, step by step, and a column for each feature.
struct FeatureMap {
    int steps = 0;
    int bands = 0;
    Matrix cells;

    FeatureMap(int stepCount, int bandCount, int features)
        : steps(stepCount), bands(bandCount), cells(stepCount * bandCount, features) {}

    std::span<float> at(int step, int band) { return cells[step * bands + band]; }
    std::span<const float> at(int step, int band) const { return cells[step * bands + band]; }
};

/// It may run on several threads at once.
using Network = std::function<FeatureMap(FeatureMap)>;

/// Hands out stored half-precision weights in order. Throws `std::logic_error` if they do not fit the layers.
class WeightReader {
public:
    explicit WeightReader(std::span<const uint16_t> halves) : left_(halves) {}

    Matrix read(int rows, int columns);
    void finish() const;

private:
    std::span<const uint16_t> left_;
};

struct Linear {
    Matrix weights; ///< a row for each input
    Matrix bias;

    Linear(WeightReader& reader, int inputs, int outputs)
        : weights(reader.read(inputs, outputs)), bias(reader.read(1, outputs)) {}

    Matrix operator()(const Matrix& inputs) const;
};

Matrix rectified(Matrix matrix);
/// Adds `values` again and again along `sums`.
void addRepeated(std::span<const float> values, std::span<float> sums);

/// A residual 3 x 3 convolution whose taps lie `spacing` steps apart.
Network localLayer(WeightReader& reader, int features, int spacing);

/// A cell for each block of two steps by two bands, with the features of all four.
FeatureMap gathered(const FeatureMap& map);
/// The reverse: adds each row of `blocks` to its four cells of `map`.
void addBlocks(const Matrix& blocks, FeatureMap& map);

} // namespace ab
