#pragma once

#include "core/audio/block_store.h"
#include "core/audio/label.h"
#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/io/source_format.h"

#include <optional>

namespace ab {

struct ImportedAudio {
    Snapshot audio;
    SourceFormat format;
    std::vector<Label> labels;         ///< the file's cues and markers
    std::vector<std::string> warnings; ///< translated sentences about what was wrong with the file
};

enum class Copying {
    AtOnce,
    /// Uncompressed samples stay in the file until they are read, and an export passes the rest straight through. It
    /// fails if the file has changed by then, and the sound cannot be saved in a project.
    WhenRead
};

/// Copies a sound file into `store`. Throws `Error` naming the file and cause.
/// With a `progress` that is cancelled from the start, it still finds a fault in the header, and decodes next to
/// nothing.
ImportedAudio importAudio(const Path& path, BlockStore& store, Progress& progress, Copying copying = Copying::AtOnce);

/// The sound of an uncompressed file, read from the file itself whenever it is asked for: for a first look. Its
/// blocks know nothing of their peaks. There is none if the file is of another kind, or cannot be read;
/// with `flawlessOnly`, also none if an import might warn of something. A `format` gets its metadata.
std::optional<Snapshot> glimpseAudio(const Path& path, bool flawlessOnly = false, SourceFormat* format = nullptr);

} // namespace ab
