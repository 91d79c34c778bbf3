#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace ab {

enum class Direction { Input, Output };

struct SoundDevice {
    std::string name;
    int channels = 0; ///< the most that it has in the direction asked for
    int usualRate = 0;
    int number = 0; ///< PortAudio's
};

/// The device that was once called `name`, or null. ALSA's names end as in "(hw:1,0)", and the first number changes
/// with the order in which cards are plugged in.
const SoundDevice* findDevice(const std::vector<SoundDevice>& devices, const std::string& name);

/// PortAudio, and the devices that it found when it was initialised. Playback and recording share it.
class SoundSystem {
public:
    enum class Search { Remembered, Afresh };

    /// PortAudio cannot search while a stream is open, so the devices are then those of the last search.
    /// It may block for ever on a stalled device; see patience.h. Failures throw `Error`.
    static std::shared_ptr<const SoundSystem> shared(Search search);
    /// To be held while a stream is opened or closed, which PortAudio allows to one thread at a time.
    static std::mutex& guard();

    SoundSystem(const SoundSystem&) = delete;
    SoundSystem& operator=(const SoundSystem&) = delete;
    ~SoundSystem();

    const std::vector<SoundDevice>& devices(Direction direction) const {
        return direction == Direction::Input ? inputs_ : outputs_;
    }
    /// For an empty name, the system's default. Throws `Error` if it is not there.
    const SoundDevice& find(Direction direction, const std::string& name) const;

private:
    SoundSystem();

    std::vector<SoundDevice> inputs_;
    std::vector<SoundDevice> outputs_;
};

/// Searches afresh, and gives up on a stalled device. Failures throw `Error`.
std::vector<SoundDevice> soundDevices(Direction direction);

} // namespace ab
