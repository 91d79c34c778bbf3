#pragma once

#include "core/base/error.h"
#include "core/base/json_fwd.h"

#include <nlohmann/json.hpp>

namespace ab {

class JsonError : public UsageError {
public:
    using UsageError::UsageError;
};

/// Throws `JsonError` for bad syntax (with its line), a repeated key, or nesting or keys beyond the limits.
Json parseJson(std::string_view text);

/// On one line. Bytes that are not UTF-8, as file names may hold, become U+FFFD.
std::string jsonText(const Json& json);

} // namespace ab
