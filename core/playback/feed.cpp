#include "core/playback/feed.h"

namespace ab {
namespace {

/// Rendered at a time, and so the length of a crossfade.
constexpr Seconds kSlice = 0.01;

} // namespace

Feed::Feed(Programme programme, Frames from, int deviceRate, int deviceChannels, Frames trailingFrames)
    : programme_(std::move(programme)), position_(from), deviceChannels_(deviceChannels),
      framesPerDeviceFrame_(programme_.speed * programme_.rate / deviceRate), trailingFrames_(trailingFrames) {
    if (framesPerDeviceFrame_ != 1) {
        resampler_.emplace(programme_.speed * programme_.rate, deviceRate, deviceChannels);
    }
}

void Feed::switchTo(Programme programme) {
    if (!fadingOut_) {
        fadingOut_ = std::move(programme_);
    }
    programme_ = std::move(programme);
}

std::vector<float> Feed::mixDown(const Programme& programme, Frames count) const {
    std::vector<float> mixed(count * deviceChannels_);
    std::vector<float> samples(count);
    for (int channel = 0; channel < programme.channels; ++channel) {
        programme.read(channel, position_, samples);
        const std::array<float, 2> pan = panOf(channel, programme.channels, programme.speakers);
        for (int side = 0; side < deviceChannels_; ++side) {
            const float gain = deviceChannels_ == 1 ? (pan[0] + pan[1]) / 2 : pan[side];
            for (Frames i = 0; i < count; ++i) {
                mixed[i * deviceChannels_ + side] += gain * samples[i];
            }
        }
    }
    return mixed;
}

void Feed::renderMore() {
    const FrameRange range = programme_.range;
    if (position_ < range.begin || (programme_.loop && position_ >= range.end)) {
        position_ = range.begin;
    }
    const Frames count = std::min(range.end - position_, static_cast<Frames>(kSlice * programme_.rate));
    ended_ = count <= 0;
    std::vector<float> mixed = ended_ ? std::vector<float>() : mixDown(programme_, count);
    if (fadingOut_ && !ended_) {
        const std::vector<float> before = mixDown(*std::exchange(fadingOut_, std::nullopt), count);
        for (size_t i = 0; i < mixed.size(); ++i) {
            const size_t frame = i / deviceChannels_;
            mixed[i] = std::lerp(before[i], mixed[i], static_cast<float>(frame + 1) / static_cast<float>(count));
        }
    }
    position_ += std::max<Frames>(count, 0);
    const std::span<const float> converted = !resampler_ ? mixed
                                             : ended_    ? resampler_->finish()
                                                         : resampler_->process(mixed);
    ready_.insert(ready_.end(), converted.begin(), converted.end());
}

void Feed::fill(Packet& packet) {
    const int wanted = Packet::kFrames * deviceChannels_;
    while (std::ssize(ready_) < wanted && !ended_) {
        renderMore();
    }
    const int64_t waiting = std::ssize(ready_) / deviceChannels_;
    packet = {.position =
                  std::max(position_ - static_cast<Frames>(static_cast<double>(waiting) * framesPerDeviceFrame_),
                           programme_.range.begin)};
    const int count = std::min(wanted, static_cast<int>(ready_.size()));
    for (int i = 0; i < count; ++i) {
        packet.samples[i] = std::clamp(ready_[i], -1.0F, 1.0F);
        float& peak = packet.peaks[i % deviceChannels_];
        peak = std::max(peak, std::abs(ready_[i]));
    }
    packet.peaks[1] = packet.peaks[deviceChannels_ - 1];
    ready_.erase(ready_.begin(), ready_.begin() + count);
    trailingFrames_ -= count == 0 ? Packet::kFrames : 0;
    packet.last = count == 0 && trailingFrames_ <= 0;
}

} // namespace ab
