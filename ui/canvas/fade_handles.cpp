#include "ui/canvas/fade_handles.h"

#include "core/features/timeline/fade.h"
#include "ui/canvas/rulers.h"
#include "ui/canvas/waveform_lane.h"
#include "ui/text.h"

#include <QPainter>
#include <QPalette>
#include <QSettings>

namespace ab {
namespace {

constexpr const char* kFadeCurveKey = "fade/curve";
constexpr double kHandleSide = 11;
constexpr QRgb kFadeColour = 0xf2c14e;

} // namespace

std::string FadeHandles::curve() {
    const std::vector<Choice> curves = parameterNamed(editKind("fade").parameters, "curve").choices;
    const auto chosen =
        std::ranges::find(curves, QSettings().value(kFadeCurveKey).toString().toStdString(), &Choice::name);
    return (chosen != curves.end() ? *chosen : curves.front()).name;
}

void FadeHandles::setCurve(const std::string& name) {
    QSettings().setValue(kFadeCurveKey, qString(name));
}

bool FadeHandles::fadesSelection() const {
    return editor_.selection.isBox() && editor_.selection.bounds().band.covers(editor_.viewport.wholeBand());
}

TimeRange FadeHandles::stretch() const {
    const TimeRange whole = editor_.viewport.wholeTime();
    return fadesSelection() ? editor_.selection.bounds().time.within(whole) : whole;
}

QRectF FadeHandles::handleOf(End end, const PlotLayout& layout) const {
    const Raster& raster = editor_.viewport.raster();
    const TimeRange time = drag_ ? drag_->stretch : stretch();
    const Seconds moved = drag_ && drag_->end == end ? drag_->length : 0;
    const double x = end == End::In ? raster.xOf(time.begin + moved) : raster.xOf(time.end - moved) - kHandleSide;
    const QRectF handle(layout.waveform.topLeft() + QPointF(x, 0), QSizeF(kHandleSide, kHandleSide));
    const bool fits = time.size() / raster.secondsPerPixel() > 3 * kHandleSide &&
                      layout.waveform.adjusted(-1, 0, 1, 0).contains(handle);
    return fits && editor_.session.isOpen() ? handle : QRectF();
}

std::optional<FadeHandles::End> FadeHandles::handleAt(QPointF position, const PlotLayout& layout) const {
    for (const End end : {End::In, End::Out}) {
        if (const QRectF handle = handleOf(end, layout);
            !handle.isEmpty() && handle.adjusted(-2, 0, 2, 3).contains(position)) {
            return end;
        }
    }
    return std::nullopt;
}

void FadeHandles::press(End end, Seconds time) {
    drag_ = {end, stretch(), time, 0, curve()};
}

void FadeHandles::drag(Seconds time) {
    drag_->length =
        std::clamp(drag_->end == End::In ? time - drag_->pressed : drag_->pressed - time, 0.0, drag_->stretch.size());
}

void FadeHandles::release() {
    const Drag ended = *std::exchange(drag_, std::nullopt);
    if (ended.length < 2 * editor_.viewport.raster().secondsPerPixel()) {
        return;
    }
    Arguments arguments = fadesSelection() ? editor_.selectedSpan() : Arguments();
    arguments.set(ended.end == End::In ? ArgumentName("in") : ArgumentName("out"), ended.length);
    arguments.set("curve", ended.curve);
    editor_.session.apply(Edit(editKind("fade"), arguments));
}

void FadeHandles::paintCurve(QPainter& painter, const PlotLayout& layout) const {
    constexpr int kSegments = 96;
    const Raster& raster = editor_.viewport.raster();
    const bool rising = drag_->end == End::In;
    const Seconds silent = rising ? drag_->stretch.begin : drag_->stretch.end;
    const QRectF& area = layout.waveform;
    QPolygonF line;
    for (int i = 0; i <= kSegments; ++i) {
        const double share = static_cast<double>(i) / kSegments;
        line << QPointF(area.left() + raster.xOf(silent + (rising ? share : -share) * drag_->length),
                        area.bottom() - fadeGain(drag_->curve, share) * area.height());
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 120));
    painter.drawPolygon(QPolygonF(line) << QPointF(line.front().x(), area.top()));
    painter.setPen(QPen(QColor(kFadeColour), 2));
    painter.drawPolyline(line);
    const QString length = WaveformLane::tr("%1 s").arg(decimalText(drag_->length, drag_->length < 1 ? 3 : 2));
    const double width = painter.fontMetrics().horizontalAdvance(length) + 20;
    paintTag(painter, line.back() + QPointF(rising ? kHandleSide + 4 : -kHandleSide - 4 - width, 2), length, Qt::white);
}

void FadeHandles::paint(QPainter& painter, const PlotLayout& layout, const QPalette& palette) const {
    painter.save();
    painter.setClipRect(layout.waveform);
    painter.setRenderHint(QPainter::Antialiasing);
    if (drag_) {
        paintCurve(painter, layout);
    }
    for (const End end : {End::In, End::Out}) {
        if (const QRectF handle = handleOf(end, layout); !handle.isEmpty()) {
            const QColor colour = drag_ && drag_->end == end ? QColor(kFadeColour) : palette.light().color();
            const QRectF box = handle.adjusted(0.5, 0.5, -0.5, -0.5);
            painter.setPen(colour);
            painter.setBrush(palette.base());
            painter.drawRect(box);
            painter.setBrush(colour);
            painter.drawPolygon(
                QPolygonF({box.bottomLeft(), box.bottomRight(), end == End::In ? box.topRight() : box.topLeft()}));
        }
    }
    painter.restore();
}

} // namespace ab
