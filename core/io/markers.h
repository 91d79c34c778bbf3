#pragma once

#include "core/audio/label.h"
#include "core/io/metadata.h"

/// Metadata that names positions in the audio.
namespace ab::io {

/// WAV cues and regions, and AIFF markers, in order of time.
std::vector<Label> markerLabels(const Metadata& items, int rate);

/// What `cropMetadata` could not move.
struct CropLosses {
    Metadata removed; ///< about positions only, in a layout that is not rewritten
    Metadata unmoved; ///< kept for their other content, with times that still count from the old start
};

/// Makes the items true of `range` alone: markers and time references move, and markers outside it go.
CropLosses cropMetadata(Metadata& items, FrameRange range);

/// Where the "bext" chunk keeps the frames from midnight to the first sample, in eight bytes.
constexpr size_t kTimeReferenceOffset = 338;

} // namespace ab::io
