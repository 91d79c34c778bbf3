#pragma once

#include "core/audio/snapshot.h"
#include "core/transform/gabor_frame.h"

#include <functional>

namespace ab {

/// Reads the spectra of one channel for one tile, on one thread, mostly in order of time.
class ViewReader {
public:
    virtual ~ViewReader() = default;

    /// Ascending.
    virtual std::span<const Hertz> frequencies() const = 0;
    /// Raises each of `power` to the power at sample `centre`, which is 1 for a full-scale sinusoid.
    /// `power[0]` belongs to `frequencies()[firstBin]`.
    virtual void raise(Frames centre, int firstBin, std::span<float> power) = 0;
};

/// A way to look at sound in time and frequency. The pyramid tiles any of them. Immutable; threads share it.
class View {
public:
    virtual ~View() = default;

    /// Equal for views that draw the same.
    virtual uint64_t key() const = 0;
    /// Spectra this many samples apart miss nothing.
    virtual Frames hop() const = 0;
    /// Bins this far apart miss nothing.
    virtual Hertz binSpacing() const = 0;
    /// A spectrum depends on no sample further than this from its centre.
    virtual Frames reach() const = 0;
    /// `fineness` (1, 2 or 4) asks for that many times more bins, for a close look. A view may ignore it.
    virtual std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, int fineness) const = 0;
};

using ViewPtr = std::shared_ptr<const View>;

/// A kind of view, at any level.
using ViewMaker = std::function<ViewPtr(const GaborFrame&)>;

ViewPtr gaborView(const GaborFrame& frame);

} // namespace ab
