#pragma once

#include "core/features/templates/lifted_mark.h"

namespace ab {

/// Lift may take a drum hit off together with the bark that falls on it, and every other hit would then match. So what
/// many matches share is taken out of the lifted `mark`, if much is left that they no longer match.
/// `others` are where those matches begin.
Clip withoutAccompaniment(const LiftedMark& mark, const std::vector<Seconds>& others, const Snapshot& audio,
                          const std::vector<int>& channels, Progress& progress);

/// Lift takes a knock for one more bass drum, and leaves it. But the user has drawn the box around it. So if most of a
/// mark exceeds what its `likest` places hold, and that excess begins and ends within the box, the excess is what is
/// meant. A vowel or a note over a tick reaches out of the box, and gives nothing here.
std::optional<Clip> boxedExcessOf(const LiftedMark& mark, const std::vector<Seconds>& likest, const Snapshot& audio,
                                  const std::vector<int>& channels);

} // namespace ab
