#include "core/io/markers.h"

#include "core/io/chunk_file.h"
#include "core/io/unicode.h"

#include <charconv>
#include <map>

namespace ab::io {
namespace {

constexpr size_t kCuePointBytes = 24;
constexpr size_t kCuePlayPosition = 4;
constexpr size_t kCueFrame = 20;

struct Marker {
    FrameRange frames;
    std::string name;
};
/// By their identifiers.
using Markers = std::map<uint64_t, Marker>;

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
        const std::string text = chunkText(textAt(content, id == "ltxt" ? 20 : 4));
        if (!text.empty() && (id == "labl" || (marker.name.empty() && isAmong(id, {"note", "ltxt"})))) {
            marker.name = text;
        }
    }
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

/// The markers that touch `range`, cut to it and counted from its start.
Markers markersWithin(const Markers& markers, FrameRange range) {
    Markers kept;
    for (const auto& [id, marker] : markers) {
        const FrameRange inside = marker.frames.within(range);
        if (!inside.empty() || (marker.frames.empty() && range.covers(marker.frames))) {
            kept[id].frames = {inside.begin - range.begin, inside.end - range.begin};
        }
    }
    return kept;
}

void cropCuePoints(MetadataItem& chunk, const Markers& kept) {
    const ByteOrder order = orderOf(chunk);
    Bytes bytes(4);
    for (const ByteView point : cuePoints(chunk)) {
        if (const auto marker = kept.find(order.get(point, 0, 4)); marker != kept.end()) {
            const size_t start = bytes.size();
            append(bytes, point);
            order.set(bytes, start + kCueFrame, 4, marker->second.frames.begin);
            if (order.get(point, kCuePlayPosition, 4) == order.get(point, kCueFrame, 4)) {
                order.set(bytes, start + kCuePlayPosition, 4, marker->second.frames.begin);
            }
        }
    }
    order.set(bytes, 0, 4, bytes.size() / kCuePointBytes);
    chunk.bytes = bytes;
}

void cropCueDetails(MetadataItem& list, const Markers& kept) {
    MetadataItem cropped{list.kind, list.name, copyOf(viewOf("adtl"))};
    for (const auto& [id, content] : listEntries(list)) {
        if (const auto marker = kept.find(orderOf(list).get(content, 0, 4)); marker != kept.end()) {
            Bytes bytes = copyOf(content);
            if (id == "ltxt") {
                orderOf(list).set(bytes, 4, 4, marker->second.frames.size());
            }
            appendListEntry(cropped, {id, bytes});
        }
    }
    list = cropped;
}

void cropAiffMarkers(MetadataItem& chunk, const Markers& kept) {
    Bytes bytes(2);
    for (const ByteView marker : aiffMarkers(chunk)) {
        if (const auto found = kept.find(kBig.get(marker, 0, 2)); found != kept.end()) {
            append(bytes, marker);
            kBig.set(bytes, bytes.size() - marker.size() + 2, 4, found->second.frames.begin);
            kBig.set(bytes, 0, 2, kBig.get(bytes, 0, 2) + 1);
        }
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

/// Adds to the 64-bit count that iXML spreads over two elements.
void advanceXmlCount(std::string& xml, const std::string& highName, const std::string& lowName, Frames frames) {
    uint64_t carry = frames;
    for (const std::string& name : {lowName, highName}) {
        const size_t tag = xml.find("<" + name + ">");
        const size_t start = tag == std::string::npos ? tag : xml.find_first_not_of(" \t\r\n", tag + name.size() + 2);
        if (start == std::string::npos) {
            return;
        }
        uint64_t value = 0;
        const size_t length = std::from_chars(&xml[start], xml.data() + xml.size(), value).ptr - &xml[start];
        if (length == 0) {
            return;
        }
        xml.replace(start, length, std::to_string((value + carry) & UINT32_MAX));
        carry = (value + carry) >> 32U;
    }
}

bool holdsOnlyPositions(const MetadataItem& item) {
    return (isRiffChunk(item) && isAmong(item.name, {"smpl", "plst", "regn", "acid", "r64m", "strc", "tlst"})) ||
           (item.kind == kind::kCaf && isAmong(item.name, {"mark", "regn", "inst"})) ||
           (item.kind == kind::kFlac && item.name == "5") ||
           (isRiffChunk(item) && item.name.starts_with("5662f7ab")); // Wave64's markers
}

/// Whether it has the words by which iXML, XMP, ADM, ID3 or Vorbis comments introduce a time.
bool mentionsPositions(const MetadataItem& item) {
    const auto words = {"<SYNC_POINT>", "xmpDM:startTime", "bext:timeReference", "rtime=",         "CHAPTER0", "CTOC",
                        "SYLT",         "CUESHEET=",       "LOOPSTART",          "TIME_REFERENCE="};
    return item.kind != kind::kPicture && std::ranges::any_of(words, [&](const char* word) {
               return textAt(item.bytes).find(word) != std::string_view::npos;
           });
}

} // namespace

std::vector<Label> markerLabels(const Metadata& items, int rate) {
    std::vector<Label> labels;
    for (const auto& [id, marker] : markersOf(items)) {
        labels.push_back(
            {marker.name.empty() ? std::to_string(id) : marker.name,
             {static_cast<Seconds>(marker.frames.begin) / rate, static_cast<Seconds>(marker.frames.end) / rate}});
    }
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.time.begin; });
    return labels;
}

CropLosses cropMetadata(Metadata& items, FrameRange range) {
    CropLosses losses;
    std::ranges::copy_if(items, std::back_inserter(losses.removed), holdsOnlyPositions);
    std::erase_if(items, holdsOnlyPositions);
    const Markers kept = markersWithin(markersOf(items), range);
    for (MetadataItem& item : items) {
        if (isCueChunk(item)) {
            cropCuePoints(item, kept);
        } else if (isRiffList(item, "adtl")) {
            cropCueDetails(item, kept);
        } else if (isAiffChunk(item, "MARK")) {
            cropAiffMarkers(item, kept);
        } else if (isAiffChunk(item, "INST")) {
            cropAiffLoops(item, kept);
        } else if (isRiffChunk(item) && item.name == "bext") {
            const uint64_t reference = orderOf(item).get(item.bytes, kTimeReferenceOffset, 8);
            orderOf(item).set(item.bytes, kTimeReferenceOffset, 8, reference + range.begin);
        } else if (item.name == "iXML") {
            std::string xml(textAt(item.bytes));
            advanceXmlCount(xml, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI", "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO",
                            range.begin);
            advanceXmlCount(xml, "BWF_TIME_REFERENCE_HIGH", "BWF_TIME_REFERENCE_LOW", range.begin);
            item.bytes = copyOf(viewOf(xml));
        }
        if (range.begin > 0 && mentionsPositions(item)) {
            losses.unmoved.push_back(item);
        }
    }
    if (kept.empty()) {
        std::erase_if(items, [](const MetadataItem& item) {
            return isCueChunk(item) || isRiffList(item, "adtl") || isAiffChunk(item, "MARK");
        });
    }
    return losses;
}

} // namespace ab::io
