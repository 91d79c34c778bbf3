#pragma once

#include "core/io/lossy_encoder.h"

#include <memory>

namespace ab::io {

/// Through libvorbis, because libsndfile takes any six channels for surround and filters one of them.
std::unique_ptr<LossyEncoder> vorbisEncoder(File& file, const OggStreamSpec& spec);

/// In kbit/s.
bool vorbisHasBitrate(int bitrate, int rate, int channels);

} // namespace ab::io
