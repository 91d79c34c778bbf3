#pragma once

#include "core/io/chunk_file.h"
#include "core/io/pcm.h"

/// The chunk that describes the samples: "fmt " in WAV and Wave64, "COMM" in AIFF, "desc" in CAF.
namespace ab::io {

struct SampleDescription {
    PcmLayout layout;   ///< with an empty encoding if the samples are compressed
    bool mpeg = false;  ///< they are MPEG audio frames
    bool exact = true;  ///< the chunk's sizes agree with the layout, and it declares no unused bits
    Frames frames = -1; ///< where the chunk states them
};

/// None if the chunk is missing or too short.
std::optional<SampleDescription> readFormatChunk(const ChunkForm& form, const Metadata& items);

/// The speakers that an extensible "fmt " chunk names, as its bit mask; otherwise 0.
uint32_t waveChannelMask(const MetadataItem& formatChunk);

/// Makes `items` describe `frames` of `layout`, whose byte order and sign are set to suit the form, and sees that the
/// audio chunk is listed. The source's chunk stays as it is wherever it is still true; one with unused bits only if
/// the samples are `untouched`.
void writeFormatChunk(const ChunkForm& form, Frames frames, uint32_t channelMask, bool untouched, PcmLayout& layout,
                      Metadata& items);

} // namespace ab::io
