#pragma once

#include "core/base/progress.h"
#include "core/features/templates/template.h"
#include "core/transform/gabor_frame.h"

#include <functional>

/// Freeing a template that is cut from a recording of the other sound under it.
namespace ab {

/// Sets a weight, 0 to 1, for each of the ascending `frequencies` at one moment.
using Weigher =
    std::function<void(Seconds time, std::span<const Hertz> frequencies, const Cell& cell, std::span<float> weights)>;

/// What `weigh` lets through of `range`, less the sound that is there both just before and just after it.
/// Channels other than `channels` are silent. Throws as `checkTemplateLength` does.
Clip cutTemplate(const Snapshot& audio, FrameRange range, const std::vector<int>& channels, const Weigher& weigh);

/// The template as its `matches` agree on it. If their phases agree it is their average, in which each counts less
/// where it is covered. Otherwise it keeps its phases, and loses the power that the others lack.
Clip cleanedByMatches(const Snapshot& audio, const Template& sought, const std::vector<Match>& matches,
                      const Progress& progress);

} // namespace ab
