#pragma once

#include "core/edit/edit.h"
#include "core/features/checkup/checkup.h"
#include "core/features/checkup/finding.h"

/// What to say about a finding of the check-up, and what to do about it.
namespace ab {

/// As `--json` has it.
std::string nameOf(FaultKind kind);

/// A translated sentence or two for a check-up that has found none of these kinds: what it looked for, and that this is
/// not all that can be wrong.
std::string nothingFoundText(const FaultKinds& kinds = allFaultKinds());
/// The same from a `checkup` that may have seen some of the sound before.
std::vector<Finding> findingsWithin(const Box& box, const Snapshot& audio, const std::vector<int>& channels,
                                    Progress& progress, const FaultKinds& kinds, Checkup& checkup);

/// The names of `kinds`, for "looked_for" in `--json`.
Json kindsJson(const FaultKinds& kinds);

/// A few translated words, such as "Hum at 50 Hz".
std::string titleOf(const Finding& finding);

/// The edit that repairs `finding`, and leaves alone what lies outside the `channels` and the `limits` that were
/// checked. Such edits are best run in the order of the findings.
Edit repairOf(const Finding& finding, const Snapshot& audio, const std::vector<int>& channels, const Box& limits = {});

/// Its entry in `--json`.
Json findingJson(const Finding& finding, const Edit& repair);

/// What one check-up finds in a box.
std::vector<Finding> findingsWithin(const Box& box, const Snapshot& audio, const std::vector<int>& channels,
                                    Progress& progress, const FaultKinds& kinds = allFaultKinds());

} // namespace ab
