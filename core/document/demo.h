#pragma once

#include "core/document/document.h"

namespace ab {

/// Twelve seconds of electric piano, bass and brushes in stereo, spoiled by a wavering whistle, 50 Hz hum, clicks, two
/// barks, and a beep that comes four times.
Document demoDocument(BlockStore& store);

/// When the demonstration's whistle sounds, and its frequency at a moment.
constexpr TimeRange kDemoWhistleTime{2.2, 6.4};
Hertz demoWhistleFrequency(Seconds time);

} // namespace ab
