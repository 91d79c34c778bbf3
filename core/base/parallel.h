#pragma once

#include "core/base/progress.h"
#include "core/base/worker_pool.h"

#include <cstdint>
#include <functional>

namespace ab {

/// Runs `task(0)` to `task(count - 1)` on the calling thread and the pool, and reports the finished share.
/// The first exception stops the tasks not yet begun and is rethrown here.
void parallelFor(int64_t count, Progress& progress, const std::function<void(int64_t)>& task);

} // namespace ab
