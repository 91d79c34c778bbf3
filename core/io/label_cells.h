#pragma once

#include <string>

/// Keeping a spreadsheet from running a label's name as a formula.
namespace ab::io {

/// Audacity shows the apostrophe, so in its own files a name such as "-6 dB" goes without.
constexpr std::string_view kAudacityFormulaStarts = "=@";
constexpr std::string_view kFormulaStarts = "=@+-";

/// `name` with an apostrophe added (1) or taken off (-1) wherever a cell could begin as a formula. In a file of
/// comma-separated values that is also after a semicolon, at which some spreadsheets split it.
inline std::string withApostrophes(std::string name, int change, std::string_view starts, bool afterSemicolons) {
    for (size_t at = 0; at < name.size();
         at = afterSemicolons ? std::min(name.find(';', at), name.size()) + 1 : name.size()) {
        const size_t first = name.find_first_not_of('\'', at);
        if (first != std::string::npos && starts.find(name[first]) != std::string_view::npos &&
            (change > 0 || first > at)) {
            change > 0 ? name.insert(at, 1, '\'') : name.erase(at, 1);
        }
    }
    return name;
}

} // namespace ab::io
