#pragma once

#include "core/edit/edit.h"

/// The edits that change the level of a selection.
namespace ab {

EditKind gainKind();
EditKind eraseKind();
EditKind keepKind();
EditKind blendKind();
EditKind restoreKind();

Parameter decibelsParameter();
Parameter strengthParameter();

/// "+6" or "−40", as history steps show a gain.
std::string signedText(double value);

} // namespace ab
