#pragma once

#include "core/base/file.h"

namespace ab {

/// Lets the window and playback go before the calling thread.
void lowerThreadPriority();

/// Where the program keeps what must outlive a crash: $XDG_STATE_HOME/audiobrush or ~/.local/state/audiobrush.
Path stateFolder();
/// Where it keeps what the user has collected: $XDG_DATA_HOME/audiobrush or ~/.local/share/audiobrush.
Path dataFolder();

/// Discards standard error while it lives, for libraries that chatter there.
class QuietStandardError {
public:
    QuietStandardError();
    QuietStandardError(const QuietStandardError&) = delete;
    QuietStandardError& operator=(const QuietStandardError&) = delete;
    ~QuietStandardError();

private:
    int saved_;
};

} // namespace ab
