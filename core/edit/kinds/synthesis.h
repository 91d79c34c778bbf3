#pragma once

#include "core/edit/edit.h"

/// The edits that add sound.
namespace ab {

/// Tones, clicks, chirps and noise.
EditKind generateKind();

/// A stroke becomes a tone that follows it, or noise under the brush.
EditKind drawKind();

/// length and rate, and the mono silence that they describe.
Parameters silenceParameters();
Snapshot silenceOf(const Arguments& arguments);

} // namespace ab
