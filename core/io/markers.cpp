#include "core/io/markers.h"

#include "core/io/marker_chunks.h"
#include "core/io/unicode.h"

#include <charconv>

namespace ab::io {
namespace {

/// The markers that touch `range`, cut to it and counted from its start.
Markers markersWithin(const Markers& markers, FrameRange range) {
    Markers kept;
    for (const auto& [id, marker] : markers) {
        const FrameRange inside = marker.frames.within(range);
        if (!inside.empty() || (marker.frames.empty() && range.covers(marker.frames))) {
            kept[id] = {{inside.begin - range.begin, inside.end - range.begin}, marker.name};
        }
    }
    return kept;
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

/// A sampler's loops name their first and last frames.
void spliceSamplerLoops(MetadataItem& chunk, const Splice& splice) {
    constexpr size_t kCount = 28;
    constexpr size_t kHeadBytes = 36;
    constexpr size_t kLoopBytes = 24;
    const ByteOrder order = orderOf(chunk);
    Bytes bytes = copyOf(part(chunk.bytes, 0, kHeadBytes));
    ByteView rest = part(chunk.bytes, kHeadBytes);
    for (uint64_t left = order.get(bytes, kCount, 4); left > 0 && rest.size() >= kLoopBytes; --left) {
        Bytes loop = copyOf(part(rest, 0, kLoopBytes));
        rest = part(rest, kLoopBytes);
        const FrameRange frames{static_cast<Frames>(order.get(loop, 8, 4)),
                                static_cast<Frames>(order.get(loop, 12, 4)) + 1};
        if (splice.swallows(frames)) {
            order.set(bytes, kCount, 4, order.get(bytes, kCount, 4) - 1);
            continue;
        }
        order.set(loop, 8, 4, splice.placeOf(frames.begin));
        order.set(loop, 12, 4, splice.placeOf(frames.end) - 1);
        append(bytes, loop);
    }
    append(bytes, rest);
    chunk.bytes = bytes;
}

/// The recording now starts so many frames later in the day.
void advanceTimeReferences(Metadata& items, Frames frames) {
    for (MetadataItem& item : items) {
        if (isRiffChunk(item) && item.name == "bext") {
            const uint64_t reference = orderOf(item).get(item.bytes, kTimeReferenceOffset, 8);
            orderOf(item).set(item.bytes, kTimeReferenceOffset, 8, reference + frames);
        } else if (item.name == "iXML") {
            std::string xml(textAt(item.bytes));
            advanceXmlCount(xml, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI", "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO", frames);
            advanceXmlCount(xml, "BWF_TIME_REFERENCE_HIGH", "BWF_TIME_REFERENCE_LOW", frames);
            item.bytes = copyOf(viewOf(xml));
        }
    }
}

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

CropLosses cropMetadata(Metadata& items, FrameRange range) {
    CropLosses losses;
    std::ranges::copy_if(items, std::back_inserter(losses.removed), holdsOnlyPositions);
    std::erase_if(items, holdsOnlyPositions);
    writeMarkers(items, markersWithin(markersOf(items), range));
    advanceTimeReferences(items, range.begin);
    if (range.begin > 0) {
        std::ranges::copy_if(items, std::back_inserter(losses.unmoved), mentionsPositions);
    }
    return losses;
}

CropLosses spliceMetadata(Metadata& items, const Splice& splice) {
    const auto isSampler = [](const MetadataItem& item) { return isRiffChunk(item) && item.name == "smpl"; };
    const auto isLost = [&](const MetadataItem& item) { return holdsOnlyPositions(item) && !isSampler(item); };
    CropLosses losses;
    std::ranges::copy_if(items, std::back_inserter(losses.removed), isLost);
    std::erase_if(items, isLost);
    Markers moved;
    for (const auto& [id, marker] : markersOf(items)) {
        if (!splice.swallows(marker.frames)) {
            moved[id] = {{splice.placeOf(marker.frames.begin), splice.placeOf(marker.frames.end)}, marker.name};
        }
    }
    writeMarkers(items, moved);
    for (MetadataItem& item : items) {
        if (isSampler(item)) {
            spliceSamplerLoops(item, splice);
        }
    }
    if (splice.gone.begin == 0) {
        advanceTimeReferences(items, splice.gone.size());
    }
    if (splice.added == 0) { // sound is only ever added at the end, where it moves nothing
        std::ranges::copy_if(items, std::back_inserter(losses.unmoved), mentionsPositions);
    }
    return losses;
}

} // namespace ab::io
