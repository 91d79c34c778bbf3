#pragma once

#include "core/base/json_fwd.h"
#include "core/edit/parameter.h"

/// Values as they are written in options and in recipes. The readers throw `UsageError` naming the key and the fault.
namespace ab {

/// Seconds, `m:s` or `h:m:s`.
std::optional<Seconds> parseTime(std::string_view text);

/// Paths and shapes are written as JSON here too.
Value valueFromText(const Parameter& parameter, std::string_view text);

/// A string is read as `valueFromText` does, so a recipe may hold whatever an option may.
Value valueFromJson(const Parameter& parameter, const Json& json);

/// Reads every member of an object. A key that `parameters` lacks is named, not ignored.
Arguments argumentsFromJson(const Parameters& parameters, const Json& object);

/// Whether a copy is too long for `valueToJson`, which then writes only its name.
bool isLeftOut(const Song& copy);

Json valueToJson(const Value& value);

} // namespace ab
