#pragma once

#include "core/audio/clip.h"
#include "core/base/text.h"
#include "core/edit/argument_name.h"
#include "core/edit/regions/selection.h"
#include "core/edit/regions/stroke.h"

#include <map>
#include <optional>
#include <variant>

namespace ab {

/// An item of a list of sounds.
using NameOrClip = std::variant<std::string, Clip>;

struct Song;
using SongPtr = std::shared_ptr<const Song>;

/// Numbers, times and counts are doubles; choices, file names and JSON objects are strings; channels count from 1.
/// A sound is a `Clip`, or a name until `Document::tryOut` has loaded it. A recording is a file's name, a `Clip`, or a
/// `SongPtr`, which is how the window hands over a copy that may be too long for a recipe.
using Value = std::variant<double, bool, std::string, std::vector<int>, std::vector<PathPoint>, std::vector<Shape>,
                           Clip, std::vector<Placement>, std::vector<std::string>, std::vector<NameOrClip>, SongPtr>;

enum class Unit { None, Time, Frequency, Level, Share, Semitones, Pixels, Loudness };

struct Choice {
    std::string name;
    Text title;
};

/// One setting of an edit or command. Its recipe key, its option, its help and its control in the window all come
/// from this declaration.
struct Parameter {
    enum class Type {
        Number,
        Integer,
        Flag,
        Choice,
        Word,
        File,
        Channels,
        Points,
        Shapes,
        Sound,
        Sounds,
        Placements,
        Files,
        Recording,
        Words,
        Object
    };

    std::string key; ///< with underscores; the option has dashes in their place
    Text title;
    Text help;
    Type type = Type::Number;
    Unit unit = Unit::None;
    double minimum = -kEndless;
    double maximum = kEndless;
    std::optional<Value> fallback; ///< none: it is required, or leaving it out has a meaning of its own
    bool required = false;
    std::vector<Choice> choices;
};

using Parameters = std::vector<Parameter>;

Parameters operator+(Parameters first, const Parameters& second);

/// The parameter with this key, written with dashes or underscores in any letter case, or null.
const Parameter* findParameter(const Parameters& parameters, std::string_view key);
/// Throws `std::out_of_range`, as for any bug, if it is not there.
Parameter parameterNamed(const Parameters& parameters, ArgumentName key);
/// Those with these keys, in the order of the keys.
Parameters parametersNamed(const Parameters& parameters, const std::vector<ArgumentName>& keys);

/// Values by key.
class Arguments {
public:
    struct Entry {
        ArgumentName key;
        Value value;
    };

    Arguments() = default;
    Arguments(std::initializer_list<Entry> entries);

    void set(ArgumentName key, Value value) { values_.insert_or_assign(key.str(), std::move(value)); }
    void erase(ArgumentName key) { values_.erase(key.str()); }
    /// Takes over all values of `other`.
    void merge(const Arguments& other);

    bool has(ArgumentName key) const { return values_.contains(key.str()); }
    const Value& value(ArgumentName key) const { return values_.at(key.str()); }
    template <typename Type>
    const Type& get(ArgumentName key) const {
        return std::get<Type>(value(key));
    }
    double number(ArgumentName key) const { return get<double>(key); }
    double numberOr(ArgumentName key, double absent) const { return has(key) ? number(key) : absent; }
    /// Empty if it is left out.
    template <typename Item>
    std::vector<Item> list(ArgumentName key) const {
        return has(key) ? get<std::vector<Item>>(key) : std::vector<Item>();
    }
    int integer(ArgumentName key) const { return static_cast<int>(number(key)); }
    bool flag(ArgumentName key) const { return has(key) && get<bool>(key); }
    const std::string& word(ArgumentName key) const { return get<std::string>(key); }

    bool operator==(const Arguments&) const = default;

private:
    std::map<std::string, Value> values_;
};

/// Whether `arguments` give one file's name for this parameter. A noise profile may be JSON instead.
bool namesFile(const Parameter& parameter, const Arguments& arguments);

/// Those of `given` that `parameters` declares, with defaults for the rest.
/// Throws `UsageError` for a value out of range or a required one that is missing.
Arguments completed(const Parameters& parameters, const Arguments& given);

} // namespace ab
