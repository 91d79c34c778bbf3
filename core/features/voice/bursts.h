#pragma once

#include "core/edit/edit.h"
#include "core/edit/sections.h"

/// What the repairs of plosives and of sibilance share: both turn down short bursts that are too strong for the voice.
namespace ab {

/// The power of the louder vowels, in the terms of `Section::powersIn`.
float voicePowerIn(const Section& section);

/// The runs of rows whose power is over `edge`, and somewhere over `peak`, that are no longer than `longest`.
std::vector<Range<int>> burstsIn(const std::vector<float>& powers, float peak, float edge, int longest);

struct BurstRepair {
    Seconds window = 0;
    /// Turns down the bursts of a section that pass `threshold` times the voice's power, and gives their rows.
    std::function<std::vector<Range<int>>(Section& section, float threshold, float leastGain)> treat;
    Decibels usualThreshold = 0; ///< at the middle of the sensitivity
    Text found;                  ///< takes their count
    Text noneFound;
};

Parameters burstParameters(Text sensitivityHelp, Decibels usualReduction);
Outcome repairBursts(const BurstRepair& repair, const Arguments& arguments, const EditContext& context);

} // namespace ab
