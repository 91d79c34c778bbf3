#pragma once

#include "core/audio/splice.h"
#include "core/io/metadata.h"

/// The cues of WAV and the markers of AIFF, as labels.
namespace ab::io {

/// WAV cues and regions, and AIFF markers, in order of time.
std::vector<Label> markerLabels(const Metadata& items, int rate);

/// Makes `labels` the markers, in chunks of `chunkKind`: RIFF, RIFX or AIFF. Markers that need no change keep their
/// bytes, and one that was renamed or moved keeps its identifier and notes. Tells whether all times and names fitted.
bool setMarkers(Metadata& items, const std::vector<Label>& labels, int rate, const char* chunkKind);
void dropMarkers(Metadata& items);

} // namespace ab::io
