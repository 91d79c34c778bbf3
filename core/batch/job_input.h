#pragma once

#include "core/batch/file_edit.h"

namespace ab {

/// Opens the input of `job`. If `edits` leave nearly all of it to go unchanged into one uncompressed file, only what
/// they read is copied into `store`, and the document is good for nothing but that job.
OpenedDocument openInputOf(const FileEdit& job, const std::vector<Edit>& edits, BlockStore& store, Progress& progress);

} // namespace ab
