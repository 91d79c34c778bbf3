#pragma once

#include <concepts>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ab {

/// A number as files and options hold it: at most six significant digits, with a decimal point in every locale.
std::string numberText(double value);

/// "a, b, c".
std::string listText(std::span<const std::string> items);
/// The items between its commas, without the spaces before them.
std::vector<std::string> listItems(const std::string& text);

/// With ASCII letters in lower case.
std::string lowerCase(std::string_view text);

/// Two lower-case digits for each byte.
std::string hexText(std::span<const std::byte> bytes);

/// Cut, with an ellipsis, to a length that a message can quote.
std::string shortened(std::string_view text);

/// Words that a user will read, translated when they are shown. scripts/translations collects them.
class Text {
public:
    using Translator = std::function<std::string(const char* english)>;

    constexpr Text() = default;
    static constexpr Text tr(const char* english) { return Text(english); }

    /// Call before any other thread starts. Without a translator, texts stay English.
    static void setTranslator(Translator translator);
    /// Likewise, for the numbers that `with` fills in. A text that is stored takes its numbers from `numberText`.
    static void setDecimalMark(std::string mark);

    /// The translation with %1 to %9 replaced in one pass, so a "%1" inside a value stays as it is.
    template <typename... Values>
    std::string with(const Values&... values) const {
        return fill({spell(values)...});
    }

    std::string str() const { return fill({}); }

private:
    constexpr explicit Text(const char* english) : english_(english) {}

    template <typename Value>
    static std::string spell(const Value& value) {
        if constexpr (std::same_as<Value, Text>) {
            return value.str();
        } else if constexpr (std::same_as<Value, std::filesystem::path>) {
            return value.string();
        } else if constexpr (std::integral<Value>) {
            return std::to_string(value);
        } else if constexpr (std::floating_point<Value>) {
            return shownNumber(value);
        } else {
            return std::string(value);
        }
    }

    static std::string shownNumber(double value);
    std::string fill(const std::vector<std::string>& values) const;

    const char* english_ = "";
};

} // namespace ab
