#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Finds a template's occurrences, or takes those given, and removes, turns down, equalises, solos or replaces them.
EditKind removeKind();

} // namespace ab
