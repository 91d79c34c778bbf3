#include "tests/support/captured_device.h"

#include <QFile>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

namespace ab::test {

CapturedDevice::CapturedDevice(int rate) {
    std::signal(SIGPIPE, SIG_IGN);
    const QByteArray pipe = QFile::encodeName(folder_.filePath("sound"));
    ::mkfifo(pipe.constData(), 0600);
    pipe_ = ::open(pipe.constData(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    ::fcntl(pipe_, F_SETPIPE_SZ, rate > 0 ? 16384 : 4096);
    const QByteArray settings =
        "pcm.!default { type file; slave.pcm { type null }; format raw; file \"" + pipe + "\" }";
    const QByteArray name = QFile::encodeName(folder_.filePath("alsa.conf"));
    writeWholeFile(name.constData(), std::as_bytes(std::span(settings.data(), settings.size())));
    qputenv("ALSA_CONFIG_PATH", name);
    qputenv("JACK_NO_START_SERVER", "1");
    reader_ = std::jthread([this, rate](const std::stop_token& stop) { rate > 0 ? consume(stop, rate) : drain(stop); });
}

CapturedDevice::~CapturedDevice() {
    unplug();
    remove();
}

void CapturedDevice::remove() {
    qputenv("ALSA_CONFIG_PATH", FIXTURES_DIR "/no-sound.conf");
}

void CapturedDevice::unplug() {
    reader_ = {};
    if (pipe_ >= 0) {
        ::close(std::exchange(pipe_, -1));
    }
}

void CapturedDevice::drain(const std::stop_token& stop) {
    std::vector<char> bytes;
    while (!stop.stop_requested()) {
        std::array<char, 4096> piece{};
        const ssize_t count = ::read(pipe_, piece.data(), piece.size());
        bytes.insert(bytes.end(), piece.begin(), piece.begin() + std::max<ssize_t>(count, 0));
        size_t used = 0;
        for (std::array<float, 2> frame{}; used + sizeof(frame) <= bytes.size(); used += sizeof(frame)) {
            std::memcpy(frame.data(), &bytes[used], sizeof(frame));
            if (frame[0] != 0 || frame[1] != 0) {
                const std::scoped_lock lock(guard_);
                frames_.push_back(frame);
            }
        }
        bytes.erase(bytes.begin(), bytes.begin() + static_cast<ptrdiff_t>(used));
        std::this_thread::sleep_for(std::chrono::milliseconds(4));
    }
}

void CapturedDevice::consume(const std::stop_token& stop, int rate) {
    std::array<std::array<float, 2>, 256> period{};
    const std::chrono::nanoseconds length(std::ssize(period) * 1'000'000'000 / rate);
    for (auto due = std::chrono::steady_clock::now(); !stop.stop_requested(); std::this_thread::sleep_until(due)) {
        gaps_ += ::read(pipe_, period.data(), sizeof period) < static_cast<ssize_t>(sizeof period) ? 1 : 0;
        // A card is never late, so lateness here is not held against the player.
        due = std::max(due + length, std::chrono::steady_clock::now());
    }
}

Signal CapturedDevice::heard(int side) const {
    const std::scoped_lock lock(guard_);
    Signal signal(frames_.size());
    std::ranges::transform(frames_, signal.begin(), [side](const std::array<float, 2>& frame) { return frame[side]; });
    return signal;
}

} // namespace ab::test
