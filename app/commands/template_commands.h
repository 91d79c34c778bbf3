#pragma once

#include "app/command.h"

namespace ab {

Command findMatchesCommand();
/// Lists, keeps and drops the templates of the library or of a project.
Command templatesCommand();
/// Prints what the magic wand would select, for an edit's --shapes.
Command wandCommand();

} // namespace ab
