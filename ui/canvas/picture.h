#pragma once

#include "core/base/file.h"
#include "core/display/pyramid/colour_map.h"
#include "core/display/pyramid/scene.h"
#include "core/edit/parameter.h"
#include "ui/clock.h"
#include "ui/widgets/theme.h"

#include <QImage>

namespace ab {

/// scale, map, floor, range and tilt: the options of `spectrogram`, and the controls of the Display panel.
Parameters displayParameters();
Colouring colouringOf(const Arguments& arguments);

/// "64 Hz × 16 ms": the height and length of a level's atom.
QString atomText(Hertz band);
/// A level goes by its round name, though its lattice is a few percent off for the sake of a fast FFT.
Hertz roundBandOf(Hertz band, int rate);
/// Names the view of `chosen`, which holds `viewParameters`, and its resolution.
QString paneCaption(const Arguments& chosen, const GaborFrame& frame);

bool hasPianoKeys(const Arguments& chosen, const Raster& raster);

/// A picture for export: panes side by side, with their rulers.
struct Figure {
    struct Pane {
        Scene scene;
        QString caption; ///< shown if there are several panes
        bool pianoKeys = false;
        std::optional<GaborFrame> windowsOf; ///< the level whose adaptive windows are drawn
    };

    /// `scene` has the view that `chosen` names.
    static Pane paneOf(const Scene& scene, const Arguments& chosen, const GaborFrame& level);

    std::vector<Pane> panes; ///< of the same sound, ranges and lanes
    Colouring colouring;
    QSize size;
    Theme theme = Theme::Dark;
    int typePixels = 0; ///< 0 to suit the size
    Clock clock;
    std::vector<std::string> channelNames;
    double waveformShare = 0; ///< of the height
    double waveformReach = 1;

    /// The raster of a lane: the scene's ranges and scale, at the size that the figure gives it.
    Raster laneRaster() const;
};

QImage imageOf(const Figure& figure, Progress& progress);

/// Writes an SVG if the name ends so, and otherwise a PNG; aside, and then renamed. In an SVG the rulers are lines and
/// text, and the lanes are embedded images. Any thread may call it, given a QGuiApplication.
void writePicture(const Path& path, const Figure& figure, Progress& progress);

} // namespace ab
