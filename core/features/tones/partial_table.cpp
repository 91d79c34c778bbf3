#include "core/features/tones/partial_table.h"

#include "core/base/json.h"
#include "core/base/numbers.h"

namespace ab {
namespace {

Json figuresOf(const Partial& partial) {
    return {{"hz", roundedTo(3, partial.frequency)},
            {"db", roundedTo(2, partial.level)},
            {"t60_s", partial.t60 ? Json(roundedTo(4, *partial.t60)) : Json()},
            {"from", roundedTo(5, partial.time().begin)},
            {"to", roundedTo(5, partial.time().end)}};
}

} // namespace

Json partialsJson(const std::vector<Partial>& partials) {
    Json list = Json::array();
    for (const Partial& partial : partials) {
        Json& track = list.emplace_back(figuresOf(partial))["track"];
        for (const TrackPoint& point : partial.track) {
            track.push_back({roundedTo(5, point.time), roundedTo(3, point.frequency), roundedTo(2, point.level)});
        }
    }
    return list;
}

std::string partialsCsv(const std::vector<Partial>& partials) {
    std::string csv = "partial,hz,db,t60_s,from_s,to_s\n";
    for (size_t i = 0; i < partials.size(); ++i) {
        const Json figures = figuresOf(partials[i]);
        csv += std::to_string(i + 1);
        for (const char* key : {"hz", "db", "t60_s", "from", "to"}) {
            csv += ',';
            csv += figures[key].is_null() ? std::string() : jsonText(figures[key]);
        }
        csv += "\n";
    }
    return csv;
}

} // namespace ab
