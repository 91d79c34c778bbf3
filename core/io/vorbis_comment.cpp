#include "core/io/vorbis_comment.h"

#include "core/io/unicode.h"

namespace ab::io {

VorbisComment::VorbisComment(ByteView bytes) : vendor(textAt(bytes, 4, kLittle.get(bytes, 0, 4))) {
    ByteView rest = part(bytes, 4 + vendor.size());
    uint64_t left = kLittle.get(rest, 0, 4);
    for (rest = part(rest, 4); left > 0 && rest.size() >= 4 + kLittle.get(rest, 0, 4); --left) {
        rest = part(rest, 4 + fields.emplace_back(textAt(rest, 4, kLittle.get(rest, 0, 4))).size());
    }
}

std::pair<std::string, std::string> VorbisComment::split(std::string_view field) {
    const size_t sign = std::min(field.find('='), field.size());
    return {upperCase(field.substr(0, sign)), std::string(field.substr(std::min(sign + 1, field.size())))};
}

Bytes VorbisComment::bytes() const {
    Bytes all;
    const auto add = [&](const std::string& text) {
        kLittle.add(all, 4, text.size());
        append(all, text);
    };
    add(vendor);
    kLittle.add(all, 4, fields.size());
    std::ranges::for_each(fields, add);
    return all;
}

} // namespace ab::io
