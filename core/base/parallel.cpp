#include "core/base/parallel.h"

#include <algorithm>
#include <cstdlib>
#include <mutex>
#include <thread>
#include <vector>

namespace ab {

int workerCount() {
    const char* chosen = std::getenv("AUDIOBRUSH_THREADS");
    if (chosen != nullptr && std::atoi(chosen) > 0) {
        return std::min(std::atoi(chosen), 256);
    }
    return std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 8);
}

void parallelFor(int64_t count, Progress& progress, const std::function<void(int64_t)>& task) {
    std::atomic<int64_t> next = 0;
    std::atomic<int64_t> finished = 0;
    std::once_flag failed;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (int64_t index = next++; index < count; index = next++) {
                progress.throwIfCancelled();
                task(index);
                progress.report(static_cast<double>(++finished) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
    };
    {
        std::vector<std::jthread> others;
        for (int64_t i = 1; i < std::min<int64_t>(count, workerCount()); ++i) {
            others.emplace_back(work);
        }
        work();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace ab
