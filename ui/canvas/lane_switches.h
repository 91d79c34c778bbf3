#pragma once

#include "ui/canvas/plot_layout.h"
#include "ui/model/editor.h"

class QPainter;

namespace ab {

/// The name in the corner of each lane, and beside it the switches that mute and solo its channel.
class LaneSwitches : public QObject {
    Q_OBJECT

public:
    explicit LaneSwitches(Editor& editor);

    const std::vector<std::string>& channelNames() const { return names_; }
    /// A lane that is not heard is dimmed.
    void paint(QPainter& painter, const QRectF& lane, const std::vector<int>& channels) const;

    struct Switch {
        int channel = 0;
        bool solos = false;
    };
    /// Empty if the lane has none.
    QRectF plateOf(const QRectF& lane, const std::vector<int>& channels, bool solos, const QFontMetrics& metrics) const;
    std::optional<Switch> switchAt(QPointF position, const PlotLayout& layout, const QFontMetrics& metrics) const;
    void toggle(Switch pressed);
    static QString hintOf(Switch pointed);

private:
    Editor& editor_;
    std::vector<std::string> names_;
};

} // namespace ab
