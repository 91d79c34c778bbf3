#pragma once

#include "core/dsp/matrix.h"
#include "core/features/templates/template.h"

#include <functional>

namespace ab {

/// A template as a coarse picture of power, in which the grain of one occurrence is lost, and recordings drawn in the
/// same way: a row for each step, and a column for each of `kPatchBands` bands that widen with frequency.
class CoarsePattern {
public:
    explicit CoarsePattern(const Template& sought);

    /// `kPatchSteps` rows. The step follows from the body's length.
    const Matrix& patch() const { return patch_; }
    Seconds step() const { return step_; }
    /// The part of the clip that holds all but the ends of its energy.
    TimeRange body() const { return body_; }
    /// 1 for each band of which the template tells, and else 0.
    const std::vector<float>& known() const { return known_; }

    /// The mean power of `channels`. Step n begins at n times `step`.
    Matrix draw(const Snapshot& audio, const std::vector<int>& channels, Range<int64_t> steps) const;

private:
    using Reader = std::function<void(int channel, Frames start, std::span<float> samples)>;

    double bandAt(Hertz frequency) const;
    Matrix draw(const Reader& read, const std::vector<int>& channels, Seconds from, Seconds step, int count) const;

    int rate_;
    double timeScale_; ///< below 1 for a sound above the bands, which is drawn as if slowed down
    TimeRange body_;
    Seconds step_ = 0;
    std::vector<float> known_;
    Matrix patch_;
};

} // namespace ab
