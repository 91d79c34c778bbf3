#pragma once

#include "core/document/document.h"
#include "core/document/step_record.h"

/// The record of a document that projects and recovery journals share: lines of JSON, each behind its checksum, that
/// name blocks by where their bytes lie. docs/project-format.md describes it.
namespace ab {

/// Of projects and journals alike. Raise it for any change that an earlier release would misread.
constexpr int kStorageVersion = 4;

/// Writes a ledger, at once or as a document changes.
class LedgerWriter {
public:
    LedgerWriter() = default;
    /// To go on with one that holds `written`, and has defined these changes in this order.
    LedgerWriter(const History& written, const std::vector<StepChangePtr>& changes);

    /// The lines that bring it up to `document`, and say whether that is saved. If they cannot be stored, go on from a
    /// copy that was made before.
    std::string linesFor(const Document& document, bool saved, const BlockLocator& locate);

private:
    std::string revisionLine(const History& history, const BlockLocator& locate);

    std::vector<StepChangePtr> steps_;
    std::vector<EditionPtr> editions_;
    int edition_ = 0;
    /// Changes are numbered in the order in which the ledger defines them.
    std::map<std::weak_ptr<const StepChange>, int, std::owner_less<>> numbers_;
    int count_ = 0;
};

/// Whether `line`, without its line end, matches its checksum.
bool intactLine(std::string_view line);
/// A line for `json`, with its checksum and line end.
std::string sealedLine(std::string_view json);
/// Hands each line's record to `read`, with the share of `text` that it spans, up to the first that is damaged or for
/// which that throws `BadRecord`. Returns how many bytes were read.
size_t readSealedLines(std::string_view text, const std::function<void(const Json&, Range<double>)>& read);

class NewerVersionError : public Error {
public:
    explicit NewerVersionError(int64_t version, int known = kStorageVersion);
};

struct LedgerContents {
    OpenedDocument opened; ///< its warnings name what was lost
    bool saved = false;
    size_t usedBytes = 0; ///< how much of the text was read, up to the first damaged line
    LedgerWriter writer;  ///< to add to that much
};

/// Reads up to the first damaged line. A lost block gives way to what the step before had there, or to silence.
/// Throws `Error`, with a cause that fits after "Cannot open X: ", if not even the first step is intact.
LedgerContents readLedger(std::string_view text, const BlockLoader& load, Progress& progress);

} // namespace ab
