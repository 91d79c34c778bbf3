#pragma once

#include "core/base/progress.h"
#include "core/io/file_survey.h"
#include "core/io/joined_sound.h"
#include "core/io/lossy_encoder.h"

/// Ogg Opus (RFC 7845) through libopus. libsndfile drops packets wherever a page's time stamp is short, and takes any
/// three to eight channels for surround.
namespace ab::io {

/// Adds every packet of one link, whatever its time stamps say, and tells what was wrong with it.
Fault decodeOpusLink(const File& file, ByteRange link, JoinedSound& sound, Progress& progress);

std::unique_ptr<LossyEncoder> opusEncoder(File& file, const OggStreamSpec& spec);

} // namespace ab::io
