#include "core/revision/moved_edit.h"

#include "core/edit/region_arguments.h"

namespace ab {
namespace {

using Ends = std::array<ArgumentName, 2>;
/// Pairs that name a stretch. An end that is left out is that of the recording.
constexpr std::array<Ends, 3> kStretchKeys{Ends{"from", "to"}, Ends{"noise_from", "noise_to"},
                                           Ends{"template_from", "template_to"}};

std::optional<TimeRange> stretchIn(const Arguments& arguments, const Ends& ends) {
    return arguments.has(ends[0]) || arguments.has(ends[1])
               ? std::optional(TimeRange{arguments.numberOr(ends[0], -kEndless), arguments.numberOr(ends[1], kEndless)})
               : std::nullopt;
}

/// An insertion's "to" goes with its "at".
std::vector<Ends> stretchKeysOf(const Edit& edit) {
    return edit.kind().splices && edit.arguments().has("at") ? std::vector{Ends{"at", "to"}}
                                                             : std::vector(kStretchKeys.begin(), kStretchKeys.end());
}

TimeRange timeOfLine(const std::vector<PathPoint>& points) {
    return shapeWithin(points).box.time;
}

PathPoint pointAt(Seconds time, const PathPoint& one, const PathPoint& other) {
    const double share = one.time == other.time ? 0 : (time - one.time) / (other.time - one.time);
    return {time, std::lerp(one.frequency, other.frequency, share), std::lerp(one.pressure, other.pressure, share)};
}

std::optional<Seconds> shiftAt(TimeRange time, const TimeMap& map) {
    const std::vector<TimeMap::Piece> pieces = map.piecesOf(time);
    return pieces.empty() ? std::nullopt : std::optional(pieces.front().shift);
}

std::vector<Placement> movedPlacements(const std::vector<Placement>& placements, const TimeMap& map) {
    std::vector<Placement> moved;
    for (const Placement& placement : placements) {
        if (const std::optional<Seconds> shift = shiftAt({placement.from, placement.from}, map)) {
            moved.emplace_back(placement).from += *shift;
        }
    }
    return moved;
}

bool adds(const std::vector<Shape>& shapes) {
    return std::ranges::count(shapes, false, &Shape::subtract) > 0;
}

/// Whether enough is left of a list of places. Corrections and examples may all go.
bool moveList(const Parameter& parameter, Arguments& arguments, const TimeMap& map) {
    const std::string& key = parameter.key;
    Value moved;
    bool empty = false;
    if (parameter.type == Parameter::Type::Points) {
        auto line = movedLine(arguments.list<PathPoint>(key), map, arguments.has("radius_s"));
        empty = line.empty();
        moved = std::move(line);
    } else if (parameter.type == Parameter::Type::Shapes) {
        auto shapes = movedShapes(arguments.list<Shape>(key), map);
        empty = adds(arguments.list<Shape>(key)) ? !adds(shapes) : shapes.empty();
        moved = std::move(shapes);
    } else {
        auto placements = movedPlacements(arguments.list<Placement>(key), map);
        empty = placements.empty();
        moved = std::move(placements);
    }
    const bool needed = parameter.type == Parameter::Type::Points || key == "matches" ||
                        (key == "shapes" && adds(arguments.list<Shape>(key)));
    empty ? arguments.erase(key) : arguments.set(key, std::move(moved));
    return !empty || !needed;
}

bool isList(const Parameter& parameter) {
    using enum Parameter::Type;
    return parameter.type == Shapes || parameter.type == Placements ||
           (parameter.type == Points && (parameter.key == "path" || parameter.key == "points"));
}

/// Where a clone takes its sound from.
std::optional<TimeRange> clonedTime(const Arguments& arguments) {
    if (!arguments.has("shift_s") || timeOf(arguments) == Box().time) {
        return std::nullopt;
    }
    const TimeRange time = timeOf(arguments);
    return TimeRange{time.begin - arguments.number("shift_s"), time.end - arguments.number("shift_s")};
}

/// A pasted or cloned sound moves as a whole.
bool moveLaidSound(const Edit& edit, Arguments& arguments, const TimeMap& map) {
    const Arguments& given = edit.arguments();
    if (const std::optional<TimeRange> source = clonedTime(given)) {
        const std::optional<Seconds> ofSource = shiftAt(*source, map);
        const std::optional<Seconds> ofRegion = shiftAt(timeOf(given), map);
        arguments.set("shift_s", given.number("shift_s") + (ofRegion.value_or(0) - ofSource.value_or(0)));
        return ofSource && ofRegion;
    }
    if (given.has("at") && !edit.kind().splices) {
        const Seconds at = given.number("at");
        const std::optional<Seconds> shift =
            shiftAt(timeOf(given) == Box().time ? TimeRange{at, at} : timeOf(given), map);
        arguments.set("at", at + shift.value_or(0));
        return shift.has_value();
    }
    return true;
}

} // namespace

bool namesTime(const Parameter& parameter) {
    const auto isEnd = [&](const Ends& ends) {
        return parameter.key == ends[0].text() || parameter.key == ends[1].text();
    };
    return isList(parameter) || std::ranges::any_of(kStretchKeys, isEnd) || isEnd({"at", "shift_s"}) ||
           isEnd({"copy_from", "copy_to"}) || isEnd({"edits_ago", "step"});
}

TimeRange timesNamedBy(const Edit& edit) {
    const Arguments& arguments = edit.arguments();
    TimeRange all{kEndless, -kEndless};
    const auto take = [&all](TimeRange time) { all = {std::min(all.begin, time.begin), std::max(all.end, time.end)}; };
    if (arguments.has("at")) {
        take({arguments.number("at"), arguments.number("at")});
    }
    for (const Ends& ends : stretchKeysOf(edit)) {
        if (const std::optional<TimeRange> time = stretchIn(arguments, ends)) {
            take({time->begin, ends[0].text() == "at" ? arguments.numberOr("to", time->begin) : time->end});
        }
    }
    take(clonedTime(arguments).value_or(all));
    for (const Parameter& parameter : edit.kind().parameters) {
        if (!isList(parameter) || !arguments.has(parameter.key)) {
            continue;
        }
        if (parameter.type == Parameter::Type::Points) {
            take(timeOfLine(arguments.list<PathPoint>(parameter.key)));
        } else if (parameter.type == Parameter::Type::Shapes) {
            std::ranges::for_each(arguments.list<Shape>(parameter.key),
                                  [&](const Shape& shape) { take(shape.box.time); });
        } else {
            std::ranges::for_each(arguments.list<Placement>(parameter.key), [&](const Placement& placement) {
                take({placement.from, placement.from});
            });
        }
    }
    constexpr Seconds kMargin = 0.002; // a moment may go with the frame before it
    return all.widened(kMargin);
}

std::optional<TimeRange> copiedTime(const Edit& edit) {
    return stretchIn(edit.arguments(), {"copy_from", "copy_to"});
}

std::vector<PathPoint> movedLine(std::vector<PathPoint> line, const TimeMap& map, bool lifting) {
    const TimeRange whole = timeOfLine(line);
    if (const auto pieces = map.piecesOf(whole); pieces.size() == 1 && pieces.front().time == whole) {
        std::ranges::for_each(line, [&](PathPoint& point) { point.time += pieces.front().shift; });
        return line;
    }
    std::vector<PathPoint> moved;
    for (size_t i = 0; i + 1 < line.size(); ++i) {
        const bool forwards = line[i].time <= line[i + 1].time;
        std::vector<TimeMap::Piece> pieces = map.piecesOf(timeOfLine({line[i], line[i + 1]}));
        if (!forwards) {
            std::ranges::reverse(pieces);
        }
        for (const auto& [time, shift] : pieces) {
            PathPoint first = pointAt(forwards ? time.begin : time.end, line[i], line[i + 1]);
            PathPoint last =
                time.empty() ? line[i + 1] : pointAt(forwards ? time.end : time.begin, line[i], line[i + 1]);
            first.time += shift;
            last.time += shift;
            const bool goesOn = !moved.empty() && moved.back().time == first.time &&
                                (!lifting || moved.back().frequency == first.frequency);
            if (lifting && !moved.empty() && !goesOn) {
                moved.push_back({moved.back().time, moved.back().frequency, 0});
                moved.push_back({first.time, first.frequency, 0});
            }
            if (!goesOn) {
                moved.push_back(first);
            }
            moved.push_back(last);
        }
    }
    return moved;
}

std::vector<Shape> movedShapes(const std::vector<Shape>& shapes, const TimeMap& map) {
    std::vector<Shape> moved;
    for (Shape shape : shapes) {
        if (!shape.outline.empty()) {
            const auto pieces = map.piecesOf(shape.box.time);
            if (pieces.size() != 1 || pieces.front().time != shape.box.time) {
                shape.outline.push_back(shape.outline.front()); // the side that closes it is cut like the others
            }
            if (std::vector<PathPoint> outline = movedLine(shape.outline, map, false); outline.size() > 2) {
                moved.push_back(shapeWithin(std::move(outline), shape.subtract));
            }
        } else if (const std::optional<TimeRange> time = map.moved(shape.box.time)) {
            moved.push_back({{*time, shape.box.band}, shape.subtract});
        }
    }
    return moved;
}

std::optional<Edit> movedEdit(const Edit& edit, const TimeMap& map) {
    Arguments arguments = edit.arguments();
    if (!moveLaidSound(edit, arguments, map)) {
        return std::nullopt;
    }
    for (const Ends& ends : stretchKeysOf(edit)) {
        std::optional<TimeRange> time = stretchIn(arguments, ends);
        if (!time) {
            continue;
        }
        time =
            map.moved(ends[0].text() == "at" ? TimeRange{time->begin, arguments.numberOr("to", time->begin)} : *time);
        if (!time) {
            return std::nullopt;
        }
        for (const auto& [key, edge] : {std::pair(ends[0], time->begin), std::pair(ends[1], time->end)}) {
            if (arguments.has(key)) {
                arguments.set(key, std::max(edge, 0.0));
            }
        }
    }
    for (const Parameter& parameter : edit.kind().parameters) {
        if (isList(parameter) && arguments.has(parameter.key) && !moveList(parameter, arguments, map)) {
            return std::nullopt;
        }
    }
    return Edit(edit.kind(), arguments);
}

} // namespace ab
