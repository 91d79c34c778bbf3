#pragma once

#include "tests/support/signals.h"

#include <QTemporaryDir>

#include <chrono>

namespace ab::test {

/// An ALSA input that is paced by the clock, and gives `sound` over and over from the moment that it is started. It is
/// the only device while it lives, also for programs that are started meanwhile.
class Microphone {
public:
    explicit Microphone(const Snapshot& sound);
    Microphone(const Microphone&) = delete;
    Microphone& operator=(const Microphone&) = delete;
    ~Microphone();

    void unplug();
    /// Whether a program is taking sound from it, or was killed while it did.
    bool running() const;
    /// How much it has given since it was started; 0 while it is not running.
    Seconds elapsed() const;

    /// What a recording of `frames` from `start` on must hold in a channel.
    Signal expected(int channel, Frames start, Frames frames) const;

private:
    Snapshot sound_;
    QTemporaryDir folder_;
};

} // namespace ab::test
