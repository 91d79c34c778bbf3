#pragma once

#include "core/base/file.h"
#include "core/base/progress.h"
#include "core/dsp/sinusoids/partial.h"
#include "core/transform/gabor_transform.h"

#include <optional>

namespace ab {

/// Where partials are looked for, and how finely.
struct SeamScope {
    TimeRange time;
    FrequencyRange band;
    std::vector<int> channels; ///< their powers are averaged
    Hertz resolution = kDefaultBand;
    double slope = 0; ///< the steepest glide in hertz a second; 0 for three bins a step
    /// If there is one, only what lies within `corridorRadius` of this line counts. In order of time.
    std::vector<TrackPoint> corridor;
    Hertz corridorRadius = 0;
};

/// The magnitude spectrogram that seams are carved from. Columns are computed on demand and only the latest are kept
/// in memory, so a recording of any length fits. Those that are needed again go into a scratch file. For one thread.
class RidgeMap {
public:
    /// The main lobe of a steady tone is 50 dB down this many bins from its centre.
    static constexpr int kLobeBins = 3;

    struct Column {
        std::vector<float> magnitude; ///< 0 where it is carved away or outside the corridor
        std::vector<float> floors;    ///< the level between the partials in dB, for each group of bins

        Decibels level(int bin) const { return 20 * std::log10(magnitude[bin] + 1e-12F); }
        /// How far a bin stands above the sound around it.
        Decibels contrast(int bin) const;
        /// Sets `marks`, one for each of `bins`: 1 for every peak with this contrast and for a few more, and else 0.
        void markPeaks(Range<int> bins, Decibels leastContrast, std::span<int32_t> marks) const;
        /// The edge of a cut is no peak.
        bool isPeak(int bin) const {
            return magnitude[bin] > magnitude[bin - 1] && magnitude[bin] >= magnitude[bin + 1] &&
                   magnitude[bin - 1] > 0 && magnitude[bin + 1] > 0;
        }
    };

    RidgeMap(const Snapshot& audio, SeamScope scope, const Progress& progress);

    const GaborFrame& frame() const { return frame_; }
    StepRange steps() const { return steps_; }
    /// The bins in scope, as indices of a column. Each has a neighbour on either side.
    Range<int> bins() const { return bins_; }
    /// The most bins that a seam moves in a step: the paper's hwidth.
    int slope() const { return slope_; }
    bool hasCorridor() const { return !scope_.corridor.empty(); }
    int64_t stepAt(Seconds time) const;
    double binAt(Hertz frequency) const { return frequency / frame_.cell().height - firstBin_; }

    /// Has all workers compute the columns of `steps` that are new, as far as memory holds them.
    void prepare(StepRange steps);
    /// Valid until the next call. Throws `Cancelled` if the job should stop.
    const Column& column(int64_t step);
    /// The peak at a cell, placed between the bins by a parabola through the levels, which is exact for a Gaussian.
    TrackPoint peakAt(int64_t step, int bin);
    /// Takes the whole main lobe of a track out of the map.
    void carve(const std::vector<TrackPoint>& track);

private:
    /// A track as the bin that it has at each step, or -1 in a gap.
    struct Carving {
        int64_t firstStep;
        std::vector<int> bins;
    };
    using Analysers = std::vector<GaborAnalyser<float>>;

    Analysers makeAnalysers() const;
    Column analyse(int64_t step, Analysers& analysers) const;
    void analyseRun(int64_t run, Analysers& analysers, std::vector<Column>& columns) const;
    /// Makes `columns` those of a run, with nothing carved out.
    void load(int64_t run, std::vector<Column>& columns);
    void carve(const Carving& track, int64_t step, Column& column) const;
    void carveAll(int64_t run, std::vector<Column>& columns) const;

    Snapshot audio_;
    SeamScope scope_;
    const Progress& progress_;
    GaborFrame frame_;
    Analysers analysers_;
    StepRange steps_;
    int firstBin_ = 0;
    int width_ = 0;
    Range<int> bins_;
    int slope_ = 0;
    std::vector<Carving> carved_;
    /// Runs of columns. Run n lies at n modulo their number.
    std::vector<std::pair<int64_t, std::vector<Column>>> runs_;
    enum class RunState : uint8_t { Unseen, Seen, Shelved };
    std::vector<RunState> states_; ///< of every run of the recording
    std::optional<File> shelf_;    ///< the runs that were analysed twice, each at its own place
    std::vector<float> shelved_;   ///< one run on its way there or back
    bool shelving_ = true;         ///< until the disk refuses
};

} // namespace ab
