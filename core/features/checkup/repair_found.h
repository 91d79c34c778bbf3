#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind repairFoundKind();

} // namespace ab
