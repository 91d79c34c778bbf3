#include "core/recording/overruns.h"

namespace ab {
namespace {

/// Packets jitter by less than this, so a shorter loss is found only if it is reported.
constexpr Seconds kOverrunJitter = 0.04;
/// Packets that were only held up have caught up, or are still doing so, within this much sound.
constexpr Seconds kCatchingUp = 1;
/// A device's clock may be slower than the computer's by this share.
constexpr double kClockDrift = 0.002;

} // namespace

std::optional<FrameRange> OverrunFinder::lossBy(FrameRange packet, Seconds arrival, bool reported) {
    const auto secondsOf = [this](Frames frames) { return static_cast<Seconds>(frames) / rate_; };
    const Seconds delay = arrival - secondsOf(packet.end);
    std::optional<FrameRange> loss;
    // PortAudio repeats its report with each packet that it cuts from one buffer.
    if (!std::exchange(lastReported_, reported) && reported && packet.begin > 0) {
        loss = {packet.begin, packet.begin};
    }
    usualDelay_ = std::min(delay, usualDelay_.value_or(delay) + kClockDrift * secondsOf(packet.size()));
    if (delay < *usualDelay_ + kOverrunJitter) {
        lastOnTime_ = packet.end;
        late_.reset();
        return loss;
    }
    if (!late_ || delay < late_->least - kOverrunJitter) {
        late_ = {delay, packet.begin, late_ && late_->reported};
    }
    late_->reported = late_->reported || reported;
    if (secondsOf(packet.end - late_->since) > kCatchingUp) {
        loss = late_->reported ? loss : FrameRange{lastOnTime_, late_->since};
        usualDelay_ = late_->least;
        lastOnTime_ = packet.end;
        late_.reset();
    }
    return loss;
}

} // namespace ab
