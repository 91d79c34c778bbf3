#pragma once

#include "core/io/decoded_audio.h"
#include "core/io/file_survey.h"
#include "core/io/sound_file.h"

#include <optional>

/// The Ogg pages around libsndfile's Vorbis and Opus codecs, through libogg.
namespace ab::io {

/// One of the streams that follow each other in a file, as in a recording of a radio station.
struct OggLink {
    ByteRange bytes;
    bool surround = true; ///< its channels are speakers in Vorbis order
};

/// Checks every page, and adds the first link's comments to the survey.
std::vector<OggLink> surveyOgg(const File& file, FileSurvey& survey, Progress& progress);

/// Decodes the links one after another. None if libsndfile lacks the codec.
std::optional<DecodedAudio> decodeOgg(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress);

/// Vorbis and Opus put the centre second and the low-frequency channel last; recordings keep WAV's order.
ChannelOrder vorbisChannelOrder(int channels);

/// Copies a stream that libsndfile wrote, with `comment` (if not null) for its own and `serial` for its random number.
void rewriteOgg(const File& encoded, const MetadataItem* comment, uint32_t serial, File& target, Progress& progress);

} // namespace ab::io
