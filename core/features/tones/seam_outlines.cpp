#include "core/features/tones/seam_outlines.h"

#include "core/base/numbers.h"
#include "core/dsp/sinusoids/tone.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

/// A rough tone is outlined this share of its frequency further out.
constexpr double kRoughSpread = 0.12;

} // namespace

Shape outlineOf(const Partial& partial, Hertz resolution, int multiple, Hertz spread) {
    // Drawn where the window's atom is round, so that a steep glide is as well covered as a steady tone.
    constexpr float kLobeRadius = 1.25F;
    const Seconds start = partial.time().begin;
    std::vector<cv::Point2f> line;
    line.reserve(partial.track.size());
    for (const TrackPoint& point : partial.track) {
        line.emplace_back((point.time - start) * resolution, multiple * point.frequency / resolution);
    }
    std::vector<cv::Point2f> upper;
    std::vector<cv::Point2f> lower;
    for (size_t i = 0; i < line.size(); ++i) {
        const cv::Point2f along = line[std::min(i + 1, line.size() - 1)] - line[i > 0 ? i - 1 : 0];
        const cv::Point2f reach(0, static_cast<float>(spread / resolution) +
                                       kLobeRadius * (along.x > 0 ? std::hypot(1.0F, along.y / along.x) : 1));
        upper.push_back(line[i] + reach);
        lower.push_back(line[i] - reach);
    }
    upper.insert(upper.end(), lower.rbegin(), lower.rend());
    cv::approxPolyDP(upper, line, kLobeRadius / 10, true);
    std::vector<PathPoint> outline;
    for (const cv::Point2f& corner : line.size() < 3 ? upper : line) {
        outline.push_back({roundedTo(5, start + corner.x / resolution), roundedTo(2, corner.y * resolution)});
    }
    return shapeWithin(std::move(outline));
}

Shape outlineOf(const std::vector<TransientSlice>& slices) {
    std::vector<PathPoint> outline(2 * slices.size());
    for (size_t i = 0; i < slices.size(); ++i) {
        outline[i] = {slices[i].time.begin, slices[i].frequency};
        outline[outline.size() - 1 - i] = {slices[i].time.end, slices[i].frequency};
    }
    return shapeWithin(std::move(outline));
}

std::vector<Shape> outlinesOf(const Partial& partial, const Snapshot& audio, const SeamScope& scope, bool overtones,
                              const Progress& progress) {
    // The seconds around its loudest point tell enough.
    const Seconds loudest = std::ranges::max(partial.track, {}, &TrackPoint::level).time;
    const FrameRange range = audio.framesIn(partial.time().within(TimeRange{loudest, loudest}.widened(2)));
    const Tone tone(audio, scope.channels, range, partial, overtones, progress);
    std::vector<Shape> outlines;
    for (const int multiple : tone.multiples()) {
        outlines.push_back(
            outlineOf(partial, scope.resolution, multiple, tone.rough() ? kRoughSpread * partial.frequency : 0));
    }
    return outlines;
}

} // namespace ab
