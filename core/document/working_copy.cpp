#include "core/document/working_copy.h"

#include "core/base/system.h"

#include <random>

namespace ab {
namespace {

constexpr const char* kJournalExtension = ".journal";

/// Between creating a journal and locking it, another copy of the program may take it for litter; so try again.
File newJournal(const Path& folder) {
    std::error_code ignored; // creating the journal names the cause
    std::filesystem::create_directories(folder, ignored);
    std::random_device random;
    while (true) {
        const Path path = folder / (std::to_string(random()) + "-" + std::to_string(random()) + kJournalExtension);
        File journal = File::openOrCreate(path);
        if (journal.tryLock() && std::filesystem::exists(path, ignored) && journal.size() == 0) {
            return journal;
        }
    }
}

} // namespace

Path recoveryFolder() {
    return stateFolder() / "recovery";
}

WorkingCopy::WorkingCopy(File journal) : journal_(std::move(journal)) {}

WorkingCopy::WorkingCopy(const Path& folder) : WorkingCopy(newJournal(folder)) {
    store_.emplace(File::openOrCreate(blocksPath()));
}

WorkingCopy::~WorkingCopy() {
    if (!unsaved_) {
        // In this order a kill in between leaves a journal without blocks, which the next start clears away.
        std::error_code ignored;
        std::filesystem::remove(takeLogPath(), ignored);
        std::filesystem::remove(blocksPath(), ignored);
        std::filesystem::remove(journal_.name(), ignored);
    }
}

Path WorkingCopy::blocksPath() const {
    return Path(journal_.name()).replace_extension(".blocks");
}

Path WorkingCopy::takeLogPath() const {
    return Path(journal_.name()).replace_extension(".take");
}

std::optional<OpenedDocument> WorkingCopy::readTake(const BlockLoader& load, Progress& progress) const {
    return std::filesystem::exists(takeLogPath())
               ? StoredTake::read(File::open(takeLogPath()).content(), load, progress)
               : std::nullopt;
}

void WorkingCopy::survey() {
    if (!std::filesystem::exists(blocksPath())) {
        return;
    }
    unsaved_ = true; // until it is known to be otherwise
    const std::string text = journal_.content();
    summary_.changed = std::filesystem::last_write_time(journal_.name());
    const auto unread = [](const BlockAddress&) { return nullptr; };
    Progress progress;
    try {
        const LedgerContents contents = readLedger(text, unread, progress);
        const Document& document = contents.opened.document;
        summary_.name = document.name();
        summary_.steps = static_cast<int>(document.history.steps().size()) - 1;
        const bool inNoFile = document.source.empty() && document.project.empty(); // as a take is
        unsaved_ = !contents.saved && (summary_.steps > 0 || document.history.editions().size() > 1 || inNoFile);
        unsaved_ = unsaved_ || text.find('\n', contents.usedBytes) != std::string::npos;
    } catch (const NewerVersionError&) {
        throw;
    } catch (const Error&) {
        if (const std::optional<OpenedDocument> take = readTake(unread, progress)) {
            summary_ = {take->document.name(), 0, std::filesystem::last_write_time(takeLogPath())};
            return;
        }
        // Without a whole step it was either killed while opening, or damaged afterwards.
        size_t start = 0;
        for (size_t end = text.find('\n');
             end != std::string::npos && intactLine(std::string_view(text).substr(start, end - start));
             end = text.find('\n', start)) {
            start = end + 1;
        }
        unsaved_ = text.find('\n', start) != std::string::npos;
    }
}

std::vector<std::shared_ptr<WorkingCopy>> WorkingCopy::abandoned(const Path& folder) {
    std::vector<std::shared_ptr<WorkingCopy>> found;
    std::error_code failure;
    for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
         entry.increment(failure)) {
        try {
            if (entry->path().extension() != kJournalExtension || !entry->is_regular_file()) {
                continue;
            }
            if (File journal = File::openOrCreate(entry->path()); journal.tryLock()) {
                std::shared_ptr<WorkingCopy> copy(new WorkingCopy(std::move(journal)));
                copy->survey();
                if (copy->unsaved_) {
                    found.push_back(std::move(copy));
                }
            }
        } catch (const std::exception&) {
            continue; // unreadable, or a newer release's: it stays as it is
        }
    }
    std::ranges::sort(found, std::greater(), [](const auto& copy) { return copy->summary_.changed; });
    return found;
}

OpenedDocument WorkingCopy::recover(Progress& progress) {
    store_.emplace(File::openOrCreate(blocksPath()));
    const auto load = [&](const BlockAddress& address) {
        return store_->reopen(address.position, address.encoding, address.checksum);
    };
    try {
        LedgerContents contents = readLedger(journal_.content(), load, progress);
        journalEnd_ = static_cast<int64_t>(contents.usedBytes);
        writer_ = std::move(contents.writer);
        return std::move(contents.opened);
    } catch (const Error& cause) {
        if (std::optional<OpenedDocument> take = readTake(load, progress)) {
            return std::move(*take);
        }
        throw Error(Text::tr("Cannot recover the work in “%1”: %2.").with(journal_.name(), cause.what()));
    }
}

void WorkingCopy::record(const Document& document, bool saved) {
    LedgerWriter writer = writer_;
    const std::string text = writer.linesFor(document, saved, &StoredBlock::position);
    journal_.resize(journalEnd_); // drops what a crash or a full disk left half written
    journal_.write(journalEnd_, std::as_bytes(std::span(text)));
    const bool opening = std::exchange(journalEnd_, journalEnd_ + std::ssize(text)) == 0;
    writer_ = std::move(writer);
    unsaved_ = !saved;
    if (std::error_code ignored; opening && std::filesystem::exists(takeLogPath(), ignored)) {
        flush(); // the log must not go before the journal is sure to stay
        std::filesystem::remove(takeLogPath(), ignored);
    }
}

void WorkingCopy::beginTake(const StoredTake& take) {
    takeLog_ = File::openOrCreate(takeLogPath());
    appendToTakeLog(take.firstLine());
}

void WorkingCopy::recordTake(const TakeGrowth& growth) {
    appendToTakeLog(StoredTake::lineFor(growth));
    unsaved_ = true;
}

void WorkingCopy::appendToTakeLog(const std::string& line) {
    takeLog_->write(takeLogEnd_, std::as_bytes(std::span(line)));
    takeLogEnd_ += std::ssize(line);
}

void WorkingCopy::flush() {
    store_->flush();
    journal_.flush();
    if (takeLog_) {
        takeLog_->flush();
    }
}

} // namespace ab
