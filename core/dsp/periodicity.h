#pragma once

#include "core/audio/units.h"

#include <span>

namespace ab {

/// The highest autocorrelation of `values`, which lie `step` apart, at any of `lags`. At no lag it would be 1.
double periodicityOf(std::span<const double> values, Seconds step, TimeRange lags);

} // namespace ab
