#include "ui/canvas/lane_switches.h"

#include "core/io/channel_layout.h"
#include "ui/canvas/rulers.h"

#include <QPainter>

namespace ab {

LaneSwitches::LaneSwitches(Editor& editor) : editor_(editor) {
    connect(&editor.session, &Session::replaced, this, [this] {
        names_ = channelNamesOf(*editor_.session.document().format, editor_.session.audio().channels());
    });
}

QRectF LaneSwitches::plateOf(const QRectF& lane, const std::vector<int>& channels, bool solos,
                             const QFontMetrics& metrics) const {
    const QRectF name = laneNamePlate(metrics, lane, laneName(channels, names_));
    if (names_.size() < 2 || channels.size() > 1 || name.isEmpty()) {
        return {};
    }
    return {name.right() - name.height() * (solos ? 1 : 2) - (solos ? 0 : 2), name.top(), name.height(), name.height()};
}

void LaneSwitches::paint(QPainter& painter, const QRectF& lane, const std::vector<int>& channels) const {
    const Transport& transport = editor_.transport;
    if (std::ranges::none_of(channels, [&](int channel) { return transport.audible(channel); })) {
        painter.fillRect(lane, QColor(16, 18, 21, 140));
    }
    const QRectF mute = plateOf(lane, channels, false, painter.fontMetrics());
    paintLaneName(painter, lane, laneName(channels, names_), mute.isEmpty() ? 0 : 2 * mute.width() + 6);
    for (int solos = 0; solos < 2 && !mute.isEmpty(); ++solos) {
        const QRectF plate = plateOf(lane, channels, solos != 0, painter.fontMetrics());
        const bool on = solos != 0 ? transport.soloed(channels.front()) : transport.muted(channels.front());
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QColor(0x626a78), 0));
        painter.setBrush(!on ? QColor(16, 18, 21, 200) : solos != 0 ? QColor(0xf2c14e) : QColor(0xf0626e));
        painter.drawRoundedRect(plate.adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        painter.setPen(on ? QColor(0x101215) : QColor(0x99a1af));
        painter.drawText(plate, Qt::AlignCenter, solos != 0 ? tr("S", "solo") : tr("M", "mute"));
        painter.restore();
    }
}

std::optional<LaneSwitches::Switch> LaneSwitches::switchAt(QPointF position, const PlotLayout& layout,
                                                           const QFontMetrics& metrics) const {
    const int lane = layout.laneAt(position.y());
    const std::vector<int> channels = editor_.viewport.lanes().at(lane);
    for (const bool solos : {false, true}) {
        if (plateOf(layout.lanes[lane], channels, solos, metrics).contains(position)) {
            return Switch{channels.front(), solos};
        }
    }
    return std::nullopt;
}

void LaneSwitches::toggle(Switch pressed) {
    Transport& transport = editor_.transport;
    pressed.solos ? transport.setSoloed(pressed.channel, !transport.soloed(pressed.channel))
                  : transport.setMuted(pressed.channel, !transport.muted(pressed.channel));
}

QString LaneSwitches::hintOf(Switch pointed) {
    return pointed.solos ? tr("Solo: plays this channel without the others.")
                         : tr("Mute: plays the others without this channel.");
}

} // namespace ab
