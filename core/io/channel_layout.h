#pragma once

#include "core/audio/speakers.h"
#include "core/io/metadata.h"

/// How each container says which loudspeaker a channel is for.
namespace ab {

/// 0 if the file names none, as for separate microphones.
Speakers speakersOf(const SourceFormat& source, int channels);

/// For each channel its track's name in iXML, else its loudspeaker's, such as "L" or "LFE", else its number.
std::vector<std::string> channelNamesOf(const SourceFormat& source, int channels);

namespace io {

/// The Vorbis comment in which FLAC names its speakers, and which carries them for every source without chunks.
constexpr const char* kChannelMaskTag = "WAVEFORMATEXTENSIBLE_CHANNEL_MASK";
/// The value of that comment.
std::string channelMaskText(Speakers speakers);

/// Those that FLAC and Ogg imply by their channel count.
Speakers impliedSpeakers(int channels);
/// Whether they are Ogg's for that count. Its surrounds may be at the side or at the back.
bool fitsOggLayout(Speakers speakers, int channels);

/// For each channel of a codec, the recording's channel that it holds. Empty if their order is the same.
using ChannelOrder = std::vector<int>;
/// Vorbis and Opus put the centre second and the low-frequency channel last; recordings keep WAV's order.
ChannelOrder vorbisChannelOrder(int channels);

/// The chunk for them in AIFF or CAF, and what such a chunk says. That is 0 for another item, or if it cannot be said.
MetadataItem layoutChunk(const char* chunkKind, Speakers speakers);
Speakers speakersOfChunk(const MetadataItem& item);

} // namespace io
} // namespace ab
