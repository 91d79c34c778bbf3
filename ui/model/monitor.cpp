#include "ui/model/monitor.h"

#include "ui/text.h"

namespace ab {

Monitor::Monitor(Session& session) : session_(session), audio_(session.audio()) {
    connect(&session, &Session::replaced, this, [this] { removedOnly_ = false; });
    connect(&session, &Session::changed, this, &Monitor::endPreview);
    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) {
        endPreview();
        session_.tell(Severity::Failure, message);
    });
}

QString Monitor::caption() const {
    if (preview_) {
        const QString title = qString(previewed_->title());
        return comparing_     ? tr("Before %1").arg(title)
               : removedOnly_ ? tr("What %1 would remove").arg(title)
                              : tr("Preview: %1").arg(title);
    }
    if (session_.document().history.current().original) {
        return comparing_     ? tr("Original, with the cuts and joins")
               : removedOnly_ ? tr("Removed only, apart from the cuts")
                              : QString();
    }
    return comparing_ ? tr("Original") : removedOnly_ ? tr("Removed only") : QString();
}

void Monitor::setComparing(bool comparing) {
    if (std::exchange(comparing_, comparing) != comparing) {
        refresh();
    }
}

void Monitor::setRemovedOnly(bool removedOnly) {
    removedOnly_ = removedOnly;
    refresh();
}

void Monitor::preview(const Edit& edit) {
    previewed_ = edit;
    jobs_.replace(
        tr("Previewing %1").arg(qString(edit.title())),
        [edit, document = session_.document()](Progress& progress) {
            BlockStore scratch;
            return document.tryOut(edit, scratch, progress).outcome;
        },
        [this](const Outcome& outcome) {
            preview_ = outcome.audio;
            refresh();
            emit session_.marked(outcome.marks);
            if (!outcome.summary.empty()) {
                session_.tell(Severity::Note, qString(outcome.summary));
            }
        });
    emit changed();
}

void Monitor::endPreview() {
    jobs_.cancel();
    previewed_.reset();
    preview_.reset();
    refresh();
}

void Monitor::refresh() {
    const Snapshot& before = preview_ ? session_.audio() : session_.document().history.original();
    const Snapshot& after = preview_ ? *preview_ : session_.audio();
    audio_ = comparing_ ? before : removedOnly_ && before.shape() == after.shape() ? before.minus(after) : after;
    emit changed();
}

} // namespace ab
