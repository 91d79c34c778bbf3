#pragma once

#include "core/io/source_format.h"

/// What other channels or another level make untrue in a source's metadata.
namespace ab::io {

/// Drops the loudspeakers, and keeps the names of the tracks that are `picked`, counted from 0. A mix picks none.
void dropChannelMetadata(SourceFormat& source, const std::vector<int>& picked);

/// Drops ReplayGain and its like, by which a player would level the sound a second time.
void dropLoudnessMetadata(SourceFormat& source);

} // namespace ab::io
