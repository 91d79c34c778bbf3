#include "core/io/encoding.h"

#include <algorithm>
#include <array>

namespace ab::io {

const Encoding& encodingNamed(std::string_view name) {
    using enum SampleKind;
    static constexpr auto kEncodings = std::to_array<Encoding>({
        {"pcm8", Integer, 1, 8, Text::tr("8-bit integer")},
        {"pcm16", Integer, 2, 16, Text::tr("16-bit integer")},
        {"pcm24", Integer, 3, 24, Text::tr("24-bit integer")},
        {"pcm32", Integer, 4, 32, Text::tr("32-bit integer")},
        {"float32", Float, 4, 0, Text::tr("32-bit float")},
        {"float64", Float, 8, 0, Text::tr("64-bit float")},
        {"alaw", ALaw, 1, 16, Text::tr("A-law")},
        {"mulaw", MuLaw, 1, 16, Text::tr("µ-law")},
        {"adpcm", Compressed, 0, 16, Text::tr("ADPCM")},
        {"gsm", Compressed, 0, 16, Text::tr("GSM")},
        {"vorbis", Compressed, 0, 0, Text::tr("Vorbis")},
        {"opus", Compressed, 0, 0, Text::tr("Opus")},
        {"mp3", Compressed, 0, 0, Text::tr("MP3")},
        {"aac", Compressed, 0, 0, Text::tr("AAC")},
        {},
    });
    return *std::ranges::find(kEncodings.begin(), kEncodings.end() - 1, name, &Encoding::name);
}

std::string integerEncoding(int bits) {
    return "pcm" + std::to_string(std::clamp((bits + 7) / 8 * 8, 8, 32));
}

} // namespace ab::io
