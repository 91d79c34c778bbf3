#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind declipKind();

} // namespace ab
