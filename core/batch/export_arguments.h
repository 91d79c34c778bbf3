#pragma once

#include "core/edit/parameter.h"
#include "core/io/audio_export.h"

namespace ab {

/// What everything that writes sound takes: encoding, dither, rate, channel_count, pick, bitrate, codec_quality, tag,
/// cover and split.
Parameters exportParameters();

/// Throws `UsageError` for arguments that do not go together.
ExportOptions exportOptionsOf(const Arguments& arguments);

/// Whether they ask for more than a sample format.
bool asksForDelivery(const ExportOptions& options);

} // namespace ab
