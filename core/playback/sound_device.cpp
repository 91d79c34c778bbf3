#include "core/playback/sound_device.h"

#include "core/base/error.h"
#include "core/playback/device_name.h"

#include <portaudio.h>

#include <cstdlib>

namespace ab {
namespace {

/// Queued ahead of the device. More rides out longer stalls; less makes an edit or a comparison heard sooner.
constexpr Seconds kQueued = 0.15;

void checkPortAudio(PaError status) {
    if (status != paNoError) {
        throw Error(Text::tr("The sound device cannot play: %1.").with(Pa_GetErrorText(status)));
    }
}

} // namespace

SoundSystem::SoundSystem() {
    checkPortAudio(Pa_Initialize());
    for (int number = 0; number < Pa_GetDeviceCount(); ++number) {
        if (const PaDeviceInfo* info = Pa_GetDeviceInfo(number); info->maxOutputChannels > 0) {
            names_.emplace_back(info->name);
            numbers_.push_back(number);
        }
    }
}

SoundSystem::~SoundSystem() {
    Pa_Terminate();
}

int SoundSystem::find(const std::string& name) const {
    if (names_.empty()) {
        throw Error(Text::tr("There is no sound device, so nothing can be played. Editing and export work as usual."));
    }
    if (name.empty()) {
        return Pa_GetDefaultOutputDevice() == paNoDevice ? numbers_.front() : Pa_GetDefaultOutputDevice();
    }
    const auto found = findDevice(names_, name);
    if (found == names_.end()) {
        throw Error(Text::tr("The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device.")
                        .with(name));
    }
    return numbers_[found - names_.begin()];
}

OutputStream::OutputStream(std::shared_ptr<const SoundSystem> system, const std::string& device, int rate)
    : system_(std::move(system)) {
    const int number = system_->find(device);
    const PaDeviceInfo& info = *Pa_GetDeviceInfo(number);
    channels_ = std::min(2, info.maxOutputChannels);
    const PaStreamParameters output{number, channels_, paFloat32, info.defaultHighOutputLatency, nullptr};
    const auto callback = [](const void*, void* samples, unsigned long, const PaStreamCallbackTimeInfo*,
                             PaStreamCallbackFlags, void* self) -> int {
        static_cast<OutputStream*>(self)->play(static_cast<float*>(samples));
        return paContinue;
    };
    PaError status = paNoError;
    for (const int candidate : {rate, static_cast<int>(info.defaultSampleRate), 48000, 44100}) {
        rate_ = candidate;
        status = Pa_OpenStream(&stream_, nullptr, &output, rate_, Packet::kFrames, paNoFlag, callback, this);
        if (status == paNoError) {
            break;
        }
    }
    checkPortAudio(status);
    latency_ = Pa_GetStreamInfo(stream_)->outputLatency;
    ring_ = std::make_unique<PacketRing>(
        static_cast<size_t>(std::max(kQueued, 2 * latency_) * rate_ / Packet::kFrames) + 2);
}

OutputStream::~OutputStream() {
    // Aborting cancels the callback's thread at any point; stopping lets it leave its libraries in order.
    if (started_ && alive()) {
        Pa_StopStream(stream_);
    }
    Pa_CloseStream(stream_);
}

void OutputStream::start() {
    if (!started_) {
        checkPortAudio(Pa_StartStream(stream_));
        started_ = true;
    }
}

bool OutputStream::alive() const {
    return !started_ || Pa_IsStreamActive(stream_) == 1;
}

void OutputStream::play(float* output) {
    ++shared_.callbacks;
    const int take = shared_.take;
    while (ring_->front() != nullptr && ring_->front()->take < take) {
        ring_->pop();
    }
    const Packet* packet = ring_->front();
    if (packet == nullptr) {
        std::fill_n(output, Packet::kFrames * channels_, 0.0F);
        shared_.underruns += shared_.playedTake == take && shared_.finishedTake != take ? 1 : 0;
        return;
    }
    std::copy_n(packet->samples.begin(), Packet::kFrames * channels_, output);
    shared_.position = packet->position;
    shared_.playedTake = packet->take;
    for (size_t side = 0; side < packet->peaks.size(); ++side) {
        shared_.peaks[side] = std::max<float>(shared_.peaks[side], packet->peaks[side]);
    }
    if (packet->last) {
        shared_.finishedTake = packet->take;
    }
    ring_->pop();
}

} // namespace ab
