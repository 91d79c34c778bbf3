#include "core/playback/player.h"

#include "core/base/failure_message.h"
#include "core/base/system.h"
#include "core/playback/feed.h"
#include "core/playback/sound_device.h"

#include <future>

namespace ab {
namespace {

using Clock = std::chrono::steady_clock;

constexpr auto kFeedInterval = std::chrono::milliseconds(5);
/// A device that asks for nothing for this long has gone. Wireless ones can take two seconds to wake.
constexpr auto kLongestSilence = std::chrono::seconds(5);
/// How long finding and opening a device may take, and how long closing one is waited for.
constexpr auto kLongestOpening = std::chrono::seconds(10);
constexpr auto kLongestClosing = std::chrono::seconds(1);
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

[[noreturn]] void failOnStall() {
    throw Error(
        Text::tr("The sound device stopped answering, so playback has stopped. Editing and export work as usual."));
}

/// PortAudio waits without limit for a stalled device, so `work` has a thread that can be left behind. None if it was.
template <typename Work>
std::optional<std::invoke_result_t<Work>> resultWithin(Clock::duration patience, Work work) {
    const QuietStandardError quiet; // ALSA and JACK print a line for each device that they lack
    std::packaged_task task(std::move(work));
    auto result = task.get_future();
    std::thread worker(std::move(task));
    if (result.wait_for(patience) != std::future_status::ready) {
        worker.detach();
        return std::nullopt;
    }
    worker.join();
    return result.get();
}

/// Makes a sound system or a stream in that way, and closes it so too.
template <typename Device, typename... Inputs>
std::shared_ptr<Device> openedInTime(Inputs... inputs) {
    auto opened = resultWithin(kLongestOpening, [=] { return std::make_unique<Device>(inputs...); });
    if (!opened) {
        failOnStall();
    }
    return {opened->release(), [](Device* device) {
                resultWithin(kLongestClosing, [device] {
                    delete device;
                    return true;
                });
            }};
}

/// Notices a device that stopped asking for sound.
class Watchdog {
public:
    void check(OutputStream& stream) {
        const int64_t callbacks = stream.shared().callbacks;
        if (std::exchange(callbacks_, callbacks) != callbacks) {
            lastHeard_ = Clock::now();
        }
        if (!stream.alive() || Clock::now() - lastHeard_ > kLongestSilence) {
            failOnStall();
        }
    }

private:
    int64_t callbacks_ = -1;
    Clock::time_point lastHeard_;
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

std::vector<std::string> Player::devices() const {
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

void Player::renewSystem(std::unique_lock<std::mutex>& lock) {
    devicesWanted_ = false;
    {
        const Unlocked unlocked(lock);
        system_.reset();
        system_ = openedInTime<SoundSystem>();
    }
    devices_ = system_->devices();
}

void Player::run(const std::stop_token& stop) {
    std::unique_lock lock(guard_);
    bool failed = false; // a device that was missing may have been connected since
    while (wake_.wait(lock, stop, [&] { return status_.playing || devicesWanted_; }) && !stop.stop_requested()) {
        try {
            if (std::exchange(failed, false) || !system_ || devicesWanted_) {
                renewSystem(lock);
            }
            if (status_.playing) {
                playTakes(stop, lock);
            }
        } catch (const std::exception& failure) {
            failed = true;
            status_.failure = std::exchange(status_.playing, false) ? messageOf(failure) : "";
        }
    }
    lock.unlock();
    system_.reset();
}

void Player::playTakes(const std::stop_token& stop, std::unique_lock<std::mutex>& lock) {
    const std::string device = device_;
    const int rate = programme_.rate;
    const auto opened = [&] {
        const Unlocked unlocked(lock);
        return openedInTime<OutputStream>(system_, device, rate);
    };
    std::shared_ptr<OutputStream> stream;
    try {
        stream = opened();
    } catch (const Error&) {
        if (stop.stop_requested()) {
            throw;
        }
        renewSystem(lock); // the device may have been connected or renumbered since the list was made
        stream = opened();
    }
    const Unlocked unlocked(lock); // the device is fed and closes without the lock
    feedStream(*std::exchange(stream, nullptr), device, rate, stop);
}

void Player::feedStream(OutputStream& stream, const std::string& device, int rate, const std::stop_token& stop) {
    const Frames trailing = kTrailingFrames + static_cast<Frames>(stream.latency() * stream.rate());
    std::optional<Feed> feed;
    Watchdog watchdog;
    int take = -1;
    while (true) {
        {
            const std::scoped_lock relocked(guard_);
            if (take == take_) {
                publish(stream, from_, rate);
            }
            if (stop.stop_requested() || !status_.playing || device != device_ || rate != programme_.rate) {
                from_ = status_.position;
                stream.shared().take = take + 1; // silence at once
                return;
            }
            if (const bool changed = std::exchange(programmeChanged_, false); take != take_) {
                stream.shared().take = take = take_;
                feed.emplace(programme_, from_, stream.rate(), stream.channels(), trailing);
            } else if (changed) {
                feed->switchTo(programme_);
            }
        }
        // Bounded, as a device that is not paced by a clock never lets the ring fill.
        for (int count = 0; count < 256 && stream.ring().vacant() != nullptr; ++count) {
            Packet& packet = *stream.ring().vacant();
            feed->fill(packet);
            packet.take = take;
            stream.ring().push();
        }
        stream.start();
        watchdog.check(stream);
        std::this_thread::sleep_for(kFeedInterval);
    }
}

void Player::publish(OutputStream& stream, Frames from, int rate) {
    OutputStream::Shared& shared = stream.shared();
    if (shared.playedTake == take_) {
        const Frames sent = shared.position;
        const Frames heard = sent - static_cast<Frames>(stream.latency() * rate);
        status_.position = std::max(heard, sent >= from ? from : programme_.range.begin);
    }
    for (size_t side = 0; side < status_.peaks.size(); ++side) {
        status_.peaks[side] = std::max(status_.peaks[side], shared.peaks[side].exchange(0));
    }
    status_.underruns = shared.underruns;
    status_.playing = status_.playing && shared.finishedTake != take_;
}

} // namespace ab
