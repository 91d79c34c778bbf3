#pragma once

#include "ui/canvas/navigator.h"
#include "ui/canvas/pointer_handler.h"
#include "ui/canvas/spectrogram_layer.h"

#include <QWidget>

class QSinglePointEvent;

namespace ab {

/// The spectrogram with its rulers. It draws, and hands the pointer to the navigator or the current tool.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Editor& editor);

    /// The tool must outlive its use here.
    void setTool(PointerHandler* tool);
    /// Cancels what the tool has unfinished, and returns whether there was any.
    bool cancelTool();

    /// Draws over each lane, in its coordinates and clipped to it.
    using Overlay = std::function<void(QPainter& painter, const Lane& lane)>;
    void addOverlay(Overlay overlay) { overlays_.push_back(std::move(overlay)); }

    SpectrogramLayer& layer() { return layer_; }
    const PlotLayout& plotLayout() const { return layout_; }
    /// What is on screen, in device pixels.
    Scene scene() const;
    /// Where a point of the plane lies on this widget.
    QPointF positionOf(Seconds time, Hertz frequency, int index = 0) const;
    /// None while the pointer is not over a lane.
    std::optional<Pointer> pointer() const;
    std::optional<Decibels> levelAt(const Pointer& pointer) const;

signals:
    /// The pointer has moved, or what lies under it has.
    void pointed();
    /// Help for what the pointer is over; empty over the lanes.
    void hinted(const QString& hint);
    void laidOut();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void layOut();
    Lane lane(int index) const;
    void track(const QSinglePointEvent& event);
    void press(const QSinglePointEvent& event);
    void move(const QSinglePointEvent& event);
    void release(const QSinglePointEvent& event);
    void leave();
    void paintLane(QPainter& painter, int index);
    void paintPlayhead(QPainter& painter);
    void paintCaption(QPainter& painter);

    Editor& editor_;
    PlotLayout layout_;
    double pixelRatio_ = 1;
    Navigator navigator_{editor_, layout_};
    SpectrogramLayer layer_;
    std::vector<Overlay> overlays_;
    PointerHandler* tool_ = nullptr;
    std::optional<QPointF> position_;
    double pressure_ = 1;
    Qt::KeyboardModifiers modifiers_;
    std::optional<int> draggedLane_;
};

} // namespace ab
