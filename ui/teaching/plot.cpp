#include "ui/teaching/plot.h"

#include "ui/canvas/rulers.h"
#include "ui/text.h"

#include <QPainter>

namespace ab {
namespace {

/// About one for each pixel of a wide plot.
constexpr size_t kMostCurveParts = 400;

/// One of `ticks`; all are in thousands, or none.
QString axisNumber(double value, const std::vector<double>& ticks) {
    const bool round = std::ranges::all_of(ticks, [](double tick) { return tick < 1000 || std::fmod(tick, 100) == 0; });
    return (value < 0 ? QString("−") : QString()) + tickText(std::abs(value), round);
}

} // namespace

QPolygonF curveOf(std::span<const double> values, double first, double step, bool peaksOnly) {
    const size_t stride = 1 + values.size() / kMostCurveParts;
    QPolygonF points;
    const auto add = [&](auto value) {
        points << QPointF(first + step * static_cast<double>(value - values.begin()), *value);
    };
    for (size_t i = 0; i < values.size(); i += stride) {
        const auto [lowest, highest] =
            std::ranges::minmax_element(values.subspan(i, std::min(stride, values.size() - i)));
        if (!peaksOnly && lowest != highest) {
            add(std::min(lowest, highest));
        }
        add(peaksOnly ? highest : std::max(lowest, highest));
    }
    return points;
}

Plot::Plot(const char* name, const QString& title, const QString& help) {
    setObjectName(name);
    setAccessibleName(title);
    setAccessibleDescription(help);
    setToolTip(plainToolTip(help));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Plot::setGraph(Graph graph) {
    graph_ = std::move(graph);
    update();
}

QSize Plot::minimumSizeHint() const {
    return {5 * fontMetrics().height(), 9 * fontMetrics().height()};
}

QPointF Plot::placeOf(QPointF point, const QRectF& area) const {
    const double begin = warp(graph_.xScale, graph_.x.begin);
    const double across = (warp(graph_.xScale, point.x()) - begin) / (warp(graph_.xScale, graph_.x.end) - begin);
    const double up = std::clamp((point.y() - graph_.y.begin) / graph_.y.size(), -0.5, 1.5);
    return {area.left() + across * area.width(), area.bottom() - up * area.height()};
}

QPen Plot::penOf(Graph::Curve::Look look) const {
    using Look = Graph::Curve::Look;
    const bool light = palette().base().color().lightness() > 127;
    // Only a line of one pixel is quick to draw through a jagged signal.
    return look == Look::Second  ? QPen(QColor(light ? 0xc8640a : 0xf2b24e), 1.6, Qt::DashLine)
           : look == Look::Faint ? QPen(palette().mid(), 1)
                                 : QPen(palette().link(), 1);
}

QRectF Plot::paintAxes(QPainter& painter) const {
    const QFontMetrics metrics = painter.fontMetrics();
    const double line = metrics.height();
    QRectF area(0, line + 4, width() - 2, height() - 2 * line - 7);
    const std::vector<double> rows = frequencyTicks({.band = graph_.y, .height = area.height()}, 1.4 * line);
    double numbers = metrics.horizontalAdvance("−100");
    for (const double row : rows) {
        numbers = std::max<double>(numbers, metrics.horizontalAdvance(axisNumber(row, rows)));
    }
    area.setLeft(numbers + 5);
    painter.fillRect(area, palette().base());
    const auto label = [&](const QRectF& box, Qt::Alignment side, const QString& text) {
        painter.setPen(palette().light().color());
        painter.drawText(box, static_cast<int>(side | Qt::AlignVCenter | Qt::TextDontClip), text);
    };
    for (const double row : rows) {
        const double y = std::round(placeOf({graph_.x.begin, row}, area).y());
        painter.fillRect(QRectF(area.left(), y, area.width(), 1), palette().button());
        label({0, std::min(y - line / 2, area.bottom() - 0.8 * line), numbers, line}, Qt::AlignRight,
              axisNumber(row, rows));
    }
    const double unit = metrics.horizontalAdvance(graph_.xUnit);
    label({area.right() - unit, area.bottom() + 2, unit, line}, Qt::AlignRight, graph_.xUnit);
    const std::vector<double> columns =
        frequencyTicks({.band = graph_.x, .scale = graph_.xScale, .height = area.width()}, 2.2 * line);
    for (const double column : columns) {
        const double x = std::round(placeOf({column, 0}, area).x());
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), palette().button());
        if (const QString text = axisNumber(column, columns);
            x + metrics.horizontalAdvance(text) / 2.0 + 4 < area.right() - unit) {
            label({x, area.bottom() + 2, 0, line}, Qt::AlignHCenter, text);
        }
    }
    painter.setPen(palette().text().color());
    const int room = qFloor(area.width() + numbers);
    const double indent = std::clamp<double>(room - metrics.horizontalAdvance(accessibleName()), 0, area.left());
    painter.drawText(QRectF(indent, 0, room, line), Qt::AlignVCenter,
                     metrics.elidedText(accessibleName(), Qt::ElideRight, room));
    return area;
}

void Plot::paintLegend(QPainter& painter, const QRectF& area) const {
    const double line = painter.fontMetrics().height();
    double top = area.top() + 1;
    for (const Graph::Curve& curve : graph_.curves) {
        if (!curve.name.isEmpty()) {
            const QRectF box(area.left() + 3, top, painter.fontMetrics().horizontalAdvance(curve.name) + 2, line);
            QColor plate = palette().base().color();
            plate.setAlpha(190);
            painter.fillRect(box, plate);
            painter.setPen(penOf(curve.look).color());
            painter.drawText(box, Qt::AlignCenter, curve.name);
            top += line;
        }
    }
}

void Plot::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setFont(rulerFont(font()));
    const QRectF area = paintAxes(painter);
    painter.setClipRect(area);
    if (graph_.mark) {
        painter.fillRect(QRectF(std::round(placeOf({*graph_.mark, 0}, area).x()), area.top(), 1, area.height()),
                         palette().light());
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Graph::Curve& curve : graph_.curves) {
        QPolygonF line = curve.points;
        std::ranges::transform(line, line.begin(), [&](QPointF point) { return placeOf(point, area); });
        if (curve.look == Graph::Curve::Look::Filled && !line.isEmpty()) {
            const double ground = placeOf({graph_.x.begin, graph_.ground.value_or(graph_.y.begin)}, area).y();
            QColor wash = palette().link().color();
            wash.setAlpha(55);
            painter.setPen(Qt::NoPen);
            painter.setBrush(wash);
            painter.drawPolygon(QPolygonF(line)
                                << QPointF(line.back().x(), ground) << QPointF(line.front().x(), ground));
        }
        painter.setPen(penOf(curve.look));
        painter.drawPolyline(line);
    }
    if (graph_.paint) {
        graph_.paint(painter, [&](QPointF point) { return placeOf(point, area); });
    }
    paintLegend(painter, area);
}

} // namespace ab
