#include "ui/widgets/job_indicator.h"

#include "ui/widgets/controls.h"

#include <QProgressBar>

namespace ab {

JobIndicator::JobIndicator() : title_(plainLabel()), bar_(new QProgressBar) {
    setObjectName("jobIndicator");
    bar_->setRange(0, 1000);
    bar_->setTextVisible(false);
    bar_->setFixedWidth(64);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    title_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QToolButton* stop = closeButton(tr("Cancel"), [this] { cancel(); });
    stop->setToolTip(tr("Cancel  (Esc)"));

    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 8, this);
    row->addWidget(title_, 1);
    row->addWidget(bar_);
    row->addWidget(stop);
    hide();
    poller_.setInterval(150);
    connect(&poller_, &QTimer::timeout, this, &JobIndicator::poll);
}

void JobIndicator::watch(JobQueue& queue, std::function<void()> cancel) {
    watched_.push_back({&queue, std::move(cancel)});
    connect(&queue, &JobQueue::busyChanged, this, [this] {
        if (busiest() == nullptr) {
            poll();
        } else if (!poller_.isActive()) {
            poller_.start();
        }
    });
}

const JobIndicator::Watched* JobIndicator::busiest() const {
    const auto found = std::ranges::find_if(watched_, [](const Watched& watched) { return watched.queue->busy(); });
    return found == watched_.end() ? nullptr : &*found;
}

bool JobIndicator::cancel() {
    const Watched* watched = busiest();
    if (watched != nullptr) {
        watched->cancel();
    }
    return watched != nullptr;
}

void JobIndicator::poll() {
    const Watched* watched = busiest();
    setVisible(watched != nullptr);
    emit shownChanged(watched != nullptr);
    if (watched == nullptr) {
        poller_.stop();
        return;
    }
    title_->setText(fontMetrics().elidedText(watched->queue->title(), Qt::ElideMiddle, title_->width()));
    bar_->setValue(qRound(bar_->maximum() * watched->queue->fraction()));
}

} // namespace ab
