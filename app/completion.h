#pragma once

#include <string>

namespace ab {

/// For "bash", "zsh" or "fish", made from the declarations of the commands; empty for any other shell.
std::string completionScript(const std::string& shell);

} // namespace ab
