#include "core/edit/clip_format.h"

#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/edit/value_format.h"

#include <cstring>

namespace ab {
namespace {

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/// 120 dB above full scale. Beyond it a sample is damage, and its square could overflow.
constexpr float kLargestSample = 1e6F;

std::string toBase64(std::span<const std::byte> bytes) {
    std::string text;
    for (size_t at = 0; at < bytes.size(); at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; ++i) {
            group = group << 8U | (i < bytes.size() ? std::to_integer<uint32_t>(bytes[i]) : 0);
        }
        for (size_t i = 0; i < 4; ++i) {
            text += at + i <= bytes.size() ? kBase64Digits[group >> (18 - 6 * i) & 63U] : '=';
        }
    }
    return text;
}

/// Empty if `text` is not Base64.
std::string fromBase64(std::string_view text) {
    std::string bytes;
    uint32_t held = 0;
    uint32_t bits = 0;
    for (const char letter : text.substr(0, text.find_last_not_of('=') + 1)) {
        const size_t digit = kBase64Digits.find(letter);
        if (digit == std::string_view::npos) {
            return {};
        }
        held = held << 6U | static_cast<uint32_t>(digit);
        bits += 6;
        if (bits >= 8) {
            bits -= 8;
            bytes += static_cast<char>(held >> bits);
        }
    }
    return bytes;
}

Parameter countKey(const char* key, double least, double most) {
    return {.key = key, .type = Parameter::Type::Integer, .minimum = least, .maximum = most, .required = true};
}

Arguments membersOf(const Parameters& keys, const Json& object) {
    if (!object.is_object()) {
        throw UsageError(Text::tr("“%1” stands where an object should.").with(shortened(jsonText(object))));
    }
    return completed(keys, argumentsFromJson(keys, object));
}

} // namespace

Json clipToJson(const Clip& clip) {
    Json object = {{"rate", clip.rate}, {"channels", clip.channels}, {"mixed", clip.mixed}};
    if (!clip.name.empty()) {
        object["name"] = clip.name;
    }
    if (clip.band) {
        object.update({{"low", clip.band->begin}, {"high", clip.band->end}});
    }
    object["samples"] = toBase64(std::as_bytes(std::span(*clip.interleaved)));
    return object;
}

Clip clipFromJson(const Json& object) {
    static const Parameters kKeys = {{.key = "name", .type = Parameter::Type::Word, .fallback = std::string()},
                                     countKey("rate", limits::kMinRate, limits::kMaxRate),
                                     countKey("channels", 1, limits::kMaxChannels),
                                     {.key = "mixed", .type = Parameter::Type::Flag},
                                     {.key = "low", .minimum = 0, .maximum = limits::kMaxRate},
                                     {.key = "high", .minimum = 0, .maximum = limits::kMaxRate},
                                     {.key = "samples", .type = Parameter::Type::Word, .required = true}};
    const Arguments given = membersOf(kKeys, object);
    Clip clip{given.word("name"), given.integer("rate"), given.integer("channels")};
    clip.mixed = given.flag("mixed");
    if (given.has("low") || given.has("high")) {
        clip.band = {given.numberOr("low", 0), given.numberOr("high", clip.rate / 2.0)};
    }
    const std::string bytes = fromBase64(given.word("samples"));
    std::vector<float> samples(bytes.size() / sizeof(float));
    if (!samples.empty()) {
        std::memcpy(samples.data(), bytes.data(), samples.size() * sizeof(float));
    }
    if (samples.empty() || bytes.size() % (sizeof(float) * clip.channels) != 0 ||
        !std::ranges::all_of(samples, [](float sample) { return std::abs(sample) <= kLargestSample; })) {
        throw UsageError(Text::tr("“samples” must be whole frames of finite 32-bit floats, in Base64."));
    }
    clip.interleaved = std::make_shared<const std::vector<float>>(std::move(samples));
    if (clip.duration() > Clip::kLongest || (clip.band && clip.band->empty())) {
        throw UsageError(
            Text::tr("A sound lasts %1 s at most, and its “low” is below its “high”.").with(Clip::kLongest));
    }
    return clip;
}

Json placementsToJson(const std::vector<Placement>& placements) {
    Json list = Json::array();
    for (const Placement& placement : placements) {
        list.push_back({{"from", placement.from}, {"speed", placement.speed}, {"semitones", placement.semitones}});
        if (placement.example > 0) {
            list.back()["example"] = placement.example;
        }
    }
    return list;
}

std::vector<Placement> placementsFromJson(const Json& list) {
    static const Parameters kKeys = {
        {.key = "from",
         .help = Text::tr("Where the match starts."),
         .unit = Unit::Time,
         .minimum = -2 * Clip::kLongest,
         .maximum = limits::kMaxHours * 3600.0,
         .required = true},
        {.key = "speed", .minimum = 0.5, .maximum = 2, .fallback = 1.0},
        {.key = "semitones", .minimum = -24, .maximum = 24, .fallback = 0.0},
        {.key = "example", .type = Parameter::Type::Integer, .minimum = 0, .maximum = 1000, .fallback = 0.0},
        {.key = "to"},
        {.key = "low"},
        {.key = "high"},
        {.key = "score"},
        {.key = "db"}};
    std::vector<Placement> placements;
    for (const Json& item : list) {
        const Arguments given = membersOf(kKeys, item);
        placements.push_back(
            {given.number("from"), given.number("speed"), given.number("semitones"), given.integer("example")});
    }
    return placements;
}

} // namespace ab
