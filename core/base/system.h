#pragma once

#include "core/base/file.h"

namespace ab {

/// What goes first when the cores are short, after the window and playback. The values are steps of niceness.
enum class Precedence { Job = 5, Tiles = 10 };

/// For the calling thread, and those that it starts.
void lowerThreadPriority(Precedence precedence);

/// Has the allocator keep freed buffers for the next piece of work. Getting each anew from the system, zeroed page by
/// page, takes a fifth of a repair's time.
void keepFreedMemory();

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
