#pragma once

#include "core/document/document.h"

namespace ab {

constexpr std::string_view kProjectExtension = ".abrush";

bool hasProjectExtension(const Path& path);

/// Whether the file begins or ends as a project does.
bool isProject(const File& file);

/// Writes the sound, the whole history, the labels and the view into one file: aside, flushed, then renamed.
void saveProject(const Path& path, const Document& document, Progress& progress);

/// Copies what is intact into `store`, and names what is not in the warnings.
OpenedDocument loadProject(const File& file, BlockStore& store, Progress& progress);

} // namespace ab
