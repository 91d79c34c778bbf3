#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind liftKind();

} // namespace ab
