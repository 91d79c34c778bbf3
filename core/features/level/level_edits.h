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
/// step, and the sound that it names.
Parameter restoredStepParameter();
Snapshot restoredSound(const Arguments& arguments, const EditContext& context);

/// "+6" or "−40", as history steps show a gain.
std::string signedText(double value);

} // namespace ab
