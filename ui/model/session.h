#pragma once

#include "core/document/working_copy.h"
#include "core/io/audio_export.h"
#include "ui/model/job_queue.h"

namespace ab {

enum class Severity { Note, Warning, Failure };

/// The open document and everything that changes it. Each change is a job, run in the order asked for, on a copy that
/// replaces the document only when the job is done and journalled; so a failure or a cancel leaves it as it was.
class Session : public QObject {
    Q_OBJECT

public:
    /// Called on the window's thread when a job has ended, for better or worse.
    using Done = std::function<void(bool done)>;

    explicit Session(Path recoveryFolder = ab::recoveryFolder());

    /// With no recording open, the document is one channel of no length.
    bool isOpen() const { return audio().frames() > 0; }
    const Document& document() const { return document_; }
    const Snapshot& audio() const { return document_.audio(); }
    /// Whether closing would lose work. For a sound file, an export of the whole counts as saving its sound.
    bool hasUnsavedWork() const;
    /// Whether it came from a damaged project and has not been saved since. Saving over that file is then not silent.
    bool openedWithLosses() const { return openedWithLosses_; }
    JobQueue& jobs() { return jobs_; }
    const Path& recoveryFolder() const { return recoveryFolder_; }

    /// These replace the document, unsaved or not, once the new one has been read.
    void open(const Path& path, Done done = {});
    void openMade(const QString& title, std::function<OpenedDocument(BlockStore&, Progress&)> make, Done done = {});
    void recover(const std::shared_ptr<WorkingCopy>& copy, Done done = {});
    /// What brings the present document back, with its history and this `view`, after another has taken its place.
    /// Work that is unsaved now has been given up, and so its file is then opened anew. Empty if it has no file.
    std::function<void()> wayBack(const std::string& view);
    /// Gives up unsaved work, so that the next start does not offer it.
    void discard();

    /// One undo step for each edit that changes something.
    void apply(const Edit& edit, Done done = {});
    /// `edits` is called on another thread.
    void apply(const QString& title, std::function<std::vector<Edit>()> edits, Done done = {});
    struct Amendment {
        Edit edit;
        bool replaces = false; ///< the current step, whose result it does not start from
    };
    /// Applies what `decide` makes of the step that is current when its turn comes. It is called on another thread.
    void amend(const QString& title, std::function<std::optional<Amendment>(const StepPtr&)> decide, Done done = {});
    /// `change` runs on another thread.
    void changeLabels(const QString& title, std::function<void(std::vector<Label>&)> change, Done done = {});
    /// For any other change that adds a step; `change` runs on another thread.
    void change(const QString& title, std::function<void(Document&)> change, Done done = {});
    void undo();
    void redo();
    void moveTo(int position);

    void save(const Path& path, const std::string& view, Done done = {});
    void exportTo(const Path& path, const ExportOptions& options, Done done = {});
    /// Runs `write` as a job, for any other file made from the document, and says when it is written.
    void write(const Path& path, std::function<void(const Document&, Progress&)> write);

    void tell(Severity severity, const QString& message) { emit told(severity, message); }
    void tellFailuresOf(const JobQueue& queue);
    void warn(const std::vector<std::string>& warnings);

signals:
    /// This file is about to be read.
    void opening(const ab::Path& path);
    /// Another recording is open. `changed` follows.
    void replaced();
    void changed();
    /// An export has changed `hasUnsavedWork`.
    void keptChanged();
    /// These come before and after `changed` if sound moves, by a cut or join or by undoing one. A position goes
    /// through the splices in turn.
    void aboutToSplice();
    void spliced(const std::vector<ab::Splice>& splices);
    /// An edit, applied or previewed, found something at these places. It comes after any `changed`.
    void marked(const std::vector<ab::Mark>& marks);
    void told(ab::Severity severity, const QString& message);

private:
    /// What a job works on.
    struct Draft {
        Document document;
        BlockStore& store;
        std::vector<std::string> notes;
        std::vector<Mark> marks;
        std::vector<std::string> warnings;
        bool saved = false;
    };
    /// Where the document's blocks lie. Without a usable recovery folder there is only scratch space.
    struct Home {
        std::shared_ptr<WorkingCopy> copy;
        std::shared_ptr<BlockStore> store;
    };

    static void applyAll(const std::vector<Edit>& edits, Draft& draft, Progress& progress);
    void transact(const QString& title, std::function<void(Draft&, Progress&)> work, Done done = {});
    void replace(const QString& title, std::function<OpenedDocument(Home&, Progress&)> load, bool saved, Done done);

    Path recoveryFolder_;
    Document document_;
    Home home_;
    bool openedWithLosses_ = false;
    int opened_ = 0;           ///< counts the documents, so that a job asked of one never runs on the next
    std::optional<Step> kept_; ///< the sound and labels that are safe in a file
    JobQueue flusher_;
    JobQueue jobs_;
};

} // namespace ab
