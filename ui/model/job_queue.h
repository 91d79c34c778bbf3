#pragma once

#include "core/base/progress.h"

#include <QObject>

#include <deque>
#include <thread>

namespace ab {

/// Runs jobs one after another off the window's thread. Its own members are for the window's thread.
class JobQueue : public QObject {
    Q_OBJECT

public:
    struct Job {
        QString title;
        std::function<void()> begin;         ///< optional; on the window's thread, when its turn comes
        std::function<void(Progress&)> work; ///< on another thread; it must not touch widgets or models
        std::function<void(bool done)> end;  ///< optional; on the window's thread, also after a failure or cancel
    };

    using QObject::QObject;
    /// Cancels, and waits for the running job.
    ~JobQueue() override;

    void add(Job job);

    /// For answers of which only the latest matters: cancels the others, runs `work(progress)`, and hands its result
    /// to `use` on the window's thread unless it is cancelled first.
    template <typename Work, typename Use>
    void replace(const QString& title, Work work, Use use) {
        cancel();
        auto result = std::make_shared<std::optional<std::invoke_result_t<Work, Progress&>>>();
        add({title,
             {},
             [result, work](Progress& progress) { result->emplace(work(progress)); },
             [this, result, use](bool done) {
                 if (done && !progress_->cancelled()) {
                     use(std::move(**result));
                 }
             }});
    }

    /// Stops the running job, if it has not finished yet, and drops the waiting ones.
    void cancel();

    bool busy() const { return running_.has_value() || !waiting_.empty(); }
    QString title() const { return running_ ? running_->title : QString(); }
    double fraction() const { return running_ ? progress_->fraction() : 0; }

signals:
    void busyChanged();
    void failed(const QString& message);

private:
    void startNext();
    void finish(bool done, const QString& failure);

    std::deque<Job> waiting_;
    std::optional<Job> running_;
    std::unique_ptr<Progress> progress_;
    std::jthread thread_;
};

} // namespace ab
