#pragma once

#include "core/edit/edit.h"
#include "core/features/plugins/plugin_info.h"

namespace ab {

EditKind pluginKind();

/// The argument "set" holds the values as the text of a JSON object. Reading it throws `UsageError`.
ControlValues controlValuesOf(const Arguments& arguments);
std::string controlValuesText(const ControlValues& values);

} // namespace ab
