#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Puts in silence, room tone, a file or a copy, and moves what follows.
EditKind insertKind();
/// Puts room tone in the place of a stretch.
EditKind roomToneKind();

} // namespace ab
