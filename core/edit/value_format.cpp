#include "core/edit/value_format.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/edit/clip_format.h"
#include "core/edit/song.h"

#include <charconv>

namespace ab {
namespace {

/// Beyond any recording, and small enough that no arithmetic on a position overflows.
constexpr double kLargestCoordinate = 1e7;

/// A copy from another recording is written into its step's entry up to this length. The entry goes into the journal
/// before the step shows, so a longer one would make pasting slow.
constexpr Seconds kLongestCarriedCopy = 10;
constexpr const char* kLeftOutKey = "left_out";

Json songToJson(const Song& song) {
    if (isLeftOut(song)) {
        return {{"name", song.name}, {kLeftOutKey, true}};
    }
    Clip clip = clipOf(song.audio, song.audio.whole());
    clip.name = song.name;
    return clipToJson(clip);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double number = 0;
    const auto [end, failure] = std::from_chars(text.begin(), text.end(), number);
    return failure == std::errc() && end == text.end() && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (size_t next = text.find(separator); next != std::string_view::npos; next = text.find(separator)) {
        parts.push_back(text.substr(0, next));
        text.remove_prefix(next + 1);
    }
    parts.push_back(text);
    return parts;
}

[[noreturn]] void refuse(const std::string& key, const Text& wanted, std::string_view given) {
    throw UsageError(Text::tr("“%1” must be %2, not “%3”.").with(key, wanted, shortened(given)));
}

Text expectation(const Parameter& parameter) {
    switch (parameter.type) {
    case Parameter::Type::Number:
    case Parameter::Type::Integer:
        return parameter.unit == Unit::Time ? Text::tr("a time such as 12.5 or 1:02.5")
                                            : Text::tr("a number such as 12.5");
    case Parameter::Type::Flag:
        return Text::tr("true or false");
    case Parameter::Type::Channels:
        return Text::tr("channel numbers from 1, such as 1,2");
    case Parameter::Type::Points:
        return Text::tr("a list of [seconds, hertz] or [seconds, hertz, pressure from 0 to 1]");
    case Parameter::Type::Shapes:
        return Text::tr(
            "a list of objects with “from” before “to” and “low” below “high”, or an “outline” around an area");
    case Parameter::Type::Placements:
        return Text::tr("a list of objects with “from”, as “find” prints them");
    case Parameter::Type::Sounds:
    case Parameter::Type::Files:
        return Text::tr("a file’s name, or a list of them");
    case Parameter::Type::Object:
        return Text::tr("a JSON object");
    default:
        return Text::tr("text");
    }
}

bool isCoordinate(const Json& json) {
    return json.is_number() && std::abs(json.get<double>()) <= kLargestCoordinate;
}

std::optional<Value> channelsFrom(const Json& list) {
    std::vector<int> channels;
    for (const Json& item : list) {
        const double number = item.is_number() ? item.get<double>() : 0;
        if (number < 1 || number > limits::kMaxChannels || number != std::round(number)) {
            return std::nullopt;
        }
        channels.push_back(static_cast<int>(number));
    }
    std::ranges::sort(channels);
    channels.erase(std::unique(channels.begin(), channels.end()), channels.end());
    return channels;
}

std::vector<PathPoint> pathFrom(const Parameter& parameter, const Json& list) {
    std::vector<PathPoint> path;
    for (const Json& item : list) {
        if (!item.is_array() || item.size() < 2 || item.size() > 3 ||
            !std::all_of(item.begin(), item.end(), isCoordinate) ||
            (item.size() == 3 && (item[2] < 0 || item[2] > 1))) {
            refuse(parameter.key, expectation(parameter), jsonText(item));
        }
        path.push_back({item[0].get<double>(), item[1].get<double>(), item.size() == 3 ? item[2].get<double>() : 1});
    }
    return path;
}

Shape shapeFrom(const Parameter& parameter, const Json& object) {
    static const Parameters kKeys = {{.key = "from", .unit = Unit::Time},
                                     {.key = "to", .unit = Unit::Time},
                                     {.key = "low"},
                                     {.key = "high"},
                                     {.key = "outline", .type = Parameter::Type::Points},
                                     {.key = "subtract", .type = Parameter::Type::Flag}};
    if (!object.is_object()) {
        refuse(parameter.key, expectation(parameter), jsonText(object));
    }
    const Arguments given = argumentsFromJson(kKeys, object);
    Shape shape{{{given.numberOr("from", -kEndless), given.numberOr("to", kEndless)},
                 {given.numberOr("low", -kEndless), given.numberOr("high", kEndless)}},
                given.flag("subtract")};
    if (given.has("outline")) {
        if (shape.box != Box{}) {
            throw UsageError(Text::tr("A shape has either an “outline” or edges, not both."));
        }
        shape = shapeWithin(given.get<std::vector<PathPoint>>("outline"), shape.subtract);
    }
    if (shape.box.time.empty() || shape.box.band.empty()) {
        refuse(parameter.key, expectation(parameter), jsonText(object));
    }
    return shape;
}

Json shapeToJson(const Shape& shape) {
    Json object = Json::object();
    for (const auto& [key, edge] : {std::pair{"from", shape.box.time.begin}, std::pair{"to", shape.box.time.end},
                                    std::pair{"low", shape.box.band.begin}, std::pair{"high", shape.box.band.end}}) {
        if (std::isfinite(edge) && shape.outline.empty()) {
            object[key] = edge;
        }
    }
    if (!shape.outline.empty()) {
        object["outline"] = valueToJson(shape.outline);
    }
    if (shape.subtract) {
        object["subtract"] = true;
    }
    return object;
}

std::vector<NameOrClip> soundsFrom(const Json& list) {
    std::vector<NameOrClip> sounds;
    for (const Json& item : list) {
        sounds.push_back(item.is_string() ? NameOrClip(item.get<std::string>()) : clipFromJson(item));
    }
    return sounds;
}

std::optional<Value> structuredValue(const Parameter& parameter, const Json& json) {
    const bool list = json.is_array() && !json.empty();
    switch (parameter.type) {
    case Parameter::Type::Number:
    case Parameter::Type::Integer:
        return json.is_number() ? std::optional<Value>(json.get<double>()) : std::nullopt;
    case Parameter::Type::Flag:
        return json.is_boolean() ? std::optional<Value>(json.get<bool>()) : std::nullopt;
    case Parameter::Type::Channels:
        return list || json.is_number() ? channelsFrom(json) : std::nullopt;
    case Parameter::Type::Object:
        return json.is_object() ? std::optional<Value>(jsonText(json)) : std::nullopt;
    case Parameter::Type::Points:
        return list ? std::optional<Value>(pathFrom(parameter, json)) : std::nullopt;
    case Parameter::Type::Sound:
    case Parameter::Type::Recording:
        if (json.contains(kLeftOutKey)) {
            throw UsageError(Text::tr("It pasted more sound from elsewhere than a recipe can carry. Export that sound, "
                                      "and insert the file instead."));
        }
        return json.is_object() ? std::optional<Value>(clipFromJson(json)) : std::nullopt;
    case Parameter::Type::Sounds:
        return list ? std::optional<Value>(soundsFrom(json)) : std::nullopt;
    case Parameter::Type::Placements:
        return json.is_array() ? std::optional<Value>(placementsFromJson(json)) : std::nullopt;
    case Parameter::Type::Files:
        return list && std::all_of(json.begin(), json.end(), [](const Json& name) { return name.is_string(); })
                   ? std::optional<Value>(json.get<std::vector<std::string>>())
                   : std::nullopt;
    case Parameter::Type::Shapes: {
        std::vector<Shape> shapes;
        for (size_t i = 0; list && i < json.size(); ++i) {
            shapes.push_back(shapeFrom(parameter, json[i]));
        }
        return list ? std::optional<Value>(std::move(shapes)) : std::nullopt;
    }
    default:
        return std::nullopt;
    }
}

} // namespace

std::optional<Seconds> parseTime(std::string_view text) {
    const std::vector<std::string_view> parts = splitAt(text, ':');
    if (parts.size() == 1) {
        return parseNumber(text);
    }
    Seconds time = 0;
    for (size_t i = 0; i < parts.size(); ++i) {
        const std::optional<double> part = parseNumber(parts[i]);
        const bool last = i + 1 == parts.size();
        if (!part || parts.size() > 3 || std::signbit(*part) || (i > 0 && *part >= 60) ||
            (!last && *part != std::round(*part))) {
            return std::nullopt;
        }
        time = time * 60 + *part;
    }
    return time;
}

Value valueFromText(const Parameter& parameter, std::string_view text) {
    std::optional<Value> value;
    switch (parameter.type) {
    case Parameter::Type::Number:
    case Parameter::Type::Integer:
        value = parameter.unit == Unit::Time ? parseTime(text) : parseNumber(text);
        break;
    case Parameter::Type::Choice:
        return lowerCase(text);
    case Parameter::Type::Word:
    case Parameter::Type::File:
    case Parameter::Type::Sound:
    case Parameter::Type::Recording:
        value = text.empty() ? std::nullopt : std::optional(std::string(text));
        break;
    case Parameter::Type::Sounds:
        value = text.empty() ? std::nullopt : std::optional(std::vector<NameOrClip>{std::string(text)});
        break;
    case Parameter::Type::Files:
    case Parameter::Type::Words:
        value = text.empty() ? std::nullopt : std::optional(std::vector{std::string(text)});
        break;
    case Parameter::Type::Channels: {
        Json list = Json::array();
        for (const std::string_view part : splitAt(text, ',')) {
            list.push_back(parseNumber(part).value_or(0));
        }
        value = channelsFrom(list);
        break;
    }
    default:
        try {
            value = structuredValue(parameter, parseJson(text));
        } catch (const JsonError&) {
            value.reset();
        }
    }
    if (!value) {
        refuse(parameter.key, expectation(parameter), text);
    }
    return *value;
}

Value valueFromJson(const Parameter& parameter, const Json& json) {
    if (json.is_string()) {
        return valueFromText(parameter, json.get_ref<const std::string&>());
    }
    std::optional<Value> value = structuredValue(parameter, json);
    if (!value) {
        refuse(parameter.key, expectation(parameter), jsonText(json));
    }
    return std::move(*value);
}

Arguments argumentsFromJson(const Parameters& parameters, const Json& object) {
    Arguments arguments;
    for (const auto& [key, value] : object.items()) {
        const Parameter* parameter = findParameter(parameters, key);
        if (parameter == nullptr) {
            std::vector<std::string> keys(parameters.size());
            std::ranges::transform(parameters, keys.begin(), &Parameter::key);
            throw UsageError(Text::tr("There is no key “%1”. The keys are %2.").with(shortened(key), listText(keys)));
        }
        if (arguments.has(parameter->key)) {
            throw UsageError(Text::tr("The key “%1” is given twice.").with(parameter->key));
        }
        arguments.set(parameter->key, valueFromJson(*parameter, value));
    }
    return arguments;
}

bool isLeftOut(const Song& copy) {
    return copy.audio.duration() > kLongestCarriedCopy;
}

Json valueToJson(const Value& value) {
    Json list = Json::array();
    if (const auto* path = std::get_if<std::vector<PathPoint>>(&value)) {
        for (const PathPoint& point : *path) {
            list.push_back(point.pressure == 1 ? Json::array({point.time, point.frequency})
                                               : Json::array({point.time, point.frequency, point.pressure}));
        }
    } else if (const auto* shapes = std::get_if<std::vector<Shape>>(&value)) {
        std::ranges::transform(*shapes, std::back_inserter(list), shapeToJson);
    } else if (const auto* channels = std::get_if<std::vector<int>>(&value)) {
        list = *channels;
    } else if (const auto* names = std::get_if<std::vector<std::string>>(&value)) {
        list = *names;
    } else if (const auto* sounds = std::get_if<std::vector<NameOrClip>>(&value)) {
        for (const NameOrClip& sound : *sounds) {
            list.push_back(std::visit([](const auto& item) { return valueToJson(item); }, sound));
        }
    } else if (const auto* clip = std::get_if<Clip>(&value)) {
        return clipToJson(*clip);
    } else if (const auto* song = std::get_if<SongPtr>(&value)) {
        return songToJson(**song);
    } else if (const auto* placements = std::get_if<std::vector<Placement>>(&value)) {
        return placementsToJson(*placements);
    } else if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    } else if (const auto* flag = std::get_if<bool>(&value)) {
        return *flag;
    } else {
        return std::get<std::string>(value);
    }
    return list;
}

} // namespace ab
