#pragma once

#include "core/edit/edit.h"
#include "core/features/denoise/noise_profile.h"
#include "core/features/denoise/shrinkage.h"

namespace ab {

EditKind denoiseKind();

/// The profile that the completed arguments of `denoise` ask for: given, learned from a stretch, or estimated.
NoiseProfile noiseProfileOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);
Shrinkage shrinkageOf(const Arguments& arguments);

} // namespace ab
