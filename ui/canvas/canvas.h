#pragma once

#include "ui/canvas/lane_switches.h"
#include "ui/canvas/navigator.h"
#include "ui/canvas/pointer_handler.h"
#include "ui/canvas/spectrogram_layer.h"
#include "ui/canvas/sweep.h"
#include "ui/canvas/waveform_lane.h"

#include <QWidget>

class QSinglePointEvent;

namespace ab {

struct Figure;

/// The spectrogram with its waveform and rulers, in one pane or several. It draws, and hands the pointer to the
/// navigator or the current tool. A press or Alt and the wheel first make the pane under the pointer the active one.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Editor& editor);

    /// The tool must outlive its use here.
    void setTool(PointerHandler* tool);
    /// Cancels what the tool has unfinished, and returns whether there was any.
    bool cancelTool();
    bool dismissTool() { return tool_ != nullptr && tool_->dismiss(); }

    /// Draws over each lane, in its coordinates and clipped to it.
    using Overlay = std::function<void(QPainter& painter, const Lane& lane)>;
    void addOverlay(Overlay overlay) { overlays_.push_back(std::move(overlay)); }

    SpectrogramLayer& layer() { return layer_; }
    Sweep& sweep() { return sweep_; }
    WaveformLane& waveform() { return waveform_; }
    const LaneSwitches& switches() const { return switches_; }
    /// In a presentation, an atom that is too small for a room is drawn magnified too.
    void setPresenting(bool presenting) { presenting_ = presenting; }
    /// Of the pane that the pointer is in, or was in last.
    const PlotLayout& plotLayout() const { return layout_; }
    /// Around the lanes of all panes.
    QRectF plots() const { return panes_.front().plot.united(panes_.back().plot); }
    /// What the active pane shows, in device pixels.
    Scene scene() const { return sceneOf(editor_.viewport.view()); }
    /// What all panes show, for export.
    Figure figure() const;
    /// Where a point of the plane lies on this widget; without a pane, in the active one.
    QPointF positionOf(Seconds time, Hertz frequency, int index = 0, std::optional<int> pane = {}) const;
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
    bool showsSound() const { return editor_.session.isOpen() || editor_.monitor.live(); }
    /// Null while the input is shown, which cannot be edited.
    PointerHandler* usableTool() const { return editor_.monitor.live() ? nullptr : tool_; }
    void layOut();
    Lane lane(int pane, int index) const;
    void pointAt(QPointF position);
    bool showsKeys(int pane) const;
    std::optional<LaneSwitches::Switch> switchAt(QPointF position) const;
    bool dragging() const { return draggedLane_ || navigator_.dragging() || waveform_.dragging(); }
    void hover(QPointF position);
    void track(const QSinglePointEvent& event);
    void press(const QSinglePointEvent& event);
    void move(const QSinglePointEvent& event);
    void release(const QSinglePointEvent& event);
    void leave();

    // These are in canvas_painting.cpp.
    Scene sceneOf(ViewPtr view) const;
    QString captionOf(int pane) const;
    bool sweeps(int pane) const {
        return sweep_.running() && !editor_.monitor.live() && pane == editor_.viewport.activePane();
    }
    void refreshPictures();
    void followSound();
    void followInput();
    void followPictures();
    void paintLane(QPainter& painter, int pane, int index);
    void paintLens(QPainter& painter, const Pointer& pointer);
    void paintPlayhead(QPainter& painter, const PlotLayout& layout);
    void paintCaption(QPainter& painter);

    Editor& editor_;
    std::vector<PlotLayout> panes_;
    int pointedPane_ = 0;
    PlotLayout layout_; ///< of the pointed pane
    double pixelRatio_ = 1;
    Navigator navigator_{editor_, layout_};
    WaveformLane waveform_{editor_, layout_};
    LaneSwitches switches_{editor_};
    SpectrogramLayer layer_;
    Sweep sweep_{editor_.viewport};
    std::vector<Overlay> overlays_;
    PointerHandler* tool_ = nullptr;
    std::optional<QPointF> position_;
    double pressure_ = 1;
    Qt::KeyboardModifiers modifiers_;
    std::optional<int> draggedLane_;
    QTimer pause_; ///< runs while painting waits for the picture of an edit
    QElapsedTimer sinceAdvance_;
    int patience_ = 0; ///< milliseconds that a live picture may take before newer sound is shown all the same
    bool presenting_ = false;
};

} // namespace ab
