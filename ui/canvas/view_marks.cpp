#include "ui/canvas/view_marks.h"

#include "core/display/views/views.h"
#include "core/dsp/onsets.h"
#include "ui/canvas/rulers.h"
#include "ui/model/editor.h"
#include "ui/text.h"

#include <QPainter>
#include <QPainterPath>

#include <numbers>

namespace ab {
namespace {

/// As MIDI numbers them: C0 to the B above C10.
constexpr Range<int> kPianoNotes{12, 144};

bool isBlackKey(int note) {
    return ((0b010101001010 >> (note % 12)) & 1) != 0;
}

} // namespace

void paintPianoKeys(QPainter& painter, const QRectF& area, const Raster& raster, bool named, const QPalette& palette) {
    const double textHeight = painter.fontMetrics().height();
    const auto yOf = [&](double note) { return area.top() + raster.yOf(440 * std::exp2((note - 69) / 12)); };
    const double width = std::min(area.width() - 3, 1.25 * textHeight);
    const QRectF keys(area.right() - width - 1, area.top(), width, area.height());
    const QColor ebony(0x1c1f24);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(keys);
    painter.fillRect(
        QRectF(QPointF(keys.left(), yOf(kPianoNotes.end)), QPointF(keys.right(), yOf(kPianoNotes.begin - 0.5))),
        QColor(0xd4d8df));
    for (int note = kPianoNotes.begin; note < kPianoNotes.end; ++note) {
        const QRectF key(QPointF(keys.left(), yOf(note + 0.5)), QPointF(keys.right(), yOf(note - 0.5)));
        if (key.height() < 1.5) { // too close to be told apart, so only the octaves are marked
            painter.fillRect(QRectF(key.left(), key.bottom(), width, note % 12 == 0 ? 1 : 0), ebony);
            continue;
        }
        if (isBlackKey(note)) {
            painter.fillRect(key.adjusted(0.38 * width, 0, 0, 0), ebony);
        }
        // White keys meet under a black one, and beside C and F.
        if (isBlackKey(note) || !isBlackKey(note - 1)) {
            const double y = isBlackKey(note) ? key.center().y() : key.bottom();
            painter.setPen(QPen(ebony, std::min(1.0, key.height() / 8)));
            painter.drawLine(QLineF(keys.left(), y, keys.right(), y));
        }
    }
    painter.restore();
    painter.setPen(palette.light().color());
    std::vector<double> taken;
    const auto semitoneAt = [&](int note) { return yOf(note - 0.5) - yOf(note + 0.5); };
    for (const int every : {12, 1}) {
        for (int note = kPianoNotes.end - 12; named && note >= kPianoNotes.begin; note -= every) {
            const double y = yOf(note);
            const bool roomy = every == 12 || semitoneAt(note) > (isBlackKey(note) ? 1.1 : 0.55) * textHeight;
            if (roomy && y > area.top() + textHeight / 3 && y < area.bottom() - textHeight / 3 &&
                std::ranges::none_of(taken, [&](double other) { return std::abs(other - y) < textHeight; })) {
                taken.push_back(y);
                painter.drawText(QRectF(area.left(), y - textHeight, keys.left() - area.left() - 4, 2 * textHeight),
                                 Qt::AlignRight | Qt::AlignVCenter,
                                 pitchClassText(note % 12) + QString::number(note / 12 - 1));
            }
        }
    }
}

bool windowsShow(const AdaptiveFrame& frame, const Raster& raster) {
    return frame.longest().cell().duration > 1.5 * raster.secondsPerPixel();
}

void paintWindows(QPainter& painter, const Raster& raster, const AdaptiveFrame& frame, std::span<const Frames> onsets) {
    if (!windowsShow(frame, raster)) {
        paintTag(painter, {6, 5}, WindowMarks::tr("The windows are too narrow to show at this zoom."), Qt::white);
        return;
    }
    const double rate = frame.longest().rate();
    const double height = std::min(3.0 * painter.fontMetrics().height(), raster.height / 6);
    const auto xOf = [&](Frames position) { return raster.xOf(static_cast<double>(position) / rate); };
    painter.save();
    painter.setClipRect(QRectF(0, 0, raster.width, raster.height), Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(0, 0, raster.width, height + 4), QColor(16, 18, 21, 215));
    const FrameRange shown{std::llround(raster.time.begin * rate), std::llround(raster.time.end * rate)};
    for (const AdaptiveFrame::Window& window : frame.windowsIn(shown.widened(2 * frame.longest().hop()), onsets)) {
        // Shorter windows are taller and warmer, as they would be taller for the same energy.
        const double shortness = 1 - window.size / (AdaptiveFrame::kSizes - 1.0);
        const double peak = height * (0.4 + 0.6 * shortness);
        const QColor colour = QColor::fromHsvF(static_cast<float>(0.53 - 0.42 * shortness), 0.55F, 1);
        const double slot = xOf(window.slot.end) - xOf(window.slot.begin);
        if (slot < 4) {
            painter.fillRect(QRectF(xOf(window.slot.begin), height + 2 - peak, slot, 1.5), colour);
            continue;
        }
        QPolygonF bell;
        for (int step = -12; step <= 12; ++step) {
            const double away = step / 4.0;
            bell << QPointF(xOf(window.centre()) + away * slot,
                            height + 2 - peak * std::exp(-std::numbers::pi * away * away / GaborFrame::kOversampling));
        }
        painter.setPen(QPen(colour, 0));
        painter.drawPolyline(bell);
    }
    for (const Frames onset : onsets) {
        painter.fillRect(QRectF(xOf(onset) - 0.5, 0, 1, height + 10), Qt::white);
    }
    painter.restore();
}

void WindowMarks::paint(QPainter& painter, const Lane& lane) {
    const Arguments chosen = editor_.viewChoice.chosen(lane.pane);
    if (!showsWindows(chosen)) {
        return;
    }
    const Snapshot& audio = editor_.monitor.audio();
    const AdaptiveFrame frame(editor_.viewport.frame(lane.pane));
    if (!windowsShow(frame, lane.raster)) {
        paintWindows(painter, lane.raster, frame, {});
        return;
    }
    const FrameRange wanted = audio.framesIn(lane.raster.time).widened(2 * frame.reach()).within(audio.whole());
    if (!audio.sameState(audio_) || !range_.covers(wanted)) {
        search(wanted.widened(wanted.size() / 2));
    }
    if (found_.covers(wanted) && lane.channels.front() < std::ssize(onsets_)) {
        paintWindows(painter, lane.raster, frame, onsets_[lane.channels.front()]);
    }
}

void WindowMarks::search(FrameRange wanted) {
    audio_ = editor_.monitor.audio();
    range_ = wanted;
    jobs_.replace(
        {},
        [audio = audio_, wanted](Progress& progress) {
            std::vector<std::vector<Frames>> onsets;
            for (int channel = 0; channel < audio.channels(); ++channel) {
                progress.throwIfCancelled();
                onsets.push_back(onsetsIn(audio, channel, wanted));
            }
            return onsets;
        },
        [this, wanted](std::vector<std::vector<Frames>> onsets) {
            onsets_ = std::move(onsets);
            found_ = wanted;
            emit outdated();
        });
}

} // namespace ab
