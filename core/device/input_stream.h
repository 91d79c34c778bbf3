#pragma once

#include "core/device/ring.h"
#include "core/device/stream.h"

namespace ab {

struct InputChoice {
    std::string device; ///< empty for the system's default
    int rate = 0;       ///< 0 for 48 kHz, or else the device's usual one
    int channels = 0;   ///< the first so many; 0 for stereo, or mono if the device has no more

    bool operator==(const InputChoice&) const = default;
};

/// What one audio callback received.
struct InputPacket {
    std::vector<float> samples; ///< interleaved
    Seconds arrival = 0;        ///< by the steady clock
    bool overrun = false;       ///< sound was lost before it, in the device or because the ring was full
};

/// An open input, whose callback only copies packets into a ring.
class InputStream {
public:
    static constexpr Direction kDirection = Direction::Input;

    InputStream(const std::shared_ptr<const SoundSystem>& system, const InputChoice& choice);

    Stream& stream() { return *stream_; }
    Ring<InputPacket>& ring() { return *ring_; }

private:
    void receive(const float* input, bool overrun);

    bool lost_ = false; ///< the callback's own
    std::unique_ptr<Ring<InputPacket>> ring_;
    std::unique_ptr<Stream> stream_; ///< last, so that its callback ends before the rest goes
};

} // namespace ab
