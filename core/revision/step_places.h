#pragma once

#include "core/document/history.h"
#include "core/edit/edit.h"

/// An earlier step, seen from the current sound.
namespace ab {

/// Finer than any lattice, for drawing a region as it was made.
constexpr Cell kFinestCell{1e-6, 1e-3};

/// Where a step acts, in the current step's time.
struct StepPlace {
    std::vector<Shape> shapes;   ///< a region, or a moment as a box of no length
    std::vector<PathPoint> path; ///< or a stroke or a line
    BrushTip tip;                ///< of no size for a line
    std::vector<int> channels;   ///< counted from 0; empty for all
    bool inverted = false;

    Box bounds() const { return path.empty() ? boundsOf(shapes) : Stroke(tip, path).extent(kFinestCell); }
    /// Whether it lies within `near` of a point.
    bool touches(const PathPoint& point, const Cell& near) const;
};

/// None if it changes no sound, or if its sound is gone.
std::optional<StepPlace> placeOfStep(const History& history, int number);

/// The steps that have changed the sound at a point, or within `near` of it, and those aimed there that are not on.
std::vector<int> stepsTouching(const History& history, const PathPoint& point, const Cell& near,
                               const std::vector<int>& channels);

/// From the current step's time to that of the sound just before a step.
TimeMap mapBackTo(const History& history, int number);

/// What a step took out, in line with the current sound. None if it changes the length or has been undone.
std::optional<Snapshot> soundTakenBy(const History& history, int number);

} // namespace ab
