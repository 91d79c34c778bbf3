#pragma once

#include "core/transform/gabor_transform.h"

#include <optional>

namespace ab {

/// A nonstationary Gabor frame that adapts in time (Dörfler and others, "Sound Structures", section 2.2).
///
/// Time is cut into slots at absolute multiples of the longest hop, and a slot is halved while an onset is near it.
/// Each slot holds the Gaussian of the Gabor level with that hop, and an FFT as long as the Gaussian, so the frame
/// operator is diagonal and the dual is a division. A window thus depends on nothing but the onsets near it.
class AdaptiveFrame {
public:
    /// Sizes run from 0, at an eighth of the `middle` level's atom, to 5, at four times it.
    static constexpr int kSizes = 6;

    struct Window {
        FrameRange slot;
        int size = 0;

        Frames centre() const { return slot.begin + slot.size() / 2; }
        FrameRange reach() const {
            return FrameRange{centre(), centre()}.widened(GaborFrame::kOversampling * slot.size());
        }
    };

    explicit AdaptiveFrame(const GaborFrame& middle);

    const GaborFrame& level(int size) const { return levels_[size]; }
    const GaborFrame& longest() const { return levels_.back(); }
    /// No window writes further than this from its slot, and none is shaped by an onset further away.
    Frames reach() const;

    /// The windows whose slots overlap `range`, in order. `onsets` are sorted, and complete to within `reach` of it.
    std::vector<Window> windowsIn(FrameRange range, std::span<const Frames> onsets) const;

private:
    std::vector<GaborFrame> levels_;
};

/// Analysis and expansion in an adaptive frame, for one stretch of one channel. For one thread.
class AdaptiveTransform {
public:
    /// `windows` are all that reach `range`.
    AdaptiveTransform(AdaptiveFrame frame, std::span<const AdaptiveFrame::Window> windows, FrameRange range,
                      SampleSource<double> source);

    /// Bins lie half as far apart as at the window's level. They are the caller's to change until the next call.
    std::span<std::complex<double>> analyse(const AdaptiveFrame::Window& window);
    /// Adds the atoms of what `analyse` last gave, as it now is, to `samples`, which hold `range`.
    void add(const AdaptiveFrame::Window& window, std::span<double> samples);

private:
    struct Tools {
        GaborAnalyser<double> analyser;
        RealFft<double> fft;
    };
    Tools& toolsFor(int size);

    AdaptiveFrame frame_;
    FrameRange range_;
    SampleSource<double> source_;
    std::vector<double> power_; ///< the frame operator's diagonal
    std::array<std::optional<Tools>, AdaptiveFrame::kSizes> tools_;
};

} // namespace ab
