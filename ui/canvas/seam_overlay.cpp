#include "ui/canvas/seam_overlay.h"

#include "core/features/tones/seam_outlines.h"

namespace ab {

std::vector<PathPoint> courseOf(const FoundSeam& seam) {
    std::vector<PathPoint> course;
    for (const TrackPoint& point : seam.partial ? std::span(seam.partial->track) : std::span<const TrackPoint>()) {
        course.push_back({point.time, point.frequency});
    }
    for (const TransientSlice& slice : seam.slices) {
        course.push_back({slice.peak, slice.frequency});
    }
    return course;
}

void paintPartial(QPainter& painter, const Lane& lane, const Partial& partial, const QColor& colour) {
    const std::vector<TrackPoint>& track = partial.track;
    const auto indexAt = [&](Seconds time) {
        return std::ranges::lower_bound(track, time, {}, &TrackPoint::time) - track.begin();
    };
    const Range<int64_t> shown =
        Range<int64_t>{indexAt(lane.raster.time.begin), indexAt(lane.raster.time.end)}.widened(1).within(
            {0, std::ssize(track)});
    const int64_t stride = 1 + shown.size() / static_cast<int64_t>(2 * lane.raster.width + 1);
    std::vector<PathPoint> run;
    for (int64_t i = shown.begin; i < shown.end; i += stride) {
        run.push_back({track[i].time, track[i].frequency});
        const bool last = i + stride >= shown.end;
        if (last || track[i + stride].bridged != track[i].bridged) {
            paintOutline(painter, lineThrough(run, lane), colour, track[i].bridged ? Qt::DotLine : Qt::SolidLine);
            run = {run.back()};
        }
    }
}

void paintSeam(QPainter& painter, const Lane& lane, const FoundSeam& seam, const QColor& colour) {
    if (seam.partial) {
        paintPartial(painter, lane, *seam.partial, colour);
    } else if (!seam.slices.empty()) {
        QPainterPath outline = lineThrough(outlineOf(seam.slices).outline, lane);
        outline.closeSubpath();
        paintOutline(painter, outline, colour);
    }
}

} // namespace ab
