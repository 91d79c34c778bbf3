#pragma once

#include "core/audio/snapshot.h"
#include "core/transform/gabor_frame.h"

#include <functional>

namespace ab {

/// How closely a tile looks.
struct ViewDetail {
    int fineness = 1;        ///< a power of two: that many times more bins. A view may ignore it.
    Frames spacing = 1;      ///< between steps: the view's hop, or less for a close look
    double columnFrames = 1; ///< the width of a column
};

/// Reads the spectra of one channel for one tile, on one thread, mostly in order of time.
class ViewReader {
public:
    virtual ~ViewReader() = default;

    /// Ascending.
    virtual std::span<const Hertz> frequencies() const = 0;
    /// Raises each of `power` to the most that it has in `steps`, which is 1 for a full-scale sinusoid.
    /// `power[0]` belongs to `frequencies()[firstBin]`. Every call asks for the same bins, and for some steps.
    virtual void raise(StepRange steps, int firstBin, std::span<float> power) = 0;
};

constexpr Hertz kNoiseReferenceBand = 45;

/// `View::noiseLevel` for atoms of one band.
Decibels noiseLevelOf(Hertz band, const Cell& pixel);

/// A way to look at sound in time and frequency. The pyramid tiles any of them. Immutable; threads share it.
class View {
public:
    virtual ~View() = default;

    /// Equal for views that draw the same.
    virtual uint64_t key() const = 0;
    /// Spectra this many samples apart miss nothing.
    virtual Frames hop() const = 0;
    /// Bins this far apart miss nothing around the frequency `at`.
    virtual Hertz binSpacing(Hertz at) const = 0;
    /// A spectrum depends on no sample further than this from its centre.
    virtual Frames reach() const = 0;
    /// Whether it has lines one cell thin, between which nothing can be interpolated.
    virtual bool sharp() const { return false; }
    /// Whether its levels differ from one frequency to another in steps, which show unless noise is evened out.
    virtual bool zoned() const { return false; }
    /// How much brighter steady noise comes out around `at`, in pixels of that size, than in `kNoiseReferenceBand`
    /// under a close look. Wider atoms gather more of it, and a pixel takes the loudest of those in it.
    virtual Decibels noiseLevel(Hertz at, const Cell& pixel) const;
    virtual std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const = 0;
};

using ViewPtr = std::shared_ptr<const View>;

/// A kind of view, at any level.
using ViewMaker = std::function<ViewPtr(const GaborFrame&)>;

ViewPtr gaborView(const GaborFrame& frame);

} // namespace ab
