#pragma once

#include "core/document/document.h"
#include "core/document/step_record.h"

/// The record of a take while it is being recorded: sealed lines like a ledger's, each with the blocks that have come
/// since the last. docs/project-format.md describes it.
namespace ab {

constexpr int kTakeLogVersion = 1;

/// What a take has gained.
struct TakeGrowth {
    AudioShape shape;                ///< of all of it so far
    std::vector<PlacedBlock> blocks; ///< stored ones; a later block replaces one that was not full
    std::vector<Label> labels;       ///< new ones
    std::string encoding;            ///< that holds all of it so far
};

/// A take as far as it has been stored.
class StoredTake {
public:
    explicit StoredTake(std::string title) : title_(std::move(title)) {}

    /// The log's first line, and the line that tells of `growth`.
    std::string firstLine() const;
    static std::string lineFor(const TakeGrowth& growth);
    /// Reads up to the first damaged line. None if that leaves no sound. Throws `NewerVersionError`.
    static std::optional<OpenedDocument> read(std::string_view log, const BlockLoader& load, Progress& progress);

    void add(const TakeGrowth& growth);
    Frames frames() const { return whole_.shape.frames; }
    Document document() const;

private:
    std::string title_;
    TakeGrowth whole_;
};

} // namespace ab
