#pragma once

#include "core/document/document.h"
#include "core/io/audio_import.h"

namespace ab {

/// A document whose only step is the sound of the file at `path`.
OpenedDocument importedDocument(ImportedAudio imported, const Path& path);

} // namespace ab
