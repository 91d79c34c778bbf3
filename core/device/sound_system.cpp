#include "core/device/sound_system.h"

#include "core/device/patience.h"

#include <portaudio.h>

#include <algorithm>

namespace ab {

const SoundDevice* findDevice(const std::vector<SoundDevice>& devices, const std::string& name) {
    const auto withoutCard = [](std::string text) {
        const size_t card = text.rfind("hw:");
        return card == std::string::npos ? text : text.erase(card, text.find(',', card) - card);
    };
    auto found = std::ranges::find(devices, name, &SoundDevice::name);
    if (found == devices.end()) {
        found = std::ranges::find(devices, withoutCard(name),
                                  [&](const SoundDevice& device) { return withoutCard(device.name); });
    }
    return found == devices.end() ? nullptr : &*found;
}

// Neither this nor the system is ever destroyed, as a thread that waits for a stalled device may outlive `main`.
std::mutex& SoundSystem::guard() {
    static auto* const mutex = new std::mutex;
    return *mutex;
}

std::shared_ptr<const SoundSystem> SoundSystem::shared(Search search) {
    static auto* const held = new std::shared_ptr<const SoundSystem>;
    const std::scoped_lock lock(guard());
    if (!*held || (search == Search::Afresh && held->use_count() == 1)) {
        held->reset();
        held->reset(new SoundSystem);
    }
    return *held;
}

SoundSystem::SoundSystem() {
    if (const PaError status = Pa_Initialize(); status != paNoError) {
        throw Error(Text::tr("The sound devices cannot be used: %1.").with(Pa_GetErrorText(status)));
    }
    for (int number = 0; number < Pa_GetDeviceCount(); ++number) {
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(number);
        const auto rate = static_cast<int>(info.defaultSampleRate);
        if (info.maxInputChannels > 0) {
            inputs_.push_back({info.name, info.maxInputChannels, rate, number});
        }
        if (info.maxOutputChannels > 0) {
            outputs_.push_back({info.name, info.maxOutputChannels, rate, number});
        }
    }
}

SoundSystem::~SoundSystem() {
    Pa_Terminate();
}

const SoundDevice& SoundSystem::find(Direction direction, const std::string& name) const {
    const bool input = direction == Direction::Input;
    const std::vector<SoundDevice>& all = devices(direction);
    if (all.empty()) {
        throw Error(
            input ? Text::tr("There is no microphone or other input device. Connect one, and try again.")
                  : Text::tr("There is no sound device, so nothing can be played. Editing and export work as usual."));
    }
    if (name.empty()) {
        const auto usual = std::ranges::find(all, input ? Pa_GetDefaultInputDevice() : Pa_GetDefaultOutputDevice(),
                                             &SoundDevice::number);
        return usual != all.end() ? *usual : all.front();
    }
    if (const SoundDevice* found = findDevice(all, name)) {
        return *found;
    }
    throw Error(
        (input ? Text::tr("The input device “%1” is not there. Connect it, or choose another.")
               : Text::tr("The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device."))
            .with(name));
}

std::vector<SoundDevice> soundDevices(Direction direction) {
    return resultInTime(direction,
                        [direction] { return SoundSystem::shared(SoundSystem::Search::Afresh)->devices(direction); });
}

} // namespace ab
