#pragma once

#include "core/edit/edit.h"
#include "core/recording/live_sound.h"
#include "ui/model/session.h"

namespace ab {

/// Which sound is seen and heard: the document, an earlier step, what was removed, the preview of an edit, or the
/// open input. The canvas and the transport both take it from here, so they cannot disagree.
class Monitor : public QObject {
    Q_OBJECT

public:
    explicit Monitor(Session& session);

    const Snapshot& audio() const { return audio_; }
    /// Whether that is the document as it stands.
    bool showsDocument() const { return audio_.sameState(session_.audio()); }
    /// A few words on what it is otherwise.
    QString caption() const;

    /// The sound to compare with and restore from: that after so many edits, or `kBeforeLastEdit`.
    int reference() const { return reference_; }
    void setReference(int edits);

    /// Both set the document against the reference, or, during a preview, the preview against the document.
    bool comparing() const { return comparing_; }
    void setComparing(bool comparing);
    bool removedOnly() const { return removedOnly_; }
    void setRemovedOnly(bool removedOnly);

    /// The `Standing::id` of a step that is heard alone, as what it took out. Previews and comparing go before it.
    std::optional<int> solo() const { return solo_; }
    void setSolo(std::optional<int> id);

    /// Works out `edit` in scratch space and shows its result, with no step in the history. A later preview replaces
    /// it, and a change to the document ends it.
    void preview(const Edit& edit);
    /// The same for any other change, which `make` works out on another thread.
    void preview(const QString& title, std::function<Outcome(Document, BlockStore&, Progress&)> make);
    void endPreview();
    bool previewing() const { return previewed_.has_value(); }
    JobQueue& previewJobs() { return jobs_; }

    /// The input's sound, while its tab is in front. It changes too often for `changed`, so the canvas alone follows.
    const std::optional<LiveSound>& live() const { return live_; }
    void setLive(std::optional<LiveSound> sound);

signals:
    void changed();
    void referenceChosen();
    /// The result of a preview has come. `changed` comes first.
    void previewed();

private:
    void refresh();

    Session& session_;
    Snapshot audio_;
    int reference_ = kBeforeLastEdit;
    bool comparing_ = false;
    bool removedOnly_ = false;
    std::optional<int> solo_;
    std::optional<QString> previewed_; ///< its title
    std::optional<Snapshot> preview_;
    std::optional<LiveSound> live_;
    JobQueue jobs_;
};

} // namespace ab
