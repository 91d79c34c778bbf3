#include "ui/panels/match_overlay.h"

#include "ui/text.h"

#include <QPainter>

#include <map>

namespace ab {

void paintMatches(QPainter& painter, const Lane& lane, const TemplateModel& model, const Match* chosen) {
    constexpr QRgb kTickedColour = 0xff5fe0f0;
    struct Tag {
        QPointF corner;
        QColor colour;
    };
    std::multimap<double, Tag, std::greater<>> tags;
    const auto paint = [&](const Match& match, QColor colour, Qt::PenStyle style) {
        if (match.time().within(lane.raster.time).empty()) {
            return;
        }
        colour = &match == chosen ? QColor(Qt::white) : colour;
        const QRectF box = lane.rectOf({match.time(), match.band});
        QPainterPath outline;
        outline.addRect(box);
        paintOutline(painter, outline, colour, style);
        if (lane.index == 0) {
            const QPointF corner(std::max(box.left(), 0.0),
                                 std::max(box.top() - painter.fontMetrics().height() - 6, 2.0));
            tags.emplace(match.score, Tag{corner, colour});
        }
    };
    for (const Match& match : model.borderline()) {
        paint(match, kBorderlineColour, Qt::DotLine);
    }
    for (const Match& match : model.matches()) {
        model.isTicked(match) ? paint(match, kTickedColour, Qt::SolidLine)
                              : paint(match, QColor(190, 190, 190, 170), Qt::DashLine);
    }
    // Where tags would overlap, that of the better match shows.
    std::vector<QRectF> drawn;
    for (const auto& [score, tag] : tags) {
        if (std::ranges::none_of(drawn, [x = tag.corner.x()](const QRectF& other) {
                return std::abs(other.left() - x) <= other.width();
            })) {
            drawn.push_back(paintTag(painter, tag.corner, decimalText(score, 2), tag.colour));
        }
    }
}

} // namespace ab
