#include "core/base/parallel.h"

#include <algorithm>
#include <mutex>

namespace ab {

void parallelFor(int64_t count, Progress& progress, const std::function<void(int64_t)>& task) {
    std::atomic<int64_t> next = 0;
    std::atomic<int64_t> finished = 0;
    std::once_flag failed;
    std::exception_ptr failure;
    const auto step = [&] {
        try {
            if (const int64_t index = next++; index < count) {
                progress.throwIfCancelled();
                task(index);
                progress.report(static_cast<double>(++finished) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
        return next < count;
    };
    {
        TaskGroup helpers(step);
        helpers.start(static_cast<int>(std::min<int64_t>(count, workerCount())) - 1);
        while (step()) {
        }
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace ab
