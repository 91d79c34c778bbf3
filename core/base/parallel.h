#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <functional>

namespace ab {

/// Threads to compute on: AUDIOBRUSH_THREADS if set, else the cores, up to 8 so that memory stays bounded.
int workerCount();

/// Runs `task(0)` to `task(count - 1)` on all workers and reports the finished share.
/// The first exception stops the tasks not yet begun and is rethrown here.
void parallelFor(int64_t count, Progress& progress, const std::function<void(int64_t)>& task);

} // namespace ab
