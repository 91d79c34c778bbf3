#include "ui/canvas/rulers.h"

#include "ui/canvas/view_marks.h"
#include "ui/text.h"

#include <QCache>
#include <QCoreApplication>
#include <QLocale>
#include <QPainter>
#include <QPalette>
#include <QStaticText>

namespace ab {
namespace {

/// The first of 1, 2 and 5 times a power of ten that reaches `least`.
double roundStep(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}

/// The time between labels, at least `least`, and between the small ticks.
std::pair<Seconds, Seconds> timeSteps(Seconds least) {
    if (least <= 10) {
        const Seconds step = roundStep(least);
        return {step, roundStep(step / 5.5)};
    }
    for (const auto& steps :
         {std::pair{15, 5}, {30, 5}, {60, 10}, {120, 30}, {300, 60}, {600, 120}, {1800, 300}, {3600, 600}}) {
        if (steps.first >= least) {
            return steps;
        }
    }
    return {3600 * roundStep(least / 3600), 3600};
}

/// The same in what `clock` counts.
std::pair<double, double> clockSteps(const Clock& clock, double least) {
    const int frames = clock.wholeFrames();
    if (clock.format == "minutes" || (frames > 0 && least > frames / 2.0)) {
        const auto [step, smallStep] = timeSteps(frames > 0 ? std::max(least / frames, 1.0) : least);
        return frames > 0 ? std::pair(step * frames, smallStep < 1 ? step * frames : smallStep * frames)
                          : std::pair(step, smallStep);
    }
    if (frames > 0 && least > 1) {
        auto step = static_cast<int>(std::ceil(least));
        while (frames % step != 0) {
            ++step;
        }
        return {step, 1};
    }
    const double finest = clock.format == "samples" ? 1 : 0;
    const double step = std::max(roundStep(least), finest);
    return {step, std::max(roundStep(step / 5.5), finest)};
}

int decimalsFor(double step) {
    return std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
}

std::vector<double> multiplesIn(Range<double> range, double step) {
    std::vector<double> values;
    for (auto i = static_cast<int64_t>(std::ceil(range.begin / step - 1e-9));
         static_cast<double>(i) * step <= range.end; ++i) {
        values.push_back(static_cast<double>(i) * step);
    }
    return values;
}

/// Centred in the height of `place`. Shaping the rulers' text anew would take a tenth of each repaint.
void paintFigures(QPainter& painter, const QRectF& place, Qt::Alignment side, const QString& text) {
    constexpr int kMostShaped = 600;
    if (painter.device()->devType() != QInternal::Widget) {
        painter.drawText(place, static_cast<int>(side | Qt::AlignVCenter | Qt::TextDontClip), text);
        return;
    }
    static auto& shaped =
        *new QCache<std::pair<QString, int>, QStaticText>(kMostShaped); // never destroyed, as the fonts go first
    const std::pair key(text, painter.fontMetrics().height());
    if (!shaped.contains(key)) {
        auto* figures = new QStaticText(text);
        figures->setTextFormat(Qt::PlainText);
        figures->prepare({}, painter.font());
        shaped.insert(key, figures);
    }
    const QStaticText& figures = *shaped[key];
    painter.drawStaticText(QPointF(side == Qt::AlignRight ? place.right() - figures.size().width() : place.left(),
                                   std::round(place.center().y() - figures.size().height() / 2)),
                           figures);
}

/// Text centred on `y` as far as `column` allows.
void paintBeside(QPainter& painter, const QRectF& column, double y, Qt::Alignment side, const QString& text) {
    const double height = painter.fontMetrics().height();
    const double top = std::max(column.top() - 2, std::min(y - height / 2, column.bottom() - height + 2));
    paintFigures(painter, QRectF(column.left(), top, column.width(), height), side, text);
}

void paintTimeRuler(QPainter& painter, const QRectF& area, const Raster& raster, const Clock& clock,
                    const QPalette& palette) {
    const double units = clock.unitsPerSecond();
    const auto decimalsOf = [&](double step) {
        return clock.wholeFrames() > 0 && step < 1 ? std::max(decimalsFor(step), 2) + 2 : decimalsFor(step);
    };
    const int decimals =
        decimalsOf(roundStep(60 * raster.secondsPerPixel() * units)); // labels are further apart than that
    const double labelWidth = painter.fontMetrics().horizontalAdvance(clock.text(raster.time.end, decimals));
    const auto [step, smallStep] =
        clockSteps(clock, std::max(labelWidth + 36, 80.0) * raster.secondsPerPixel() * units);
    const Range<double> counted{raster.time.begin * units, raster.time.end * units};
    painter.setPen(QPen(palette.mid(), 0));
    for (const double count : multiplesIn(counted, smallStep)) {
        const double x = area.left() + raster.xOf(count / units);
        painter.drawLine(QLineF(x, area.bottom() - 4, x, area.bottom() - 1));
    }
    for (const double count : multiplesIn(counted, step)) {
        const double x = area.left() + raster.xOf(count / units);
        const QString text = clock.text(count / units, decimalsOf(step));
        painter.setPen(QPen(palette.mid(), 0));
        painter.drawLine(QLineF(x, area.top() + 7, x, area.bottom() - 1));
        painter.setPen(palette.light().color());
        if (x + 4 + labelWidth < area.right()) {
            paintFigures(painter, QRectF(x + 4, area.top(), labelWidth + 30, area.height() - 4), Qt::AlignLeft, text);
        }
    }
}

void paintFrequencyRuler(QPainter& painter, const QRectF& area, const Raster& raster, bool numbered,
                         const QPalette& palette) {
    const double textHeight = painter.fontMetrics().height();
    if (area.height() < 2 * textHeight) {
        return;
    }
    const std::vector<Hertz> ticks = frequencyTicks(raster, textHeight * (area.height() > 20 * textHeight ? 2.0 : 1.5));
    const bool inThousands =
        std::ranges::all_of(ticks, [](Hertz tick) { return tick < 1000 || std::fmod(tick, 100) == 0; });
    for (const Hertz tick : ticks) {
        const double y = area.top() + std::min(raster.yOf(tick), area.height() - 1);
        painter.setPen(QPen(palette.mid(), 0));
        painter.drawLine(QLineF(area.right() - 5, y, area.right() - 1, y));
        if (numbered) {
            painter.setPen(palette.light().color());
            paintBeside(painter, area.adjusted(0, 0, -8, 0), y, Qt::AlignRight, tickText(tick, inThousands));
        }
    }
}

void paintColourScale(QPainter& painter, const QRectF& area, const Colouring& colouring, const ColourMap& colours,
                      Decibels raised, const QPalette& palette) {
    const QRectF bar(area.left() + 8, area.top(), 10, area.height());
    QImage ramp(1, 256, QImage::Format_RGB32);
    for (int y = 0; y < ramp.height(); ++y) {
        ramp.setPixel(
            0, y, colours.colourOf(shadeOf(static_cast<float>(colouring.floor + colouring.range * (255 - y) / 255))));
    }
    painter.drawImage(bar, ramp);
    painter.setPen(palette.light().color());
    const Decibels step = roundStep(3.5 * painter.fontMetrics().height() * colouring.range / area.height());
    const Decibels floor = colouring.floor - raised;
    for (const Decibels level : multiplesIn({floor, floor + colouring.range}, step)) {
        paintBeside(painter, area.adjusted(23, 0, 0, 0),
                    area.bottom() - (level - floor) / colouring.range * area.height(), Qt::AlignLeft,
                    decimalText(level, decimalsFor(step)));
    }
}

} // namespace

std::vector<Hertz> frequencyTicks(const Raster& raster, double spacing) {
    if (raster.hertzPerPixel(raster.band.end) < 2.5 * raster.hertzPerPixel(raster.band.begin)) {
        return multiplesIn(raster.band, roundStep(spacing * raster.hertzPerPixel(raster.band.end)));
    }
    std::vector<Hertz> ticks;
    for (const double leading : {1.0, 2.0, 5.0, 3.0, 7.0, 1.5, 4.0}) { // the roundest first
        for (int power = 5; power >= 1; --power) {
            const Hertz tick = leading * std::pow(10, power);
            const auto crowds = [&](Hertz other) { return std::abs(raster.yOf(other) - raster.yOf(tick)) < spacing; };
            if (raster.band.contains(tick) && raster.yOf(tick) < raster.height - spacing / 2 &&
                std::ranges::none_of(ticks, crowds)) {
                ticks.push_back(tick);
            }
        }
    }
    return ticks;
}

QString tickText(Hertz frequency, bool inThousands) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return inThousands && frequency >= 1000
               ? QCoreApplication::translate("Units", "%1k").arg(locale.toString(frequency / 1000, 'g', 6))
               : locale.toString(std::abs(frequency), 'g', 8);
}

QFont rulerFont(QFont base) {
    if (base.pointSizeF() > 0) {
        base.setPointSizeF(base.pointSizeF() * 0.9);
    }
    return base;
}

void paintRulers(QPainter& painter, const PlotLayout& layout, const Raster& raster, const Colouring& colouring,
                 const ColourMap& colours, const QPalette& palette, const RulerStyle& style) {
    paintTimeRuler(painter, layout.timeRuler, raster, style.clock, palette);
    for (const QRectF& lane : layout.lanes) {
        (style.pianoKeys ? paintPianoKeys : paintFrequencyRuler)(
            painter, {layout.frequencyRuler.left(), lane.top(), layout.frequencyRuler.width(), lane.height()}, raster,
            layout.labelled, palette);
    }
    const QRectF units =
        layout.timeRuler.translated(0, layout.plot.top() - layout.timeRuler.bottom()).adjusted(0, 0, 0, -4);
    painter.setPen(palette.mid().color());
    if (layout.labelled && !style.pianoKeys) {
        painter.drawText(QRectF(0, units.top(), units.left() - 8, units.height()), Qt::AlignRight | Qt::AlignVCenter,
                         QCoreApplication::translate("Units", "Hz"));
    }
    if (!layout.colourScale.isEmpty()) {
        painter.drawText(QRectF(units.right() + 23, units.top(), layout.colourScale.width(), units.height()),
                         Qt::AlignVCenter, QCoreApplication::translate("Units", "dB"));
        paintColourScale(painter, layout.colourScale, colouring, colours, style.raised, palette);
    }
}

void shrinkTypeToFit(QPainter& painter, const QString& text, int width) {
    constexpr int kSmallestPixels = 12;
    QFont font = painter.font();
    for (int pixels = QFontInfo(font).pixelSize() - 1;
         pixels >= kSmallestPixels && painter.fontMetrics().horizontalAdvance(text) > width; --pixels) {
        font.setPixelSize(pixels);
        painter.setFont(font);
    }
}

void paintPaneCaption(QPainter& painter, const PlotLayout& layout, const QString& text, bool active,
                      const QPalette& palette) {
    const QRectF plate = layout.caption.adjusted(0, 3, 0, -2);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(active ? palette.highlight() : palette.window());
    painter.drawRoundedRect(plate, 4, 4);
    painter.setPen((active ? palette.highlightedText() : palette.text()).color());
    const int room = qFloor(plate.width()) - 4;
    shrinkTypeToFit(painter, text, room);
    painter.drawText(plate, Qt::AlignCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideMiddle, room));
    painter.restore();
}

QString laneName(const std::vector<int>& channels, const std::vector<std::string>& names) {
    const QString own = channels.front() < std::ssize(names) ? qString(names[channels.front()]) : QString();
    return channels.size() > 1                                             ? QCoreApplication::translate("Lanes", "All")
           : names.size() == 1 && QStringList{"1", "C", "L"}.contains(own) ? QString()
                                                                           : own;
}

QRectF laneNamePlate(const QFontMetrics& metrics, const QRectF& lane, const QString& name, double reserved) {
    const QSizeF size(std::min(metrics.horizontalAdvance(name) + 10.0, lane.width() / 3), metrics.height() + 2);
    const double margin = std::min(5.0, (lane.height() - size.height()) / 2);
    return name.isEmpty() || margin < 0
               ? QRectF()
               : QRectF({lane.right() - size.width() - 5 - reserved, lane.top() + margin}, size);
}

void paintLaneName(QPainter& painter, const QRectF& lane, const QString& name, double reserved) {
    if (const QRectF plate = laneNamePlate(painter.fontMetrics(), lane, name, reserved); !plate.isEmpty()) {
        paintTag(painter, plate.topLeft(),
                 painter.fontMetrics().elidedText(name, Qt::ElideRight, qFloor(plate.width()) - 9), QColor(0xdadee6));
    }
}

QRectF paintTag(QPainter& painter, QPointF anchor, const QString& text, const QColor& colour) {
    const QRectF plate(anchor,
                       QSizeF(painter.fontMetrics().horizontalAdvance(text) + 10, painter.fontMetrics().height() + 2));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(16, 18, 21, 200));
    painter.drawRoundedRect(plate, 3, 3);
    painter.setPen(colour);
    painter.drawText(plate, Qt::AlignCenter | Qt::TextSingleLine, text);
    painter.restore();
    return plate;
}

} // namespace ab
