#include "core/device/stream.h"

#include "core/device/patience.h"

#include <portaudio.h>
#if __has_include(<pa_linux_alsa.h>)
#include <pa_linux_alsa.h>
#endif

namespace ab {
namespace {

/// A device that neither asks for sound nor gives any for this long has gone. Wireless ones can take two seconds to
/// wake.
constexpr auto kLongestSilence = std::chrono::seconds(5);

/// Input waits in the device only until its period is full, so a long buffer of short periods rides out a stall and
/// delays nothing. Returns the latency to ask for.
Seconds arrangeBuffer(Direction direction, const PaDeviceInfo& info) {
#if __has_include(<pa_linux_alsa.h>)
    constexpr int kUsualPeriods = 4;
    constexpr int kInputPeriods = 48;
    constexpr Seconds kInputBuffer = 0.48;
    PaAlsa_SetNumPeriods(direction == Direction::Input ? kInputPeriods : kUsualPeriods);
    if (direction == Direction::Input && Pa_GetHostApiInfo(info.hostApi)->type == paALSA) {
        return kInputBuffer;
    }
#endif
    return direction == Direction::Input ? info.defaultHighInputLatency : info.defaultHighOutputLatency;
}

} // namespace

Stream::Stream(std::shared_ptr<const SoundSystem> system, Direction direction, const SoundDevice& device,
               const std::vector<int>& rates, int channels, Callback callback)
    : system_(std::move(system)), direction_(direction), callback_(std::move(callback)), channels_(channels) {
    const auto call = [](const void* input, void* output, unsigned long, const PaStreamCallbackTimeInfo*,
                         PaStreamCallbackFlags flags, void* self) -> int {
        Stream& stream = *static_cast<Stream*>(self);
        stream.called_ = true;
        stream.callback_(static_cast<const float*>(input), static_cast<float*>(output), (flags & paInputOverflow) != 0);
        return paContinue;
    };
    const std::scoped_lock lock(SoundSystem::guard());
    const bool input = direction == Direction::Input;
    const PaStreamParameters parameters{device.number, channels, paFloat32,
                                        arrangeBuffer(direction, *Pa_GetDeviceInfo(device.number)), nullptr};
    PaError status = paInvalidSampleRate;
    for (auto rate = rates.begin(); rate != rates.end() && status != paNoError; ++rate) {
        rate_ = *rate;
        status = Pa_OpenStream(&stream_, input ? &parameters : nullptr, input ? nullptr : &parameters, rate_,
                               kPacketFrames, paNoFlag, call, this);
    }
    if (input && status == paInvalidSampleRate) {
        throw Error(Text::tr("The input device “%1” cannot record at %2 Hz. Its usual rate is %3 Hz.")
                        .with(device.name, rates.front(), device.usualRate));
    }
    check(status);
    const PaStreamInfo& info = *Pa_GetStreamInfo(stream_);
    latency_ = input ? info.inputLatency : info.outputLatency;
}

Stream::~Stream() {
    // Aborting cancels the callback's thread at any point; stopping lets it leave its libraries in order.
    if (started_ && Pa_IsStreamActive(stream_) == 1) {
        Pa_StopStream(stream_);
    }
    const std::scoped_lock lock(SoundSystem::guard());
    Pa_CloseStream(stream_);
}

void Stream::check(int status) const {
    if (status != paNoError) {
        throw Error((direction_ == Direction::Input ? Text::tr("The input device cannot record: %1.")
                                                    : Text::tr("The sound device cannot play: %1."))
                        .with(Pa_GetErrorText(status)));
    }
}

void Stream::keepRunning() {
    if (!started_) {
        check(Pa_StartStream(stream_));
        started_ = true;
    }
    // Time in which this thread stood still too, as in a suspend, is not held against the device.
    using Clock = std::chrono::steady_clock;
    const Clock::time_point now = Clock::now();
    const auto watched = std::min<Clock::duration>(now - std::exchange(lastChecked_, now), std::chrono::seconds(1));
    silence_ = called_.exchange(false) ? Clock::duration() : silence_ + watched;
    if (Pa_IsStreamActive(stream_) != 1 || silence_ > kLongestSilence) {
        failOnStall(direction_);
    }
}

} // namespace ab
