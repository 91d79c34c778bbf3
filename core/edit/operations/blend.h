#pragma once

#include "core/edit/operations/operation.h"

namespace ab {

/// Brings whatever stands out under the mask down to the level around it, and leaves the rest.
///
/// Turning a whistle down to that level would leave a faint whistle, as its phase would still be a tone's. So what
/// stands out is replaced by noise of that level: the same noise in every channel, which keeps mono sound mono.
Operation blendDown(const Snapshot& audio, double strength);

} // namespace ab
