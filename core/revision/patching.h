#pragma once

#include "core/document/document.h"

namespace ab {

/// What `edit` makes of the document, given that it made the step `old` of `before`: the old result, in which only the
/// samples within the edit's `spread` of a change are worked out again. None if it has to be run whole.
std::optional<Document::Trial> patchedResult(const Edit& edit, const Step& old, const Snapshot& before,
                                             const Document& document, BlockStore& store, Progress& progress);

} // namespace ab
