#include "ui/model/job_queue.h"

#include "core/base/failure_message.h"
#include "ui/text.h"

namespace ab {

JobQueue::~JobQueue() {
    if (progress_) {
        progress_->cancel();
    }
}

void JobQueue::add(Job job) {
    waiting_.push_back(std::move(job));
    if (!running_) {
        startNext();
        emit busyChanged();
    }
}

void JobQueue::cancel() {
    if (running_) {
        progress_->cancel();
    }
    for (const Job& job : std::exchange(waiting_, {})) {
        if (job.end) {
            job.end(false);
        }
    }
}

void JobQueue::startNext() {
    running_ = std::move(waiting_.front());
    waiting_.pop_front();
    progress_ = std::make_unique<Progress>();
    if (running_->begin) {
        running_->begin();
    }
    thread_ = std::jthread([this] {
        bool done = false;
        QString failure;
        try {
            running_->work(*progress_);
            done = true;
        } catch (const Cancelled&) {
            failure.clear();
        } catch (const std::exception& cause) {
            failure = qString(messageOf(cause));
        }
        QMetaObject::invokeMethod(
            this, [this, done, failure] { finish(done, failure); }, Qt::QueuedConnection);
    });
}

void JobQueue::finish(bool done, const QString& failure) {
    thread_.join();
    if (!failure.isEmpty()) {
        emit failed(failure);
    }
    if (running_->end) {
        running_->end(done);
    }
    running_.reset();
    if (!waiting_.empty()) {
        startNext();
    }
    emit busyChanged();
}

} // namespace ab
