#pragma once

#include "core/io/audio_export.h"

namespace ab::io {

/// One file of an export.
struct ExportPart {
    Path path;
    ExportOptions options; ///< with no split
};

/// Throws `Error` if there is nothing to split by, or if a channel is picked that the recording lacks.
std::vector<ExportPart> partsOf(const Path& path, const Snapshot& audio, const SourceFormat& source,
                                const ExportOptions& options);

} // namespace ab::io
