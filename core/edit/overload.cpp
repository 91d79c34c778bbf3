#include "core/audio/peak_level.h"
#include "core/edit/edit.h"

namespace ab {

std::vector<std::string> overloadWarnings(const Snapshot& audio) {
    const Decibels peak = std::ceil(10 * peakLevel(audio)) / 10;
    if (peak <= 0) {
        return {};
    }
    return {Text::tr("The rebuilt peaks are %1 dB over full scale. Turn the recording down by as much, "
                     "or export it as floating point, so that they are not clipped again.")
                .with(peak)};
}

} // namespace ab
