#pragma once

#include "core/playback/programme.h"

#include <atomic>
#include <memory>

namespace ab {

/// Where a scrub is being pulled to, in frames. Any thread may move it.
using ScrubTarget = std::shared_ptr<std::atomic<double>>;

/// An endless programme that plays `source` like a tape that is moved by hand: from where `target` is now, it follows
/// it forwards or backwards at whatever speed it moves, and is silent while it rests.
Programme scrubbed(Programme source, ScrubTarget target);

} // namespace ab
