#pragma once

#include "core/features/templates/feedback.h"
#include "core/features/templates/ranking.h"

namespace ab {

/// A place on its way into the ranking.
struct Scored {
    Match match;
    TimeRange body;
    double unaided = 0;    ///< the score before the verdicts
    double overChance = 0; ///< as in its candidate
    Answer answer = Answer::None;
};

/// If the sure places keep a rhythm, raises or adds those on its other beats, wherever the sound could lie covered.
/// Returns whether they do.
bool fillRhythm(std::vector<Scored>& places, const std::vector<Findings>& examples);

} // namespace ab
