#pragma once

#include "core/display/pyramid/view.h"
#include "core/display/views/zones.h"

namespace ab {

/// Each zone at its own level, blended in decibels. A tone has the same level in all of them.
ViewPtr multiView(const Zones& zones);

} // namespace ab
