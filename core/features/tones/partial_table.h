#pragma once

#include "core/base/json_fwd.h"
#include "core/dsp/sinusoids/partial.h"

#include <string>

namespace ab {

/// [{hz, db, t60_s, from, to, track: [[s, hz, db], …]}, …]. `t60_s` is null for a partial that does not die away.
Json partialsJson(const std::vector<Partial>& partials);

/// A header, then one row for each partial: partial, hz, db, t60_s, from_s, to_s.
std::string partialsCsv(const std::vector<Partial>& partials);

} // namespace ab
