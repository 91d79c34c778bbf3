#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Throws for the first file that is missing or holds no sound, without decoding any.
void checkSongs(const std::vector<std::string>& files, const SongReader& read);
} // namespace ab
