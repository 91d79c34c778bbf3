#include "core/io/label_file.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/metadata.h"
#include "core/io/text_file.h"
#include "core/io/text_table.h"
#include "core/io/unicode.h"

#include <array>
#include <charconv>
#include <map>

namespace ab {
namespace io {
namespace {

/// A title, comments or a spreadsheet's "sep=" line may stand this many lines deep above the table.
constexpr int kMaxPreambleLines = 20;

/// A label whose numbers are still text, because what they mean can depend on later lines.
struct LabelCells {
    int line = 0;
    int bandLine = 0;
    std::string name;
    std::string begin;
    std::string end;
    std::string low;
    std::string high;
};

/// A column of numbers, and what turns them into seconds or hertz.
struct NumberColumn {
    size_t index = SIZE_MAX;
    double scale = 1;

    bool found() const { return index != SIZE_MAX; }
};

struct LabelColumns {
    NumberColumn begin, end, low, high;
    size_t name = SIZE_MAX;
    size_t selection = SIZE_MAX;
    size_t view = SIZE_MAX;
};

/// Whether a spreadsheet would run the name, or reading would strip an apostrophe from it. Audacity shows the
/// apostrophe, so there a name such as "-6 dB" goes without.
bool needsApostrophe(std::string_view name, LabelFormat format) {
    const size_t first = name.find_first_not_of('\'');
    const std::string_view starts = format == LabelFormat::Raven ? "=@+-" : "=@";
    return first != std::string_view::npos && starts.find(name[first]) != std::string_view::npos;
}

std::string nameFromCell(std::string_view cell, LabelFormat format) {
    return std::string(cell.substr(cell.starts_with('\'') && needsApostrophe(cell, format) ? 1 : 0));
}

/// "Begin Time (s)" as "begintimes".
std::string headerKey(std::string_view cell) {
    std::string key = lowerCase(cell);
    std::erase_if(key, [](char letter) { return letter < 'a' || letter > 'z'; });
    return key;
}

LabelColumns columnsOf(const RowReader& header) {
    // Raven's annotation columns are named by the user. These are the usual names, the likeliest first.
    static const std::vector<std::string> names{"annotation", "label",   "name",     "commonname", "species",
                                                "calltype",   "class",   "category", "type",       "tags",
                                                "notes",      "comment", "comments", "description"};
    static const std::map<std::string, double> units{{"", 1},      {"s", 1},  {"sec", 1},  {"seconds", 1},
                                                     {"ms", 1e-3}, {"hz", 1}, {"khz", 1e3}};
    LabelColumns columns;
    auto bestName = names.end();
    for (size_t index = 0; index < header.size(); ++index) {
        const std::string key = headerKey(header[index]);
        const auto match = [&](NumberColumn& column, std::initializer_list<std::string_view> stems) {
            for (const std::string_view stem : stems) {
                if (key.starts_with(stem) && units.contains(key.substr(stem.size()))) {
                    if (column.found() && header[column.index] == header[index]) {
                        failAtLine(header.line(), Text::tr("there are two columns named “%1”").with(header[index]));
                    }
                    column = column.found() ? column : NumberColumn{index, units.at(key.substr(stem.size()))};
                }
            }
        };
        match(columns.begin, {"begintime", "starttime", "begin", "start"});
        match(columns.end, {"endtime", "end"});
        match(columns.low, {"lowfreq", "lowfrequency"});
        match(columns.high, {"highfreq", "highfrequency"});
        columns.selection = key == "selection" ? index : columns.selection;
        columns.view = key == "view" ? index : columns.view;
        if (const auto name = std::find(names.begin(), bestName, key); name != bestName) {
            bestName = name;
            columns.name = index;
        }
    }
    // Otherwise the last column, unless it is one of Raven's own: its measurements have a unit in brackets.
    const std::string_view last = header[header.size() - 1];
    if (bestName == names.end() && !last.ends_with(')') &&
        header.size() - 1 > std::max(columns.end.index, columns.high.found() ? columns.high.index : 0) &&
        !isAmong(headerKey(last), {"selection", "view", "channel", "beginfile", "endfile", "beginpath", "endpath"})) {
        columns.name = header.size() - 1;
    }
    return columns;
}

/// `rows` stands on the header.
std::vector<LabelCells> readRavenRows(RowReader& rows, const LabelColumns& columns) {
    if (!columns.end.found() || columns.low.found() != columns.high.found()) {
        const char* missing = !columns.end.found()  ? "End Time (s)"
                              : columns.low.found() ? "High Freq (Hz)"
                                                    : "Low Freq (Hz)";
        failAtLine(rows.line(), Text::tr("the column “%1” is missing").with(missing));
    }
    const size_t width = rows.size();
    const std::string beginTitle(rows[columns.begin.index]);
    std::vector<LabelCells> labels;
    std::map<std::string, size_t> bySelection;
    while (rows.next()) {
        if (rows[columns.begin.index] == beginTitle) { // tables that were joined
            bySelection.clear();
            continue;
        }
        if (rows[0].starts_with('#') && !NumberReader::isNumber(rows[columns.end.index])) {
            continue;
        }
        for (size_t index = width; index < rows.size(); ++index) {
            if (!rows[index].empty()) {
                failAtLine(rows.line(), Text::tr("it has more columns than the header").str());
            }
        }
        const auto cell = [&](const NumberColumn& column) { return std::string(rows[column.index]); };
        const LabelCells label{
            rows.line(),         rows.line(),       nameFromCell(rows[columns.name], LabelFormat::Raven),
            cell(columns.begin), cell(columns.end), cell(columns.low),
            cell(columns.high)};
        // Raven lists a selection once for each view and channel.
        const std::string key = std::string(rows[columns.selection]) + '\n' + label.begin + '\n' + label.end;
        const auto [entry, fresh] = bySelection.try_emplace(key, labels.size());
        if (fresh || rows[columns.selection].empty()) {
            labels.push_back(label);
        } else if (headerKey(rows[columns.view]).starts_with("spectrogram")) {
            labels[entry->second] = label;
        }
    }
    return labels;
}

std::vector<LabelCells> readAudacityRows(std::string_view text, char separator, int firstLine) {
    std::vector<LabelCells> labels;
    // Audacity quotes nothing: all after the second tab is the name. A file with quoted times is a spreadsheet's.
    const bool quoted = separator == ';' || separator == ',' || text.starts_with('"');
    for (RowReader rows(text, separator, firstLine); rows.next(quoted ? SIZE_MAX : 2);) {
        if (rows[0].starts_with('#')) {
            continue;
        }
        if (quoted && !rows[3].empty()) {
            failAtLine(rows.line(),
                       Text::tr("it has more than a start, an end and a name. Separate them with tabs").str());
        }
        if (rows[0] == "\\") {
            if (labels.empty() || labels.back().bandLine != 0) {
                failAtLine(rows.line(), Text::tr("these frequencies follow no label").str());
            }
            labels.back().bandLine = rows.line();
            labels.back().low = rows[1];
            labels.back().high = rows[2];
            continue;
        }
        // A moment may be given by one time alone. What begins like a number is a mistyped end, not a name.
        const bool moment =
            rows[2].empty() && rows[1].find_first_of("0123456789") != 0 && !NumberReader::isNumber(rows[1]);
        labels.push_back({rows.line(), 0, nameFromCell(rows[moment ? 1 : 2], LabelFormat::Audacity),
                          std::string(rows[0]), std::string(rows[moment ? 0 : 1])});
    }
    return labels;
}

std::optional<FrequencyRange> bandOf(const LabelCells& cells, const LabelColumns& columns,
                                     const NumberReader& numbers) {
    if (cells.low.empty() && cells.high.empty()) {
        return {};
    }
    const Hertz low = numbers.read(cells.low, cells.bandLine) * columns.low.scale;
    const Hertz high = numbers.read(cells.high, cells.bandLine) * columns.high.scale;
    // Audacity writes -1 for an edge that is not set.
    if (low < 0 && high <= 0) {
        return {};
    }
    const FrequencyRange band{std::max(low, 0.0), high < 0 ? limits::kMaxRate / 2.0 : high};
    if (band.end < band.begin || !std::isfinite(band.end)) {
        failAtLine(cells.bandLine, Text::tr("%1 to %2 Hz is not a rising range of frequencies").with(low, high));
    }
    return band.end > 0 ? std::optional(band) : std::nullopt;
}

std::vector<Label> labelsOf(const std::vector<LabelCells>& rows, const LabelColumns& columns) {
    NumberReader numbers;
    for (const LabelCells& cells : rows) {
        for (const std::string* cell : {&cells.begin, &cells.end, &cells.low, &cells.high}) {
            numbers.observe(*cell);
        }
    }
    std::vector<Label> labels;
    for (const LabelCells& cells : rows) {
        const TimeRange time{numbers.read(cells.begin, cells.line) * columns.begin.scale,
                             numbers.read(cells.end, cells.line) * columns.end.scale};
        if (time.end < time.begin || !std::isfinite(time.begin) || !std::isfinite(time.end)) {
            failAtLine(cells.line,
                       Text::tr("the label ends at %1 s, before it begins at %2 s").with(time.end, time.begin));
        }
        labels.push_back({cells.name, time, bandOf(cells, columns, numbers)});
    }
    return labels;
}

/// The first separator that a line has, in order of how little else it could mean. Commas separate only where the
/// line does not read as numbers with decimal commas between spaces.
char separatorOf(std::string_view line) {
    RowReader words(line, ' ', 1);
    const bool spaced =
        !line.starts_with('"') && words.next(2) && NumberReader::isNumber(words[0]) && NumberReader::isNumber(words[1]);
    if (line.find('\t') != std::string_view::npos) {
        return '\t';
    }
    const size_t semicolon = line.find(';');
    return spaced                                     ? ' '
           : semicolon != std::string_view::npos      ? ';'
           : line.find(',') != std::string_view::npos ? ','
                                                      : ' ';
}

/// Every digit that the value needs to be read back exactly, and at least Audacity's six decimals.
std::string labelNumber(double value) {
    std::array<char, 400> digits{};
    std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed).ptr);
    text += text.find('.') == std::string::npos ? "." : "";
    text.resize(std::max(text.size(), text.find('.') + 7), '0');
    return text;
}

std::string nameAsCell(std::string name, LabelFormat format) {
    std::ranges::replace_if(
        name, [](unsigned char letter) { return letter < ' '; }, ' ');
    name = std::string(trimmed(name));
    if (needsApostrophe(name, format)) {
        return "'" + name;
    }
    if (format == LabelFormat::Audacity || !name.starts_with('"')) {
        return name;
    }
    std::string cell = "\"";
    for (const char letter : name) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell + '"';
}

} // namespace
} // namespace io

std::vector<Label> parseLabels(std::string_view text) {
    int firstStray = 0;
    int strays = 0;
    int number = 1;
    // The first line that is a header or begins with a time tells the format and the separator.
    for (std::string_view rest = text; !rest.empty() && strays < io::kMaxPreambleLines; ++number) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        const char separator = io::separatorOf(line);
        const bool blank = line.find_first_not_of(" \t,;\"") == std::string_view::npos;
        if (!blank && !io::trimmed(line).starts_with('#') && !line.starts_with("sep=")) {
            io::RowReader rows(rest, separator, number);
            if (!rows.next()) {
                break;
            }
            if (io::NumberReader::isNumber(rows[0]) || rows[0] == "\\") {
                if (strays > 0) {
                    break;
                }
                return io::labelsOf(io::readAudacityRows(rest, separator, number), {});
            }
            if (const io::LabelColumns columns = io::columnsOf(rows); columns.begin.found()) {
                return io::labelsOf(io::readRavenRows(rows, columns), columns);
            }
            firstStray = strays++ == 0 ? number : firstStray;
        }
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
    if (strays > 0) {
        io::failAtLine(firstStray, Text::tr("it is neither an Audacity label (start, end and name) nor the header of a "
                                            "Raven table (“Begin Time (s)”, “End Time (s)”)")
                                       .str());
    }
    return {};
}

std::vector<Label> readLabelFile(const Path& path) {
    const std::string text = readTextFile(path);
    try {
        return parseLabels(text);
    } catch (const Error& failure) {
        throw Error(Text::tr("Cannot read “%1”: %2.").with(path, failure.what()));
    }
}

std::string formatLabels(const std::vector<Label>& labels, LabelFormat format, Hertz nyquist) {
    const bool raven = format == LabelFormat::Raven;
    std::string text =
        raven ? "Selection\tView\tChannel\tBegin Time (s)\tEnd Time (s)\tLow Freq (Hz)\tHigh Freq (Hz)\tAnnotation\n"
              : "";
    const auto addRange = [&](const Range<double>& range, char after) {
        text += io::labelNumber(range.begin) + '\t' + io::labelNumber(range.end) + after;
    };
    for (size_t index = 0; index < labels.size(); ++index) {
        const Label& label = labels[index];
        FrequencyRange band = label.band.value_or(FrequencyRange{0, nyquist});
        band.end = std::isfinite(band.end) ? band.end : std::max(band.begin, nyquist);
        text += raven ? std::to_string(index + 1) + "\tSpectrogram 1\t1\t" : "";
        addRange(label.time, '\t');
        if (raven) {
            addRange(band, '\t');
        }
        text += io::nameAsCell(label.name, format) + '\n';
        if (!raven && label.band) {
            text += "\\\t";
            addRange(band, '\n');
        }
    }
    return text;
}

void writeLabelFile(const Path& path, const std::vector<Label>& labels, LabelFormat format, Hertz nyquist) {
    writeWholeFile(path, io::viewOf(formatLabels(labels, format, nyquist)));
}

} // namespace ab
