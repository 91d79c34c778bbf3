#include "core/audio/provenance.h"

#include <cmath>

namespace ab {
namespace {

/// Farther than any recording or edit reaches.
constexpr Frames kFarAway = Frames{1} << 44;

void appendMoved(Provenance& runs, const Provenance& more, Frames shift) {
    for (const Run& run : more) {
        runs.push_back({run.origin, run.start, {run.place.begin + shift, run.place.end + shift}});
    }
}

} // namespace

Provenance firstProvenance(Frames frames) {
    return {{1, 0, {-kFarAway, 0}}, {0, 0, {0, frames}}, {2, 0, {frames, frames + kFarAway}}};
}

Provenance runsWithin(const Provenance& runs, FrameRange range) {
    Provenance parts;
    for (const Run& run : runs) {
        if (const FrameRange part = run.place.within(range); !part.empty()) {
            parts.push_back({run.origin, run.start + part.begin - run.place.begin, part});
        }
    }
    return parts;
}

Provenance splicedProvenance(const Provenance& runs, const Splice& splice, const Provenance& added) {
    Provenance result = runsWithin(runs, {-kFarAway, splice.gone.begin});
    appendMoved(result, added, added.empty() ? 0 : splice.gone.begin - added.front().place.begin);
    appendMoved(result, runsWithin(runs, {splice.gone.end, runs.back().place.end}), splice.shift());
    return result;
}

TimeMap::TimeMap(const Provenance& from, const Provenance& to, int rate) : slack_(0.01 / rate) {
    const auto secondsOf = [rate](Frames frames) { return static_cast<Seconds>(frames) / rate; };
    for (const Run& was : from) {
        for (const Run& now : to) {
            const Frames shift = (now.place.begin - now.start) - (was.place.begin - was.start);
            const FrameRange common = was.place.within({now.place.begin - shift, now.place.end - shift});
            if (was.origin != now.origin || common.empty()) {
                continue;
            }
            const Piece piece{{secondsOf(common.begin), secondsOf(common.end)}, secondsOf(shift)};
            if (!pieces_.empty() && pieces_.back().shift == piece.shift &&
                pieces_.back().time.end == piece.time.begin) {
                pieces_.back().time.end = piece.time.end;
            } else {
                pieces_.push_back(piece);
            }
        }
    }
}

std::vector<TimeMap::Piece> TimeMap::piecesOf(TimeRange time) const {
    std::vector<Piece> parts;
    for (const Piece& piece : pieces_) {
        if (time.size() <= 2 * slack_ && piece.time.widened(slack_).covers(time)) {
            parts = {{time, piece.shift}};
        } else if (const TimeRange part = piece.time.within(time); part.size() > slack_) {
            parts.push_back({part, piece.shift});
        }
    }
    return parts;
}

std::optional<TimeRange> TimeMap::moved(TimeRange time) const {
    if (std::isinf(time.begin) && std::isinf(time.end)) {
        return time;
    }
    const std::vector<Piece> parts = piecesOf(time);
    if (parts.empty()) {
        return std::nullopt;
    }
    const TimeRange whole{std::isinf(time.begin) ? time.begin : parts.front().moved().begin,
                          std::isinf(time.end) ? time.end : parts.back().moved().end};
    // Sound that was pasted elsewhere may have changed places with its neighbour.
    return whole.begin <= whole.end
               ? whole
               : std::ranges::max(parts, {}, [](const Piece& part) { return part.time.size(); }).moved();
}

} // namespace ab
