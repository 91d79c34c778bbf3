#include "ui/canvas/canvas.h"

#include "ui/canvas/picture.h"
#include "ui/canvas/rulers.h"
#include "ui/model/live_input.h"

#include <QMouseEvent>

namespace ab {

Canvas::Canvas(Editor& editor) : editor_(editor) {
    setObjectName("canvas");
    setAccessibleName(tr("Spectrogram"));
    setMinimumSize(320, 200);
    setMouseTracking(true);
    setTabletTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    const auto repaint = [this] { update(); };
    connect(&editor.viewport, &Viewport::changed, this, &Canvas::layOut);
    connect(&editor.viewChoice, &ViewChoice::changed, this, &Canvas::layOut);
    connect(&editor.monitor, &Monitor::changed, this, &Canvas::followSound);
    connect(editor.input.get(), &LiveInput::heard, this, &Canvas::followInput);
    connect(&editor.selection, &SelectionModel::changed, this, repaint);
    connect(&editor.transport, &Transport::moved, this, repaint);
    connect(&editor.transport, &Transport::changed, this, repaint);
    connect(&waveform_, &WaveformLane::outdated, this, repaint);
    connect(&sweep_, &Sweep::advanced, this, repaint);
    connect(&layer_, &SpectrogramLayer::outdated, this, &Canvas::followPictures);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] { setUpdatesEnabled(true); });
    connect(
        &layer_, &SpectrogramLayer::failed, this,
        [this](const QString& message) { editor_.session.tell(Severity::Failure, message); }, Qt::QueuedConnection);
    connect(&editor.session, &Session::replaced, this, [this] {
        cancelTool();
        sweep_.stop();
        layer_.clear();
    });
    layOut();
}

void Canvas::setTool(PointerHandler* tool) {
    cancelTool();
    if (tool_ != nullptr) {
        tool_->hover(nullptr);
    }
    tool_ = tool;
    waveform_.setPencil(tool != nullptr && tool->redrawsSamples());
    if (const std::optional<Pointer> over = pointer(); over && usableTool() != nullptr) {
        tool_->hover(&*over);
        setCursor(tool_->cursor(*over));
    }
}

bool Canvas::cancelTool() {
    draggedLane_.reset();
    update();
    return waveform_.cancel() || (tool_ != nullptr && tool_->cancel());
}

bool Canvas::showsKeys(int pane) const {
    return editor_.viewport.showsNotes() || hasPianoKeys(editor_.viewChoice.chosen(pane), editor_.viewport.raster());
}

std::optional<LaneSwitches::Switch> Canvas::switchAt(QPointF position) const {
    return switches_.switchAt(position, layout_, QFontMetrics(rulerFont(font())));
}

void Canvas::layOut() {
    constexpr int kLeastHeightWithWaveform =
        320; // under a lesson's text and its graphs, the picture needs all the room
    Viewport& viewport = editor_.viewport;
    const QRectF before = panes_.empty() ? QRectF() : plots();
    const bool resplit = std::ssize(panes_) != viewport.paneCount();
    pixelRatio_ = devicePixelRatioF();
    panes_.clear();
    int keyed = 0;
    for (int pane = 0; pane < viewport.paneCount() && viewport.paneCount() > 1; ++pane) {
        keyed += showsKeys(pane) ? 1 : 0;
    }
    for (int pane = 0; pane < viewport.paneCount(); ++pane) {
        panes_.emplace_back(size(), static_cast<int>(viewport.lanes().size()), pixelRatio_,
                            QFontMetricsF(rulerFont(font())), pane, viewport.paneCount(),
                            keyed > 0 && keyed < viewport.paneCount(),
                            height() < kLeastHeightWithWaveform ? 0 : viewport.waveformShare());
    }
    layer_.setCount(viewport.paneCount() + (viewport.lensLevel() ? 1 : 0));
    pointedPane_ = std::min(pointedPane_, viewport.paneCount() - 1);
    layout_ = panes_[pointedPane_];
    // A drag belongs to the pane that it began in.
    if (draggedLane_ &&
        (resplit || pointedPane_ != viewport.activePane() || draggedLane_ >= std::ssize(layout_.lanes))) {
        cancelTool();
    }
    if (position_) {
        pointAt(*position_);
    }
    viewport.setLaneSize(layout_.lanes.front().size());
    if (plots() != before) {
        emit laidOut();
    }
    update();
}

Lane Canvas::lane(int pane, int index) const {
    return {index, editor_.viewport.raster(), editor_.viewport.lanes()[index], pane};
}

QPointF Canvas::positionOf(Seconds time, Hertz frequency, int index, std::optional<int> pane) const {
    const int which = pane.value_or(editor_.viewport.activePane());
    return panes_[which].lanes[index].topLeft() + lane(which, index).pointOf(time, frequency);
}

std::optional<Pointer> Canvas::pointer() const {
    if (!position_ || !showsSound() || !(draggedLane_ || layout_.plot.contains(*position_))) {
        return std::nullopt;
    }
    const int index = draggedLane_.value_or(layout_.laneAt(position_->y()));
    return Pointer{lane(pointedPane_, index), *position_ - layout_.lanes[index].topLeft(), pressure_, modifiers_};
}

std::optional<Decibels> Canvas::levelAt(const Pointer& pointer) const {
    const Viewport& viewport = editor_.viewport;
    if (sweeps(pointer.lane.pane) && !viewport.lensLevel()) {
        return std::nullopt;
    }
    const QPointF pixel = pointer.position * pixelRatio_;
    return layer_.picture(viewport.lensLevel() ? viewport.paneCount() : pointer.lane.pane)
        .levelAt(pointer.lane.index, {qFloor(pixel.x()), qFloor(pixel.y())});
}

void Canvas::pointAt(QPointF position) {
    if (!dragging()) {
        const auto toItsLeft = [&](const PlotLayout& pane) { return pane.plot.right() < position.x(); };
        pointedPane_ = static_cast<int>(std::count_if(panes_.begin(), panes_.end() - 1, toItsLeft));
        layout_ = panes_[pointedPane_];
    }
}

void Canvas::track(const QSinglePointEvent& event) {
    position_ = event.position();
    pointAt(*position_);
    modifiers_ = event.modifiers();
    const auto* pen = dynamic_cast<const QTabletEvent*>(&event);
    // A pen reports no pressure as it lifts; the stroke ends with the last that it had.
    pressure_ = pen == nullptr ? 1 : event.isEndEvent() ? pressure_ : std::clamp(pen->pressure(), 0.0, 1.0);
    update();
}

void Canvas::press(const QSinglePointEvent& event) {
    track(event);
    setFocus();
    if (!showsSound() || dragging() || navigator_.press(event.position(), event.button(), event.modifiers())) {
        return;
    }
    if (event.button() == Qt::LeftButton && sweep_.stop()) {
        return;
    }
    if (const auto pressed = switchAt(event.position()); pressed && event.button() == Qt::LeftButton) {
        switches_.toggle(*pressed);
        return;
    }
    editor_.viewport.setActivePane(pointedPane_);
    if (editor_.monitor.live()) {
        return;
    }
    if (event.button() == Qt::LeftButton && waveform_.press(event.position(), event.modifiers())) {
        return;
    }
    if (const std::optional<Pointer> over = pointer(); over && event.button() == Qt::LeftButton && tool_ != nullptr) {
        draggedLane_ = over->lane.index;
        tool_->press(*over);
    }
}

void Canvas::move(const QSinglePointEvent& event) {
    track(event);
    if (navigator_.dragging()) {
        navigator_.drag(event.position());
    } else if (waveform_.dragging()) {
        waveform_.drag(event.position());
    } else if (draggedLane_) {
        tool_->drag(*pointer());
    } else if (tool_ != nullptr) {
        hover(event.position());
    }
}

void Canvas::hover(QPointF position) {
    if (editor_.monitor.live()) {
        setCursor(pointer() ? Qt::CrossCursor : Qt::ArrowCursor);
        return;
    }
    const auto pointed = switchAt(position);
    const std::optional<Pointer> over = pointed ? std::nullopt : pointer();
    tool_->hover(over ? &*over : nullptr);
    setCursor(over ? tool_->cursor(*over) : waveform_.cursorAt(position).value_or(Qt::ArrowCursor));
    emit hinted(pointed ? LaneSwitches::hintOf(*pointed) : waveform_.hintAt(position) + navigator_.hintAt(position));
}

void Canvas::release(const QSinglePointEvent& event) {
    track(event);
    if (draggedLane_ && event.button() == Qt::LeftButton) {
        const Pointer last = *pointer();
        draggedLane_.reset();
        tool_->release(last);
    }
    if (waveform_.dragging() && event.button() == Qt::LeftButton) {
        waveform_.drag(event.position());
        waveform_.release();
    }
    navigator_.release();
}

void Canvas::leave() {
    if (!draggedLane_) {
        position_.reset();
        if (tool_ != nullptr) {
            tool_->hover(nullptr);
        }
        emit hinted({});
        update();
    }
}

bool Canvas::event(QEvent* event) {
    const auto pointing = [event]() -> const QSinglePointEvent& { return *static_cast<QSinglePointEvent*>(event); };
    switch (event->type()) {
    case QEvent::MouseButtonDblClick:
        navigator_.reset(pointing().position());
        waveform_.reset(pointing().position());
        [[fallthrough]];
    case QEvent::MouseButtonPress:
    case QEvent::TabletPress:
        press(pointing());
        break;
    case QEvent::MouseMove:
    case QEvent::TabletMove:
        move(pointing());
        break;
    case QEvent::MouseButtonRelease:
    case QEvent::TabletRelease:
        release(pointing());
        break;
    case QEvent::Wheel:
        pointAt(pointing().position());
        if (pointing().modifiers().testFlag(Qt::AltModifier)) {
            editor_.viewport.setActivePane(pointedPane_);
        }
        if (const auto& wheel = *static_cast<QWheelEvent*>(event); !waveform_.wheel(wheel)) {
            navigator_.wheel(wheel);
        }
        break;
    case QEvent::NativeGesture:
        pointAt(pointing().position());
        navigator_.pinch(*static_cast<QNativeGestureEvent*>(event));
        break;
    case QEvent::Leave:
        leave();
        break;
    case QEvent::Resize:
    case QEvent::FontChange:
        layOut();
        [[fallthrough]];
    default:
        return QWidget::event(event);
    }
    event->accept();
    return true;
}

} // namespace ab
