#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind healKind();

/// Rebuilds `region` from its surroundings. `holes` are the stretches of time that its parts span.
Outcome heal(const Region& region, const std::vector<TimeRange>& holes, const Arguments& arguments,
             const EditContext& context);

} // namespace ab
