#pragma once

#include "core/audio/snapshot.h"
#include "core/io/audio_export.h"
#include "core/io/chunk_file.h"
#include "core/io/retiming.h"
#include "core/io/tags.h"

namespace ab::io {

/// An item that an export compares to learn whether the samples have been edited.
MetadataItem fingerprintOf(const Snapshot& audio);

/// The file that metadata is bound for.
struct TransferTarget {
    const ExportFormat& format;
    const ChunkForm* form = nullptr; ///< where the container has chunks
    int channels = 0;
    bool untouched = false; ///< it will hold exactly the source's samples
    Retiming retiming;
    const std::optional<std::vector<Label>>& labels; ///< as in `ExportOptions`
    const TagChanges& tagChanges;
};

struct TransferredMetadata {
    Metadata items;           ///< only kinds that the target's writer takes
    uint32_t channelMask = 0; ///< as in WAV; 0 if the source names no speakers
    std::vector<std::string> warnings;
    bool holdsLabels = false;
};

/// Keeps what the target's container can hold as it is, maps tags and cover art, and names what is lost.
TransferredMetadata transferMetadata(const SourceFormat& source, const TransferTarget& target);

} // namespace ab::io
