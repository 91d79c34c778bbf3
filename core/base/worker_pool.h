#pragma once

#include <condition_variable>
#include <functional>

/// The one pool of worker threads. It is not oneTBB's, as the thread sanitizer cannot see into that library's locks.
namespace ab {

/// Threads to compute on: AUDIOBRUSH_THREADS if set, else the cores, up to 8 so that memory stays bounded.
int workerCount();

/// Work for the pool. Groups take turns on the workers, a step at a time, so a long job does not starve the picture.
class TaskGroup {
public:
    /// `step` does one piece of the work and returns whether there may be more. It must not throw, and several workers
    /// may run it at once.
    explicit TaskGroup(std::function<bool()> step) : step_(std::move(step)) {}
    TaskGroup(const TaskGroup&) = delete;
    TaskGroup& operator=(const TaskGroup&) = delete;
    /// Drops the steps that have not begun, and waits for the others.
    ~TaskGroup();

    /// Has up to so many workers at once run steps, until there are no more.
    void start(int workers);

private:
    class Pool;

    std::function<bool()> step_;
    /// The pool's lock guards the rest.
    int queued_ = 0;
    int running_ = 0;
    int starts_ = 0;
    bool closing_ = false;
    std::condition_variable stepEnded_;
};

} // namespace ab
