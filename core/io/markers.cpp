#include "core/io/markers.h"

#include "core/io/marker_chunks.h"
#include "core/io/unicode.h"

namespace ab::io {
namespace {

/// What a label calls it.
std::string nameOf(const Markers::value_type& marker) {
    return marker.second.name.empty() ? std::to_string(marker.first) : marker.second.name;
}

/// Gives each of `wanted` the identifier of an earlier marker that it equals, was renamed from, or was moved from.
Markers identified(std::vector<Marker> wanted, Markers earlier) {
    uint64_t unused = 0;
    const Markers taken = earlier;
    Markers markers;
    for (const auto& [byName, byPlace] : {std::pair{true, true}, {false, true}, {true, false}}) {
        const auto keyOf = [name = byName, place = byPlace](const std::string& text, FrameRange frames) {
            return std::tuple(name ? text : "", place ? frames.begin : 0, place ? frames.end : 0);
        };
        std::multimap<std::tuple<std::string, Frames, Frames>, uint64_t> ids;
        for (const auto& marker : earlier) {
            ids.emplace(keyOf(nameOf(marker), marker.second.frames), marker.first);
        }
        std::erase_if(wanted, [&](const Marker& marker) {
            const auto id = ids.extract(keyOf(marker.name, marker.frames));
            if (id) {
                const auto old = earlier.find(id.mapped());
                markers[old->first] = {marker.frames, marker.name == nameOf(*old) ? old->second.name : marker.name};
                earlier.erase(old);
            }
            return !id.empty();
        });
    }
    for (const Marker& marker : wanted) {
        while (taken.contains(++unused)) {
        }
        markers[unused] = marker;
    }
    return markers;
}

} // namespace

std::vector<Label> markerLabels(const Metadata& items, int rate) {
    std::vector<Label> labels;
    for (const auto& marker : markersOf(items)) {
        const FrameRange frames = marker.second.frames;
        labels.push_back(
            {nameOf(marker), {static_cast<Seconds>(frames.begin) / rate, static_cast<Seconds>(frames.end) / rate}});
    }
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.time.begin; });
    return labels;
}

void dropMarkers(Metadata& items) {
    std::erase_if(items, isMarkerChunk);
}

bool setMarkers(Metadata& items, const std::vector<Label>& labels, int rate, const char* chunkKind) {
    const bool aiff = std::string_view(chunkKind) == kind::kAiff;
    std::erase_if(items, [&](const MetadataItem& item) { return isMarkerChunk(item) && item.kind != chunkKind; });
    bool whole = true;
    std::vector<Marker> wanted;
    for (const Label& label : labels) {
        Marker marker{framesOf(label, rate), label.name};
        if (aiff) {
            marker.frames.end = marker.frames.begin;
            marker.name.resize(validUtf8Length(std::string_view(marker.name).substr(0, UINT8_MAX)));
        }
        const bool fits = marker.frames.end <= UINT32_MAX && (!aiff || wanted.size() < INT16_MAX);
        whole = whole && fits && marker == Marker{framesOf(label, rate), label.name};
        if (fits) {
            wanted.push_back(std::move(marker));
        }
    }
    const Markers markers = identified(std::move(wanted), markersOf(items));
    if (markers != markersOf(items)) {
        if (findItem(items, chunkKind, aiff ? "MARK" : "cue ") == nullptr) {
            items.push_back({chunkKind, aiff ? "MARK" : "cue ", {}});
        }
        if (!aiff && std::ranges::none_of(items, [](const MetadataItem& item) { return isRiffList(item, "adtl"); })) {
            items.push_back({chunkKind, "LIST", copyOf(viewOf("adtl"))});
        }
        writeMarkers(items, markers);
    }
    return whole;
}

} // namespace ab::io
