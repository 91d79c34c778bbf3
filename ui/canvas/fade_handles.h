#pragma once

#include "ui/canvas/plot_layout.h"
#include "ui/model/editor.h"

class QPainter;
class QPalette;

namespace ab {

/// A handle in each upper corner of the waveform's selection, or of the whole recording if no time is selected.
/// Dragging one inwards shows a fade, and letting go applies it. Positions are those of the canvas.
class FadeHandles {
public:
    explicit FadeHandles(Editor& editor) : editor_(editor) {}

    /// The curve that the user has chosen. It is remembered.
    static std::string curve();
    static void setCurve(const std::string& name);

    enum class End { In, Out };
    /// Empty if it is not on screen.
    QRectF handleOf(End end, const PlotLayout& layout) const;
    std::optional<End> handleAt(QPointF position, const PlotLayout& layout) const;

    void press(End end, Seconds time);
    void drag(Seconds time);
    void release();
    void cancel() { drag_.reset(); }
    void paint(QPainter& painter, const PlotLayout& layout, const QPalette& palette) const;

private:
    struct Drag {
        End end;
        TimeRange stretch;
        Seconds pressed = 0;
        Seconds length = 0;
        std::string curve;
    };

    bool fadesSelection() const;
    TimeRange stretch() const;
    void paintCurve(QPainter& painter, const PlotLayout& layout) const;

    Editor& editor_;
    std::optional<Drag> drag_;
};

} // namespace ab
