#include "core/io/marker_chunks.h"

#include "core/io/chunk_file.h"
#include "core/io/unicode.h"

namespace ab::io {
namespace {

constexpr size_t kCuePointBytes = 24;
constexpr size_t kCuePlayPosition = 4;
constexpr size_t kCueFrame = 20;
constexpr size_t kCueTextOffset = 20; ///< in an "ltxt" entry

bool isCueChunk(const MetadataItem& item) {
    return isRiffChunk(item) && item.name == "cue ";
}

bool isAiffChunk(const MetadataItem& item, std::string_view id) {
    return item.kind == kind::kAiff && item.name == id;
}

std::vector<ByteView> cuePoints(const MetadataItem& chunk) {
    std::vector<ByteView> points;
    const uint64_t count = orderOf(chunk).get(chunk.bytes, 0, 4);
    for (ByteView rest = part(chunk.bytes, 4); points.size() < count && rest.size() >= kCuePointBytes;) {
        points.push_back(part(rest, 0, kCuePointBytes));
        rest = part(rest, kCuePointBytes);
    }
    return points;
}

/// Each has an identifier in two bytes, a frame in four, and a name that is counted in one and padded.
std::vector<ByteView> aiffMarkers(const MetadataItem& chunk) {
    std::vector<ByteView> markers;
    const uint64_t count = kBig.get(chunk.bytes, 0, 2);
    for (ByteView rest = part(chunk.bytes, 2); markers.size() < count && rest.size() >= 7;) {
        markers.push_back(part(rest, 0, 7 + (kBig.get(rest, 6, 1) | 1U)));
        rest = part(rest, markers.back().size());
    }
    return markers;
}

void addCueDetails(const MetadataItem& list, Markers& markers) {
    for (const auto& [id, content] : listEntries(list)) {
        const auto found = markers.find(orderOf(list).get(content, 0, 4));
        if (found == markers.end()) {
            continue;
        }
        Marker& marker = found->second;
        if (id == "ltxt") {
            marker.frames.end = marker.frames.begin + static_cast<Frames>(orderOf(list).get(content, 4, 4));
        }
        const std::string text = chunkText(textAt(content, id == "ltxt" ? kCueTextOffset : 4));
        if (!text.empty() && (id == "labl" || (marker.name.empty() && isAmong(id, {"note", "ltxt"})))) {
            marker.name = text;
        }
    }
}

void writeCuePoints(MetadataItem& chunk, const Markers& markers) {
    const ByteOrder order = orderOf(chunk);
    Markers unwritten = markers;
    Bytes bytes(4);
    const auto write = [&](ByteView point, Frames frame) {
        const size_t start = bytes.size();
        append(bytes, point);
        order.set(bytes, start + kCueFrame, 4, frame);
        if (order.get(point, kCuePlayPosition, 4) == order.get(point, kCueFrame, 4)) {
            order.set(bytes, start + kCuePlayPosition, 4, frame);
        }
    };
    for (const ByteView point : cuePoints(chunk)) {
        if (const auto marker = unwritten.extract(order.get(point, 0, 4))) {
            write(point, marker.mapped().frames.begin);
        }
    }
    for (const auto& [id, marker] : unwritten) {
        Bytes point(8);
        order.set(point, 0, 4, id);
        append(point, "data");
        point.resize(kCuePointBytes);
        write(point, marker.frames.begin);
    }
    order.set(bytes, 0, 4, bytes.size() / kCuePointBytes);
    chunk.bytes = bytes;
}

/// Keeps the entries that are still true, given the markers as they were `before`.
void keepCueDetails(MetadataItem& list, const Markers& markers, const Markers& before) {
    MetadataItem kept{list.kind, list.name, copyOf(viewOf("adtl"))};
    for (const auto& [id, content] : listEntries(list)) {
        const auto marker = markers.find(orderOf(list).get(content, 0, 4));
        const auto earlier = before.find(orderOf(list).get(content, 0, 4));
        if (marker != markers.end() && earlier != before.end() &&
            (id != "labl" || marker->second.name == earlier->second.name)) {
            Bytes bytes = copyOf(content);
            if (id == "ltxt") {
                orderOf(list).set(bytes, 4, 4, marker->second.frames.size());
            }
            appendListEntry(kept, {id, bytes});
        }
    }
    list = kept;
}

/// Adds the names and lengths that `markers` have beyond those that are `written`.
void completeCueDetails(MetadataItem& list, const Markers& markers, Markers written) {
    for (const auto& [id, marker] : markers) {
        Bytes bytes;
        orderOf(list).add(bytes, 4, id);
        if (marker.frames.size() != written[id].frames.size()) {
            Bytes region = bytes;
            orderOf(list).add(region, 4, marker.frames.size());
            append(region, "rgn ");
            region.resize(kCueTextOffset);
            appendListEntry(list, {"ltxt", region});
        }
        if (marker.name != written[id].name) {
            append(bytes, marker.name);
            bytes.emplace_back();
            appendListEntry(list, {"labl", bytes});
        }
    }
}

void writeAiffMarkers(MetadataItem& chunk, const Markers& markers, const Markers& before) {
    Markers unwritten = markers;
    Bytes bytes;
    kBig.add(bytes, 2, markers.size());
    for (const ByteView old : aiffMarkers(chunk)) {
        const auto found = unwritten.find(kBig.get(old, 0, 2));
        if (found != unwritten.end() && found->second.name == before.at(found->first).name) {
            const size_t start = bytes.size();
            append(bytes, old);
            bytes.resize(start + 7 + (kBig.get(old, 6, 1) | 1U));
            kBig.set(bytes, start + 2, 4, found->second.frames.begin);
            unwritten.erase(found);
        }
    }
    for (const auto& [id, marker] : unwritten) {
        kBig.add(bytes, 2, id);
        kBig.add(bytes, 4, marker.frames.begin);
        kBig.add(bytes, 1, marker.name.size());
        append(bytes, marker.name);
        bytes.resize(bytes.size() + bytes.size() % 2);
    }
    chunk.bytes = bytes;
}

/// An instrument's two loops each have a play mode and two markers. One that has lost a marker is switched off.
void cropAiffLoops(MetadataItem& chunk, const Markers& kept) {
    for (const size_t loop : {8, 14}) {
        if (!kept.contains(kBig.get(chunk.bytes, loop + 2, 2)) || !kept.contains(kBig.get(chunk.bytes, loop + 4, 2))) {
            kBig.set(chunk.bytes, loop, 6, 0);
        }
    }
}

} // namespace

bool isMarkerChunk(const MetadataItem& item) {
    return isCueChunk(item) || isRiffList(item, "adtl") || isAiffChunk(item, "MARK");
}

Markers markersOf(const Metadata& items) {
    Markers markers;
    for (const MetadataItem& item : items) {
        if (isCueChunk(item)) {
            for (const ByteView point : cuePoints(item)) {
                const Frames frame = orderOf(item).get(point, kCueFrame, 4);
                markers[orderOf(item).get(point, 0, 4)] = {{frame, frame}, {}};
            }
        } else if (isAiffChunk(item, "MARK")) {
            for (const ByteView marker : aiffMarkers(item)) {
                const Frames frame = kBig.get(marker, 2, 4);
                markers[kBig.get(marker, 0, 2)] = {{frame, frame},
                                                   chunkText(textAt(marker, 7, kBig.get(marker, 6, 1)))};
            }
        }
    }
    for (const MetadataItem& item : items) {
        if (isRiffList(item, "adtl")) {
            addCueDetails(item, markers);
        }
    }
    return markers;
}

void writeMarkers(Metadata& items, const Markers& markers) {
    const Markers before = markersOf(items);
    if (markers == before) {
        return;
    }
    for (MetadataItem& item : items) {
        if (isCueChunk(item)) {
            writeCuePoints(item, markers);
        } else if (isRiffList(item, "adtl")) {
            keepCueDetails(item, markers, before);
        } else if (isAiffChunk(item, "MARK")) {
            writeAiffMarkers(item, markers, before);
        } else if (isAiffChunk(item, "INST")) {
            cropAiffLoops(item, markers);
        }
    }
    const auto list = std::ranges::find_if(items, [](const MetadataItem& item) { return isRiffList(item, "adtl"); });
    if (list != items.end()) {
        completeCueDetails(*list, markers, markersOf(items));
    }
    if (markers.empty()) {
        std::erase_if(items, isMarkerChunk);
    }
}

} // namespace ab::io
