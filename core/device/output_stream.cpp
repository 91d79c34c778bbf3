#include "core/device/output_stream.h"

namespace ab {

OutputStream::OutputStream(const std::shared_ptr<const SoundSystem>& system, const std::string& device, int rate) {
    constexpr Seconds kMostQueued = 0.25;
    const SoundDevice& found = system->find(kDirection, device);
    channels_ = std::min(2, found.channels);
    stream_ = std::make_unique<Stream>(system, kDirection, found, std::vector{rate, found.usualRate, 48000, 44100},
                                       channels_, [this](const float*, float* output, bool) { play(output); });
    ring_ = std::make_unique<Ring<Packet>>(packetsIn(kMostQueued));
}

size_t OutputStream::packetsIn(Seconds queued) const {
    return static_cast<size_t>(std::max(queued, 2 * stream_->latency()) * stream_->rate() / Packet::kFrames) + 2;
}

Packet* OutputStream::vacant(Seconds queued) {
    return ring_->size() < packetsIn(queued) ? ring_->vacant() : nullptr;
}

void OutputStream::play(float* output) {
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
