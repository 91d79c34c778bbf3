#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind deplosiveKind();

} // namespace ab
