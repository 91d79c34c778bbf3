#pragma once

#include "core/audio/block_store.h"
#include "core/features/timeline/pauses.h"
#include "core/transform/tight_frame.h"

namespace ab {

/// The background of a recording, as a model that makes any length of it and never repeats.
///
/// Hum is a set of steady sinusoids, each with its own amplitude and phase in every channel. The rest is noise: each
/// bin of each step takes the coefficients of one window of the pauses, drawn at random, and turns them by a random
/// phase. All channels take the same draw, which keeps the cross-spectra and so the width of the image.
class RoomTone {
public:
    /// Learns from the pauses near `place`. Throws `Error` if there are none.
    RoomTone(const Snapshot& audio, FrameRange place, const Progress& progress);

    /// How much of the recording it has learnt from, and the RMS level of that.
    Seconds heard() const;
    Decibels level() const { return level_; }

    Snapshot made(Frames frames, BlockStore& store, Progress& progress) const;

private:
    struct Line {
        double omega = 0;                            ///< in radians for each sample
        std::vector<std::complex<double>> amplitude; ///< in each channel
    };

    void analyse(const Snapshot& audio);
    void keepRows(const std::vector<int>& rows);
    void takeOutLines();
    Line lineAt(int peak, Range<int> lobe, double excessShare) const;
    void addNoise(FrameRange piece, std::vector<std::vector<double>>& planes) const;

    AudioShape shape_;
    uint64_t seed_;
    Pauses pauses_;
    Decibels level_ = 0;
    std::vector<double> offsets_;
    std::vector<Coefficients> spectra_; ///< for each channel, a row for each window
    std::vector<Line> lines_;
};

} // namespace ab
