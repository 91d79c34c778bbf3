#pragma once

#include "core/audio/units.h"

#include <array>
#include <atomic>
#include <vector>

namespace ab {

/// What one audio callback plays.
struct Packet {
    static constexpr int kFrames = 256;

    std::array<float, 2 * kFrames> samples{}; ///< interleaved; a mono device uses the first half
    std::array<float, 2> peaks{};
    Frames position = 0; ///< in the programme
    int take = 0;        ///< rises with each seek, so that what was queued before it can be skipped
    bool last = false;
};

/// A queue between one writing and one reading thread. Neither side locks, allocates or waits.
class PacketRing {
public:
    explicit PacketRing(size_t capacity) : slots_(capacity) {}

    /// The slot to fill before `push`, or null if the ring is full.
    Packet* vacant() { return pushed_ - popped_ < slots_.size() ? &slots_[pushed_ % slots_.size()] : nullptr; }
    void push() { ++pushed_; }

    /// The oldest packet, valid until `pop`, or null if the ring is empty.
    const Packet* front() const { return popped_ < pushed_ ? &slots_[popped_ % slots_.size()] : nullptr; }
    void pop() { ++popped_; }

private:
    std::vector<Packet> slots_;
    std::atomic<size_t> pushed_ = 0;
    std::atomic<size_t> popped_ = 0;
};

} // namespace ab
