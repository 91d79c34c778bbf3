#pragma once

#include "core/audio/splice.h"
#include "core/io/metadata.h"

/// Metadata that names positions in the audio.
namespace ab::io {

/// WAV cues and regions, and AIFF markers, in order of time.
std::vector<Label> markerLabels(const Metadata& items, int rate);

/// Makes `labels` the markers, in chunks of `chunkKind`: RIFF, RIFX or AIFF. Markers that need no change keep their
/// bytes, and one that was renamed or moved keeps its identifier and notes. Tells whether all times and names fitted.
bool setMarkers(Metadata& items, const std::vector<Label>& labels, int rate, const char* chunkKind);
void dropMarkers(Metadata& items);

/// What `cropMetadata` or `spliceMetadata` could not move.
struct CropLosses {
    Metadata removed; ///< about positions only, in a layout that is not rewritten
    Metadata unmoved; ///< kept for their other content, with times that still count from the old start
};

/// Makes the items true of `range` alone: markers and time references move, and markers outside it go.
CropLosses cropMetadata(Metadata& items, FrameRange range);
/// Moves markers, sampler loops and time references with the sound.
CropLosses spliceMetadata(Metadata& items, const Splice& splice);

/// Where the "bext" chunk keeps the frames from midnight to the first sample, in eight bytes.
constexpr size_t kTimeReferenceOffset = 338;

} // namespace ab::io
