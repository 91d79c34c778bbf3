#pragma once

#include "core/document/document.h"

namespace ab {

/// A document whose original is `sound` after `edits`. It goes by `title` until it is saved.
Document madeDocument(Text title, Snapshot sound, const std::vector<Edit>& edits, BlockStore& store,
                      Progress& progress);

} // namespace ab
