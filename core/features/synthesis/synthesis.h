#pragma once

#include "core/edit/edit.h"

/// Making sound from nothing.
namespace ab {

/// Tones, clicks, chirps and noise.
EditKind generateKind();

/// length and rate, and the mono silence that they describe.
Parameters silenceParameters();
Snapshot silenceOf(const Arguments& arguments);

} // namespace ab
