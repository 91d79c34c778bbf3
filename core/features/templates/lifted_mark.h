#pragma once

#include "core/base/progress.h"
#include "core/edit/regions/selection.h"
#include "core/features/templates/template.h"

namespace ab {

/// The sound that some shapes hold.
struct LiftedMark {
    Box bounds;
    Clip whole;
    Clip lifted; ///< off what lies under it, or `whole` if next to nothing comes off
    bool hasSurroundings = false;

    /// Of the energy, or 0 if next to nothing comes off.
    double foreignShare() const;
};

/// All that `shapes` hold. Channels other than `channels` are silent. Throws as `checkTemplateLength` does.
Clip soundUnder(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels);

LiftedMark liftedMark(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels,
                      Progress& progress);

} // namespace ab
