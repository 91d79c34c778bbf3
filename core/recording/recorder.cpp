#include "core/recording/recorder.h"

#include "core/base/failure_message.h"
#include "core/base/limits.h"
#include "core/device/patience.h"

namespace ab {

Recorder::Recorder(InputChoice choice, std::optional<TakeOrder> order)
    : order_(std::move(order)),
      thread_([this, choice = std::move(choice)](const std::stop_token& stop) { run(choice, stop); }) {}

void Recorder::beginTake(TakeOrder order) {
    const std::scoped_lock lock(guard_);
    order_ = order_.value_or(std::move(order));
}

void Recorder::stop(std::optional<TakeOrder> freezing) {
    const std::scoped_lock lock(guard_);
    freezing_ = std::move(freezing);
    thread_.request_stop();
}

Recorder::Status Recorder::poll() {
    const std::scoped_lock lock(guard_);
    return {status_.state, status_.sound, std::exchange(status_.peaks, {}), std::exchange(status_.recording, {}),
            std::exchange(status_.failure, {})};
}

void Recorder::run(const InputChoice& choice, const std::stop_token& stop) {
    std::string failure;
    try {
        capture(*openedInTime<InputStream>(SoundSystem::Search::Afresh, choice), stop);
        std::unique_lock lock(guard_);
        if (const std::optional<TakeOrder> freezing = freezing_; freezing && !order_) {
            lock.unlock();
            const LiveSound live = lastMinute_->live(false);
            freezeInto(take_.emplace(live.audio.rate(), live.audio.channels(), freezing->title, freezing->folder),
                       live);
        }
    } catch (const std::exception& cause) {
        failure = messageOf(cause);
    }
    std::optional<Recording> recording = take_ ? take_->finish() : std::nullopt;
    take_.reset();
    const std::scoped_lock lock(guard_);
    status_.state = State::Closed;
    status_.recording = std::exchange(recording, {});
    status_.failure = failure;
}

void Recorder::capture(InputStream& input, const std::stop_token& stop) {
    constexpr auto kDrainInterval = std::chrono::milliseconds(5);
    Stream& stream = input.stream();
    checkLimits({stream.rate(), stream.channels()});
    lastMinute_.emplace(stream.rate(), stream.channels());
    overruns_.emplace(stream.rate());
    while (!stop.stop_requested()) {
        std::unique_lock lock(guard_);
        const std::optional<TakeOrder> order = take_ ? std::nullopt : order_;
        lock.unlock();
        if (order) {
            lastMinute_.reset();
            overruns_.emplace(stream.rate());
            take_.emplace(stream.rate(), stream.channels(), order->title, order->folder);
            longest_ = std::llround(order->length.value_or(limits::kMaxHours * 3600.0) * stream.rate());
        }
        if (drain(input)) {
            return;
        }
        stream.keepRunning();
        std::this_thread::sleep_for(kDrainInterval);
    }
    drain(input);
}

bool Recorder::drain(InputStream& input) {
    Capture& target = take_ ? static_cast<Capture&>(*take_) : *lastMinute_;
    const int channels = input.stream().channels();
    const auto room = [&] { return take_ ? longest_ - target.frames() : Stream::kPacketFrames; };
    std::array<float, 2> peaks{};
    // Bounded, as a device that is not paced by a clock never lets the ring run empty.
    const size_t waiting = input.ring().size();
    for (size_t left = waiting; left > 0 && room() > 0; --left) {
        const InputPacket& packet = *input.ring().front();
        const auto samples =
            std::span(packet.samples).first(std::min<Frames>(room(), Stream::kPacketFrames) * channels);
        for (size_t i = 0; i < samples.size(); ++i) {
            float& peak = peaks[i % channels % 2];
            peak = std::max(peak, std::abs(samples[i]));
        }
        const FrameRange frames{target.frames(), target.frames() + Stream::kPacketFrames};
        if (const std::optional<FrameRange> loss = overruns_->lossBy(frames, packet.arrival, packet.overrun)) {
            target.markOverrun(*loss);
        }
        target.append(samples);
        input.ring().pop();
    }
    if (waiting > 0) {
        LiveSound sound = target.live();
        const std::scoped_lock lock(guard_);
        status_.state = take_ ? State::Recording : State::Listening;
        std::swap(status_.sound, sound);
        status_.peaks = {std::max(status_.peaks[0], peaks[0]), std::max(status_.peaks[1], peaks[channels > 1 ? 1 : 0])};
    }
    return room() <= 0;
}

} // namespace ab
