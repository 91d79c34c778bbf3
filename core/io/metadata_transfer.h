#pragma once

#include "core/audio/snapshot.h"
#include "core/io/audio_export.h"
#include "core/io/chunk_file.h"

namespace ab::io {

/// The Vorbis comment in which FLAC names its speakers, and which carries them for every source without chunks.
constexpr const char* kChannelMaskTag = "WAVEFORMATEXTENSIBLE_CHANNEL_MASK";

/// The value of that comment for a mask.
std::string channelMaskText(uint32_t mask);

/// An item that an export compares to learn whether the samples have been edited.
MetadataItem fingerprintOf(const Snapshot& audio);

/// The file that metadata is bound for.
struct TransferTarget {
    const ExportFormat& format;
    const ChunkForm* form = nullptr; ///< where the container has chunks
    int channels = 0;
    std::optional<FrameRange> excerpt; ///< none for the whole recording
    bool untouched = false;            ///< it will hold exactly the source's samples
    int rate = 0;
    const ExportOptions& options; ///< for its splices and labels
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
