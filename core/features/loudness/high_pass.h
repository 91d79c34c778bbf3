#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Takes off rumble, and with it any offset.
EditKind highPassKind();
/// Takes off the offset alone.
EditKind removeOffsetKind();

} // namespace ab
