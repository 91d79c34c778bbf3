#include "core/device/input_stream.h"

#include "core/base/error.h"

namespace ab {
namespace {

/// The disk may stall for this long before sound is lost, unless that would take more than so many samples.
constexpr Seconds kLongestWait = 10;
constexpr double kMostWaitingSamples = 16e6;

} // namespace

InputStream::InputStream(const std::shared_ptr<const SoundSystem>& system, const InputChoice& choice) {
    const SoundDevice& device = system->find(kDirection, choice.device);
    if (choice.channels > device.channels) {
        throw Error(Text::tr("The input device “%1” cannot record %2 channels. It has %3.")
                        .with(device.name, choice.channels, device.channels));
    }
    const int channels = choice.channels > 0 ? choice.channels : std::min(2, device.channels);
    stream_ = std::make_unique<Stream>(
        system, kDirection, device, choice.rate > 0 ? std::vector{choice.rate} : std::vector{48000, device.usualRate},
        channels, [this](const float* input, float*, bool overrun) { receive(input, overrun); });
    const double frames = std::min(kLongestWait * stream_->rate(), kMostWaitingSamples / channels);
    ring_ = std::make_unique<Ring<InputPacket>>(
        static_cast<size_t>(frames / Stream::kPacketFrames),
        InputPacket{std::vector<float>(static_cast<size_t>(Stream::kPacketFrames) * channels)});
}

void InputStream::receive(const float* input, bool overrun) {
    InputPacket* packet = ring_->vacant();
    if (packet == nullptr || input == nullptr) {
        lost_ = true;
        return;
    }
    std::copy_n(input, packet->samples.size(), packet->samples.begin());
    packet->arrival = std::chrono::duration<Seconds>(std::chrono::steady_clock::now().time_since_epoch()).count();
    packet->overrun = std::exchange(lost_, false) || overrun;
    ring_->push();
}

} // namespace ab
