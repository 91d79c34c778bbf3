#pragma once

#include "core/display/pyramid/view.h"
#include "core/transform/adaptive_frame.h"
#include "core/transform/constant_q_frame.h"

/// The views that follow the sound where one window length cannot.
namespace ab {

ViewPtr constantQView(const ConstantQFrame& frame);

ViewPtr adaptiveView(const AdaptiveFrame& frame);

/// A Gabor level with the power of each cell moved to its centre of gravity (Auger and Flandrin). With a Gaussian
/// window that lies up the slope of the level, so no phase is needed.
ViewPtr reassignedView(const GaborFrame& frame);

} // namespace ab
