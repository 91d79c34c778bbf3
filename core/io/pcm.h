#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/io/bytes.h"
#include "core/io/encoding.h"
#include "core/io/quantiser.h"

/// Uncompressed samples go between a file and blocks here, not through libsndfile: its conversions are not exact, it
/// believes damaged headers, and it works on one thread.
namespace ab::io {

/// How uncompressed, interleaved samples lie in a file.
struct PcmLayout {
    int rate = 0;
    int channels = 0;
    std::string encoding;
    ByteOrder order;
    bool unsignedBytes = false; ///< 8-bit samples are centred on 128

    int64_t frameBytes() const { return int64_t{channels} * encodingNamed(encoding).bytes; }
};

/// That of the whole frames in `range`. Throws as `checkLimits` does.
AudioShape shapeOf(ByteRange range, const PcmLayout& layout);

/// Stores the whole frames in `range` of the file. Throws as `checkLimits` does, before it reads any.
Snapshot readPcm(const File& file, ByteRange range, const PcmLayout& layout, BlockStore& store, Progress& progress);

/// The same frames, left where they are.
Snapshot pcmInPlace(const std::shared_ptr<const File>& file, ByteRange range, const PcmLayout& layout);

/// Writes all of `samples` from `position` on.
void writePcm(File& file, int64_t position, const PcmLayout& layout, Quantiser& samples, Progress& progress);

} // namespace ab::io
