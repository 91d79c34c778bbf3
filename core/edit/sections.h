#pragma once

#include "core/audio/block_store.h"
#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/transform/tight_frame.h"

#include <functional>

namespace ab {

/// Some seconds of a recording in a tight frame, for a repair that learns from the sound around what it changes.
struct Section {
    std::vector<Coefficients> spectra; ///< for each channel, a row for each step
    Range<int> own;                    ///< the rows to change; the others are their context
    int64_t firstStep = 0;
    int hop = 0;
    int rate = 0;

    int rows() const { return spectra.front().rows; }
    int bins() const { return spectra.front().columns; }
    Seconds stepLength() const { return static_cast<Seconds>(hop) / rate; }
    /// Of the middle of a row's window.
    Seconds timeOf(int row) const { return static_cast<Seconds>(firstStep + row + 2) * stepLength(); }
    /// The first bin from this frequency on, or `bins`.
    int binOf(Hertz frequency) const {
        return static_cast<int>(std::min<double>(std::ceil(frequency * 4 * stepLength()), bins()));
    }
    /// For each row, the power in some bins of all channels.
    std::vector<float> powersIn(Range<int> band) const;
};

/// The section for some steps of a frame with this `hop`. It spans 16 s if the recording does.
Section sectionOf(const Snapshot& audio, const std::vector<int>& channels, Range<int64_t> steps, int hop,
                  Progress& progress);

/// Hands `change` the sections that cover `range`, in order, and adds to the sound what it changes in their own rows.
/// Samples that no changed row reaches keep their bits. More than eight channels come in groups.
Snapshot changedInSections(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Seconds window,
                           const std::function<void(Section&, Progress&)>& change, BlockStore& store,
                           Progress& progress);

/// How far from a sample the section that changes it reads.
Seconds spreadOfSections(const Snapshot& audio, Seconds window);

} // namespace ab
