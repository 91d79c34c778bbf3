#pragma once

#include "core/base/text.h"

namespace ab::io {

enum class SampleKind { Integer, Float, ALaw, MuLaw, Compressed };

/// What a name in `SourceFormat::encoding` stands for.
struct Encoding {
    std::string_view name;
    SampleKind kind = SampleKind::Compressed;
    int bytes = 0; ///< of one stored sample; 0 if compressed
    int bits = 0;  ///< of the integer that holds every decoded sample; 0 if they are floating-point
    Text title;
};

/// A name that is not listed is some lossy codec, which decodes to floats. Its entry has an empty name.
const Encoding& encodingNamed(std::string_view name);

/// The name of the narrowest integer encoding with at least `bits`, up to 32.
std::string integerEncoding(int bits);

} // namespace ab::io
