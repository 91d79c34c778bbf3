#pragma once

#include "core/document/working_copy.h"
#include "core/io/audio_export.h"
#include "ui/model/job_queue.h"

namespace ab {

struct Revision;

enum class Severity { Note, Warning, Failure };

/// Names one open recording, and is never used for another.
using TabId = int;

/// The open documents and everything that changes them. Whatever names no tab means the one in front. Each change is a
/// job, run in the order asked for, on a copy that replaces the document only when the job is done and journalled; so a
/// failure or a cancel leaves it as it was. A job stays with its document if another comes to the front meanwhile.
class Session : public QObject {
    Q_OBJECT

public:
    /// Called on the window's thread when a job has ended, for better or worse. For a change to a document that is no
    /// longer in front, `done` is false.
    using Done = std::function<void(bool done)>;

    explicit Session(Path recoveryFolder = ab::recoveryFolder());

    /// With no recording open, the document is one channel of no length.
    bool isOpen() const { return audio().frames() > 0; }
    const Document& document() const { return front_->document; }
    const Snapshot& audio() const { return document().audio(); }
    /// Whether closing would lose work. For a sound file, an export of the whole counts as saving its sound.
    bool hasUnsavedWork() const { return front_->hasUnsavedWork(); }
    /// Whether it came from a damaged project and has not been saved since. Saving over that file is then not silent.
    bool openedWithLosses() const { return front_->openedWithLosses; }
    JobQueue& jobs() { return jobs_; }
    const Path& recoveryFolder() const { return recoveryFolder_; }

    struct TabSummary {
        TabId id = 0;
        std::string name;
        Path file; ///< its project or else its source, if it has either
        bool unsaved = false;
    };
    std::vector<TabSummary> tabs() const;
    /// 0 with no recording open.
    TabId frontTab() const { return front_->id; }
    bool hasTab(TabId id) const { return std::ranges::count(tabs_, id, &Tab::id) > 0; }
    void bringForward(TabId id);
    /// Gives up any unsaved work in it. The tab that was in front before it comes back.
    void close(TabId id);

    /// These add a tab, and bring it forward once it has been read. A project that is open is only brought forward.
    void open(const Path& path, Done done = {});
    void openMade(const QString& title, std::function<OpenedDocument(BlockStore&, Progress&)> make, Done done = {});
    void recover(const std::shared_ptr<WorkingCopy>& copy, Done done = {});
    /// These two fill the tab `id`, or add one in front if there is none. That of an open input has a shape of no
    /// length, so that nothing in it can be edited until it holds its take, whose blocks lie in `copy`.
    TabId showLive(TabId id, const std::string& title, const AudioShape& shape);
    void keepTake(TabId id, const Document& take, const std::shared_ptr<WorkingCopy>& copy);
    /// One undo step. `done` hears the truth even if another tab is in front by then.
    void insertTake(const Song& take, TimeRange place, Done done);
    /// Gives up all unsaved work, so that the next start does not offer it.
    void discardAll();

    /// One undo step for each edit that changes something.
    void apply(const Edit& edit, Done done = {});
    /// `edits` is called on another thread.
    void apply(const QString& title, std::function<std::vector<Edit>()> edits, Done done = {});
    /// `edit` is given the document as the jobs before it have left it, on another thread.
    void applyInTurn(const QString& title, std::function<Edit(const Document&)> edit);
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
    /// Changes the step with this `Standing::id`, wherever it is when its turn comes.
    void revise(int id, const Revision& revision, Done done = {});
    void undo();
    void redo();
    void moveTo(int position);

    void save(const Path& path, const std::string& view, Done done = {});
    void exportTo(const Path& path, const ExportOptions& options, Done done = {});
    struct Export {
        Path path;
        ExportOptions options;
    };
    /// The last that succeeded, of a selection or else of the whole.
    const std::optional<Export>& lastExport(bool ofSelection) const { return front_->exports[ofSelection ? 1 : 0]; }
    /// Runs `write` as a job, for any other file made from the document, and says when it is written.
    void write(const Path& path, std::function<void(const Document&, Progress&)> write);

    void tell(Severity severity, const QString& message) { emit told(severity, message); }
    void tellFailuresOf(const JobQueue& queue);
    void warn(const std::vector<std::string>& warnings);

signals:
    /// This file is about to be read.
    void opening(const ab::Path& path);
    /// The recording in front is about to give way to another.
    void aboutToLeave();
    /// Another recording is in front. `changed` follows, and then `arrived`.
    void replaced();
    void changed();
    void arrived();
    /// Something that `tabs` tells may have changed.
    void tabsChanged();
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

        /// Editing goes on when the journal cannot be written, with a warning.
        void journalOrWarn(const Document& document, bool saved, std::vector<std::string>& warnings) const;
    };

    struct Tab {
        TabId id = 0;
        Document document;
        Home home;
        std::optional<Step> kept; ///< the sound and labels that are safe in a file
        bool openedWithLosses = false;
        int64_t lastInFront = 0;
        bool awaitsFlush = false;
        std::array<std::optional<Export>, 2> exports; ///< as `lastExport` gives them

        bool hasUnsavedWork() const;
    };
    using TabPtr = std::shared_ptr<Tab>;
    using Work = std::function<void(Draft&, Progress&)>;

    static TabPtr blankTab();
    static void applyAll(const std::vector<Edit>& edits, Draft& draft, Progress& progress);
    /// `done` hears the truth wherever the document is by then.
    void transact(const QString& title, Work work, Done done = {});
    /// The same for a change whose `done` deals with the recording in front.
    void transactInFront(const QString& title, Work work, Done done);
    void adopt(Tab& tab, const Draft& draft);
    void addTab(const QString& title, std::function<OpenedDocument(Home&, Progress&)> load, bool saved, Done done);
    void show(const TabPtr& tab);
    void announceFront();
    void refill(Tab filled);

    Path recoveryFolder_;
    std::vector<TabPtr> tabs_;
    TabPtr front_ = blankTab();
    TabId lastId_ = 0;
    int64_t turns_ = 0; ///< counts the changes of the tab in front
    JobQueue flusher_;
    JobQueue jobs_;
};

} // namespace ab
