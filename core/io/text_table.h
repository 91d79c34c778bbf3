#pragma once

#include "core/base/text.h"

#include <optional>

/// Rows of cells, as programs write them and as spreadsheets and people save them again.
namespace ab::io {

/// Throws `Error` with "line N: " before the cause.
[[noreturn]] void failAtLine(int line, const std::string& cause);

/// Walks the rows of a text that hold anything.
class RowReader {
public:
    /// A `separator` of ' ' stands for any run of spaces and tabs.
    RowReader(std::string_view text, char separator, int firstLine)
        : rest_(text), separator_(separator), nextLine_(firstLine) {}

    /// Moves to the next row; false at the end. Throws if a quote is left open. Quotes have no meaning from cell
    /// `firstLiteral` on, which takes the rest of the line.
    bool next(size_t firstLiteral = SIZE_MAX);

    int line() const { return line_; }
    size_t size() const { return cells_.size(); }
    /// Trimmed, and empty beyond the end of the row.
    std::string_view operator[](size_t index) const;

private:
    std::string takeCell(bool literal);

    std::string_view rest_;
    char separator_;
    int line_ = 0;
    int nextLine_;
    std::vector<std::string> cells_;
};

/// Reads the numbers of one file, whose decimal mark may be a point or a comma.
class NumberReader {
public:
    /// Whether the cell is a number, or a time as [h:]m:s, under either mark.
    static bool isNumber(std::string_view cell);

    /// Call for every number before reading any: "0,5" shows what "1,234" means elsewhere in the file.
    void observe(std::string_view cell);
    /// Throws if the cell is no number or could be either of two.
    double read(std::string_view cell, int line) const;

private:
    bool seenPoint_ = false;
    bool seenComma_ = false;
};

} // namespace ab::io
