#include "ui/canvas/waveform_painting.h"

#include "core/audio/peak_level.h"
#include "ui/text.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPalette>

namespace ab {
namespace {

/// From so many pixels to a sample on, the curve is drawn, and from the second figure on the samples too.
constexpr double kCurveFrom = 0.75;
constexpr double kDotsFrom = 4;
/// So that a peak at full scale is seen to end.
constexpr double kHeadroom = 1.06;
constexpr QRgb kClippedColour = 0xfff0626e;

QColor waveColour(const QPalette& palette, double strength) {
    const QColor from = palette.base().color();
    const QColor to = palette.link().color();
    const auto mixed = [strength](int one, int other) { return qRound(std::lerp(one, other, strength)); };
    return {mixed(from.red(), to.red()), mixed(from.green(), to.green()), mixed(from.blue(), to.blue())};
}

/// For each column of pixels a bar over its extremes, and a lighter one for its mean level.
void paintBars(QPainter& painter, const QRectF& area, const Raster& raster, const std::vector<int>& channels,
               const WaveTrace& trace, double reach, const QPalette& palette) {
    const QSize size = (area.size() * painter.device()->devicePixelRatioF()).toSize();
    const double rate = trace.audio.rate();
    const auto rowOf = [&](double value) {
        return static_cast<int>(std::floor(std::clamp(1 - value / reach, -1.0, 3.0) / 2 * size.height()));
    };
    struct Bar {
        Range<int> extremes;
        Range<int> mean;
        bool clipped = false;
    };
    std::vector<Bar> bars(size.width());
    for (int x = 0; x < size.width(); ++x) {
        const auto frameAt = [&](int edge) {
            return std::llround(raster.timeAt(edge * raster.width / size.width()) * rate);
        };
        for (const int channel : channels) {
            // One more sample joins a bar to the next.
            if (const WaveTrace::Column column = trace.over(channel, {frameAt(x), frameAt(x + 1) + 1});
                column.low <= column.high) {
                const Range<int> extremes{rowOf(column.high), rowOf(column.low) + 1};
                const Range<int> mean{rowOf(std::sqrt(column.power)), rowOf(-std::sqrt(column.power)) + 1};
                bars[x] = {bars[x].extremes.joined(extremes), bars[x].mean.joined(mean.within(extremes)),
                           bars[x].clipped || column.clipped};
            }
        }
    }
    QImage image(size, QImage::Format_RGB32);
    image.fill(palette.base().color());
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const auto fill = [&](int x, Range<int> rows, QRgb colour) {
        for (int y = std::max(rows.begin, 0), end = std::min(rows.end, size.height()); y < end; ++y) {
            pixels[y * size.width() + x] = colour;
        }
    };
    const QRgb outer = waveColour(palette, 0.55).rgb();
    const QRgb inner = waveColour(palette, 0.9).rgb();
    for (int x = 0; x < size.width(); ++x) {
        fill(x, bars[x].extremes, bars[x].clipped ? kClippedColour : outer);
        fill(x, bars[x].clipped ? Range<int>() : bars[x].mean, inner);
    }
    painter.drawImage(area, image);
}

void paintCurve(QPainter& painter, const QRectF& area, const Raster& raster, int channel, const WaveTrace& trace,
                double reach, const QPalette& palette) {
    const double rate = trace.audio.rate();
    const auto pointOf = [&](double position, double value) {
        return QPointF(area.left() + raster.xOf(position / rate),
                       area.center().y() - std::clamp(value / reach, -4.0, 4.0) * area.height() / 2);
    };
    QPolygonF curve;
    for (int x = 0; x <= qCeil(raster.width); ++x) {
        const double position = raster.timeAt(x) * rate;
        curve << pointOf(position, trace.curveAt(channel, position));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(waveColour(palette, 0.9), 0));
    painter.drawPolyline(curve);
    painter.setPen(Qt::NoPen);
    const bool dotted = showsSamples(raster, trace.audio.rate());
    const FrameRange shown = trace.audio.framesIn(raster.time).widened(1).within(trace.columns);
    for (Frames at = shown.begin; at < shown.end; ++at) {
        if (const WaveTrace::Column sample = trace.over(channel, {at, at + 1}); dotted || sample.clipped) {
            painter.setBrush(sample.clipped ? QColor(kClippedColour) : palette.text().color());
            painter.drawEllipse(pointOf(static_cast<double>(at), sample.high), 1.8, 1.8);
        }
    }
}

} // namespace

bool showsSamples(const Raster& raster, int rate) {
    return raster.secondsPerPixel() * rate * kDotsFrom <= 1;
}

double waveformReachOf(const Snapshot& audio) {
    const float peak = peakBoundOf(audio);
    return kHeadroom * (peak > 1   ? std::min(peak, 16.0F)
                        : peak > 0 ? std::exp2(std::max(std::ceil(std::log2(peak)), -20.0F))
                                   : 1);
}

std::vector<std::vector<int>> waveformChannels(const PlotLayout& layout, const std::vector<std::vector<int>>& lanes) {
    std::vector<std::vector<int>> channels(layout.waveforms.size());
    for (size_t lane = 0; lane < lanes.size() && !channels.empty(); ++lane) {
        std::ranges::copy(lanes[lane], std::back_inserter(channels[lane % channels.size()]));
    }
    return channels;
}

std::pair<FrameRange, Frames> traceNeededFor(const Raster& raster, const Snapshot& audio) {
    return {audio.framesIn(raster.time).widened(kCurveReach + 1).within(audio.whole()),
            traceStepFor(raster.secondsPerPixel() * audio.rate())};
}

void paintWaveforms(QPainter& painter, const PlotLayout& layout, const Raster& raster,
                    const std::vector<std::vector<int>>& lanes, const WaveTrace& trace, double reach,
                    const QPalette& palette) {
    const std::vector<std::vector<int>> channels = waveformChannels(layout, lanes);
    const bool close = trace.step == 1 && raster.secondsPerPixel() * trace.audio.rate() * kCurveFrom <= 1;
    for (size_t strip = 0; strip < channels.size(); ++strip) {
        const QRectF& area = layout.waveforms[strip];
        painter.save();
        painter.setClipRect(area, Qt::IntersectClip);
        if (close) {
            painter.fillRect(area, palette.base());
            painter.fillRect(QRectF(area.left(), std::floor(area.center().y()), area.width(), 1), palette.midlight());
            for (const int channel : channels[strip]) {
                if (trace.has(channel)) {
                    paintCurve(painter, area, raster, channel, trace, reach, palette);
                }
            }
        } else {
            paintBars(painter, area, raster, channels[strip], trace, reach, palette);
        }
        painter.restore();
    }
    if (layout.labelled && !layout.waveform.isEmpty()) {
        painter.setPen(palette.light().color());
        painter.drawText(
            QRectF(layout.frequencyRuler.left(), layout.waveform.top(), layout.frequencyRuler.width() - 8,
                   layout.waveform.height()),
            Qt::AlignRight | Qt::AlignTop | Qt::TextDontClip,
            QCoreApplication::translate("Units", "%1 dB").arg(decimalText(decibelsOf(reach / kHeadroom), 0)));
    }
}

} // namespace ab
