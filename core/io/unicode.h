#pragma once

#include <string>
#include <string_view>

namespace ab::io {

/// With ASCII letters in upper case, whatever the locale.
std::string upperCase(std::string_view text);

/// Without the spaces, no-break spaces and tabs at its ends.
std::string_view trimmed(std::string_view text);

void appendUtf8(std::string& text, char32_t character);

/// The length of the longest start of `text` that is valid UTF-8.
size_t validUtf8Length(std::string_view text);

/// A chunk's text up to its first zero, as UTF-8. Chunks declare no encoding: what is not UTF-8 is taken for Latin-1.
std::string chunkText(std::string_view bytes);

} // namespace ab::io
