#include "core/io/label_file.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/label_cells.h"
#include "core/io/metadata.h"
#include "core/io/text_file.h"
#include "core/io/text_table.h"
#include "core/io/unicode.h"

#include <charconv>
#include <map>
#include <set>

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
    std::string file;   ///< its name, in a table over several
    std::string offset; ///< from the start of that file
    int channel = 0;
};

/// A column of numbers, and what turns them into seconds or hertz.
struct NumberColumn {
    size_t index = SIZE_MAX;
    double scale = 1;

    bool found() const { return index != SIZE_MAX; }
};

struct LabelColumns {
    NumberColumn begin, end, low, high, offset;
    size_t file = SIZE_MAX;
    size_t channel = SIZE_MAX;
    size_t name = SIZE_MAX;
    size_t selection = SIZE_MAX;
    size_t view = SIZE_MAX;
};

std::string nameFromCell(std::string_view cell, LabelFormat format, char separator) {
    const bool commas = separator == ',';
    return withApostrophes(std::string(cell), -1,
                           format == LabelFormat::Audacity && !commas ? kAudacityFormulaStarts : kFormulaStarts,
                           commas);
}

/// A row that begins with "#" is a comment, unless a spreadsheet has put an error such as #VALUE! in its first cell.
bool isComment(const RowReader& row) {
    const std::string_view first = row[0];
    const bool likeError = first.ends_with('!') || first.ends_with('?') ||
                           first.find_first_not_of('#') == std::string_view::npos ||
                           isAmong(first, {"#N/A", "#NV", "#N/D", "#N/B"});
    const bool amongNumbers = NumberReader::isNumber(row[1]) || row[1].starts_with('#');
    return first.starts_with('#') && !(first.size() > 2 && likeError && amongNumbers);
}

/// "Begin Time (s)" as "begintimes".
std::string headerKey(std::string_view cell) {
    std::string key = lowerCase(cell);
    std::erase_if(key, [](char letter) { return letter < 'a' || letter > 'z'; });
    return key;
}

/// Where no column has a usual name: the last that is not one of Raven's own, and holds words and not measurements.
size_t guessedNameColumn(RowReader rows, const LabelColumns& columns) {
    std::vector<size_t> candidates;
    for (size_t index = std::max(columns.end.index, columns.high.found() ? columns.high.index : 0) + 1;
         columns.end.found() && index < rows.size(); ++index) {
        if (!rows[index].ends_with(')') &&
            !isAmong(headerKey(rows[index]),
                     {"selection", "view", "channel", "beginfile", "endfile", "beginpath", "endpath", "begindate",
                      "begindatetime", "beginclocktime", "endclocktime"})) {
            candidates.push_back(index);
        }
    }
    size_t last = SIZE_MAX;
    while (rows.next()) {
        for (const size_t index : candidates) {
            const std::string_view cell = rows[index].substr(0, rows[index].find('%'));
            if (!cell.empty() && !NumberReader::isNumber(cell) && NumberReader::isNumber(rows[columns.end.index]) &&
                (last == SIZE_MAX || index > last)) {
                last = index;
            }
        }
    }
    return last;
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
        match(columns.offset, {"fileoffset"});
        columns.file = key == "beginfile" || (key == "beginpath" && columns.file == SIZE_MAX) ? index : columns.file;
        columns.channel = key == "channel" ? index : columns.channel;
        columns.selection = key == "selection" ? index : columns.selection;
        columns.view = key == "view" ? index : columns.view;
        if (const auto name = std::find(names.begin(), bestName, key); name != bestName) {
            bestName = name;
            columns.name = index;
        }
    }
    if (bestName == names.end() && columns.begin.found()) {
        columns.name = guessedNameColumn(header, columns);
    }
    return columns;
}

/// `rows` stands on the header.
std::vector<LabelCells> readRavenRows(RowReader& rows, const LabelColumns& columns, char separator) {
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
    bool severalChannels = false;
    while (rows.next()) {
        if (rows[columns.begin.index] == beginTitle) { // tables that were joined
            bySelection.clear();
            continue;
        }
        if (isComment(rows) && !NumberReader::isNumber(rows[columns.end.index])) {
            continue;
        }
        for (size_t index = width; index < rows.size(); ++index) {
            if (!rows[index].empty()) {
                failAtLine(rows.line(), Text::tr("it has more columns than the header").str());
            }
        }
        const auto cell = [&](const NumberColumn& column) { return std::string(rows[column.index]); };
        const std::string_view file = rows[columns.file];
        LabelCells label{rows.line(),
                         rows.line(),
                         nameFromCell(rows[columns.name], LabelFormat::Raven, separator),
                         cell(columns.begin),
                         cell(columns.end),
                         cell(columns.low),
                         cell(columns.high),
                         std::string(file.substr(file.find_last_of("/\\") + 1)),
                         cell(columns.offset)};
        const std::string_view channel = rows[columns.channel];
        std::from_chars(channel.data(), channel.data() + channel.size(), label.channel);
        label.channel = std::clamp(label.channel, 0, limits::kMaxChannels);
        severalChannels = severalChannels || label.channel > 1;
        // Raven lists a selection once for each view and channel.
        const std::string key = std::string(rows[columns.selection]) + '\n' + label.begin + '\n' + label.end;
        const auto [entry, fresh] = bySelection.try_emplace(key, labels.size());
        if (fresh || rows[columns.selection].empty()) {
            labels.push_back(label);
            continue;
        }
        LabelCells& earlier = labels[entry->second];
        label.channel = earlier.channel = earlier.channel == label.channel ? label.channel : 0;
        if (headerKey(rows[columns.view]).starts_with("spectrogram")) {
            earlier = label;
        }
    }
    // A table that names no channel but the first is most often one of a mono recording, or of a mix.
    std::ranges::for_each(labels, [&](LabelCells& label) { label.channel = severalChannels ? label.channel : 0; });
    return labels;
}

std::vector<LabelCells> readAudacityRows(std::string_view text, char separator, int firstLine) {
    std::vector<LabelCells> labels;
    // Audacity quotes nothing: all after the second tab is the name. A file with quoted times is a spreadsheet's.
    const bool quoted = separator == ';' || separator == ',' || text.starts_with('"');
    for (RowReader rows(text, separator, firstLine); rows.next(quoted ? SIZE_MAX : 2);) {
        if (isComment(rows)) {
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
        labels.push_back({rows.line(), 0, nameFromCell(rows[moment ? 1 : 2], LabelFormat::Audacity, separator),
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

/// Drops the rows of files other than `recording`, and says so. Tells whether times are to count from each row's file.
bool keepRowsOf(const Path& recording, std::vector<LabelCells>& rows, std::vector<std::string>& warnings) {
    std::set<std::string> files;
    std::ranges::for_each(rows, [&](const LabelCells& row) { files.insert(row.file); });
    files.erase("");
    if (files.size() < 2 || recording.empty()) {
        if (files.size() > 1) {
            warnings.push_back(Text::tr("The table covers %1 files, and its times count from the start of the first.")
                                   .with(files.size()));
        }
        return files.size() == 1;
    }
    // The recording may have been converted since.
    const auto stemOf = [](const Path& name) { return lowerCase(name.stem().string()); };
    const bool named = files.contains(recording.filename().string());
    const int line = rows.front().line;
    const size_t others = std::erase_if(rows, [&](const LabelCells& row) {
        return named ? row.file != recording.filename().string() : stemOf(row.file) != stemOf(recording);
    });
    if (rows.empty()) {
        failAtLine(
            line,
            Text::tr("the table covers %1 files, and “%2” is not among them").with(files.size(), recording.filename()));
    }
    if (rows.front().offset.empty() && rows.front().line != line) {
        failAtLine(rows.front().line, Text::tr("the column “%1” is missing").with("File Offset (s)"));
    }
    warnings.push_back(Text::tr("Rows that belong to other files were left out (%1).").with(others));
    return true;
}

LabelList labelsOf(std::vector<LabelCells> rows, const LabelColumns& columns, const Path& recording) {
    NumberReader numbers;
    for (const LabelCells& cells : rows) {
        for (const std::string* cell : {&cells.begin, &cells.end, &cells.low, &cells.high, &cells.offset}) {
            numbers.observe(*cell);
        }
    }
    LabelList list;
    const bool withinFile = keepRowsOf(recording, rows, list.warnings);
    for (const LabelCells& cells : rows) {
        TimeRange time{numbers.read(cells.begin, cells.line) * columns.begin.scale,
                       numbers.read(cells.end, cells.line) * columns.end.scale};
        if (withinFile && !cells.offset.empty()) {
            const Seconds offset = numbers.read(cells.offset, cells.line) * columns.offset.scale;
            time = offset == time.begin ? time : TimeRange{offset, offset + (time.end - time.begin)};
        }
        if (time.end < time.begin || !std::isfinite(time.begin) || !std::isfinite(time.end)) {
            failAtLine(cells.line,
                       Text::tr("the label ends at %1 s, before it begins at %2 s").with(time.end, time.begin));
        }
        list.labels.push_back({cells.name, time, bandOf(cells, columns, numbers), cells.channel});
    }
    return list;
}

/// The first separator that a line has, in order of how little else it could mean. Commas separate only where the
/// line does not read as numbers with decimal commas between spaces.
char separatorOf(std::string_view line) {
    // What stands within a quoted name separates nothing.
    const std::string_view unquoted = line.substr(0, line.find('"'));
    RowReader words(unquoted, ' ', 1);
    const bool spaced = words.next(2) && NumberReader::isNumber(words[0]) && NumberReader::isNumber(words[1]);
    if (line.find('\t') != std::string_view::npos) {
        return '\t';
    }
    const size_t semicolon = (unquoted.empty() ? line : unquoted).find(';');
    return spaced                                     ? ' '
           : semicolon != std::string_view::npos      ? ';'
           : line.find(',') != std::string_view::npos ? ','
                                                      : ' ';
}

} // namespace
} // namespace io

LabelList parseLabels(std::string_view text, const Path& recording) {
    int firstStray = 0;
    int strays = 0;
    int number = 1;
    // The first line that is a header or begins with a time tells the format and the separator.
    for (std::string_view rest = text; !rest.empty() && strays < io::kMaxPreambleLines; ++number) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        const char separator = io::separatorOf(line);
        const bool blank = line.find_first_not_of(" \t,;\"") == std::string_view::npos;
        if (io::trimmed(line).starts_with('#')) {
            if (io::RowReader row(line.substr(0, line.find('"')), separator, number);
                row.next(2) && !io::isComment(row)) {
                return io::labelsOf(io::readAudacityRows(rest, separator, number), {}, {});
            }
        } else if (!blank && !line.starts_with("sep=")) {
            // Audacity's names may hold any quotation marks.
            io::RowReader rows(rest, separator, number);
            if (!rows.next(io::NumberReader::isNumber(line.substr(0, line.find(separator))) ? 2 : SIZE_MAX)) {
                break;
            }
            // A title may stand above the labels, but what has an end after a tab is a label whose start is wrong.
            if (io::NumberReader::isNumber(rows[0]) || rows[0] == "\\" ||
                (separator == '\t' && rows.size() <= 3 && io::NumberReader::isNumber(rows[1]))) {
                return io::labelsOf(io::readAudacityRows(rest, separator, number), {}, {});
            }
            if (const io::LabelColumns columns = io::columnsOf(rows); columns.begin.found()) {
                return io::labelsOf(io::readRavenRows(rows, columns, separator), columns, recording);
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

LabelList readLabelFile(const Path& path, const Path& recording) {
    const std::string text = readTextFile(path);
    try {
        return parseLabels(text, recording);
    } catch (const Error& failure) {
        throw Error(Text::tr("Cannot read “%1”: %2.").with(path, failure.what()));
    }
}

} // namespace ab
