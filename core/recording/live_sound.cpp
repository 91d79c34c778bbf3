#include "core/recording/live_sound.h"

#include "core/audio/memory_block.h"

namespace ab {
namespace {

/// A longer fade keeps the end's splatter narrower, and shows new sound later.
constexpr Seconds kLiveFade = 0.01;
/// The shape grows by this much at a time.
constexpr Frames kRoomFrames = 2048 * kBlockFrames;

} // namespace

GrowingSound::GrowingSound(int rate, int channels) : audio_({rate, channels, kRoomFrames}), tail_(channels) {}

Frames GrowingSound::fadeFrames() const {
    return static_cast<Frames>(kLiveFade * rate());
}

void GrowingSound::append(std::span<const float> interleaved) {
    for (size_t i = 0; i < interleaved.size(); ++i) {
        tail_[i % tail_.size()].push_back(interleaved[i]);
    }
    if (frames() > audio_.frames()) {
        const Snapshot silence(audio_.shape());
        audio_ = Snapshot({rate(), channels(), frames() + kRoomFrames}).with(audio_.changesSince(silence));
    }
}

std::span<const float> GrowingSound::nextSamples(int channel) const {
    return std::span(tail_[channel]).first(std::min<size_t>(tail_[channel].size(), kBlockFrames));
}

bool GrowingSound::nextIsReady() const {
    return std::ssize(tail_.front()) >= kBlockFrames + fadeFrames();
}

void GrowingSound::placeNext(const std::vector<BlockPtr>& blocks) {
    std::vector<PlacedBlock> placed;
    for (int channel = 0; channel < channels(); ++channel) {
        placed.push_back({channel, placed_, blocks[channel]});
        tail_[channel].erase(tail_[channel].begin(), tail_[channel].begin() + kBlockFrames);
    }
    audio_ = audio_.with(placed);
    ++placed_;
}

void GrowingSound::forgetBefore(Frames frame) {
    std::vector<PlacedBlock> gone;
    for (; forgotten_ < std::min(placed_, frame / kBlockFrames); ++forgotten_) {
        for (int channel = 0; channel < channels(); ++channel) {
            gone.push_back({channel, forgotten_, nullptr});
        }
    }
    audio_ = audio_.with(gone);
}

LiveSound GrowingSound::live(bool faded) const {
    std::vector<PlacedBlock> last;
    for (int channel = 0; channel < channels(); ++channel) {
        std::vector<float> samples = tail_[channel];
        const Frames count = std::ssize(samples);
        for (Frames back = 0; faded && back < std::min(count, fadeFrames()); ++back) {
            samples[count - 1 - back] *=
                static_cast<float>(smoothStep(static_cast<double>(back) / static_cast<double>(fadeFrames())));
        }
        for (Frames start = 0; start < count; start += kBlockFrames) {
            last.push_back({channel, placed_ + start / kBlockFrames,
                            blockInMemory(std::span(samples).subspan(start, std::min(kBlockFrames, count - start)))});
        }
    }
    return {audio_.with(last), {forgotten_ * kBlockFrames, frames()}};
}

} // namespace ab
