#pragma once

#include "core/audio/units.h"
#include "core/device/sound_system.h"

#include <atomic>
#include <chrono>
#include <functional>

namespace ab {

/// A PortAudio stream of interleaved floats. It is for one thread at a time, and making or destroying it may block for
/// ever on a stalled device. Failures throw `Error`.
class Stream {
public:
    static constexpr int kPacketFrames = 256;

    /// Called for each packet on the device's own thread, where it must not lock, allocate or wait. `overrun` tells
    /// that input was lost before this packet.
    using Callback = std::function<void(const float* input, float* output, bool overrun)>;

    /// It takes the first of `rates` that the device has.
    Stream(std::shared_ptr<const SoundSystem> system, Direction direction, const SoundDevice& device,
           const std::vector<int>& rates, int channels, Callback callback);
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
    ~Stream();

    int rate() const { return rate_; }
    int channels() const { return channels_; }
    Seconds latency() const { return latency_; }

    /// Starts it the first time. After that it throws once the device has failed, gone, or long been silent.
    void keepRunning();

private:
    void check(int status) const;

    std::shared_ptr<const SoundSystem> system_;
    Direction direction_;
    Callback callback_;
    void* stream_ = nullptr;
    int rate_ = 0;
    int channels_;
    Seconds latency_ = 0;
    bool started_ = false;
    std::atomic<bool> called_ = true;
    std::chrono::steady_clock::time_point lastChecked_;
    std::chrono::steady_clock::duration silence_{};
};

} // namespace ab
