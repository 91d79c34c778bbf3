#pragma once

#include "core/io/bytes.h"

namespace ab::io {

/// A Vorbis comment taken apart so that it can be put together again byte for byte, which TagLib does not do.
struct VorbisComment {
    VorbisComment() = default;
    /// As far as `bytes` hold whole fields.
    explicit VorbisComment(ByteView bytes);

    /// A field's name in capitals, and its value.
    static std::pair<std::string, std::string> split(std::string_view field);
    Bytes bytes() const;

    std::string vendor;
    std::vector<std::string> fields; ///< each is NAME=value
};

} // namespace ab::io
