#pragma once

#include "core/io/bytes.h"
#include "core/io/lossy_codecs.h"

namespace ab::io {

/// A codec that appends to a file. Failures throw `Error`.
class LossyEncoder {
public:
    LossyEncoder() = default;
    LossyEncoder(const LossyEncoder&) = delete;
    LossyEncoder& operator=(const LossyEncoder&) = delete;
    virtual ~LossyEncoder() = default;

    virtual void write(std::span<const float> interleaved) = 0;
    /// Writes what the codec has held back.
    virtual void finish() = 0;
};

/// What an Ogg stream is to say of itself.
struct OggStreamSpec {
    int rate = 0;
    int channels = 0;
    bool surround = false; ///< the channels are speakers in Vorbis order, and may be coded together
    Bytes comment;
    int serial = 0;
    CodecSetting setting;
};

} // namespace ab::io
