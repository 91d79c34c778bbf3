#include "core/batch/export_arguments.h"

#include "core/base/limits.h"
#include "core/io/unicode.h"

namespace ab {
namespace {

std::map<std::string, std::string> tagsGivenAs(const std::vector<std::string>& settings) {
    std::map<std::string, std::string> tags;
    for (const std::string& setting : settings) {
        const size_t sign = setting.find('=');
        const std::string name(io::trimmed(setting.substr(0, sign)));
        if (sign == std::string::npos || name.empty() ||
            std::ranges::any_of(name, [](unsigned char letter) { return letter < ' ' || letter > '}'; })) {
            throw UsageError(Text::tr("A tag is a plain name, “=” and a text, such as title=Interview, not “%1”.")
                                 .with(shortened(setting)));
        }
        tags[name] = io::chunkText(setting.substr(sign + 1));
    }
    return tags;
}

} // namespace

Parameters exportParameters() {
    using Type = Parameter::Type;
    return {{.key = "encoding",
             .help = Text::tr("The sample format, such as pcm16, pcm24 or float32. The source’s by default."),
             .type = Type::Word},
            {.key = "dither", .help = Text::tr("Add dither if the depth is reduced."), .type = Type::Flag},
            {.key = "rate",
             .help = Text::tr("Convert to this sample rate."),
             .type = Type::Integer,
             .unit = Unit::Frequency,
             .minimum = limits::kMinRate,
             .maximum = limits::kMaxRate},
            {.key = "channel_count",
             .help = Text::tr("Mix to so many channels; 1 is mono."),
             .type = Type::Integer,
             .minimum = 1,
             .maximum = limits::kMaxChannels},
            {.key = "pick", .help = Text::tr("Write only these channels, such as 1,2."), .type = Type::Channels},
            {.key = "bitrate",
             .help = Text::tr("The bit rate of a lossy format, in kbit/s."),
             .type = Type::Integer,
             .minimum = 6,
             .maximum = 4096},
            {.key = "codec_quality",
             .help = Text::tr("In place of a bit rate: the quality of a lossy format. More is better and larger."),
             .minimum = 0,
             .maximum = 10},
            {.key = "tag",
             .help = Text::tr("Set a tag, as KEY=VALUE; an empty value takes it away. It can be repeated."),
             .type = Type::Words},
            {.key = "cover", .help = Text::tr("A JPEG or PNG picture for the cover."), .type = Type::File},
            {.key = "split",
             .help = Text::tr("Write one file for each channel or each label, with its number and name added."),
             .type = Type::Choice,
             .choices = {{"channels"}, {"labels"}}}};
}

ExportOptions exportOptionsOf(const Arguments& arguments) {
    const auto word = [&](ArgumentName key) { return arguments.has(key) ? arguments.word(key) : ""; };
    const auto whole = [&](ArgumentName key) { return static_cast<int>(arguments.numberOr(key, 0)); };
    if (arguments.has("bitrate") && arguments.has("codec_quality")) {
        throw UsageError(Text::tr("Give either --bitrate or --codec-quality."));
    }
    std::vector<int> picked = arguments.list<int>("pick");
    std::ranges::for_each(picked, [](int& channel) { --channel; });
    return {.encoding = word("encoding"),
            .dither = arguments.flag("dither"),
            .rate = whole("rate"),
            .picked = picked,
            .channelCount = whole("channel_count"),
            .codec = {whole("bitrate"),
                      arguments.has("codec_quality") ? std::optional(arguments.number("codec_quality")) : std::nullopt},
            .tags = tagsGivenAs(arguments.list<std::string>("tag")),
            .cover = word("cover"),
            .split = word("split") == "channels" ? Split::ByChannel
                     : word("split") == "labels" ? Split::ByLabel
                                                 : Split::None};
}

bool asksForDelivery(const ExportOptions& options) {
    return options.rate != 0 || !options.picked.empty() || options.channelCount != 0 || options.codec.bitrate != 0 ||
           options.codec.quality || !options.tags.empty() || !options.cover.empty() || options.split != Split::None;
}

} // namespace ab
