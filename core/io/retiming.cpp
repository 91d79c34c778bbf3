#include "core/io/retiming.h"

#include "core/io/ixml.h"
#include "core/io/marker_chunks.h"
#include "core/io/tag_editing.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

#include <charconv>

namespace ab::io {
namespace {

/// A whole number and nothing else, small enough to reckon with.
std::optional<Frames> countIn(std::string_view text) {
    text = trimmed(text);
    Frames count = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), count);
    return failure == std::errc() && end == text.data() + text.size() && count >= 0 && count < Frames{1} << 48
               ? std::optional(count)
               : std::nullopt;
}

/// iXML spreads a count of 64 bits over two elements.
void retimeXmlReference(std::string& xml, const std::string& highName, const std::string& lowName,
                        const Retiming& retiming) {
    uint64_t reference = 0;
    for (const std::string& name : {highName, lowName}) {
        const auto place = elementIn(xml, name);
        reference = (reference << 32U) + (place ? countIn(xml.substr(place->begin, place->size())).value_or(0) : 0);
    }
    reference = retiming.timeReferenceFrom(reference);
    for (const std::string& name : {lowName, highName}) {
        if (const auto place = elementIn(xml, name)) {
            xml.replace(place->begin, place->size(), std::to_string(reference & UINT32_MAX));
        }
        reference >>= 32U;
    }
}

void retimeIxml(MetadataItem& chunk, const Retiming& retiming, RetimingLosses& losses) {
    std::string xml(textAt(chunk.bytes));
    retimeXmlReference(xml, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI", "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO", retiming);
    retimeXmlReference(xml, "BWF_TIME_REFERENCE_HIGH", "BWF_TIME_REFERENCE_LOW", retiming);
    for (const char* name : {"FILE_SAMPLE_RATE", "TIMESTAMP_SAMPLE_RATE"}) {
        if (const auto place = elementIn(xml, name); place && retiming.newRate != retiming.rate) {
            xml.replace(place->begin, place->size(), std::to_string(retiming.newRate));
        }
    }
    if (const auto points = elementIn(xml, "SYNC_POINT_LIST");
        points && xml.find("<SYNC_POINT>") != std::string::npos) {
        xml.replace(points->begin, points->size(), "<SYNC_POINT_COUNT>0</SYNC_POINT_COUNT>");
        losses.fields.emplace_back("SYNC_POINT_LIST");
    }
    chunk.bytes = copyOf(viewOf(xml));
}

/// Whether it has the words by which XMP or ADM introduce a time.
bool xmlStatesTimes(std::string_view text) {
    return std::ranges::any_of(std::array{"xmpDM:startTime", "xmpDM:duration", "bext:timeReference", "rtime="},
                               [&](const char* word) { return text.find(word) != std::string_view::npos; });
}

/// Whether it states positions or lengths in a layout that is not rewritten.
bool cannotFollow(const MetadataItem& item) {
    constexpr ByteRange kCartTimers{684, 748};
    const std::string_view application = textAt(item.bytes, 0, 4);
    return (isRiffChunk(item) && isAmong(item.name, {"plst", "regn", "acid", "r64m", "strc", "tlst"})) ||
           (isRiffChunk(item) && item.name.starts_with("5662f7ab")) || // Wave64's markers
           (item.name == "cart" && !allZero(part(item.bytes, kCartTimers.begin, kCartTimers.size()))) ||
           (item.kind == kind::kCaf && isAmong(item.name, {"mark", "regn", "inst"})) ||
           (item.kind == kind::kAiff && isAmong(item.name, {"basc", "trns"})) ||
           // A cue sheet, or the chunks that `flac --keep-foreign-metadata` stores with their sizes.
           (item.kind == kind::kFlac &&
            (item.name == "5" || (item.name == "2" && isAmong(application, {"riff", "aiff", "w64 "})))) ||
           (!holdsTags(item) && item.name != "iXML" && xmlStatesTimes(textAt(item.bytes)));
}

/// A sampler's loops name their first and last frames.
void retimeSamplerLoops(MetadataItem& chunk, const Retiming& retiming) {
    constexpr size_t kCount = 28;
    constexpr size_t kHeadBytes = 36;
    constexpr size_t kLoopBytes = 24;
    const ByteOrder order = orderOf(chunk);
    Bytes bytes = copyOf(part(chunk.bytes, 0, kHeadBytes));
    if (retiming.newRate != retiming.rate) {
        constexpr size_t kNanosecondsPerFrame = 8;
        order.set(bytes, kNanosecondsPerFrame, 4, 1'000'000'000 / retiming.newRate);
    }
    ByteView rest = part(chunk.bytes, kHeadBytes);
    for (uint64_t left = order.get(bytes, kCount, 4); left > 0 && rest.size() >= kLoopBytes; --left) {
        Bytes loop = copyOf(part(rest, 0, kLoopBytes));
        rest = part(rest, kLoopBytes);
        const FrameRange frames{static_cast<Frames>(order.get(loop, 8, 4)),
                                static_cast<Frames>(order.get(loop, 12, 4)) + 1};
        const std::optional<FrameRange> moved = retiming.placeOf(frames);
        if (!moved) {
            order.set(bytes, kCount, 4, order.get(bytes, kCount, 4) - 1);
            continue;
        }
        order.set(loop, 8, 4, moved->begin);
        order.set(loop, 12, 4, moved->end - 1);
        append(bytes, loop);
    }
    append(bytes, rest);
    chunk.bytes = bytes;
}

/// Game music names its loop in tags: by its start, and its length or its end.
std::optional<FrameRange> taggedLoopOf(MetadataItem& tag, Frames length) {
    std::map<std::string, Frames> counts;
    bool readable = true;
    editFields(tag, [&](std::string name, const std::string& text) {
        std::erase(name, '_');
        if (isAmong(name, {"LOOPSTART", "LOOPEND", "LOOPLENGTH"})) {
            readable = readable && countIn(text).has_value();
            counts[name] = countIn(text).value_or(0);
        }
        return text;
    });
    const Frames start = counts["LOOPSTART"];
    const Frames end = counts.contains("LOOPLENGTH") ? start + counts["LOOPLENGTH"]
                       : counts.contains("LOOPEND")  ? counts["LOOPEND"]
                                                     : length;
    return readable && end >= start ? std::optional(FrameRange{start, end}) : std::nullopt;
}

/// What a field is to say. None if it cannot be made true.
std::optional<std::string> retimedField(std::string name, const std::string& text,
                                        const std::optional<FrameRange>& loop, const Retiming& retiming) {
    std::erase(name, '_');
    if (name == "TIMEREFERENCE") {
        const std::optional<Frames> reference = countIn(text);
        return reference ? std::optional(std::to_string(retiming.timeReferenceFrom(*reference))) : std::nullopt;
    }
    if (isAmong(name, {"LOOPSTART", "LOOPEND", "LOOPLENGTH"})) {
        return loop ? std::optional(std::to_string(name == "LOOPSTART" ? loop->begin
                                                   : name == "LOOPEND" ? loop->end
                                                                       : loop->size()))
                    : std::nullopt;
    }
    if (!retiming.moves()) {
        return text;
    }
    if (isAmong(name, {"TLEN", "LENGTH"}) && countIn(text)) {
        return std::to_string(std::llround(1000 * retiming.newLength()));
    }
    const bool timed =
        isAmong(name, {"CUESHEET", "SYLT", "ETCO", "SYTC", "POSS", "SYNCEDLYRICS", "APPROXIMATE DURATION IN SECONDS"});
    return timed || xmlStatesTimes(text) ? std::nullopt : std::optional(text);
}

void retimeFields(MetadataItem& tag, const Retiming& retiming, RetimingLosses& losses) {
    std::optional<FrameRange> loop = taggedLoopOf(tag, retiming.sourceFrames());
    loop = loop ? retiming.placeOf(*loop) : std::nullopt;
    editFields(tag, [&](const std::string& name, const std::string& text) {
        std::optional<std::string> result = retimedField(name, text, loop, retiming);
        if (!result) {
            losses.fields.push_back(name);
        }
        return result;
    });
}

uint64_t atRate(uint64_t frames, const Retiming& retiming) {
    return frames / retiming.rate * retiming.newRate +
           (frames % retiming.rate * retiming.newRate + retiming.rate / 2) / retiming.rate;
}

} // namespace

Frames Retiming::sourceFrames() const {
    Frames count = frames;
    std::ranges::for_each(splices, [&](const Splice& splice) { count -= splice.shift(); });
    return count;
}

std::optional<FrameRange> Retiming::placeOf(FrameRange range) const {
    for (const Splice& splice : splices) {
        if (splice.swallows(range)) {
            return std::nullopt;
        }
        range = {splice.placeOf(range.begin), splice.placeOf(range.end)};
    }
    if (excerpt != FrameRange{0, frames}) {
        if (range.empty() ? !excerpt.covers(range) : range.within(excerpt).empty()) {
            return std::nullopt;
        }
        range = range.within(excerpt);
    }
    return FrameRange{static_cast<Frames>(atRate(range.begin - excerpt.begin, *this)),
                      static_cast<Frames>(atRate(range.end - excerpt.begin, *this))};
}

uint64_t Retiming::timeReferenceFrom(uint64_t reference) const {
    // The excerpt's first frame is traced back to the source, through any cut that ends there. What was put in before
    // the start lies before it in time too.
    Frames first = excerpt.begin;
    std::for_each(splices.rbegin(), splices.rend(), [&](const Splice& splice) {
        first = splice.gone.begin == 0      ? first - splice.shift()
                : first < splice.gone.begin ? first
                                            : std::max(first - splice.shift(), splice.gone.end);
    });
    return atRate(first < 0 && reference < static_cast<uint64_t>(-first) ? 0 : reference + first, *this);
}

std::vector<Label> Retiming::withinExcerpt(std::vector<Label> labels) const {
    return labelsWithin(std::move(labels),
                        {static_cast<Seconds>(excerpt.begin) / rate, static_cast<Seconds>(excerpt.end) / rate});
}

RetimingLosses retime(Metadata& items, const Retiming& retiming) {
    RetimingLosses losses;
    if (!retiming.moves() && retiming.rate == retiming.newRate) {
        return losses;
    }
    std::ranges::copy_if(items, std::back_inserter(losses.items), cannotFollow);
    std::erase_if(items, cannotFollow);
    Markers moved;
    for (const auto& [id, marker] : markersOf(items)) {
        if (const std::optional<FrameRange> place = retiming.placeOf(marker.frames)) {
            moved[id] = {*place, marker.name};
        }
    }
    writeMarkers(items, moved);
    for (MetadataItem& item : items) {
        if (isRiffChunk(item) && item.name == "smpl") {
            retimeSamplerLoops(item, retiming);
        } else if (isRiffChunk(item) && item.name == "bext") {
            const ByteOrder order = orderOf(item);
            order.set(item.bytes, kTimeReferenceOffset, 8,
                      retiming.timeReferenceFrom(order.get(item.bytes, kTimeReferenceOffset, 8)));
        } else if (item.name == "iXML") {
            retimeIxml(item, retiming, losses);
        } else {
            retimeFields(item, retiming, losses);
        }
    }
    return losses;
}

} // namespace ab::io
