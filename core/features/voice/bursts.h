#pragma once

#include "core/edit/edit.h"
#include "core/edit/sections.h"

/// What the repairs of plosives and of sibilance share: both turn down short bursts that are too strong for the voice.
namespace ab {

/// The power of the louder vowels, in the terms of `Section::powersIn`.
float voicePowerIn(const Section& section);

/// The runs of rows whose power is over `edge`, and that are no longer than `longest`.
std::vector<Range<int>> burstsIn(const std::vector<float>& powers, float edge, int longest);

float highestIn(const std::vector<float>& powers, Range<int> rows);

/// The power from which a burst is too strong for this speaker. No burst under `suspect` is, so the stronger of those
/// show what the speaker ordinarily does, and a harsh one stands well over them.
float harshPowerAmong(const std::vector<float>& powers, const std::vector<Range<int>>& bursts, float suspect);

struct BurstRepair {
    Seconds window = 0;
    /// Turns down the bursts of a section that pass `tolerance` times the harsh power, and gives their rows.
    std::function<std::vector<Range<int>>(Section& section, float tolerance, float leastGain)> treat;
    Text found; ///< takes their count
    Text noneFound;
};

/// `kind`, which has its name, title and help, with all else.
EditKind withBurstRepair(EditKind kind, const BurstRepair& repair, Text sensitivityHelp, Decibels usualReduction);

} // namespace ab
