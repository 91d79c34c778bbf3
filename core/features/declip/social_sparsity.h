#pragma once

#include "core/base/progress.h"
#include "core/features/declip/clipping.h"

namespace ab {

/// The sound that `withPeaksRebuilt` can use on either side of a clipped run.
constexpr Seconds kDeclipContext = 0.45;

enum class DeclipQuality { Usual, Best };

/// `heard`, which begins at `origin`, with its `runs` rebuilt by social sparsity (Siedenburg, Kowalski and Dörfler,
/// 2014): shrinking in a Gabor frame alternates with putting back what is known, which is every other sample and that
/// the clipped ones were no lower.
///
/// The window is the one in which `heard` is sparsest. The result is averaged with that of the windows next in length,
/// whose errors are partly other ones.
std::vector<float> withPeaksRebuilt(std::span<const float> heard, Frames origin, int rate,
                                    std::span<const ClippedRun> runs, DeclipQuality quality, Progress& progress);

} // namespace ab
