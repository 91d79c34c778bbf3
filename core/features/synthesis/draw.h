#pragma once

#include "core/edit/edit.h"

namespace ab {

/// A stroke becomes a tone that follows it, or noise under the brush.
EditKind drawKind();

} // namespace ab
