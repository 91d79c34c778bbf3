#pragma once

#include <atomic>
#include <vector>

namespace ab {

/// A queue between one writing and one reading thread. Neither side locks, allocates or waits.
template <typename Slot>
class Ring {
public:
    explicit Ring(size_t capacity, const Slot& blank = {}) : slots_(capacity, blank) {}

    /// The slot to fill before `push`, or null if the ring is full.
    Slot* vacant() { return size() < slots_.size() ? &slots_[pushed_ % slots_.size()] : nullptr; }
    void push() { ++pushed_; }

    /// The oldest slot, valid until `pop`, or null if the ring is empty.
    const Slot* front() const { return popped_ < pushed_ ? &slots_[popped_ % slots_.size()] : nullptr; }
    void pop() { ++popped_; }

    size_t size() const { return pushed_ - popped_; }

private:
    std::vector<Slot> slots_;
    std::atomic<size_t> pushed_ = 0;
    std::atomic<size_t> popped_ = 0;
};

} // namespace ab
