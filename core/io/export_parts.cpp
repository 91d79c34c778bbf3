#include "core/io/export_parts.h"

#include "core/io/channel_layout.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

namespace ab::io {
namespace {

/// "talk-03-Café.wav". A name is made fit for any file system, and cannot lead into another folder.
Path partPath(const Path& whole, size_t number, size_t count, const std::string& name) {
    constexpr size_t kLongestPartName = 80;
    std::string digits = std::to_string(number);
    std::string plain(trimmed(name == digits ? "" : name.substr(0, kLongestPartName)));
    plain.resize(validUtf8Length(plain));
    std::ranges::replace_if(
        plain,
        [](unsigned char byte) {
            return byte < ' ' || std::string_view(R"(/\:*?"<>|)").find(byte) != std::string::npos;
        },
        '_');
    digits.insert(0, std::to_string(count).size() - digits.size(), '0');
    return whole.parent_path() /
           (whole.stem().string() + '-' + digits + (plain.empty() ? "" : '-' + plain) + whole.extension().string());
}

std::vector<ExportPart> channelParts(const Path& path, const Snapshot& audio, const SourceFormat& source,
                                     const ExportOptions& options) {
    const std::vector<std::string> names = channelNamesOf(source, audio.channels());
    std::vector<ExportPart> parts;
    for (const int channel : options.picked.empty() ? everyChannelOf(audio) : options.picked) {
        ExportPart& part =
            parts.emplace_back(ExportPart{partPath(path, channel + 1, names.size(), names[channel]), options});
        part.options.picked = {channel};
        part.options.level.reset(); // or they would no longer add up to the whole
    }
    return parts;
}

/// A label at a moment lasts until the next one.
std::vector<ExportPart> labelParts(const Path& path, const Snapshot& audio, const ExportOptions& options) {
    const std::vector<Label> labels = options.labels.value_or(std::vector<Label>());
    std::vector<std::pair<std::string, FrameRange>> stretches;
    for (const Label& label : labels) {
        FrameRange range = framesOf(label, audio.rate());
        if (range.empty()) {
            const auto next = std::ranges::upper_bound(labels, label.time.begin, {},
                                                       [](const Label& other) { return other.time.begin; });
            range.end = next == labels.end() ? audio.frames() : framesOf(*next, audio.rate()).begin;
        }
        if (range = range.within(options.range.value_or(audio.whole())).within(audio.whole()); !range.empty()) {
            stretches.emplace_back(label.name, range);
        }
    }
    if (stretches.empty()) {
        throw Error(Text::tr("Cannot write one file for each label: the sound to export has none."));
    }
    ExportOptions own = options;
    own.labels.emplace();
    std::vector<ExportPart> parts;
    for (const auto& [name, range] : stretches) {
        const size_t number = parts.size() + 1;
        ExportPart& part = parts.emplace_back(ExportPart{partPath(path, number, stretches.size(), name), own});
        part.options.range = range;
        part.options.tags.insert({{"TITLE", name}, {"TRACKNUMBER", std::to_string(number)}});
    }
    return parts;
}

} // namespace

std::vector<ExportPart> partsOf(const Path& path, const Snapshot& audio, const SourceFormat& source,
                                const ExportOptions& options) {
    for (const int channel : options.picked) {
        if (channel >= audio.channels()) {
            throw Error(Text::tr("There is no channel %1: the recording has %2.").with(channel + 1, audio.channels()));
        }
    }
    ExportOptions each = options;
    each.split = Split::None;
    each.tags.clear();
    for (const auto& [name, text] : options.tags) {
        each.tags[commonTagName(name)] = text;
    }
    return options.split == Split::ByChannel ? channelParts(path, audio, source, each)
           : options.split == Split::ByLabel ? labelParts(path, audio, each)
                                             : std::vector{ExportPart{path, each}};
}

} // namespace ab::io
