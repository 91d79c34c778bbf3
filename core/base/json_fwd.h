#pragma once

#include <nlohmann/json_fwd.hpp>

namespace ab {

/// Headers include this file and only sources include json.h, which is slow to compile.
using Json = nlohmann::ordered_json;

} // namespace ab
