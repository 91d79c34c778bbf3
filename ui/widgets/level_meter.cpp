#include "ui/widgets/level_meter.h"

#include "core/audio/peak_level.h"
#include "core/audio/units.h"
#include "ui/text.h"

#include <QPainter>

namespace ab {
namespace {

constexpr Decibels kMeterRange = 60;
constexpr Decibels kFallEachSecond = 30;

} // namespace

LevelMeter::LevelMeter(const QString& name) {
    setFixedSize(176, 28);
    setAccessibleName(name);
    setToolTip(tr("%1, from −60 dB to full scale. The lamp lights when that is reached; click to reset it.").arg(name));
    sinceLast_.start();
}

void LevelMeter::showPeaks(float left, float right) {
    const double fall = kFallEachSecond / kMeterRange * static_cast<double>(sinceLast_.restart()) / 1000;
    for (size_t side = 0; side < shares_.size(); ++side) {
        const float peak = side == 0 ? left : right;
        shares_[side] = std::clamp(std::max(1 + decibelsOf(peak) / kMeterRange, shares_[side] - fall), 0.0, 1.0);
        overloaded_ = overloaded_ || peak >= kFullScale;
    }
    update();
}

void LevelMeter::rest() {
    shares_ = {};
    update();
}

void LevelMeter::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    const QString over = tr("OVER");
    const double lampWidth = painter.fontMetrics().horizontalAdvance(over) + 8;
    const double length = width() - lampWidth - 6;
    QLinearGradient colours(0, 0, length, 0);
    colours.setStops(
        {{0.0, QColor(0x2fae86)}, {0.7, QColor(0x5fd37a)}, {0.88, QColor(0xe8d04c)}, {1.0, QColor(0xf08a4c)}});
    for (size_t side = 0; side < shares_.size(); ++side) {
        const double top = 8.0 * static_cast<double>(side);
        painter.fillRect(QRectF(0, top, length, 6), palette().shadow());
        painter.fillRect(QRectF(0, top, length * shares_[side], 6), colours);
    }
    painter.setPen(palette().light().color());
    for (const Decibels level : {-48, -36, -24, -12, -6, 0}) {
        const double x = std::round((length - 1) * (1 + level / kMeterRange));
        painter.fillRect(QRectF(x, 14, 1, 3), palette().mid());
        if (level != -6) {
            painter.drawText(QRectF(x - 15, 16, 30, 12), Qt::AlignCenter, decimalText(level, 0));
        }
    }
    const QRectF lamp(width() - lampWidth, 0, lampWidth, 14);
    painter.fillRect(lamp, overloaded_ ? QBrush(0xf0626e) : palette().shadow());
    painter.setPen(overloaded_ ? QColor(Qt::black) : palette().mid().color());
    painter.drawText(lamp, Qt::AlignCenter, over);
}

void LevelMeter::mousePressEvent(QMouseEvent*) {
    resetLamp();
}

void LevelMeter::resetLamp() {
    overloaded_ = false;
    update();
}

} // namespace ab
