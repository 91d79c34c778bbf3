#pragma once

#include "core/audio/units.h"

#include <memory>
#include <span>

namespace ab {

/// Samples in a block. Smaller blocks make an edit store less; larger ones make the lists of blocks shorter.
constexpr Frames kBlockFrames = 16384;

/// `kBlockFrames` samples of one channel that never change. Any thread may read them at any time.
/// The last block of a recording is padded with zeros.
class Block {
public:
    struct Summary {
        uint64_t key = 0;   ///< equal samples have equal keys
        float peak = 0;     ///< no finite sample is larger in magnitude
        bool finite = true; ///< free of NaN and infinity
    };

    explicit Block(const Summary& summary) : summary_(summary) {}
    Block(const Block&) = delete;
    Block& operator=(const Block&) = delete;
    virtual ~Block() = default;

    virtual void read(Frames offset, std::span<float> samples) const = 0;
    virtual void read(Frames offset, std::span<double> samples) const = 0;
    const Summary& summary() const { return summary_; }

private:
    Summary summary_;
};

/// Null stands for digital silence.
using BlockPtr = std::shared_ptr<const Block>;

} // namespace ab
