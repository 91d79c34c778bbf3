#include "core/audio/peak_level.h"
#include "core/edit/edit.h"

namespace ab {

std::vector<std::string> overloadWarnings(const Snapshot& audio, const Snapshot& before) {
    const Decibels peak = overloadOf(audio);
    if (peak == 0 || peak <= overloadOf(before)) {
        return {};
    }
    return {Text::tr("The peaks are now %1 dB over full scale. Turn the recording down by as much, "
                     "or export it as floating point, so that they are not clipped.")
                .with(peak)};
}

} // namespace ab
