#include "core/base/text.h"

#include <array>
#include <charconv>
#include <sstream>

namespace ab {
namespace {

Text::Translator& installedTranslator() {
    static Text::Translator translator;
    return translator;
}

std::string& decimalMark() {
    static std::string mark = ".";
    return mark;
}

} // namespace

std::string numberText(double value) {
    std::array<char, 32> digits{};
    const auto end = std::to_chars(digits.begin(), digits.end(), value, std::chars_format::general, 6);
    return {digits.begin(), end.ptr};
}

std::string listText(std::span<const std::string> items) {
    std::string list;
    for (const std::string& item : items) {
        list += list.empty() ? "" : ", ";
        list += item;
    }
    return list;
}

std::vector<std::string> listItems(const std::string& text) {
    std::vector<std::string> items;
    std::istringstream list(text);
    for (std::string item; std::getline(list >> std::ws, item, ',');) {
        items.push_back(item);
    }
    return items;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

std::string hexText(std::span<const std::byte> bytes) {
    constexpr std::string_view kDigits = "0123456789abcdef";
    std::string hex;
    for (const std::byte byte : bytes) {
        hex += {kDigits[std::to_integer<size_t>(byte) / 16], kDigits[std::to_integer<size_t>(byte) % 16]};
    }
    return hex;
}

std::string shortened(std::string_view text) {
    size_t length = 60;
    if (text.size() <= length) {
        return std::string(text);
    }
    while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xc0U) == 0x80U) {
        --length; // not inside a UTF-8 character
    }
    return std::string(text.substr(0, length)) + "…";
}

void Text::setTranslator(Translator translator) {
    installedTranslator() = std::move(translator);
}

void Text::setDecimalMark(std::string mark) {
    decimalMark() = std::move(mark);
}

std::string Text::shownNumber(double value) {
    std::string text = numberText(value);
    const size_t point = text.find('.');
    return point == std::string::npos ? text : text.replace(point, 1, decimalMark());
}

std::string Text::fill(const std::vector<std::string>& values) const {
    const std::string pattern = installedTranslator() ? installedTranslator()(english_) : english_;
    std::string result;
    for (size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && index < values.size()) {
            result += values[index];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace ab
