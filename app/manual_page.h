#pragma once

#include <string>

namespace ab {

/// audiobrush(1) in roff, made from the declarations of the commands.
std::string manualPage();

} // namespace ab
