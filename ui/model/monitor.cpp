#include "ui/model/monitor.h"

#include "core/document/earlier_sound.h"
#include "core/revision/step_places.h"
#include "ui/text.h"

namespace ab {

Monitor::Monitor(Session& session) : session_(session), audio_(session.audio()) {
    connect(&session, &Session::replaced, this, [this] {
        removedOnly_ = false;
        solo_.reset();
        reference_ = kBeforeLastEdit;
    });
    connect(&session, &Session::changed, this, [this] {
        const History& history = session_.document().history;
        reference_ =
            reference_ > editsUpTo(history, history.position()) ? kBeforeLastEdit : reference_; // it was undone
        endPreview();
    });
    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) {
        endPreview();
        session_.tell(Severity::Failure, message);
    });
}

QString Monitor::caption() const {
    if (preview_) {
        const QString title = previewed_.value_or(QString());
        return comparing_     ? tr("Before %1").arg(title)
               : removedOnly_ ? tr("What %1 would remove").arg(title)
                              : tr("Preview: %1").arg(title);
    }
    const History& history = session_.document().history;
    if (const std::optional<int> soloed = solo_ && !comparing_ ? history.positionOf(*solo_) : std::nullopt) {
        return tr("What %1 removed").arg(qString(history.steps()[*soloed]->title));
    }
    if (!comparing_ && !removedOnly_) {
        return {};
    }
    if (const int step = stepAfter(history, reference_); editsUpTo(history, step) > 0) {
        if (reference_ == kBeforeLastEdit) {
            const QString title = qString(history.steps()[step + 1]->title);
            return comparing_ ? tr("Before %1").arg(title) : tr("What %1 removed").arg(title);
        }
        const QString title = qString(history.steps()[step]->title);
        return comparing_ ? tr("After %1").arg(title) : tr("Removed since %1").arg(title);
    }
    if (!comparing_ && reference_ == 0 && !history.current().original) {
        return tr("Removed since %1").arg(tr("Original"));
    }
    if (history.current().original) {
        return comparing_ ? tr("Original, with the cuts and joins") : tr("Removed only, apart from the cuts");
    }
    return comparing_ ? tr("Original") : tr("Removed only");
}

void Monitor::setReference(int edits) {
    reference_ = edits;
    refresh();
    emit referenceChosen();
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

void Monitor::setSolo(std::optional<int> id) {
    if (std::exchange(solo_, id) != id) {
        refresh();
    }
}

void Monitor::preview(const Edit& edit) {
    preview(qString(edit.title()), [edit](const Document& document, BlockStore& store, Progress& progress) {
        return document.tryOut(edit, store, progress).outcome;
    });
}

void Monitor::preview(const QString& title, std::function<Outcome(Document, BlockStore&, Progress&)> make) {
    previewed_ = title;
    jobs_.replace(
        tr("Previewing %1").arg(title),
        [work = std::move(make), document = session_.document()](Progress& progress) {
            BlockStore scratch;
            return work(document, scratch, progress);
        },
        [this](const Outcome& outcome) {
            preview_ = outcome.audio;
            refresh();
            emit previewed();
            emit session_.marked(outcome.marks);
            if (!outcome.summary.empty()) {
                session_.tell(Severity::Note, tr("Preview: %1").arg(qString(outcome.summary)));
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

void Monitor::setLive(std::optional<LiveSound> sound) {
    if (live_ || sound) {
        live_ = std::move(sound);
        audio_ = live_ ? live_->audio : session_.audio();
    }
}

void Monitor::refresh() {
    if (live_) {
        comparing_ = removedOnly_ = false;
        emit changed();
        return;
    }
    const bool looksBack = !preview_ && (comparing_ || removedOnly_);
    const Snapshot before = looksBack ? soundAfter(session_.document().history, reference_) : session_.audio();
    const Snapshot& after = preview_ ? *preview_ : session_.audio();
    audio_ = comparing_ ? before : removedOnly_ && before.shape() == after.shape() ? before.minus(after) : after;
    if (solo_ && !preview_ && !comparing_) {
        const History& history = session_.document().history;
        const std::optional<int> position = history.positionOf(*solo_);
        const std::optional<Snapshot> taken = position ? soundTakenBy(history, *position) : std::nullopt;
        audio_ = taken.value_or(audio_);
        solo_ = taken ? solo_ : std::nullopt;
    }
    emit changed();
}

} // namespace ab
