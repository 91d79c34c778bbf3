#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/io/decoded_audio.h"
#include "core/io/file_survey.h"

#include <optional>

namespace ab::io {

/// Decodes the first sound track with the ffprobe and ffmpeg programs. Its tags and cover art are added to a survey
/// that has no metadata yet. Throws `Error`, with a cause that fits after "Cannot open X: ", if the programs are
/// missing or the file has no sound that they can decode. None if they do not know the file's format.
std::optional<DecodedAudio> decodeWithFfmpeg(const Path& path, FileSurvey& survey, BlockStore& store,
                                             Progress& progress);

} // namespace ab::io
