#pragma once

#include "core/edit/parameter.h"

#include <functional>

namespace ab {

/// `arguments` with each sound that is still a name replaced by what `replace` makes of it.
Arguments withNamesReplaced(const Parameters& parameters, Arguments arguments,
                            const std::function<NameOrClip(const std::string&)>& replace);

} // namespace ab
