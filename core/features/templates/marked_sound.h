#pragma once

#include "core/base/progress.h"
#include "core/edit/regions/selection.h"
#include "core/features/templates/template.h"

namespace ab {

/// A template of the sound that `shapes` mark, lifted off what lies under it. Channels other than `channels`, counted
/// from 0, are silent. Throws as `checkTemplateLength` does.
Clip templateFrom(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels,
                  Progress& progress);

} // namespace ab
