#pragma once

#include "core/base/progress.h"
#include "core/features/meld/meld_frame.h"

#include <optional>

namespace ab {

constexpr int kSeamBands = 16;
constexpr Seconds kShortestFade = 0.5;

/// The two sounds of a transition on its own clock, of one length and channel count.
struct Sides {
    int rate = 0;
    Planes leaving;
    Planes entering;

    Frames frames() const { return std::ssize(leaving.front()); }
    Seconds duration() const { return static_cast<Seconds>(frames()) / rate; }
};

/// When one band goes over from the leaving to the entering sound, in seconds from the start of the transition.
struct BandFade {
    Hertz centre = 0;
    TimeRange time;

    bool operator==(const BandFade&) const = default;
};

/// From the lowest band up.
using FadeSeam = std::vector<BandFade>;

/// The fade at any frequency: between the bands' centres it changes evenly in mels.
TimeRange fadeAt(const FadeSeam& seam, Hertz frequency);

/// Where fades may lie in a transition: no window that touches its edges holds any. Empty if it is too short.
TimeRange fadeLimits(int rate, Seconds duration);

/// `fade` moved and lengthened as need be, to last `kShortestFade` within `limits`.
TimeRange allowedFade(TimeRange fade, TimeRange limits);

enum class SeamPurpose {
    Beats, ///< songs whose beats are matched
    Takes, ///< any other songs; as little of either is lost as can be
    Cut ///< each side is real up to the middle and made up beyond it, so every fade spans the middle, and may be short
};

/// Finds the fades by dynamic programming over the bands, after section III of Covell and Baluja: they lie where the
/// two sounds are alike, and a band pays for moving or lengthening the fade of the band below.
FadeSeam carveSeam(const Sides& sides, SeamPurpose purpose, const Progress& progress);

} // namespace ab
