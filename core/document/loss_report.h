#pragma once

#include "core/document/history.h"

namespace ab {

/// A warning that names the channels and times of the blocks that `step` has lost.
std::string describeLoss(const Step& step, bool original, std::vector<PlacedBlock> lost);

} // namespace ab
