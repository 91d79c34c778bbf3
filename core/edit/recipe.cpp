#include "core/edit/recipe.h"

#include "core/base/json.h"
#include "core/edit/value_format.h"

namespace ab {
namespace {

/// Removes the member `key`, in any letter case, and returns it; null if there is none.
Json takeMember(Json& object, const std::string& key) {
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (lowerCase(member.key()) == key) {
            Json value = std::move(*member);
            object.erase(member);
            return value;
        }
    }
    return nullptr;
}

/// The "samples" of the sounds that an entry carries.
std::vector<Json*> samplesIn(Json& entry) {
    std::vector<Json*> found;
    const auto look = [&](Json& value) {
        if (value.is_object() && value.contains("samples")) {
            found.push_back(&value["samples"]);
        }
    };
    for (Json& member : entry) {
        if (member.is_array()) {
            std::for_each(member.begin(), member.end(), look);
        } else {
            look(member);
        }
    }
    return found;
}

/// A sound that comes again is written as its number among those before it, from 1, so that forty stamps stay small.
std::string withoutRepeatedSounds(const std::string& text, std::vector<Json>& written) {
    if (text.find("\"samples\"") == std::string::npos) {
        return text;
    }
    Json entry = parseJson(text);
    for (Json* samples : samplesIn(entry)) {
        if (const auto known = std::ranges::find(written, *samples); known != written.end()) {
            *samples = known - written.begin() + 1;
        } else {
            written.push_back(*samples);
        }
    }
    return jsonText(entry);
}

void restoreRepeatedSounds(Json& entry, std::vector<Json>& read) {
    for (Json* samples : samplesIn(entry)) {
        if (!samples->is_number_unsigned()) {
            read.push_back(*samples);
        } else if (const auto number = samples->get<size_t>(); number >= 1 && number <= read.size()) {
            *samples = read[number - 1];
        } else {
            throw UsageError(Text::tr("No sound number %1 comes before it.").with(number));
        }
    }
}

Edit editFromJson(Json& entry) {
    const Json tool = entry.is_object() ? takeMember(entry, "tool") : Json();
    if (!tool.is_string()) {
        throw UsageError(Text::tr("It must be an object with a “tool”."));
    }
    const EditKind& kind = editKind(tool.get<std::string>());
    return {kind, argumentsFromJson(kind.parameters, entry)};
}

} // namespace

std::vector<Edit> parseRecipe(std::string_view text) {
    Json recipe = parseJson(text);
    const Json version = recipe.is_object() ? takeMember(recipe, "version") : Json();
    if (!version.is_number() || version < 1) {
        throw UsageError(Text::tr("A recipe is an object with “version”: 1 and a list of “edits”."));
    }
    if (version > kRecipeVersion) {
        throw UsageError(
            Text::tr("The recipe is of version %1, from a newer Audio Brush. This one reads up to version %2.")
                .with(jsonText(version), kRecipeVersion));
    }
    Json entries = takeMember(recipe, "edits");
    if (!recipe.empty()) {
        throw UsageError(
            Text::tr("There is no key “%1”. The keys are %2.").with(shortened(recipe.begin().key()), "version, edits"));
    }
    if (!entries.is_array()) {
        throw UsageError(Text::tr("A recipe is an object with “version”: 1 and a list of “edits”."));
    }
    std::vector<Edit> edits;
    std::vector<Json> sounds;
    for (Json& entry : entries) {
        try {
            restoreRepeatedSounds(entry, sounds);
            edits.push_back(editFromJson(entry));
            entry = nullptr;
        } catch (const UsageError& failure) {
            throw UsageError(Text::tr("Edit %1: %2").with(edits.size() + 1, failure.what()));
        }
    }
    return edits;
}

std::string recipeEntry(const Edit& edit) {
    Json entry = {{"tool", edit.kind().name}};
    for (const Parameter& parameter : edit.kind().parameters) {
        if (edit.arguments().has(parameter.key)) {
            entry[parameter.key] = parameter.type == Parameter::Type::Object
                                       ? parseJson(edit.arguments().word(parameter.key))
                                       : valueToJson(edit.arguments().value(parameter.key));
        }
    }
    return jsonText(entry);
}

Edit editInEntry(const std::string& entry, const SongPtr& sound) {
    Json object = parseJson(entry);
    if (!sound || !object.is_object()) {
        return editFromJson(object);
    }
    object["sound"] = "copy";
    const Edit named = editFromJson(object);
    Arguments arguments = named.arguments();
    arguments.set("sound", sound);
    return {named.kind(), arguments};
}

std::optional<Edit> editInEntry(const std::string& entry, const EditKind& kind) {
    std::string opening = jsonText({{"tool", kind.name}});
    opening.pop_back();
    return entry.starts_with(opening) ? std::optional(editInEntry(entry)) : std::nullopt;
}

std::string recipeText(const std::vector<std::string>& entries) {
    std::string text = R"({"version": )" + std::to_string(kRecipeVersion) + R"(, "edits": [)";
    std::vector<Json> sounds;
    for (const std::string& entry : entries) {
        text += &entry == entries.data() ? "\n  " : ",\n  ";
        text += withoutRepeatedSounds(entry, sounds);
    }
    return text + "\n]}\n";
}

void forEachEdit(const std::vector<Edit>& edits, bool numbered, Progress& progress,
                 const std::function<void(const Edit&, Progress&)>& run) {
    const auto count = static_cast<double>(edits.size());
    for (size_t index = 0; index < edits.size(); ++index) {
        Progress part(progress, static_cast<double>(index) / count, static_cast<double>(index + 1) / count);
        try {
            run(edits[index], part);
        } catch (const Error& failure) {
            if (!numbered) {
                throw;
            }
            throw Error(Text::tr("Edit %1: %2").with(index + 1, failure.what()));
        }
    }
}

} // namespace ab
