#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind declickKind();

} // namespace ab
