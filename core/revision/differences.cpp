#include "core/revision/differences.h"

#include <bit>

namespace ab {

bool holdSameSamples(const BlockPtr& one, const BlockPtr& other) {
    return one == other || (one && other && one->summary().key == other->summary().key);
}

std::vector<FrameRange> differingBlocks(const Snapshot& one, const Snapshot& other, Range<int64_t> indices) {
    std::vector<FrameRange> places;
    for (int64_t index = indices.begin; index < indices.end && !one.sameState(other); ++index) {
        bool same = index < std::min(one.blockCount(), other.blockCount());
        for (int channel = 0; same && channel < one.channels(); ++channel) {
            same = holdSameSamples(one.block(channel, index), other.block(channel, index));
        }
        if (!same) {
            places.push_back({index * kBlockFrames, (index + 1) * kBlockFrames});
        }
    }
    return places;
}

FrameRange differingPart(const Snapshot& one, const Snapshot& other, FrameRange range) {
    const auto sameBits = [](double left, double right) {
        return std::bit_cast<uint64_t>(left) == std::bit_cast<uint64_t>(right);
    };
    std::vector<double> left(range.size());
    std::vector<double> right(range.size());
    FrameRange part{range.end, range.begin};
    for (int channel = 0; channel < one.channels(); ++channel) {
        one.readExact(channel, range.begin, left);
        other.readExact(channel, range.begin, right);
        const auto first = std::mismatch(left.begin(), left.end(), right.begin(), sameBits).first;
        const auto last = std::mismatch(left.rbegin(), left.rend(), right.rbegin(), sameBits).first;
        part = {std::min(part.begin, range.begin + (first - left.begin())),
                std::max(part.end, range.end - (last - left.rbegin()))};
    }
    return part;
}

} // namespace ab
