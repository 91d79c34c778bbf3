#include "core/io/text_table.h"

#include "core/base/error.h"
#include "core/io/unicode.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace ab::io {
namespace {

/// Far more than a table has; it bounds the memory that one line can take.
constexpr size_t kMaxCells = 4096;
/// Longer cells are no numbers, and messages quote no more.
constexpr size_t kMaxNumberLength = 400;

/// Drops the marks between groups of three digits. None if they stand anywhere else.
std::optional<std::string> withoutGrouping(std::string_view whole, char mark) {
    std::string digits;
    while (!whole.empty()) {
        size_t length = 0;
        for (const std::string_view other : {" ", "\u00a0", "\u202f", "'", "\u2019"}) {
            length = whole.starts_with(other) ? other.size() : length;
        }
        digits += length > 0 ? mark : whole.front();
        whole.remove_prefix(std::max<size_t>(length, 1));
    }
    const size_t start = digits.starts_with('-') ? 1 : 0;
    if (const size_t first = digits.find(mark); first != std::string::npos) {
        if (first == start || first > start + 3 || digits[start] == '0' || (digits.size() - first) % 4 != 0) {
            return {};
        }
        for (size_t at = first; at < digits.size(); ++at) {
            const bool digit = digits[at] >= '0' && digits[at] <= '9';
            if ((at - first) % 4 == 0 ? digits[at] != mark : !digit) {
                return {};
            }
        }
        std::erase(digits, mark);
    }
    return digits;
}

std::optional<double> plainNumber(std::string_view cell, char decimalMark) {
    cell.remove_prefix(cell.starts_with('+') ? 1 : 0);
    const size_t mark = std::min(cell.find(decimalMark), cell.size());
    std::optional<std::string> text = withoutGrouping(cell.substr(0, mark), decimalMark == '.' ? ',' : '.');
    if (!text) {
        return {};
    }
    if (mark < cell.size()) {
        text->append(1, '.').append(cell.substr(mark + 1));
    }
    double value = 0;
    const auto [end, failure] = std::from_chars(text->data(), text->data() + text->size(), value);
    const bool whole = failure == std::errc() && end == text->data() + text->size();
    return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> numberWithMark(std::string_view cell, char decimalMark) {
    if (cell.size() > kMaxNumberLength || std::ranges::count(cell, ':') > 2) {
        return {};
    }
    const size_t colon = cell.rfind(':');
    if (colon == std::string_view::npos) {
        return plainNumber(cell, decimalMark);
    }
    const std::string_view start = cell.substr(0, colon);
    const bool digitsOnly = start.size() < 10 && start.find_first_not_of("0123456789:") == std::string_view::npos;
    const std::optional<double> minutes = digitsOnly ? numberWithMark(start, decimalMark) : std::nullopt;
    const std::optional<double> seconds = plainNumber(cell.substr(colon + 1), decimalMark);
    return minutes && seconds && *seconds >= 0 && *seconds < 60 ? std::optional(*minutes * 60 + *seconds)
                                                                : std::nullopt;
}

} // namespace

void failAtLine(int line, const std::string& cause) {
    throw Error(Text::tr("line %1: %2").with(line, cause));
}

bool RowReader::next(size_t firstLiteral) {
    while (!rest_.empty()) {
        line_ = nextLine_++;
        cells_.clear();
        for (bool more = true; more;) {
            if (cells_.size() == kMaxCells) {
                failAtLine(line_, Text::tr("it has more than %1 columns").with(kMaxCells));
            }
            cells_.push_back(takeCell(cells_.size() >= firstLiteral));
            more = !rest_.empty() && rest_.front() != '\n';
            rest_.remove_prefix(rest_.empty() ? 0 : 1);
        }
        if (std::ranges::any_of(cells_, [](const std::string& cell) { return !trimmed(cell).empty(); })) {
            return true;
        }
    }
    return false;
}

std::string RowReader::takeCell(bool literal) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(separator_ == ' ' ? " \t" : " "), rest_.size()));
    const std::string ends = literal ? "\n" : separator_ == ' ' ? " \t\n" : std::string{separator_, '\n'};
    if (!literal && rest_.starts_with('"')) {
        std::string cell;
        size_t at = 1;
        for (; at < rest_.size() && (rest_[at] != '"' || rest_.substr(at, 2) == "\"\""); ++at) {
            at += rest_[at] == '"' ? 1 : 0;
            cell += rest_[at];
        }
        const size_t after = std::min(rest_.find_first_not_of(separator_ == ' ' ? "" : " ", at + 1), rest_.size());
        const bool closed =
            at < rest_.size() && (after == rest_.size() || ends.find(rest_[after]) != std::string::npos);
        // Raven quotes nothing, so between tabs a quote that does not enclose a cell of one line is part of it.
        const bool spillsOver =
            separator_ == '\t' && cell.find('\n') != std::string::npos && cell.find('\t') != std::string::npos;
        if (closed && !spillsOver) {
            nextLine_ += static_cast<int>(std::ranges::count(cell, '\n'));
            rest_.remove_prefix(after);
            return cell;
        }
        if (at >= rest_.size() && separator_ != '\t') {
            failAtLine(line_, Text::tr("a quotation mark is not closed").str());
        }
    }
    const std::string_view cell = rest_.substr(0, rest_.find_first_of(ends));
    rest_.remove_prefix(cell.size());
    return std::string(cell);
}

std::string_view RowReader::operator[](size_t index) const {
    return index < cells_.size() ? trimmed(cells_[index]) : std::string_view();
}

bool NumberReader::isNumber(std::string_view cell) {
    return numberWithMark(cell, '.') || numberWithMark(cell, ',');
}

void NumberReader::observe(std::string_view cell) {
    const bool withPoint = numberWithMark(cell, '.').has_value();
    const bool withComma = numberWithMark(cell, ',').has_value();
    seenPoint_ |= withPoint && !withComma;
    seenComma_ |= withComma && !withPoint;
}

double NumberReader::read(std::string_view cell, int line) const {
    const std::optional<double> withPoint = numberWithMark(cell, '.');
    const std::optional<double> withComma = numberWithMark(cell, ',');
    if (!withPoint && !withComma) {
        failAtLine(line,
                   cell.empty()
                       ? Text::tr("a number is missing").str()
                       : Text::tr("“%1” is not a number").with(cell.substr(0, validUtf8Length(cell.substr(0, 60)))));
    }
    if (!withPoint || !withComma || *withPoint == *withComma) {
        return withPoint ? *withPoint : *withComma;
    }
    // "1.234" or "1,234". A point is decimal unless the file says otherwise; a comma only if the file says so.
    const bool hasComma = cell.find(',') != std::string_view::npos;
    if (hasComma ? !seenComma_ || seenPoint_ : seenComma_) {
        failAtLine(
            line,
            Text::tr(
                "“%1” could mean %2 or %3. Write the file's numbers with decimal points and no thousands separators")
                .with(cell, *withPoint, *withComma));
    }
    return hasComma ? *withComma : *withPoint;
}

} // namespace ab::io
