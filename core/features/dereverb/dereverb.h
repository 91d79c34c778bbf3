#pragma once

#include "core/edit/edit.h"

namespace ab {

EditKind dereverbKind();

} // namespace ab
