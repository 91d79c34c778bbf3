#include "core/playback/player.h"

#include "core/base/failure_message.h"
#include "core/device/patience.h"
#include "core/playback/feed.h"

namespace ab {
namespace {

constexpr auto kFeedInterval = std::chrono::milliseconds(5);
/// PortAudio can lose about 1,300 frames at the end of a stream.
constexpr Frames kTrailingFrames = 2048;

/// Releases a lock for a scope.
class Unlocked {
public:
    explicit Unlocked(std::unique_lock<std::mutex>& lock) : lock_(lock) { lock_.unlock(); }
    Unlocked(const Unlocked&) = delete;
    Unlocked& operator=(const Unlocked&) = delete;
    ~Unlocked() { lock_.lock(); }

private:
    std::unique_lock<std::mutex>& lock_;
};

} // namespace

Player::Player() : thread_([this](const std::stop_token& stop) { run(stop); }) {}

Player::~Player() = default;

void Player::play(Programme programme, Frames from) {
    const std::scoped_lock lock(guard_);
    programme_ = std::move(programme);
    from_ = from;
    ++take_;
    status_ = {.playing = true, .position = from};
    wake_.notify_all();
}

void Player::update(Programme programme) {
    const std::scoped_lock lock(guard_);
    programme_ = std::move(programme);
    programmeChanged_ = true;
}

void Player::stop() {
    const std::scoped_lock lock(guard_);
    status_.playing = false;
}

void Player::setDevice(std::string name) {
    const std::scoped_lock lock(guard_);
    device_ = std::move(name);
}

void Player::findDevices() {
    const std::scoped_lock lock(guard_);
    devicesWanted_ = true;
    wake_.notify_all();
}

std::vector<SoundDevice> Player::devices() const {
    const std::scoped_lock lock(guard_);
    return devices_;
}

Player::Status Player::poll() {
    const std::scoped_lock lock(guard_);
    Status status = status_;
    status_.peaks = {};
    status_.failure.clear();
    return status;
}

void Player::searchForDevices(std::unique_lock<std::mutex>& lock) {
    devicesWanted_ = false;
    std::vector<SoundDevice> found;
    {
        const Unlocked unlocked(lock);
        found = soundDevices(Direction::Output);
    }
    devices_ = std::move(found);
}

void Player::run(const std::stop_token& stop) {
    std::unique_lock lock(guard_);
    bool searches = true; // at first, and after a failure: a device that was missing may have been connected since
    while (wake_.wait(lock, stop, [&] { return status_.playing || devicesWanted_; }) && !stop.stop_requested()) {
        try {
            if (std::exchange(searches, false) || devicesWanted_) {
                searchForDevices(lock);
            }
            if (status_.playing) {
                playTakes(stop, lock);
            }
        } catch (const std::exception& failure) {
            searches = true;
            status_.failure = std::exchange(status_.playing, false) ? messageOf(failure) : "";
        }
    }
}

void Player::playTakes(const std::stop_token& stop, std::unique_lock<std::mutex>& lock) {
    const std::string device = device_;
    const int rate = programme_.rate;
    const auto opened = [&] {
        const Unlocked unlocked(lock);
        return openedInTime<OutputStream>(SoundSystem::Search::Remembered, device, rate);
    };
    std::shared_ptr<OutputStream> stream;
    try {
        stream = opened();
    } catch (const Error&) {
        if (stop.stop_requested()) {
            throw;
        }
        searchForDevices(lock); // the device may have been connected or renumbered since the list was made
        stream = opened();
    }
    const Unlocked unlocked(lock); // the device is fed and closes without the lock
    feedStream(*std::exchange(stream, nullptr), device, rate, stop);
}

void Player::feedStream(OutputStream& output, const std::string& device, int rate, const std::stop_token& stop) {
    Stream& stream = output.stream();
    const Frames trailing = kTrailingFrames + static_cast<Frames>(stream.latency() * stream.rate());
    std::optional<Feed> feed;
    Seconds queued = 0;
    int take = -1;
    while (true) {
        {
            const std::scoped_lock relocked(guard_);
            if (take == take_) {
                publish(output, from_, rate);
            }
            if (stop.stop_requested() || !status_.playing || device != device_ || rate != programme_.rate) {
                from_ = status_.position;
                output.shared().take = take + 1; // silence at once
                return;
            }
            if (const bool changed = std::exchange(programmeChanged_, false); take != take_) {
                output.shared().take = take = take_;
                feed.emplace(programme_, from_, stream.rate(), stream.channels(), trailing);
            } else if (changed) {
                feed->switchTo(programme_);
            }
            queued = programme_.queued;
        }
        // Bounded, as a device that is not paced by a clock never lets the ring fill.
        for (int count = 0; count < 256 && output.vacant(queued) != nullptr; ++count) {
            Packet& packet = *output.vacant(queued);
            feed->fill(packet);
            packet.take = take;
            output.push();
        }
        stream.keepRunning();
        std::this_thread::sleep_for(kFeedInterval);
    }
}

void Player::publish(OutputStream& output, Frames from, int rate) {
    OutputStream::Shared& shared = output.shared();
    if (shared.playedTake == take_) {
        const Frames sent = shared.position;
        const Frames heard = sent - static_cast<Frames>(output.stream().latency() * programme_.speed * rate);
        status_.position = std::max(heard, sent >= from ? from : programme_.range.begin);
    }
    for (size_t side = 0; side < status_.peaks.size(); ++side) {
        status_.peaks[side] = std::max(status_.peaks[side], shared.peaks[side].exchange(0));
    }
    status_.underruns = shared.underruns;
    status_.playing = status_.playing && shared.finishedTake != take_;
}

} // namespace ab
