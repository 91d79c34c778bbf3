#pragma once

#include "core/edit/edit.h"
#include "core/features/laboratory/trial_frame.h"

namespace ab {

/// The transform laboratory as an edit: analysis and synthesis with nothing between, so that what it removes is the
/// reconstruction error.
EditKind roundTripKind();

/// From its completed arguments. Throws `UsageError` for an oversampling that is no multiple of 0.5.
TrialSettings trialSettingsOf(const Arguments& arguments);

/// A translated sentence on why a lattice that is not `invertible` cannot be inverted.
std::string whyNotInvertible(const TrialSettings& settings);

/// How far from its peak, in bins, a window's leakage is quoted.
constexpr int kLeakageBins = 8;

} // namespace ab
