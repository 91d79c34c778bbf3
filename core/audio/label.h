#pragma once

#include "core/audio/units.h"

#include <optional>
#include <string>

namespace ab {

/// A named place in a recording: a moment (`time.begin == time.end`), a stretch of time, or a time-frequency box.
struct Label {
    std::string name; ///< UTF-8
    TimeRange time;
    std::optional<FrequencyRange> band; ///< none for the whole spectrum
    int channel = 0;                    ///< counted from 1, or 0 for all

    bool operator==(const Label&) const = default;
};

} // namespace ab
