#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Throws for the first file that is missing or holds no sound, without decoding any.
void checkSongs(const std::vector<std::string>& files, const SongReader& read);
/// Reads a song and brings it to the rate and channels of `first`, with a warning if they differ.
Song songLike(const Snapshot& first, const std::string& file, const SongReader& read, BlockStore& store,
              Progress& progress);

} // namespace ab
