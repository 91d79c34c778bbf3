#pragma once

#include "core/io/lossy_encoder.h"

namespace ab::io {

/// MP3 by LAME: at a constant bit rate if one is set, and else at a variable one, by default its V0.
std::unique_ptr<LossyEncoder> mp3Encoder(File& file, int rate, int channels, const CodecSetting& setting);

} // namespace ab::io
