#pragma once

#include "core/dsp/cells.h"
#include "core/features/templates/template.h"

namespace ab {

/// A template as the picture of power that the search looks for, and recordings drawn in the same way: a column for
/// each step, and rows that widen with frequency so that a small change of speed moves none of them far.
class Pattern {
public:
    /// Each row is at least this share of its frequency high.
    static constexpr double kRowShare = 0.015;

    explicit Pattern(const Template& sought);

    /// That of the template played backwards.
    Pattern reversed() const;

    const GaborFrame& frame() const { return frame_; }
    const cv::Mat1f& power() const { return power_; }
    /// The moment of the clip that the middle of the picture shows.
    Seconds middle() const { return middle_; }

    /// The mean power of `channels` in some steps.
    cv::Mat1f draw(const Snapshot& audio, const std::vector<int>& channels, StepRange steps) const;

    /// Where a frequency lies among the rows, and the reverse.
    double rowOf(Hertz frequency) const;
    Hertz frequencyOf(double row) const;

    /// `width` columns of `picture` around the column `centre`, as they would be if played at 1 / `speed` of the speed
    /// and with frequencies divided by `factor`.
    cv::Mat1f unwarped(const cv::Mat1f& picture, double centre, double speed, double factor, int width) const;

private:
    /// Adds `share` of the power in steps from the sample `first` on to `columns`, which has a row for each step.
    void addPower(GaborAnalyser<float> analyser, Frames first, float share, cv::Mat1f& columns) const;

    GaborFrame frame_;
    std::vector<double> edges_; ///< of the rows, in bins from the lower edge of bin 0
    Seconds middle_ = 0;
    cv::Mat1f power_;
};

} // namespace ab
