#include "core/features/meld/songs.h"

namespace ab {

void checkSongs(const std::vector<std::string>& files, const SongReader& read) {
    BlockStore scratch;
    for (const std::string& file : files) {
        // A reader that is cancelled from the start gets through the header, and stops at its first report.
        Progress stopped;
        stopped.cancel();
        try {
            read(file, scratch, stopped);
        } catch (const Cancelled&) {
            continue;
        }
    }
}

} // namespace ab
