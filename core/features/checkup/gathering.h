#pragma once

#include "core/features/checkup/finding.h"

namespace ab {

/// Makes one finding of those from many pieces and channels that are the same fault, and keeps the list short by
/// joining the nearest of a kind. The result is by kind, and within a kind by time.
std::vector<Finding> gathered(std::vector<Finding> findings);

} // namespace ab
