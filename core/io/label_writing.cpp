#include "core/io/bytes.h"
#include "core/io/label_cells.h"
#include "core/io/label_file.h"
#include "core/io/unicode.h"

#include <array>
#include <charconv>

namespace ab {
namespace io {
namespace {

/// Every digit that the value needs to be read back exactly, and at least Audacity's six decimals.
std::string labelNumber(double value) {
    std::array<char, 400> digits{};
    std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed).ptr);
    text += text.find('.') == std::string::npos ? "." : "";
    text.resize(std::max(text.size(), text.find('.') + 7), '0');
    return text;
}

std::string nameAsCell(std::string name, LabelFormat format, char separator) {
    std::ranges::replace_if(
        name, [](unsigned char letter) { return letter < ' '; }, ' ');
    const bool commas = separator == ',';
    const bool audacity = format == LabelFormat::Audacity && !commas;
    name = withApostrophes(std::string(trimmed(name)), 1, audacity ? kAudacityFormulaStarts : kFormulaStarts, commas);
    if (audacity || (!commas && !name.starts_with('"'))) {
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

std::string formatLabels(const std::vector<Label>& labels, LabelFormat format, Hertz nyquist, char separator) {
    std::string text;
    const auto addRow = [&](std::initializer_list<std::string> cells) {
        std::ranges::for_each(cells, [&](const std::string& cell) { text += cell + separator; });
        text.back() = '\n';
    };
    if (format == LabelFormat::Raven) {
        addRow({"Selection", "View", "Channel", "Begin Time (s)", "End Time (s)", "Low Freq (Hz)", "High Freq (Hz)",
                "Annotation"});
    }
    const int channels = labels.empty() ? 1 : std::max(std::ranges::max(labels, {}, &Label::channel).channel, 1);
    for (size_t index = 0; index < labels.size(); ++index) {
        const Label& label = labels[index];
        const FrequencyRange band = label.band.value_or(FrequencyRange{0, nyquist});
        const std::string begin = io::labelNumber(label.time.begin);
        const std::string end = io::labelNumber(label.time.end);
        const std::string low = io::labelNumber(band.begin);
        const std::string high = io::labelNumber(std::isfinite(band.end) ? band.end : std::max(band.begin, nyquist));
        const std::string name = io::nameAsCell(label.name, format, separator);
        if (format == LabelFormat::Audacity) {
            addRow({begin, end, name});
            if (label.band) {
                addRow({"\\", low, high});
            }
            continue;
        }
        for (int channel = 1; channel <= channels; ++channel) {
            if (label.channel == 0 || label.channel == channel) {
                addRow(
                    {std::to_string(index + 1), "Spectrogram 1", std::to_string(channel), begin, end, low, high, name});
            }
        }
    }
    return text;
}

void writeLabelFile(const Path& path, const std::vector<Label>& labels, LabelFormat format, Hertz nyquist) {
    const char separator = lowerCase(path.extension().string()) == ".csv" ? ',' : '\t';
    writeWholeFile(path, io::viewOf(formatLabels(labels, format, nyquist, separator)));
}

} // namespace ab
