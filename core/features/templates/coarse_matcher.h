#pragma once

#include "core/features/templates/coarse_pattern.h"
#include "core/features/templates/likeness_network.h"

namespace ab {

/// Looks for sounds like a pattern in one stretch of a recording.
///
/// Both are drawn as levels over the stretch's usual spectrum and whitened by its covariance, so that what the host
/// does all the time counts least. Their correlation proposes places, and the network judges each.
class CoarseMatcher {
public:
    struct Proposal {
        int step = 0; ///< of the picture, at which the pattern's body would begin
        float correlation = 0;
    };

    /// `picture` is from `CoarsePattern::draw`, and has at least one step. `sameLevel` says that the pattern was cut
    /// from a recording, so that its level is a hint.
    CoarseMatcher(const CoarsePattern& pattern, const Matrix& picture, bool sameLevel);

    /// The peaks of the correlation in `steps`, over some lengths and pitches, the best first.
    std::vector<Proposal> proposals(Range<int> steps) const;
    FeatureMap features(const Proposal& proposal) const;
    /// The power of the sound there over the pattern's.
    double gainAt(const Proposal& proposal) const { return static_cast<double>(fittedGain(proposal)) * scale_; }
    /// For each of `steps`, the highest level at which the pattern could begin there, beneath all that is heard.
    std::vector<float> ceilings(Range<int> steps) const;
    /// The whitened patch at half its resolution and of unit length, by which two places can be compared.
    std::vector<float> appearanceAt(const Proposal& proposal) const;

private:
    void measureSpectrum(const Matrix& picture);
    void measureCovariance(const Matrix& picture);
    /// Less the stretch's mean.
    Matrix levelsOf(Matrix power) const;
    Matrix whitened(const Matrix& power) const { return product(levelsOf(power), whitening_); }
    std::vector<float> correlations() const;
    float fittedGain(const Proposal& proposal) const;

    const CoarsePattern& pattern_;
    bool sameLevel_;
    float floor_ = 0;
    std::vector<float> usual_;
    Matrix spread_; ///< how far a quiet and a loud moment lie from the usual
    std::vector<float> mean_;
    Matrix whitening_;
    float scale_ = 1; ///< of `model_` over the pattern
    Matrix model_;
    Matrix whiteModel_;
    Matrix picture_; ///< with silence around it
    Matrix white_;
};

} // namespace ab
