#pragma once

#include "core/document/document.h"

namespace ab {

/// For a step that joined a file onto the end of the recording, when that file is gone: the sound that the step has
/// stored, joined onto the document. None for any other step, and if the sound under the join has changed.
/// `was` leads up to the step as it stood, and may be empty.
std::optional<Document::Trial> storedEnding(const Edit& edit, Steps was, const Document& document, BlockStore& store,
                                            Progress& progress);

} // namespace ab
