#include "ui/canvas/canvas.h"

#include "ui/canvas/overlays.h"
#include "ui/canvas/rulers.h"

#include <QMouseEvent>
#include <QPainter>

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
    connect(&editor.monitor, &Monitor::changed, this, repaint);
    connect(&editor.selection, &SelectionModel::changed, this, repaint);
    connect(&editor.transport, &Transport::moved, this, repaint);
    connect(&layer_, &SpectrogramLayer::outdated, this, repaint);
    connect(
        &layer_, &SpectrogramLayer::failed, this,
        [this](const QString& message) { editor_.session.tell(Severity::Failure, message); }, Qt::QueuedConnection);
    connect(&editor.session, &Session::replaced, this, [this] {
        cancelTool();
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
    if (const std::optional<Pointer> over = pointer(); over && tool_ != nullptr) {
        tool_->hover(&*over);
        setCursor(tool_->cursor(*over));
    }
}

bool Canvas::cancelTool() {
    draggedLane_.reset();
    update();
    return tool_ != nullptr && tool_->cancel();
}

void Canvas::layOut() {
    const QRectF before = layout_.plot;
    pixelRatio_ = devicePixelRatioF();
    layout_ = PlotLayout(size(), static_cast<int>(editor_.viewport.lanes().size()), pixelRatio_,
                         QFontMetricsF(rulerFont(font())));
    if (draggedLane_ >= std::ssize(layout_.lanes)) {
        cancelTool();
    }
    editor_.viewport.setLaneSize(layout_.lanes.front().size());
    if (layout_.plot != before) {
        emit laidOut();
    }
    update();
}

Scene Canvas::scene() const {
    Raster raster = editor_.viewport.raster();
    raster.width = layout_.lanePixels.width();
    raster.height = layout_.lanePixels.height();
    return {editor_.monitor.audio(), editor_.viewport.view(), raster, editor_.viewport.lanes()};
}

Lane Canvas::lane(int index) const {
    return {index, editor_.viewport.raster(), editor_.viewport.lanes()[index]};
}

QPointF Canvas::positionOf(Seconds time, Hertz frequency, int index) const {
    return layout_.lanes[index].topLeft() + lane(index).pointOf(time, frequency);
}

std::optional<Pointer> Canvas::pointer() const {
    if (!position_ || !editor_.session.isOpen() || !(draggedLane_ || layout_.plot.contains(*position_))) {
        return std::nullopt;
    }
    const int index = draggedLane_.value_or(layout_.laneAt(position_->y()));
    return Pointer{lane(index), *position_ - layout_.lanes[index].topLeft(), pressure_, modifiers_};
}

std::optional<Decibels> Canvas::levelAt(const Pointer& pointer) const {
    const QPointF pixel = pointer.position * pixelRatio_;
    return layer_.levelAt(pointer.lane.index, {qFloor(pixel.x()), qFloor(pixel.y())});
}

void Canvas::track(const QSinglePointEvent& event) {
    position_ = event.position();
    modifiers_ = event.modifiers();
    const auto* pen = dynamic_cast<const QTabletEvent*>(&event);
    // A pen reports no pressure as it lifts; the stroke ends with the last that it had.
    pressure_ = pen == nullptr ? 1 : event.isEndEvent() ? pressure_ : std::clamp(pen->pressure(), 0.0, 1.0);
    update();
}

void Canvas::press(const QSinglePointEvent& event) {
    track(event);
    setFocus();
    if (!editor_.session.isOpen() || draggedLane_ || navigator_.dragging() ||
        navigator_.press(event.position(), event.button())) {
        return;
    }
    if (const std::optional<Pointer> over = pointer(); over && event.button() == Qt::LeftButton && tool_ != nullptr) {
        draggedLane_ = over->lane.index;
        tool_->press(*over);
    }
}

void Canvas::move(const QSinglePointEvent& event) {
    track(event);
    const std::optional<Pointer> over = pointer();
    if (navigator_.dragging()) {
        navigator_.drag(event.position());
    } else if (draggedLane_) {
        tool_->drag(*over);
    } else if (tool_ != nullptr) {
        tool_->hover(over ? &*over : nullptr);
        setCursor(over ? tool_->cursor(*over) : Qt::ArrowCursor);
        emit hinted(navigator_.hintAt(event.position()));
    }
}

void Canvas::release(const QSinglePointEvent& event) {
    track(event);
    if (draggedLane_ && event.button() == Qt::LeftButton) {
        const Pointer last = *pointer();
        draggedLane_.reset();
        tool_->release(last);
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
        navigator_.wheel(*static_cast<QWheelEvent*>(event));
        break;
    case QEvent::NativeGesture:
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

void Canvas::paintEvent(QPaintEvent*) {
    if (pixelRatio_ != devicePixelRatioF()) {
        layOut();
    }
    QPainter painter(this);
    painter.fillRect(rect(), palette().shadow());
    if (!editor_.session.isOpen()) {
        painter.setPen(palette().light().color());
        painter.drawText(rect(), Qt::AlignCenter,
                         editor_.session.jobs().busy() ? tr("Opening…")
                                                       : tr("Drop a recording here, or open one from the File menu."));
        return;
    }
    layer_.refresh(scene(), editor_.viewport.colouring());
    painter.setFont(rulerFont(font()));
    for (int index = 0; index < std::ssize(layout_.lanes); ++index) {
        paintLane(painter, index);
    }
    paintRulers(painter, layout_, editor_.viewport.raster(), editor_.viewport.colouring(), layer_.colours(), palette());
    paintPlayhead(painter);
    paintCaption(painter);
    emit pointed();
}

void Canvas::paintLane(QPainter& painter, int index) {
    const QRectF area = layout_.lanes[index];
    const Lane shown = lane(index);
    painter.drawImage(area, layer_.image(index));
    paintLaneName(painter, area, shown.channels, editor_.session.audio().channels());
    painter.save();
    painter.setClipRect(area);
    painter.translate(area.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Overlay& overlay : overlays_) {
        painter.save();
        overlay(painter, shown);
        painter.restore();
    }
    paintSelection(painter, shown, editor_.selection);
    const std::optional<Pointer> over = pointer();
    const Pointer* here = over && over->lane.index == index ? &*over : nullptr;
    if (here != nullptr) {
        paintAtom(painter, *here, editor_.viewport.frame().band(), palette().link().color());
    }
    if (tool_ != nullptr) {
        tool_->paint(painter, shown, here);
    }
    painter.restore();
}

void Canvas::paintPlayhead(QPainter& painter) {
    const Transport& transport = editor_.transport;
    const double offset = editor_.viewport.raster().xOf(transport.position());
    if (offset < 0 || offset > layout_.plot.width()) {
        return;
    }
    const double x = std::round((layout_.plot.left() + offset) * pixelRatio_) / pixelRatio_;
    const double top = layout_.plot.top();
    QColor colour = palette().link().color();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{x - 4.5, top - 7}, {x + 5.5, top - 7}, {x + 0.5, top}}));
    colour.setAlpha(transport.playing() ? 255 : 150);
    painter.fillRect(QRectF(x, top, std::round(pixelRatio_) / pixelRatio_, layout_.plot.height()), colour);
}

void Canvas::paintCaption(QPainter& painter) {
    if (const QString caption = editor_.monitor.caption(); !caption.isEmpty()) {
        const QColor amber(0xf2c14e);
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        painter.setFont(bold);
        painter.setPen(QPen(amber, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(layout_.plot.adjusted(1, 1, -1, -1));
        paintTag(painter, layout_.plot.topLeft() + QPointF(8, 8), caption, amber);
    }
}

} // namespace ab
