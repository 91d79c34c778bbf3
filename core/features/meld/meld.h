#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Joins the songs of "with" to the end of the recording.
EditKind meldKind();

} // namespace ab
