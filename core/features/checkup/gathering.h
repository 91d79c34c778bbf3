#pragma once

#include "core/features/checkup/finding.h"

#include <map>

namespace ab {

/// Makes one finding of those from many pieces and channels that are the same fault, and keeps the list short by
/// joining the nearest of a kind. The result is by kind, and within a kind by time.
std::vector<Finding> gathered(std::vector<Finding> findings);

/// Settles where the findings of clicks are repaired, within `limits`, and makes their spots and counts those of all
/// the `clicks` there. These are listed for each channel, in order.
void countClicks(std::vector<Finding>& findings, const std::map<int, std::vector<TimeRange>>& clicks, TimeRange limits);

} // namespace ab
