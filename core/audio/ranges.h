#pragma once

#include "core/audio/units.h"

#include <vector>

namespace ab {

/// In order, with those that lie within `gap` of each other made one.
template <typename Value>
std::vector<Range<Value>> coalesced(std::vector<Range<Value>> ranges, Value gap = {}) {
    std::ranges::sort(ranges, {}, &Range<Value>::begin);
    std::vector<Range<Value>> joined;
    for (const Range<Value>& range : ranges) {
        if (!joined.empty() && range.begin <= joined.back().end + gap) {
            joined.back() = joined.back().joined(range);
        } else {
            joined.push_back(range);
        }
    }
    return joined;
}

/// Part `index` of `count` that are as nearly equal as can be.
inline FrameRange evenPart(FrameRange whole, int64_t index, int64_t count) {
    return {whole.begin + whole.size() * index / count, whole.begin + whole.size() * (index + 1) / count};
}

} // namespace ab
