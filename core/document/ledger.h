#pragma once

#include "core/document/document.h"

/// The record of a document that projects and recovery journals share: lines of JSON, each behind its checksum, that
/// name blocks by where their bytes lie. docs/project-format.md describes it.
namespace ab {

/// Of projects and journals alike. Raise it for any change that an earlier release would misread.
constexpr int kStorageVersion = 3;

struct BlockAddress {
    int64_t position = 0;
    BlockEncoding encoding = BlockEncoding::Int16;
    uint64_t checksum = 0;

    auto operator<=>(const BlockAddress&) const = default;
};

/// Tells where the bytes of a block are, or will be.
using BlockLocator = std::function<int64_t(const StoredBlock&)>;
/// Gives the block at an address, or null if it is damaged.
using BlockLoader = std::function<BlockPtr(const BlockAddress&)>;

/// The lines that open a ledger: the version, the source and its metadata.
std::string ledgerHead(const Document& document);
/// The line for one step, which holds what changed since the step before. It replaces any later steps.
std::string ledgerStep(const History& history, int number, const BlockLocator& locate);
/// The line that says which step is current, and whether the document as it stands is saved.
std::string ledgerState(const Document& document, bool saved);

/// Whether `line`, without its line end, matches its checksum.
bool intactLine(std::string_view line);
/// A line for `json`, with its checksum and line end.
std::string sealedLine(std::string_view json);

class NewerVersionError : public Error {
public:
    explicit NewerVersionError(int64_t version);
};

struct LedgerContents {
    OpenedDocument opened; ///< its warnings name what was lost
    bool saved = false;
    size_t usedBytes = 0; ///< how much of the text was read, up to the first damaged line
};

/// Reads up to the first damaged line. A lost block gives way to what the step before had there, or to silence.
/// Throws `Error`, with a cause that fits after "Cannot open X: ", if not even the first step is intact.
LedgerContents readLedger(std::string_view text, const BlockLoader& load, Progress& progress);

} // namespace ab
