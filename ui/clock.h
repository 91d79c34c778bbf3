#pragma once

#include "core/edit/parameter.h"

#include <QString>

namespace ab {

/// time_format: minutes, seconds, samples, or timecode at 24, 25, 29.97 or 30 frames a second.
Parameter timeFormatParameter();

/// A way to write positions in a recording. Timecode counts from its start, and at 29.97 it drops frames.
struct Clock {
    std::string format = "minutes";
    int rate = 48000;

    /// What it counts in a second: seconds, samples or frames.
    double unitsPerSecond() const;
    /// The frames in a second of timecode, or 0.
    int wholeFrames() const;
    /// "1:02.500". `decimals` are those of a second; timecode shows parts of a frame from four on.
    QString text(Seconds time, int decimals = 3) const;
    /// Reads what `text` writes. Besides, a time may always be typed as m:s, or as seconds with an "s".
    std::optional<Seconds> read(QString typed) const;

    bool operator==(const Clock&) const = default;
};

/// The window's, for its own thread.
const Clock& currentClock();
void useClock(const Clock& clock);

inline QString timeText(Seconds time, int decimals = 3) {
    return currentClock().text(time, decimals);
}

} // namespace ab
