#pragma once

#include "core/display/pyramid/colour_map.h"
#include "ui/canvas/plot_layout.h"

class QPainter;
class QPalette;

namespace ab {

/// Round frequencies at least `spacing` pixels apart on the raster's axis.
std::vector<Hertz> frequencyTicks(const Raster& raster, double spacing);
/// "2500", or "2.5k".
QString tickText(Hertz frequency, bool inThousands);

/// The type that rulers are set in: a little smaller than `base`.
QFont rulerFont(QFont base);

/// Draws the time ruler, a frequency ruler for each lane, and the colour scale. `raster` is one lane in the painter's
/// units.
void paintRulers(QPainter& painter, const PlotLayout& layout, const Raster& raster, const Colouring& colouring,
                 const ColourMap& colours, const QPalette& palette, bool pianoKeys = false);

/// Names a pane of a split view, above its time ruler.
void paintPaneCaption(QPainter& painter, const PlotLayout& layout, const QString& text, bool active,
                      const QPalette& palette);

/// Writes the channels that a lane shows in its corner, if the recording has more than one.
void paintLaneName(QPainter& painter, const QRectF& lane, const std::vector<int>& channels, int channelCount);

/// Text on a dark plate that stays readable over any picture. `anchor` is its top left corner. Returns the plate.
QRectF paintTag(QPainter& painter, QPointF anchor, const QString& text, const QColor& colour);

} // namespace ab
