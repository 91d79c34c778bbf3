#pragma once

#include "core/audio/block_store.h"
#include "core/audio/splice.h"
#include "core/base/progress.h"
#include "core/features/plugins/plugin_info.h"

namespace ab {

/// `sound` as the plug-in gives it back in a host process, without its latency. It runs at `rate`, or for 0 at the
/// sound's own, or else at the first usual one that it starts at. Throws `Error` if it crashes, hangs or gives NaN.
Snapshot processedBy(const PluginInfo& plugin, const ControlValues& values, const Excerpt& sound, int rate,
                     BlockStore& store, Progress& progress);

} // namespace ab
