#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Joins the songs of "with" to the end of the recording.
EditKind meldKind();
/// Takes out a stretch of time and hides the join.
EditKind cutKind();

} // namespace ab
