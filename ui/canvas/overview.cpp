#include "ui/canvas/overview.h"

#include "core/edit/region_arguments.h"
#include "ui/canvas/navigator.h"
#include "ui/canvas/waveform_painting.h"

#include <QMouseEvent>
#include <QPainter>

namespace ab {

Overview::Overview(Editor& editor) : editor_(editor) {
    setObjectName("overview");
    setAccessibleName(tr("Overview"));
    setStatusTip(tr("Drag the visible range or its edges. The wheel zooms; a double click shows all."));
    setFixedHeight(34);
    setMouseTracking(true);
    const auto repaint = [this] { update(); };
    // The picture of an edit comes first.
    constexpr int kWaitMilliseconds = 80;
    auto* wait = new QTimer(this);
    wait->setSingleShot(true);
    wait->setInterval(kWaitMilliseconds);
    connect(&editor.monitor, &Monitor::changed, wait, qOverload<>(&QTimer::start));
    connect(wait, &QTimer::timeout, this, &Overview::recompute);
    connect(&editor.viewport, &Viewport::changed, this, repaint);
    connect(&editor.transport, &Transport::moved, this, repaint);
}

void Overview::setSpan(double left, double width) {
    left_ = left;
    width_ = width;
    recompute();
}

void Overview::recompute() {
    const Snapshot& audio = editor_.monitor.audio();
    const TraceRequest request{channelsOf({}, audio), audio.whole(),
                               traceStepFor(static_cast<double>(audio.frames()) / (width_ * devicePixelRatioF())),
                               false};
    jobs_.replace(
        {},
        [audio, request, earlier = trace_](Progress& progress) { return traceOf(audio, request, earlier, progress); },
        [this](WaveTrace trace) {
            trace_ = std::move(trace);
            redraw();
        });
}

void Overview::redraw() {
    drawn_ = QPixmap((QSizeF(width_, height() - 10) * devicePixelRatioF()).toSize());
    drawn_.fill(Qt::transparent);
    const Frames frames = trace_.audio.frames();
    std::vector<float> peaks(drawn_.width());
    for (int x = 0; x < drawn_.width(); ++x) {
        for (int channel = 0; channel < trace_.audio.channels(); ++channel) {
            const WaveTrace::Column column =
                trace_.over(channel, {frames * x / drawn_.width(), ceilDiv(frames * (x + 1), drawn_.width())});
            peaks[x] = std::max({peaks[x], -column.low, column.high});
        }
    }
    // Scaled to the recording's own peak, so that what little was removed does not look loud.
    const auto loudest = static_cast<float>(waveformReachOf(editor_.session.audio()));
    QPainter painter(&drawn_);
    for (int x = 0; x < drawn_.width(); ++x) {
        const int half = qRound(std::min(peaks[x] / loudest, 1.0F) * static_cast<float>(drawn_.height() - 1) / 2);
        painter.fillRect(x, drawn_.height() / 2 - half, 1, 2 * half + 1, palette().light());
    }
    update();
}

void Overview::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && !drawn_.isNull()) {
        redraw();
    }
}

Raster Overview::raster() const {
    return {.time = editor_.viewport.wholeTime(), .width = width_};
}

void Overview::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().shadow());
    if (!editor_.session.isOpen()) {
        return;
    }
    const QRectF strip(left_, 6, width_, height() - 8);
    painter.fillRect(strip, palette().window());
    painter.drawPixmap(QRectF(left_, 7, width_, height() - 10), drawn_, drawn_.rect());
    const TimeRange visible = editor_.viewport.raster().time;
    const double begin = left_ + raster().xOf(visible.begin);
    const double end = std::max(left_ + raster().xOf(visible.end), begin + 2);
    QColor shade = palette().shadow().color();
    shade.setAlpha(150);
    painter.fillRect(QRectF(strip.topLeft(), QPointF(begin, strip.bottom())), shade);
    painter.fillRect(QRectF(QPointF(end, strip.top()), strip.bottomRight()), shade);
    painter.fillRect(QRectF(left_ + raster().xOf(editor_.transport.position()), strip.top(), 1, strip.height()),
                     palette().link());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(visible == raster().time ? palette().midlight() : palette().text(), 1));
    painter.drawRoundedRect(
        QRectF(std::round(begin) + 0.5, strip.top() + 0.5, std::round(end - begin) - 1, strip.height() - 1), 2, 2);
}

Overview::Grip Overview::gripAt(double x) const {
    constexpr double kReach = 5;
    const TimeRange visible = editor_.viewport.raster().time;
    const double begin = raster().xOf(visible.begin);
    const double end = raster().xOf(visible.end);
    if (end - begin < 3 * kReach) {
        return Grip::Body;
    }
    return std::abs(x - begin) < kReach ? Grip::Begin : std::abs(x - end) < kReach ? Grip::End : Grip::Body;
}

void Overview::mousePressEvent(QMouseEvent* event) {
    const double x = event->position().x() - left_;
    const TimeRange visible = editor_.viewport.raster().time;
    const Seconds time = raster().timeAt(x);
    grip_ = gripAt(x);
    grabbed_ = visible.contains(time) ? time - visible.begin : visible.size() / 2;
    if (grip_ == Grip::Body) {
        mouseMoveEvent(event);
    }
}

void Overview::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x() - left_;
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(gripAt(x) == Grip::Body ? Qt::ArrowCursor : Qt::SizeHorCursor);
        return;
    }
    const Seconds time = raster().timeAt(std::clamp(x, 0.0, width_));
    const Seconds least = 4 * raster().secondsPerPixel();
    TimeRange visible = editor_.viewport.raster().time;
    if (grip_ == Grip::Begin) {
        visible.begin = std::min(time, visible.end - least);
    } else if (grip_ == Grip::End) {
        visible.end = std::max(time, visible.begin + least);
    } else {
        visible = {time - grabbed_, time - grabbed_ + visible.size()};
    }
    editor_.viewport.show(visible, editor_.viewport.raster().band);
}

void Overview::mouseDoubleClickEvent(QMouseEvent*) {
    editor_.viewport.fit();
}

void Overview::wheelEvent(QWheelEvent* event) {
    editor_.viewport.zoomTime(zoomOfWheel(*event), editor_.viewport.raster().width / 2);
}

} // namespace ab
