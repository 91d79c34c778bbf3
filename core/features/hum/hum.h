#pragma once

#include "core/base/progress.h"
#include "core/features/hum/hum_cells.h"

#include <optional>

namespace ab {

struct HumLine {
    Hertz frequency = 0;
    Decibels level = 0; ///< of its amplitude against full scale, while the hum sounds
    int harmonic = 0;   ///< 0 for a line off the harmonic series
};

/// The hum in a stretch of one channel.
class Hum {
public:
    /// Looks near `fundamental`, or if there is none for the mains and any other lines that are foreign to the sound.
    Hum(const Snapshot& audio, int channel, FrameRange range, std::optional<Hertz> fundamental,
        const Progress& progress);

    /// 0 if there is no hum.
    Hertz fundamental() const { return fundamental_; }
    const std::vector<HumLine>& lines() const { return lines_; }

    /// Adds the lines, each times its entry in `gains`, to the samples from `start` on.
    void addTo(Frames start, std::span<double> samples, const std::vector<float>& gains) const;

private:
    class Search;

    GaborFrame frame_;
    StepRange steps_;
    Hertz fundamental_ = 0;
    std::vector<HumLine> lines_;
    std::vector<LineTrace> traces_;
};

/// The lines of many stretches and channels as one list.
class HumSurvey {
public:
    void add(Hertz fundamental, const std::vector<HumLine>& lines);

    /// The mean over the stretches that hum like the loudest; 0 if none does.
    Hertz fundamental() const;
    /// In order of frequency, each at its loudest.
    std::vector<HumLine> lines() const;

private:
    struct Series {
        Hertz fundamental;
        int stretches;
        std::vector<HumLine> lines;
    };

    std::vector<Series> series_;
};

} // namespace ab
