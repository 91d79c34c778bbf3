#pragma once

#include "core/audio/block_store.h"
#include "core/audio/label.h"
#include "core/base/progress.h"
#include "core/edit/parameter.h"

namespace ab {

/// A recording of any length that is joined to another, or put into it.
struct Song {
    std::string name; ///< UTF-8
    Snapshot audio;
    std::vector<Label> labels;
    std::string encoding;              ///< as in `SourceFormat`
    std::vector<std::string> warnings; ///< about its file
};

/// Copies a sound file or project into a store. Throws `Error` naming the file and the cause.
using SongReader = std::function<Song(const std::string& file, BlockStore& store, Progress& progress)>;

/// The sound that `value` names, carries or holds, with the rate and channels of `host` and a warning for each that had
/// to be converted.
Song songFor(const Snapshot& host, const Value& value, const SongReader& read, BlockStore& store, Progress& progress);

} // namespace ab
