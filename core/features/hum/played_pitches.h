#pragma once

#include "core/features/hum/hum_cells.h"

namespace ab {

/// The pitches that the music of a stretch plays, folded into one octave. A drone or pedal note lies on one of them,
/// whatever the tuning, while the line of a machine lies anywhere.
class PlayedPitches {
public:
    /// The `steady` lines are what is to be judged.
    PlayedPitches(const HumCells& cells, std::vector<Hertz> steady);

    /// Whether a line is one of the pitches, or an overtone of a steady line that is.
    bool holds(Hertz line) const;
    /// Whether the pitches keep to a scale of semitones, as those of speech do not.
    bool isMusic() const;

private:
    bool isPlayed(Hertz frequency) const;

    std::vector<Hertz> steady_;
    std::vector<float> counts_; ///< of the held peaks at each cent above A
    bool still_ = false;        ///< nothing comes and goes beside the lines
};

} // namespace ab
