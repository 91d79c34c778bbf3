#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Takes out a stretch of time, and hides the join.
EditKind cutKind();
/// Keeps a stretch of time alone.
EditKind trimKind();

} // namespace ab
