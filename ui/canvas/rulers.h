#pragma once

#include "core/display/pyramid/colour_map.h"
#include "ui/canvas/plot_layout.h"
#include "ui/clock.h"

class QPainter;
class QPalette;

namespace ab {

/// Round frequencies at least `spacing` pixels apart on the raster's axis.
std::vector<Hertz> frequencyTicks(const Raster& raster, double spacing);
/// "2500", or "2.5k".
QString tickText(Hertz frequency, bool inThousands);

/// The type that rulers are set in: a little smaller than `base`.
QFont rulerFont(QFont base);

struct RulerStyle {
    Clock clock;
    bool pianoKeys = false;
    Decibels raised = 0; ///< how much brighter than its level the middle of the picture is drawn
};

/// Draws the time ruler, a frequency ruler for each lane, and the colour scale. `raster` is one lane in the painter's
/// units.
void paintRulers(QPainter& painter, const PlotLayout& layout, const Raster& raster, const Colouring& colouring,
                 const ColourMap& colours, const QPalette& palette, const RulerStyle& style = {});

/// Names a pane of a split view, above its time ruler.
void paintPaneCaption(QPainter& painter, const PlotLayout& layout, const QString& text, bool active,
                      const QPalette& palette);

/// What a lane is called, given a name for each channel. Nothing if the recording has only one, and that has no name.
QString laneName(const std::vector<int>& channels, const std::vector<std::string>& names);
/// The plate in a lane's corner for its name, with `reserved` left free to its right. Empty if there is no room.
QRectF laneNamePlate(const QFontMetrics& metrics, const QRectF& lane, const QString& name, double reserved = 0);
void paintLaneName(QPainter& painter, const QRectF& lane, const QString& name, double reserved = 0);

/// Makes the painter's type smaller until `text` fits, as far as it stays readable.
void shrinkTypeToFit(QPainter& painter, const QString& text, int width);

/// Text on a dark plate that stays readable over any picture. `anchor` is its top left corner. Returns the plate.
QRectF paintTag(QPainter& painter, QPointF anchor, const QString& text, const QColor& colour);

} // namespace ab
