#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind brushKind();

/// The stroke that the completed arguments of a brush edit describe.
Stroke strokeOf(const Arguments& arguments);

} // namespace ab
