#pragma once

#include "core/device/sound_system.h"
#include "core/playback/programme.h"

#include <array>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

namespace ab {

class OutputStream;

/// Plays a programme. Every call returns at once: a thread of its own opens the device and keeps its ring filled.
class Player {
public:
    Player();
    Player(const Player&) = delete;
    Player& operator=(const Player&) = delete;
    ~Player();

    /// Starts at `from`, or jumps there if it is playing.
    void play(Programme programme, Frames from);
    /// Goes on from where it is with other content of the same rate, channels and speed. It does nothing when
    /// stopped.
    void update(Programme programme);
    void stop();

    /// Playback moves there at once. An empty name is the system's default.
    void setDevice(std::string name);
    /// Looks for devices again once nothing is playing.
    void findDevices();
    std::vector<SoundDevice> devices() const;

    struct Status {
        bool playing = false;
        Frames position = 0;
        std::array<float, 2> peaks{}; ///< since the last poll
        int64_t underruns = 0;        ///< packets that came too late, since the device was opened
        std::string failure;          ///< why it stopped, told once
    };
    Status poll();

private:
    void run(const std::stop_token& stop);
    void playTakes(const std::stop_token& stop, std::unique_lock<std::mutex>& lock);
    void feedStream(OutputStream& output, const std::string& device, int rate, const std::stop_token& stop);
    void publish(OutputStream& output, Frames from, int rate);
    void searchForDevices(std::unique_lock<std::mutex>& lock);

    mutable std::mutex guard_;
    std::condition_variable_any wake_;
    Programme programme_;
    bool programmeChanged_ = false;
    Frames from_ = 0;
    int take_ = 0;
    std::string device_;
    bool devicesWanted_ = false;
    std::vector<SoundDevice> devices_;
    Status status_;
    std::jthread thread_;
};

} // namespace ab
