#pragma once

#include "core/edit/sections.h"

namespace ab {

/// The window that the methods of this folder are tuned for.
constexpr Seconds kRoomWindow = 0.064;
/// What arrives within so many steps belongs to the voice: its direct sound and early reflections.
constexpr int kEarlySteps = 4;

/// Weighted prediction error: takes `share` of whatever the earlier rows of all channels predict out of each bin.
/// The room is a fixed filter and the voice is not, so what can be predicted from so long before is the room.
void subtractPredictedEcho(Section& section, double share, Progress& progress);

} // namespace ab
