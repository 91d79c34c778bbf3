#pragma once

#include "core/base/vectorised.h"
#include "core/features/hum/hum_cells.h"

namespace ab {

/// The steps between looks at the fine spectrum.
constexpr int kLookHop = 48;

/// The fine spectrum over time, with every cell weighted by how quiet its surroundings are. Noise gives a power of 1,
/// and a line alone about 40.
class Looks {
public:
    /// It covers `bands`, and what lies close beside them.
    Looks(const HumCells& cells, const std::vector<FrequencyRange>& bands);

    int64_t count() const { return std::ssize(rows_); }
    Hertz spacing() const { return spectrum_.spacing(); }

    float powerAt(int64_t look, Hertz frequency) const { return between(rows_[look], frequency / spacing()); }
    /// Over the looks, for each `spacing` from 0 Hz.
    std::vector<float> meanPowers() const;

    /// Adds `worth(powerAt(look, lowest + i * pitch))` to each of `sums`.
    template <typename Worth>
    void addAlong(int64_t look, Hertz lowest, Hertz pitch, Worth worth, std::span<float> sums) const {
        vectorisedFor(static_cast<int>(sums.size()),
                      [=, row = std::span(rows_[look]), first = lowest / spacing(), step = pitch / spacing()](int i) {
                          sums[i] += worth(between(row, first + i * step));
                      });
    }

private:
    /// Cubic, so that a peak can lie between the points; 0 beyond them.
    static float between(std::span<const float> row, double place) {
        const auto wanted = static_cast<int>(place);
        const int below = std::min(std::max(wanted, 1), static_cast<int>(row.size()) - 3);
        const auto share = static_cast<float>(place - wanted);
        const float* cells = row.data();
        const float bend = cells[below] + cells[below + 1] - cells[below - 1] - cells[below + 2];
        return (below == wanted ? 1.0F : 0.0F) *
               (cells[below] + share * (cells[below + 1] - cells[below] + (1 - share) * bend / 4));
    }

    FineSpectrum spectrum_;
    std::vector<std::vector<float>> rows_;
};

/// The frequencies of the peaks of a fine spectrum that reach `least` and are far above all but two of the peaks around
/// them, the highest first. A rhythm that repeats exactly has a whole comb of lines.
std::vector<Hertz> lonePeaks(std::span<const float> powers, Hertz spacing, float least);

} // namespace ab
