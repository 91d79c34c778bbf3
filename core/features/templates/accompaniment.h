#pragma once

#include "core/features/templates/lifted_mark.h"

namespace ab {

/// Lift may take a drum hit off together with the bark that falls on it, and every other hit would then match. So what
/// many matches share is taken out of the lifted `mark`, if much is left that they no longer match.
/// `others` are where those matches begin.
Clip withoutAccompaniment(const LiftedMark& mark, const std::vector<Seconds>& others, const Snapshot& audio,
                          const std::vector<int>& channels, Progress& progress);

} // namespace ab
