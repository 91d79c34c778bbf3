#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind deessKind();

} // namespace ab
