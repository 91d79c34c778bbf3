#pragma once

#include "core/display/waveform/wave_trace.h"
#include "ui/canvas/fade_handles.h"

#include <QCursor>

class QPainter;
class QPalette;
class QWheelEvent;

namespace ab {

/// The waveform above a canvas's lanes, and what the pointer does in it: it selects time, fades, redraws samples, and
/// drags the border below it. Positions are those of the canvas.
class WaveformLane : public QObject {
    Q_OBJECT

public:
    /// Both must outlive it. `layout` is that of the pane with the pointer.
    WaveformLane(Editor& editor, const PlotLayout& layout);

    /// Asks for the samples that the view needs, which are read off the window's thread. Until they come, the last ones
    /// are drawn.
    void refresh(double pixelRatio);
    bool busy() const { return jobs_.busy(); }
    void paint(QPainter& painter, const PlotLayout& layout, const QPalette& palette) const;
    /// The amplitude at a waveform's edge.
    double reach() const { return suitedReach_ / std::exp2(magnified_); }
    QRectF fadeHandle(FadeHandles::End end) const { return fades_.handleOf(end, layout_); }
    /// While it is on, a drag redraws samples.
    void setPencil(bool on) { pencil_ = on; }

    /// These return whether the position is their business.
    bool press(QPointF position, Qt::KeyboardModifiers modifiers);
    bool wheel(const QWheelEvent& event);
    void drag(QPointF position);
    void release();
    /// Returns whether there was a drag.
    bool cancel();
    bool dragging() const { return dragging_ != Drag::None; }
    /// A double click on its ruler takes the magnification back.
    void reset(QPointF position);
    /// None and nothing outside it.
    std::optional<QCursor> cursorAt(QPointF position) const;
    QString hintAt(QPointF position) const;

signals:
    void outdated();

private:
    enum class Drag { None, Border, Selection, Pencil, Fade };

    Drag zoneAt(QPointF position) const;
    bool onRuler(QPointF position) const;
    Seconds timeAt(QPointF position) const;
    /// The other edge of the selection, if one is near.
    std::optional<Seconds> anchorAt(QPointF position) const;
    void select(Seconds time);
    void draw(QPointF position);

    Editor& editor_;
    const PlotLayout& layout_;
    FadeHandles fades_{editor_};
    std::shared_ptr<const WaveTrace> trace_ = std::make_shared<const WaveTrace>();
    WaveTrace asked_; ///< without its columns
    std::vector<std::vector<int>> askedLanes_;
    double suitedReach_ = 1;
    int magnified_ = 0; ///< in steps of 6 dB
    bool pencil_ = false;

    Drag dragging_ = Drag::None;
    QPointF pressed_;
    double shareAtPress_ = 0;
    size_t strip_ = 0;
    Seconds anchor_ = 0;
    bool moved_ = false;
    std::vector<Shape> shapesBefore_;
    std::vector<int> channelsBefore_;
    std::map<Frames, double> drawn_;
    Frames lastDrawn_ = 0;
    JobQueue jobs_;
};

} // namespace ab
