#pragma once

#include "ui/model/job_queue.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace ab {

/// The name and progress of the running job, with a button that cancels it. Quick jobs never show.
class JobIndicator : public QWidget {
    Q_OBJECT

public:
    JobIndicator();

    /// Shows this queue's jobs too, after those of the queues watched before. `cancel` stops them.
    void watch(JobQueue& queue, std::function<void()> cancel);
    bool busy() const { return busiest() != nullptr; }
    /// Cancels the jobs that are shown, and returns whether there were any.
    bool cancel();

signals:
    void shownChanged(bool shown);

private:
    struct Watched {
        JobQueue* queue;
        std::function<void()> cancel;
    };

    const Watched* busiest() const;
    void poll();

    std::vector<Watched> watched_;
    QLabel* title_;
    QProgressBar* bar_;
    QTimer poller_;
};

} // namespace ab
