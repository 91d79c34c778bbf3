#include "core/base/worker_pool.h"

#include "core/base/system.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <deque>
#include <mutex>
#include <thread>

namespace ab {

class TaskGroup::Pool {
public:
    /// It is never destroyed, as its threads last as long as the process.
    static Pool& shared() {
        static auto* const pool = new Pool;
        return *pool;
    }

    void start(TaskGroup& group, int workers) {
        const std::scoped_lock lock(guard_);
        for (; threads_ < workers; ++threads_) {
            std::thread([this] { serve(); }).detach();
        }
        ++group.starts_;
        for (; group.queued_ + group.running_ < workers; ++group.queued_) {
            turns_.push_back(&group);
        }
        ++arrivals_;
        arrivals_.notify_all();
    }

    void close(TaskGroup& group) {
        std::unique_lock lock(guard_);
        group.closing_ = true;
        std::erase(turns_, &group);
        group.stepEnded_.wait(lock, [&] { return group.running_ == 0; });
    }

private:
    [[noreturn]] void serve() {
        lowerThreadPriority();
        std::unique_lock lock(guard_);
        while (true) {
            if (turns_.empty()) {
                const int seen = arrivals_;
                lock.unlock();
                arrivals_.wait(seen);
                lock.lock();
                continue;
            }
            TaskGroup& group = *turns_.front();
            turns_.pop_front();
            --group.queued_;
            ++group.running_;
            const int starts = group.starts_;
            lock.unlock();
            const bool more = group.step_();
            lock.lock();
            --group.running_;
            // Work may have been added after the step found none.
            if ((more || starts != group.starts_) && !group.closing_) {
                ++group.queued_;
                turns_.push_back(&group);
            }
            group.stepEnded_.notify_one();
        }
    }

    std::mutex guard_;
    std::deque<TaskGroup*> turns_;
    std::atomic<int> arrivals_ = 0; ///< not a condition variable, whose waiters would block a forked child
    int threads_ = 0;
};

int workerCount() {
    const char* chosen = std::getenv("AUDIOBRUSH_THREADS");
    if (chosen != nullptr && std::atoi(chosen) > 0) {
        return std::min(std::atoi(chosen), 256);
    }
    static const int cores = std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 8);
    return cores;
}

TaskGroup::~TaskGroup() {
    Pool::shared().close(*this);
}

void TaskGroup::start(int workers) {
    Pool::shared().start(*this, workers);
}

} // namespace ab
