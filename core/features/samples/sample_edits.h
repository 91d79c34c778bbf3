#pragma once

#include "core/edit/edit.h"

/// Edits of a few single samples, which change no others.
namespace ab {

EditKind redrawKind();
EditKind interpolateKind();

} // namespace ab
