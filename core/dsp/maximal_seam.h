#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace ab {

/// The paper's algorithm 1: the path through `length` rows, one cell in each and at most `slope` cells from the last,
/// whose sum is greatest. `rowAt` gives rows of equal size, in order. Each cell moved costs `moveCost`.
std::vector<int> maximalSeam(int64_t length, const std::function<std::span<const float>(int64_t)>& rowAt, int slope,
                             float moveCost = 0);

} // namespace ab
