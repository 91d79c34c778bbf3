#pragma once

#include "core/io/metadata.h"

#include <map>

/// The chunks that hold markers: WAV's cues with their list of details, and AIFF's.
namespace ab::io {

struct Marker {
    FrameRange frames;
    std::string name;

    bool operator==(const Marker&) const = default;
};
/// By their identifiers.
using Markers = std::map<uint64_t, Marker>;

bool isMarkerChunk(const MetadataItem& item);
Markers markersOf(const Metadata& items);
/// Puts `markers` in the place of those that the items hold, in the chunks that are there. Whatever else the chunks
/// say of a marker stays while its identifier does.
void writeMarkers(Metadata& items, const Markers& markers);

} // namespace ab::io
