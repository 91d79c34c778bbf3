#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/io/decoded_audio.h"
#include "core/io/file_survey.h"

#include <optional>

namespace ab::io {

/// Decodes the links of an Ogg file one after another. None unless one of them is Vorbis or Opus alone.
std::optional<DecodedAudio> decodeOgg(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress);

} // namespace ab::io
