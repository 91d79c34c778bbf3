#pragma once

#include "core/audio/splice.h"
#include "core/io/metadata.h"

/// The one place where metadata that states a position or a length follows the sound.
namespace ab::io {

/// How the frames of a source become those of an export: by splices, then an excerpt, then another rate.
struct Retiming {
    std::vector<Splice> splices;
    FrameRange excerpt; ///< of the spliced sound
    Frames frames = 0;  ///< the spliced sound's
    int rate = 0;
    int newRate = 0;

    Frames sourceFrames() const;
    Seconds newLength() const { return static_cast<Seconds>(excerpt.size()) / rate; }
    /// Whether any position or the length changes, when counted in seconds.
    bool moves() const { return !splices.empty() || excerpt != FrameRange{0, frames}; }
    /// Where a stretch or moment of the source comes to lie, if it is still there.
    std::optional<FrameRange> placeOf(FrameRange range) const;
    /// What a count of frames from midnight to the first sample becomes.
    uint64_t timeReferenceFrom(uint64_t reference) const;
    /// Labels of the spliced sound, as far as the excerpt has them.
    std::vector<Label> withinExcerpt(std::vector<Label> labels) const;
};

/// What could not follow, and is gone.
struct RetimingLosses {
    Metadata items;
    std::vector<std::string> fields; ///< the names of tags
};

/// Moves markers, loops, time references and stated lengths. Chapters are left to be rewritten from the labels.
RetimingLosses retime(Metadata& items, const Retiming& retiming);

/// Where the "bext" chunk keeps the frames from midnight to the first sample, in eight bytes.
constexpr size_t kTimeReferenceOffset = 338;

} // namespace ab::io
