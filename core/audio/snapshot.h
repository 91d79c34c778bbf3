#pragma once

#include "core/audio/block.h"

#include <array>
#include <vector>

namespace ab {

class Watch;

/// What edited samples are rounded to. Single holds every source of up to 24 bits, and 32-bit float, exactly.
enum class Precision { Single, Double };

struct AudioShape {
    int rate = 48000;
    int channels = 0;
    Frames frames = 0;
    Precision precision = Precision::Single;

    bool operator==(const AudioShape&) const = default;
};

/// Throws `Error`, with a cause that fits after "Cannot open X: ", if the shape is beyond the program's limits.
void checkLimits(const AudioShape& shape);

/// Block `index` of `channel`.
struct PlacedBlock {
    int channel = 0;
    int64_t index = 0;
    BlockPtr block;
};

/// One state of a recording: an immutable list of shared blocks. Cheap to copy, and safe to read on any thread.
class Snapshot {
public:
    Snapshot() = default;
    /// Digital silence.
    explicit Snapshot(const AudioShape& shape);

    const AudioShape& shape() const { return shape_; }
    int rate() const { return shape_.rate; }
    int channels() const { return shape_.channels; }
    Frames frames() const { return shape_.frames; }
    FrameRange whole() const { return {0, shape_.frames}; }
    Seconds duration() const { return static_cast<Seconds>(shape_.frames) / shape_.rate; }
    Hertz nyquist() const { return shape_.rate / 2.0; }

    /// The frames of the recording that cover `time`, which may be infinite.
    FrameRange framesIn(TimeRange time) const;

    /// Reads from `start` on. Beyond either end, and in place of NaN and infinity, it gives zeros.
    void read(int channel, Frames start, std::span<float> samples) const;
    void read(int channel, Frames start, std::span<double> samples) const;
    /// Like `read`, but NaN and infinity come as they are stored: for writing files.
    void readExact(int channel, Frames start, std::span<double> samples) const;

    int64_t blockCount() const { return ceilDiv(shape_.frames, kBlockFrames); }
    const BlockPtr& block(int channel, int64_t index) const;
    /// The indices of the blocks that hold part of `range`.
    Range<int64_t> blocksIn(FrameRange range) const;

    /// A number that changes when any sample of `range` does, and also for changes in the same blocks.
    uint64_t contentKey(int channel, FrameRange range) const;
    /// The peak of the blocks that hold part of `range`, which reads no sample.
    float peakBound(int channel, FrameRange range) const;

    /// This state with some blocks replaced. The cost follows their number, not the length of the recording.
    Snapshot with(const std::vector<PlacedBlock>& replacements) const;
    /// The blocks that are not shared with `earlier`. If its shape differs, all that are not silent.
    std::vector<PlacedBlock> changesSince(const Snapshot& earlier) const;
    /// This recording less `other`, of the same shape, worked out as it is read.
    Snapshot minus(const Snapshot& other) const;

    /// The same state, which tells `watch` of each block that is asked for, as do those that `with` makes of it.
    Snapshot under(std::shared_ptr<Watch> watch) const;
    Watch* watch() const { return watch_.get(); }

    /// Whether one is a copy of the other. Equal samples are not enough.
    bool sameState(const Snapshot& other) const { return pages_ == other.pages_; }

private:
    /// Blocks are listed in shared pages, so that a thousand undo steps do not hold a thousand whole lists.
    static constexpr int64_t kPageBlocks = 128;
    using Page = std::array<BlockPtr, kPageBlocks>;
    using Pages = std::vector<std::shared_ptr<const Page>>;

    int64_t pagesPerChannel() const { return ceilDiv(blockCount(), kPageBlocks); }
    template <typename Real>
    void gather(int channel, Frames start, std::span<Real> samples, bool exact) const;

    AudioShape shape_;
    std::shared_ptr<const Pages> pages_;
    std::shared_ptr<Watch> watch_;
};

} // namespace ab
