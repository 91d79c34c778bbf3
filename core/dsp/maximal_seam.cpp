#include "core/dsp/maximal_seam.h"

#include "core/base/vectorised.h"

#include <algorithm>

namespace ab {

std::vector<int> maximalSeam(int64_t length, const std::function<std::span<const float>(int64_t)>& rowAt, int slope,
                             float moveCost) {
    // Only the sums are kept, as they vectorise; the way back is found by asking again which neighbour was best.
    std::vector<std::vector<float>> sums(length);
    for (int64_t index = 0; index < length; ++index) {
        const std::span<const float> row = rowAt(index);
        const int width = static_cast<int>(row.size());
        std::vector<float>& sum = sums[index];
        sum = index > 0 ? sums[index - 1] : std::vector<float>(width);
        for (int move = 1; index > 0 && move <= std::min(slope, width - 1); ++move) {
            const float* before = sums[index - 1].data();
            const float cost = moveCost * static_cast<float>(move);
            const auto raise = [count = width - move, cost](float* best, const float* from) {
                vectorisedFor(count, [=](int i) { best[i] = std::max(best[i], from[i] - cost); });
            };
            raise(sum.data() + move, before);
            raise(sum.data(), before + move);
        }
        std::ranges::transform(sum, row, sum.begin(), std::plus());
    }
    std::vector<int> seam(length);
    for (int64_t index = length - 1; index >= 0; --index) {
        const std::vector<float>& sum = sums[index];
        if (index == length - 1) {
            seam[index] = static_cast<int>(std::ranges::max_element(sum) - sum.begin());
            continue;
        }
        const int next = seam[index + 1];
        const auto worth = [&](int cell) { return sum[cell] - moveCost * static_cast<float>(std::abs(cell - next)); };
        seam[index] = next;
        for (int cell = std::max(0, next - slope); cell <= next + slope && cell < std::ssize(sum); ++cell) {
            seam[index] = worth(cell) > worth(seam[index]) ? cell : seam[index];
        }
    }
    return seam;
}

} // namespace ab
