#pragma once

#include "core/dsp/sinusoids/ridge_map.h"

/// What tells a tone from noise in a `RidgeMap`, and how a path through one becomes a track.
namespace ab {

/// A gap of up to this many steps is a dip in a trill: its peaks are the tone's own.
constexpr int kLongestDip = 4;

struct PathCell {
    int64_t step = 0;
    int bin = 0;
    bool onRidge = false;
};

/// How much a cell looks like part of a tone: 0 for what noise reaches, 1 for a clear peak.
double ridgeShare(const RidgeMap::Column& column, int bin);

/// The few of some bins whose `ridgeShare` is above 0, found without asking each.
class RidgeScan {
public:
    struct Ridge {
        int bin;
        double share;
    };

    /// Upwards, and valid until the next call.
    std::span<const Ridge> ridgesIn(const RidgeMap::Column& column, Range<int> bins);

private:
    std::vector<int32_t> marks_;
    std::vector<Ridge> ridges_;
};

/// Whether a track holds more clear peaks than noise produces by chance.
bool isTonal(RidgeMap& map, const std::vector<TrackPoint>& track);

/// The strongest clear peak within `radius` of `bin`.
std::optional<int> ridgeBeside(RidgeMap& map, int64_t step, int bin, int radius);

/// `cells` lie at successive steps, and the first and last are on a ridge. The edges of its gaps are tidied first.
std::vector<TrackPoint> trackAlong(RidgeMap& map, std::vector<PathCell> cells);

} // namespace ab
