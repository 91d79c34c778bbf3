#pragma once

#include "core/io/decoded_audio.h"
#include "core/io/file_survey.h"
#include "core/io/sound_file.h"

#include <optional>

/// The Ogg pages around libsndfile's Vorbis and Opus codecs, through libogg.
namespace ab::io {

/// Decodes the links one after another. None if libsndfile lacks the codec.
std::optional<DecodedAudio> decodeOgg(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress);

/// Vorbis and Opus put the centre second and the low-frequency channel last; recordings keep WAV's order.
ChannelOrder vorbisChannelOrder(int channels);

/// Copies a stream that libsndfile wrote, with `comment` (if not null) for its own and `serial` for its random number.
void rewriteOgg(const File& encoded, const MetadataItem* comment, uint32_t serial, File& target, Progress& progress);

} // namespace ab::io
