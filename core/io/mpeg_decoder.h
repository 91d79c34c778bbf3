#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/io/decoded_audio.h"
#include "core/io/file_survey.h"

#include <optional>

/// MP3 and MP2 through libmpg123. libsndfile stops at a guessed length where a file has no Xing header.
namespace ab::io {

/// Whether the first four bytes are the header of an MPEG audio frame.
bool beginsMpegFrame(ByteView head);

/// Decodes the frames in `range`, less the encoder's padding where a header gives it. None if it does not begin with
/// any.
std::optional<DecodedAudio> decodeMpeg(const File& file, ByteRange range, Fault& fault, BlockStore& store,
                                       Progress& progress);

} // namespace ab::io
