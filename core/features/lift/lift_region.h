#pragma once

#include "core/audio/snapshot.h"
#include "core/edit/regions/selection.h"
#include "core/transform/tight_frame.h"

namespace ab {

/// Where the user has pointed, and the time around it from which Lift learns what belongs.
class LiftRegion {
public:
    /// `take` and `keep` are corrections. What `take` covers is part of the region too.
    LiftRegion(const Snapshot& audio, Selection area, const std::vector<Shape>& take = {},
               const std::vector<Shape>& keep = {});

    /// The stretches of the recording that the region covers at any frequency, in order and apart.
    const std::vector<FrameRange>& spans() const { return spans_; }
    /// 1, or less for a region far above the sounds of training, such as a bat's call. Windows and pieces shrink by it.
    double timeScale() const;

    /// Leaves `stretches` out of the surroundings, because the foreign sound is heard there too.
    void avoid(const std::vector<FrameRange>& stretches);
    /// How much time there is outside the spans to learn from.
    Seconds surroundings() const;
    /// The nearest few seconds outside the spans, before and after `range`. In order.
    std::vector<FrameRange> surroundingsOf(FrameRange range) const;

    /// The region's weight in each bin of `frame` around a sample.
    std::vector<float> weights(const TightFrame& frame, Frames at, Frames duration) const;
    /// How many strokes of "take more" lie on each bin, or -1 where the sound is to be kept. Empty if there are no
    /// corrections.
    std::vector<float> hints(const TightFrame& frame, Frames at, Frames duration) const;

private:
    std::vector<float> weightsOf(const Selection& selection, const TightFrame& frame, Frames at, Frames duration) const;

    int rate_;
    Frames frames_;
    Selection area_;
    Selection take_;
    Selection keep_;
    std::vector<FrameRange> spans_;
    std::vector<FrameRange> outside_;
};

} // namespace ab
