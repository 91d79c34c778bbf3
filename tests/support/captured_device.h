#pragma once

#include "tests/support/signals.h"

#include <QTemporaryDir>

#include <atomic>
#include <mutex>
#include <thread>

namespace ab::test {

/// An ALSA device that plays into a pipe, from which this records what PortAudio really sent. It is the only device
/// while it lives. Reading the pipe paces it, at a few times real time.
class CapturedDevice {
public:
    /// With a `rate` it is a sound card instead: it takes frames by the clock from a buffer of 2,048, and keeps none.
    explicit CapturedDevice(int rate = 0);
    CapturedDevice(const CapturedDevice&) = delete;
    CapturedDevice& operator=(const CapturedDevice&) = delete;
    ~CapturedDevice();

    /// Leaves the machine without any device.
    void remove();
    /// Makes the device fail in the middle of playback.
    void unplug();
    /// Makes it take no more sound, without any error.
    void stall() { reader_ = {}; }

    /// Left or right so far, without the frames of silence that fill any wait for the player.
    Signal heard(int side) const;

    /// How often that buffer was empty.
    int64_t gaps() const { return gaps_; }

private:
    void drain(const std::stop_token& stop);
    void consume(const std::stop_token& stop, int rate);

    QTemporaryDir folder_;
    int pipe_ = -1;
    mutable std::mutex guard_;
    std::vector<std::array<float, 2>> frames_;
    std::atomic<int64_t> gaps_ = 0;
    std::jthread reader_;
};

} // namespace ab::test
