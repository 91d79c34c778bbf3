#pragma once

#include "core/base/progress.h"
#include "core/features/templates/pattern.h"

namespace ab {

/// How far an occurrence may differ from the template, either way.
struct Latitude {
    double stretch = 0;
    double semitones = 0;
};

/// Looks for a pattern in one stretch of a recording. For one thread.
///
/// Both are drawn against the stretch's usual spectrum, so that the template counts most where it would stand out.
/// Normalised cross-correlation at every speed and pitch gives candidates, and Lucas-Kanade steps refine each.
class Matcher {
public:
    /// A place in the picture of the stretch.
    struct Pose {
        double centre = 0; ///< the column of the pattern's middle
        double speed = 1;
        double semitones = 0;
    };

    /// The columns that a pattern may reach on each side of its middle.
    static int reachOf(const Pattern& pattern, const Latitude& latitude);

    /// `picture` is from `Pattern::draw`.
    Matcher(const Pattern& pattern, const Latitude& latitude, const cv::Mat1f& picture);

    /// The peaks of the correlation with their middles in `columns`, that have no clearly higher one within `apart`.
    std::vector<Pose> candidates(Range<int> columns, int apart, const Progress& progress) const;

    struct Verdict {
        Pose pose;
        double score = 0;
        Decibels level = 0;
    };
    Verdict refine(Pose pose) const;

    /// A score, lowered by as much as this pattern is plainer than most and so easier to resemble by chance.
    double overChance(double score) const;

private:
    /// Logarithms of power, and how they stand out from their neighbours in time and in frequency.
    struct Features {
        cv::Mat1f level;
        cv::Mat1f inTime;
        cv::Mat1f inFrequency;
    };

    static Features featuresOf(const cv::Mat1f& power, float floor);
    double correlation(const cv::Mat1f& seen, const cv::Mat1f& wanted) const;
    Pose improved(const Pose& pose, const cv::Mat1f& seen) const;

    const Pattern& pattern_;
    Latitude latitude_;
    cv::Mat1f picture_;
    cv::Mat1f model_;
    float scale_ = 1; ///< of `model_` over the pattern
    cv::Mat1f weights_;
    Features wanted_;
    double chance_ = 0;            ///< the likeness that unrelated sound can reach
    std::vector<cv::Mat1f> basis_; ///< the contrast, a constant, and its derivatives by time, speed and pitch
    cv::Mat1d normal_;             ///< their weighted products
};

} // namespace ab
