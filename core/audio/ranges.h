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

} // namespace ab
