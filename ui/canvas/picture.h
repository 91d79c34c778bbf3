#pragma once

#include "core/base/file.h"
#include "core/edit/parameter.h"
#include "core/pyramid/colour_map.h"
#include "core/pyramid/scene.h"

#include <QSize>

namespace ab {

/// scale, map, floor and range: the options of `spectrogram`, and the controls of the Display panel.
Parameters displayParameters();
Colouring colouringOf(const Arguments& arguments);

/// The lane's raster in a picture of `size`, from one that gives only its ranges and scale.
Raster rasterInPicture(Raster raster, QSize size, int laneCount);

/// Writes a PNG of the scene with its rulers, aside and then renamed. Any thread may call it, given a QGuiApplication.
void writePicture(const Path& path, Scene scene, const Colouring& colouring, QSize size, Progress& progress);

} // namespace ab
