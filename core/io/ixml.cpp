#include "core/io/ixml.h"

#include "core/io/metadata.h"
#include "core/io/unicode.h"

#include <array>
#include <charconv>
#include <map>

namespace ab::io {
namespace {

/// 0 if it is no number.
uint32_t numberOf(std::string_view digits, int base = 10) {
    uint32_t number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
    return number;
}

/// The character that the text between an ampersand and a semicolon stands for, or 0.
char32_t entityOf(std::string_view name) {
    constexpr auto kNamed = std::to_array<std::pair<std::string_view, char32_t>>(
        {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}});
    const auto* named = std::ranges::find(kNamed, name, &decltype(kNamed)::value_type::first);
    const char32_t code = name.starts_with("#x")  ? numberOf(name.substr(2), 16)
                          : name.starts_with('#') ? numberOf(name.substr(1))
                                                  : 0;
    const bool printable = code >= ' ' && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return named != kNamed.end() ? named->second : printable ? code : 0;
}

/// On one line.
std::string textOfElement(std::string_view xml, const std::string& name) {
    const Range<size_t> place = elementIn(xml, name).value_or(Range<size_t>());
    const std::string written = chunkText(xml.substr(place.begin, place.size()));
    std::string text;
    for (size_t i = 0; i < written.size(); ++i) {
        const size_t length = written[i] == '&' ? std::string_view(written).substr(i, 12).find(';') : std::string::npos;
        if (const char32_t meant = length == std::string::npos ? 0 : entityOf(written.substr(i + 1, length - 1))) {
            appendUtf8(text, meant);
            i += length;
        } else {
            text += static_cast<unsigned char>(written[i]) < ' ' ? ' ' : written[i];
        }
    }
    return std::string(trimmed(text));
}

/// The content of each TRACK element, by its channel's number from 1.
std::map<uint32_t, std::string_view> tracksIn(std::string_view xml) {
    std::map<uint32_t, std::string_view> tracks;
    for (uint32_t listed = 1; const auto place = elementIn(xml, "TRACK"); ++listed) {
        const std::string_view track = xml.substr(place->begin, place->size());
        const std::string index = textOfElement(track, "INTERLEAVE_INDEX");
        tracks[index.empty() ? listed : numberOf(index)] = track;
        xml.remove_prefix(place->end);
    }
    return tracks;
}

} // namespace

std::optional<Range<size_t>> elementIn(std::string_view xml, const std::string& name) {
    const size_t start = xml.find("<" + name + ">");
    const size_t end = xml.find("</" + name + ">", start);
    return end == std::string::npos ? std::nullopt : std::optional(Range<size_t>{start + name.size() + 2, end});
}

std::vector<std::string> trackNamesOf(const SourceFormat& source, int channels) {
    std::vector<std::string> names(channels);
    const auto chunk = std::ranges::find(source.metadata, "iXML", &MetadataItem::name);
    for (const auto& [number, track] : tracksIn(chunk == source.metadata.end() ? "" : textAt(chunk->bytes))) {
        if (number >= 1 && number <= names.size()) {
            names[number - 1] = textOfElement(track, "NAME");
        }
    }
    return names;
}

std::string withTracksPicked(std::string xml, const std::vector<int>& picked) {
    const std::map<uint32_t, std::string_view> tracks = tracksIn(xml);
    std::string list;
    int count = 0;
    for (size_t channel = 0; channel < picked.size(); ++channel) {
        if (const auto found = tracks.find(picked[channel] + 1); found != tracks.end()) {
            std::string track(found->second);
            if (const auto index = elementIn(track, "INTERLEAVE_INDEX")) {
                track.replace(index->begin, index->size(), std::to_string(channel + 1));
            }
            list += "<TRACK>" + track + "</TRACK>";
            ++count;
        }
    }
    if (const auto place = elementIn(xml, "TRACK_LIST")) {
        xml.replace(place->begin, place->size(), "<TRACK_COUNT>" + std::to_string(count) + "</TRACK_COUNT>" + list);
    }
    return xml;
}

} // namespace ab::io
