#pragma once

#include "core/device/ring.h"
#include "core/device/stream.h"

#include <array>

namespace ab {

/// What one audio callback plays.
struct Packet {
    static constexpr int kFrames = Stream::kPacketFrames;

    std::array<float, 2 * kFrames> samples{}; ///< interleaved; a mono device uses the first half
    std::array<float, 2> peaks{};
    Frames position = 0; ///< in the programme
    int take = 0;        ///< rises with each seek, so that what was queued before it can be skipped
    bool last = false;
};

/// An open output, whose callback only copies packets from a ring.
class OutputStream {
public:
    static constexpr Direction kDirection = Direction::Output;

    /// Takes `rate` and stereo if the device has them, and otherwise what it has.
    OutputStream(const std::shared_ptr<const SoundSystem>& system, const std::string& device, int rate);

    Stream& stream() { return *stream_; }
    /// The slot to fill before `push`, or null if `queued` seconds are waiting, or what the device needs at the least.
    Packet* vacant(Seconds queued);
    void push() { ring_->push(); }

    /// What the callback tells and is told.
    struct Shared {
        std::atomic<int> take = 0; ///< packets of earlier takes are skipped
        std::atomic<int> playedTake = -1;
        std::atomic<int> finishedTake = -1;
        std::atomic<Frames> position = 0;
        std::array<std::atomic<float>, 2> peaks{};
        std::atomic<int64_t> underruns = 0;
    };
    Shared& shared() { return shared_; }

private:
    size_t packetsIn(Seconds queued) const;
    void play(float* output);

    int channels_ = 0;
    std::unique_ptr<Ring<Packet>> ring_;
    Shared shared_;
    std::unique_ptr<Stream> stream_; ///< last, so that its callback ends before the rest goes
};

} // namespace ab
