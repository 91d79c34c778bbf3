#pragma once

#include "core/io/pcm.h"

/// Samples that stay in their file until they are read, so that an export can take the rest straight from there.
namespace ab::io {

/// Gives what `readPcm` would, with the same keys and peaks, but stores a block only when it is first read. Whatever
/// reads one later that is no longer in the file as it was gets an `Error`. `store` must outlive all reading.
Snapshot borrowPcm(std::shared_ptr<const File> file, ByteRange range, const PcmLayout& layout, BlockStore& store,
                   Progress& progress);

/// If `range` is one block of every channel, still only in its file and encoded as `layout` says, fills `frames` with
/// it, little-endian and signed. Tells whether it did.
bool passThrough(const Snapshot& audio, FrameRange range, const PcmLayout& layout, std::span<std::byte> frames);

} // namespace ab::io
