#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind separateKind();

} // namespace ab
