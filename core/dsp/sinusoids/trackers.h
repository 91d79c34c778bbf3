#pragma once

#include "core/dsp/sinusoids/ridge_map.h"

/// Partial tracking by seam carving of the spectrogram (Sound and Music Computing Conference, 2020), and by the two
/// methods that the paper compares it with.
namespace ab {

enum class Tracker {
    Seam,  ///< maximal seams, carved one by one; they cross noise bursts
    Modal, ///< sums along unbroken chains of peaks; for struck sounds
    Peaks  ///< McAulay and Quatieri's births and deaths of matched peaks
};

/// Up to `count` partials, strongest first. None if nothing in `scope` stands out as a tone.
std::vector<Partial> strongestPartials(const Snapshot& audio, const SeamScope& scope, Tracker tracker, int count,
                                       Progress& progress);

/// The tone that passes through every pin, each moved to the peak that it lies on. None if there is no tone.
std::optional<Partial> seamThrough(const Snapshot& audio, const SeamScope& scope, std::vector<TrackPoint> pins,
                                   const Progress& progress);

/// The clearest peak within `radius` of a point, nearer ones being preferred: what a pointer there means.
std::optional<TrackPoint> ridgeNear(const Snapshot& audio, SeamScope scope, TrackPoint point, Hertz radius);

} // namespace ab
