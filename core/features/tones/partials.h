#pragma once

#include "core/dsp/sinusoids/trackers.h"
#include "core/edit/edit.h"

namespace ab {

/// Replaces the recording, and so may change its length.
EditKind resynthKind();

/// The region, band and slope: where and how finely seams are tracked.
Parameters trackingParameters(Hertz band);
SeamScope seamScopeOf(const Arguments& arguments, const Snapshot& audio);
Parameter partialCountParameter(Text help, double fallback);
Parameter semitonesParameter();

/// Those, count and tracker: which partials to list or rebuild.
Parameters partialsParameters();
/// `arguments` are completed `partialsParameters`.
std::vector<Partial> partialsOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);

/// It reports `partials`, and in place of `summary` says so if there are none.
Outcome outcomeWith(Snapshot audio, std::vector<Partial> partials, const std::string& summary = {});
std::string noToneMessage();

} // namespace ab
