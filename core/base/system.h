#pragma once

#include "core/base/file.h"
#include "core/base/progress.h"

#include <cstdio>

/// What the program asks of the operating system, besides `File` and `ChildProcess`. The code of all three is in
/// posix/, the only folder that may include the system's headers.
namespace ab {

/// Has the calling thread, and those that it starts, give way to the window and to playback.
void lowerThreadPriority();

/// Has the allocator keep freed buffers for the next piece of work. Getting each anew from the system, zeroed page by
/// page, takes a fifth of a repair's time.
void keepFreedMemory();

/// Where the program keeps what must outlive a crash: $XDG_STATE_HOME/audiobrush or ~/.local/state/audiobrush.
Path stateFolder();
/// Where it keeps what the user has collected: $XDG_DATA_HOME/audiobrush or ~/.local/share/audiobrush.
Path dataFolder();

/// A text that is another once the file has been written to or replaced, even if its date was set back.
std::string changeStamp(const File& file);

/// Starts writing the file up to `end` to the disk, and frees what has arrived there, so that a long export reuses a
/// little of the page cache and does not push the recording out of it. A hint only: `File::flush` reports failure.
void startWriteBack(const File& file, int64_t end);

/// A copy that the caller must close and that no child process inherits, or -1.
int duplicateDescriptor(int descriptor);

/// Makes a limit on file size or a closed pipe an error to report, and not the end of the program.
void surviveFailedWrites();

/// From now on, any signal that can be caught and would end the program first deletes what it was still writing.
void tidyUpOnFatalSignals();

/// From now on Ctrl+C and SIGTERM cancel `progress`, unless it is null, and a second one ends the program at once.
void cancelOnInterrupt(Progress* progress);

/// The running program's own file, to start it again.
Path ownProgram();

/// A stream to what was standard output. Whatever else writes there from now on reaches standard error instead.
std::FILE* takeStandardOutput();

/// The address of a function in a shared library, which stays loaded. Null if either is not there.
void* functionInLibrary(const Path& library, const char* name);

/// Ends this process if the thread that started it ends, and has a crash leave no core file.
void dieWithParent();

/// Whether the environment names a display.
bool hasDisplay();
bool standardErrorIsTerminal();

/// Discards standard error while any lives, on whatever thread, for libraries that chatter there.
class QuietStandardError {
public:
    QuietStandardError();
    QuietStandardError(const QuietStandardError&) = delete;
    QuietStandardError& operator=(const QuietStandardError&) = delete;
    ~QuietStandardError();
};

} // namespace ab
