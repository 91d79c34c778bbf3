#pragma once

#include "core/base/progress.h"
#include "core/display/pyramid/raster.h"
#include "core/display/pyramid/view.h"

namespace ab {

/// A picture to be made: one raster of whole pixels for each lane.
struct Scene {
    Snapshot audio;
    ViewPtr view;
    Raster raster;
    std::vector<std::vector<int>> lanes; ///< a lane of several channels shows the loudest at each point
    bool draft = false;                  ///< for `renderScene`; see `TilePlace`
};

/// Computes the whole scene on all workers and keeps no tile. The window uses a `Pyramid` instead.
std::vector<ShadeImage> renderScene(const Scene& scene, Progress& progress);

} // namespace ab
