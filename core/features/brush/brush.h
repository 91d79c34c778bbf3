#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind brushKind();

/// The path and the tip, for an edit that works along a stroke or on a selection.
Parameters optionalStrokeParameters();

/// The stroke that the completed arguments of a brush edit describe.
Stroke strokeOf(const Arguments& arguments);

} // namespace ab
