#pragma once

#include "core/document/ledger.h"
#include "core/document/take_log.h"

namespace ab {

/// Where an open document lives: its blocks, and a journal from which it can be rebuilt after a crash. Both are files
/// in a folder apart from any saved project. The journal is locked while this lives, so copies of the program leave
/// each other's alone. A take that is being recorded has a log beside them, until the journal first holds it.
/// `store` and `flush` may be used by any thread; the rest is for one at a time.
class WorkingCopy {
public:
    /// Starts an empty one in `folder`, which is made if need be.
    explicit WorkingCopy(const Path& folder);
    WorkingCopy(const WorkingCopy&) = delete;
    WorkingCopy& operator=(const WorkingCopy&) = delete;
    /// Removes the files, unless they hold unsaved work that was not discarded.
    ~WorkingCopy();

    /// Those in `folder` that a crash left with unsaved work, the newest first. It clears away any that hold none,
    /// leaves those of a newer release alone, and never throws.
    static std::vector<std::shared_ptr<WorkingCopy>> abandoned(const Path& folder);

    BlockStore& store() { return *store_; }

    /// Brings the journal up to `document`, whose blocks all lie in `store`. Once it returns, a kill loses nothing.
    /// If it throws, the next call catches up.
    void record(const Document& document, bool saved);
    /// These do the same for a take as it grows, before there is a document.
    void beginTake(const StoredTake& take);
    void recordTake(const TakeGrowth& growth);
    /// Waits until what is recorded would also survive a power cut.
    void flush();
    void discard() { unsaved_ = false; }

    /// What an abandoned one holds. The name is empty if it is too damaged to tell.
    struct Summary {
        std::string name;
        int steps = 0; ///< besides the original
        std::filesystem::file_time_type changed;
    };
    const Summary& summary() const { return summary_; }

    /// Rebuilds an abandoned one's document, checking every block. Recording then goes on from it.
    OpenedDocument recover(Progress& progress);

private:
    explicit WorkingCopy(File journal);
    Path blocksPath() const;
    Path takeLogPath() const;
    void appendToTakeLog(const std::string& line);
    /// None unless a take's log holds sound.
    std::optional<OpenedDocument> readTake(const BlockLoader& load, Progress& progress) const;
    void survey();

    File journal_;
    int64_t journalEnd_ = 0;
    std::optional<File> takeLog_;
    int64_t takeLogEnd_ = 0;
    std::optional<BlockStore> store_;
    LedgerWriter writer_;
    bool unsaved_ = false;
    Summary summary_;
};

/// The usual folder for working copies, under the user's state folder.
Path recoveryFolder();

} // namespace ab
