#include "ui/widgets/level_meter.h"

#include "core/audio/units.h"

#include <QPainter>

namespace ab {
namespace {

constexpr Decibels kMeterRange = 60;
constexpr Decibels kFallEachSecond = 30;

} // namespace

LevelMeter::LevelMeter() {
    setFixedSize(130, 14);
    setAccessibleName(tr("Playback level"));
    setToolTip(tr("Playback level, from −60 dB to full scale. The end turns red on overload; click to reset it."));
    sinceLast_.start();
}

void LevelMeter::showPeaks(float left, float right) {
    const double fall = kFallEachSecond / kMeterRange * static_cast<double>(sinceLast_.restart()) / 1000;
    for (size_t side = 0; side < shares_.size(); ++side) {
        const float peak = side == 0 ? left : right;
        shares_[side] = std::clamp(std::max(1 + decibelsOf(peak) / kMeterRange, shares_[side] - fall), 0.0, 1.0);
        overloaded_ = overloaded_ || peak > 1;
    }
    update();
}

void LevelMeter::rest() {
    shares_ = {};
    update();
}

void LevelMeter::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const double length = width() - 8;
    QLinearGradient colours(0, 0, length, 0);
    colours.setStops(
        {{0.0, QColor(0x2fae86)}, {0.7, QColor(0x5fd37a)}, {0.88, QColor(0xe8d04c)}, {1.0, QColor(0xf08a4c)}});
    for (size_t side = 0; side < shares_.size(); ++side) {
        const double top = 8.0 * static_cast<double>(side);
        painter.fillRect(QRectF(0, top, length, 6), palette().shadow());
        painter.fillRect(QRectF(0, top, length * shares_[side], 6), colours);
    }
    painter.fillRect(QRectF(length + 2, 0, 6, height()), overloaded_ ? QBrush(0xf0626e) : palette().shadow());
}

void LevelMeter::mousePressEvent(QMouseEvent*) {
    overloaded_ = false;
    update();
}

} // namespace ab
