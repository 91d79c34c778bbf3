#pragma once

#include "core/edit/operations/operation.h"
#include "core/edit/regions/selection.h"

namespace ab {

/// What keeping only a selection would sound like, worked out as it is read and stored nowhere. For one thread.
class SelectionAudition {
public:
    /// Channels other than `channels` are silent.
    SelectionAudition(const Snapshot& audio, const Selection& selection, std::vector<int> channels,
                      const GaborFrame& frame);
    SelectionAudition(const SelectionAudition&) = delete;
    SelectionAudition& operator=(const SelectionAudition&) = delete;

    void read(int channel, Frames start, std::span<float> samples);

private:
    struct Piece {
        FrameRange range;
        std::vector<double> samples;
    };

    Snapshot audio_;
    Selection rest_;
    std::vector<int> channels_;
    Mask mask_;
    Operation erase_;
    std::vector<Piece> pieces_; ///< the last one worked out for each channel
};

} // namespace ab
