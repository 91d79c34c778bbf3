#pragma once

#include "core/audio/splice.h"
#include "core/level/levelling.h"

namespace ab {

/// Brings a normalised recording's level through an export. A mix to mono takes 3 LU off, another rate moves the peaks,
/// and a codec overshoots them.
class LevelKeeper {
public:
    /// It keeps the level that `sound` has now, which later edits may have moved, under the ceiling of `target`.
    LevelKeeper(const LevelTarget& target, const Excerpt& sound, Speakers speakers, Progress& progress);

    /// `sound` at the level that is aimed at.
    Excerpt levelled(const Excerpt& sound, Speakers speakers, BlockStore& store, Progress& progress);

    /// Whether a codec's output has kept the level. If not, it aims off by as much for the next `levelled`.
    bool accepts(const Snapshot& decoded, Speakers speakers, Progress& progress);

    /// In LUFS, of what it made or heard last; none if it keeps a peak.
    std::optional<Decibels> loudness() const { return loudness_; }
    /// A sentence on how that missed the level, if it did.
    const std::string& complaint() const { return complaint_; }

private:
    LevelTarget kept_;
    LevelTarget aim_;
    std::optional<Decibels> loudness_;
    std::string complaint_;
};

} // namespace ab
