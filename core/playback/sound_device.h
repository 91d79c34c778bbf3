#pragma once

#include "core/playback/packet_ring.h"

#include <memory>
#include <string>

namespace ab {

/// PortAudio, initialised while this lives. It finds devices only then, so a new one is needed to see a new device.
/// It and its streams are for one thread at a time. Making or destroying either may block for ever on a stalled device.
/// Failures throw `Error`.
class SoundSystem {
public:
    SoundSystem();
    SoundSystem(const SoundSystem&) = delete;
    SoundSystem& operator=(const SoundSystem&) = delete;
    ~SoundSystem();

    /// The names of the devices that can play.
    const std::vector<std::string>& devices() const { return names_; }
    /// PortAudio's number for the device of this name; for an empty name, the system's default.
    int find(const std::string& name) const;

private:
    std::vector<std::string> names_;
    std::vector<int> numbers_;
};

/// An open output, whose callback only copies packets from a ring.
class OutputStream {
public:
    /// Takes `rate` and stereo if the device has them, and otherwise what it has.
    OutputStream(std::shared_ptr<const SoundSystem> system, const std::string& device, int rate);
    OutputStream(const OutputStream&) = delete;
    OutputStream& operator=(const OutputStream&) = delete;
    ~OutputStream();

    int rate() const { return rate_; }
    int channels() const { return channels_; }
    Seconds latency() const { return latency_; }
    PacketRing& ring() { return *ring_; }

    /// Does nothing the second time.
    void start();
    /// False once the device has failed or gone.
    bool alive() const;

    /// What the callback tells and is told.
    struct Shared {
        std::atomic<int> take = 0; ///< packets of earlier takes are skipped
        std::atomic<int> playedTake = -1;
        std::atomic<int> finishedTake = -1;
        std::atomic<Frames> position = 0;
        std::array<std::atomic<float>, 2> peaks{};
        std::atomic<int64_t> callbacks = 0;
        std::atomic<int64_t> underruns = 0;
    };
    Shared& shared() { return shared_; }

private:
    void play(float* output);

    std::shared_ptr<const SoundSystem> system_;
    void* stream_ = nullptr;
    int rate_ = 0;
    int channels_ = 0;
    Seconds latency_ = 0;
    bool started_ = false;
    std::unique_ptr<PacketRing> ring_;
    Shared shared_;
};

} // namespace ab
