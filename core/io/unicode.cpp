#include "core/io/unicode.h"

#include <algorithm>
#include <bit>

namespace ab::io {

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& letter : upper) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return upper;
}

std::string_view trimmed(std::string_view text) {
    for (size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\u00a0"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

void appendUtf8(std::string& text, char32_t character) {
    const unsigned following = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    const unsigned lead = following == 0 ? 0 : 0xff80U >> following;
    text += static_cast<char>(lead | character >> 6 * following);
    for (unsigned left = following; left > 0; --left) {
        text += static_cast<char>(0x80U | ((character >> 6 * (left - 1)) & 0x3fU));
    }
}

size_t validUtf8Length(std::string_view text) {
    size_t valid = 0;
    while (valid < text.size()) {
        const auto lead = static_cast<unsigned char>(text[valid]);
        const int ones = std::countl_one(lead);
        const std::string_view sequence = text.substr(valid, std::max(ones, 1));
        char32_t character = lead & (0x7fU >> ones);
        for (const char next : sequence.substr(1)) {
            character = character << 6U | (static_cast<unsigned char>(next) & 0x3fU);
        }
        // A sequence is valid if it is the one way to write a character.
        std::string written;
        appendUtf8(written, character);
        if (written != sequence || character > 0x10ffff || (character >= 0xd800 && character < 0xe000)) {
            break;
        }
        valid += sequence.size();
    }
    return valid;
}

std::string chunkText(std::string_view bytes) {
    bytes = bytes.substr(0, bytes.find('\0'));
    if (validUtf8Length(bytes) == bytes.size()) {
        return std::string(bytes);
    }
    std::string text;
    for (const char letter : bytes) {
        appendUtf8(text, static_cast<unsigned char>(letter));
    }
    return text;
}

} // namespace ab::io
