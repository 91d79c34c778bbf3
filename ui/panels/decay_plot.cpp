#include "ui/panels/decay_plot.h"

#include "ui/canvas/rulers.h"
#include "ui/canvas/seam_overlay.h"
#include "ui/clock.h"
#include "ui/text.h"

#include <QPainter>

namespace ab {

DecayPlot::DecayPlot(const std::vector<Partial>& partials) : partials_(partials) {
    setObjectName("decayPlot");
    setAccessibleName(tr("Decays"));
    setFixedHeight(6 * fontMetrics().height());
}

void DecayPlot::choose(int index) {
    chosen_ = index;
    update();
}

void DecayPlot::paintEvent(QPaintEvent*) {
    constexpr Decibels kGridStep = 30;
    constexpr int kGridSteps = 3;
    if (partials_.empty()) {
        return;
    }
    TimeRange time;
    for (const Partial& partial : partials_) {
        time = time.joined(partial.time());
    }
    const Decibels top = 10 * std::ceil(std::ranges::max_element(partials_, {}, &Partial::level)->level / 10);

    QPainter painter(this);
    painter.setFont(rulerFont(font()));
    const double line = painter.fontMetrics().height();
    const QRectF area = QRectF(rect()).adjusted(
        painter.fontMetrics().horizontalAdvance(tr("%1 dB").arg(decimalText(-100, 0))) + 4, line / 2, 0, -line);
    const auto place = [&](Seconds moment, Decibels level) {
        return area.topLeft() + QPointF(area.width() * (moment - time.begin) / time.size(),
                                        area.height() * (top - level) / (kGridStep * kGridSteps));
    };
    painter.fillRect(area, palette().base());
    for (int step = 0; step <= kGridSteps; ++step) {
        const double y = std::round(place(0, top - step * kGridStep).y());
        painter.fillRect(QRectF(area.left(), y, area.width(), 1), palette().midlight());
        painter.setPen(palette().light().color());
        painter.drawText(QRectF(0, y - line / 2, area.left() - 4, line), Qt::AlignRight,
                         tr("%1 dB").arg(decimalText(top - step * kGridStep, 0)));
    }
    const QRectF below(area.left(), area.bottom() + 1, area.width(), line);
    painter.drawText(below, Qt::AlignLeft, timeText(time.begin, 2));
    painter.drawText(below, Qt::AlignRight, timeText(time.end, 2));

    painter.setClipRect(area);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto draw = [&](const Partial& partial, const QPen& pen) {
        QPolygonF curve;
        for (size_t i = 0; i < partial.track.size(); i += 1 + partial.track.size() / (2 * width())) {
            curve << place(partial.track[i].time, partial.track[i].level);
        }
        painter.setPen(pen);
        painter.drawPolyline(curve);
    };
    for (const Partial& partial : partials_) {
        draw(partial, QPen(palette().mid(), 1));
    }
    if (chosen_ >= 0 && chosen_ < std::ssize(partials_)) {
        const Partial& partial = partials_[chosen_];
        draw(partial, QPen(kSeamColour, 1.5));
        if (partial.t60) {
            const Seconds start = std::ranges::max(partial.track, {}, &TrackPoint::level).time;
            painter.setPen(QPen(palette().text(), 1, Qt::DashLine));
            painter.drawLine(place(start, partial.level), place(start + *partial.t60, partial.level - 60));
        }
    }
}

} // namespace ab
