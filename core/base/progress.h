#pragma once

#include "core/base/error.h"

#include <atomic>

namespace ab {

/// How far a job has come, and whether it should stop. The job reports and any other thread may watch or cancel.
class Progress {
public:
    Progress() = default;

    /// A stage of a longer job: its 0 to 1 fills `from` to `to` of `whole`, which must outlive it.
    Progress(Progress& whole, double from, double to) : whole_(&whole), from_(from), to_(to) {}

    /// For a part that is cancelled with this job, and whose own progress does not show.
    Progress unseen() { return {*this, 1, 0}; }

    /// Records the finished share, 0 to 1. Throws `Cancelled` if the job should stop.
    void report(double fraction) {
        fraction_ = fraction;
        if (whole_ != nullptr && from_ <= to_) {
            whole_->report(from_ + (to_ - from_) * fraction);
        }
        throwIfCancelled();
    }

    void throwIfCancelled() const {
        if (cancelled()) {
            throw Cancelled();
        }
    }

    /// Safe in a signal handler.
    void cancel() { cancelled_ = true; }
    bool cancelled() const { return cancelled_ || (whole_ != nullptr && whole_->cancelled()); }
    double fraction() const { return fraction_; }

private:
    Progress* whole_ = nullptr;
    double from_ = 0;
    double to_ = 1;
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace ab
