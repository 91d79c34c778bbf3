#include "core/io/format_chunk.h"

#include "core/io/unicode.h"

#include <bit>

namespace ab::io {
namespace {

enum WaveTag : uint16_t {
    WavePcm = 1,
    WaveFloat = 3,
    WaveALaw = 6,
    WaveMuLaw = 7,
    WaveMpeg = 0x50,
    WaveMp3 = 0x55,
    WaveExtensible = 0xfffe
};
constexpr size_t kExtensibleBytes = 40;
constexpr size_t kSubformatOffset = 24;
constexpr uint64_t kCafFloatFlag = 1;
constexpr uint64_t kCafLittleEndianFlag = 2;
/// The exponent of an 80-bit float whose mantissa, read as an integer, is its value.
constexpr int kExtendedBias = 16383 + 63;
constexpr uint32_t kAifcVersion = 0xa2805140;

/// A count from a file, cut down to what an `int` holds; `checkLimits` refuses it later.
int saturated(double value) {
    return value >= 0 ? static_cast<int>(std::lround(std::min(value, 2e9))) : 0;
}

/// Empty if there is no such encoding.
std::string linearEncoding(bool floating, uint64_t bytes) {
    if (floating) {
        return bytes == 4 ? "float32" : bytes == 8 ? "float64" : "";
    }
    return bytes >= 1 && bytes <= 4 ? integerEncoding(static_cast<int>(bytes) * 8) : "";
}

bool isExtensible(const MetadataItem& chunk) {
    return chunk.bytes.size() >= kExtensibleBytes && orderOf(chunk).get(chunk.bytes, 0, 2) == WaveExtensible;
}

SampleDescription readWaveFormat(const MetadataItem& chunk) {
    const auto number = [&](size_t offset, size_t width) { return orderOf(chunk).get(chunk.bytes, offset, width); };
    const uint64_t tag = number(isExtensible(chunk) ? kSubformatOffset : 0, 2);
    const uint64_t channels = number(2, 2);
    const uint64_t frameBytes = number(12, 2);
    const uint64_t bits = number(14, 2);
    SampleDescription description{{saturated(number(4, 4)), saturated(channels), {}, orderOf(chunk), true}};
    std::string& encoding = description.layout.encoding;
    if (tag == WavePcm || tag == WaveFloat) {
        // Samples may lie in wider slots than their bits need. A frame size that fits no slot is a writer's slip.
        const uint64_t slot = channels > 0 && frameBytes % channels == 0 ? frameBytes / channels : 0;
        const bool padded = bits > 16 && slot * 8 >= bits && slot <= 4;
        encoding = linearEncoding(tag == WaveFloat, padded ? slot : (bits + 7) / 8);
    } else if (tag == WaveALaw || tag == WaveMuLaw) {
        encoding = tag == WaveALaw ? "alaw" : "mulaw";
    }
    description.mpeg = tag == WaveMpeg || tag == WaveMp3;
    description.exact = std::cmp_equal(frameBytes, description.layout.frameBytes()) &&
                        frameBytes * 8 == channels * (isExtensible(chunk) ? number(18, 2) : bits);
    return description;
}

SampleDescription readAiffFormat(const ChunkForm& form, ByteView bytes) {
    const int exponent = static_cast<int>(kBig.get(bytes, 8, 2) & 0x7fffU) - kExtendedBias;
    const double rate = std::ldexp(static_cast<double>(kBig.get(bytes, 10, 8)), exponent);
    const uint64_t bits = kBig.get(bytes, 6, 2);
    const std::string codec = form.name == "AIFC" && bytes.size() >= 22 ? lowerCase(textAt(bytes, 18, 4)) : "none";
    SampleDescription description{{saturated(rate), saturated(kBig.get(bytes, 0, 2)), {}, kBig, codec == "raw "}};
    description.frames = kBig.get(bytes, 2, 4);
    description.layout.order.big = !isAmong(codec, {"sowt", "42ni", "23ni"});
    std::string& encoding = description.layout.encoding;
    if (isAmong(codec, {"none", "twos", "sowt", "raw ", "in24", "in32", "42ni", "23ni"})) {
        encoding = linearEncoding(false, (bits + 7) / 8);
        description.exact = bits % 8 == 0;
    } else if (codec == "fl32" || codec == "fl64") {
        encoding = codec == "fl32" ? "float32" : "float64";
    } else if (codec == "alaw" || codec == "ulaw") {
        encoding = codec == "alaw" ? "alaw" : "mulaw";
    }
    return description;
}

SampleDescription readCafFormat(ByteView bytes) {
    const std::string_view codec = textAt(bytes, 8, 4);
    const uint64_t flags = kBig.get(bytes, 12, 4);
    const uint64_t frameBytes = kBig.get(bytes, 16, 4);
    const uint64_t channels = kBig.get(bytes, 24, 4);
    SampleDescription description{{saturated(std::bit_cast<double>(kBig.get(bytes, 0, 8))), saturated(channels)}};
    description.layout.order.big = (flags & kCafLittleEndianFlag) == 0;
    if (codec == "lpcm" && channels > 0 && frameBytes % channels == 0) {
        description.layout.encoding = linearEncoding((flags & kCafFloatFlag) != 0, frameBytes / channels);
        description.exact = frameBytes * 8 == channels * kBig.get(bytes, 28, 4);
    } else if (codec == "alaw" || codec == "ulaw") {
        description.layout.encoding = codec == "alaw" ? "alaw" : "mulaw";
    }
    return description;
}

WaveTag waveTagOf(const Encoding& encoding) {
    using enum SampleKind;
    return encoding.kind == Integer ? WavePcm
           : encoding.kind == Float ? WaveFloat
           : encoding.kind == ALaw  ? WaveALaw
                                    : WaveMuLaw;
}

Bytes waveFormat(const PcmLayout& layout, uint32_t channelMask, const MetadataItem& earlier) {
    using namespace std::string_view_literals;
    const Encoding& encoding = encodingNamed(layout.encoding);
    const bool wasExtensible = isExtensible(earlier);
    const bool extensible = wasExtensible || channelMask != 0 || layout.channels > 2;
    const ByteOrder order = layout.order;
    Bytes bytes;
    order.add(bytes, 2, extensible ? WaveExtensible : waveTagOf(encoding));
    order.add(bytes, 2, layout.channels);
    order.add(bytes, 4, layout.rate);
    order.add(bytes, 4, layout.rate * layout.frameBytes());
    order.add(bytes, 2, layout.frameBytes());
    order.add(bytes, 2, encoding.bytes * 8);
    if (extensible) {
        order.add(bytes, 2, kExtensibleBytes - 18);
        order.add(bytes, 2, encoding.bytes * 8);
        order.add(bytes, 4, channelMask);
        order.add(bytes, 2, waveTagOf(encoding));
        // The rest of the GUID is what marks Ambisonic B-format.
        append(bytes, wasExtensible ? textAt(earlier.bytes, kSubformatOffset + 2, 14)
                                    : "\0\0\0\0\x10\0\x80\0\0\xaa\0\x38\x9b\x71"sv);
    } else if (encoding.kind != SampleKind::Integer) {
        order.add(bytes, 2, 0);
    }
    return bytes;
}

Bytes aiffFormat(const ChunkForm& form, const PcmLayout& layout) {
    const Encoding& encoding = encodingNamed(layout.encoding);
    const int shift = std::countl_zero(static_cast<uint64_t>(layout.rate));
    Bytes bytes;
    kBig.add(bytes, 2, layout.channels);
    kBig.add(bytes, 4, 0);
    kBig.add(bytes, 2, encoding.kind == SampleKind::Float ? encoding.bytes * 8 : encoding.bits);
    kBig.add(bytes, 2, kExtendedBias - shift);
    kBig.add(bytes, 8, static_cast<uint64_t>(layout.rate) << shift);
    if (form.name == "AIFC") {
        using enum SampleKind;
        append(bytes, encoding.kind == Integer ? "NONE"
                      : encoding.kind == Float ? (encoding.bytes == 4 ? "fl32" : "fl64")
                      : encoding.kind == ALaw  ? "alaw"
                                               : "ulaw");
        kBig.add(bytes, 2, 0); // the codec's name, empty and padded
    }
    return bytes;
}

Bytes cafFormat(const PcmLayout& layout) {
    const Encoding& encoding = encodingNamed(layout.encoding);
    Bytes bytes;
    kBig.add(bytes, 8, std::bit_cast<uint64_t>(static_cast<double>(layout.rate)));
    append(bytes, encoding.kind == SampleKind::ALaw ? "alaw" : encoding.kind == SampleKind::MuLaw ? "ulaw" : "lpcm");
    kBig.add(bytes, 4, encoding.kind == SampleKind::Float ? kCafFloatFlag : 0);
    kBig.add(bytes, 4, layout.frameBytes());
    kBig.add(bytes, 4, 1); // frames in a packet
    kBig.add(bytes, 4, layout.channels);
    kBig.add(bytes, 4, encoding.bytes * 8);
    return bytes;
}

} // namespace

std::optional<SampleDescription> readFormatChunk(const ChunkForm& form, const Metadata& items) {
    const MetadataItem* chunk = findItem(items, form.kind, form.formatId);
    if (chunk == nullptr || chunk->bytes.size() < 16) {
        return {};
    }
    return isRiffChunk(*chunk)          ? readWaveFormat(*chunk)
           : chunk->kind == kind::kAiff ? readAiffFormat(form, chunk->bytes)
                                        : readCafFormat(chunk->bytes);
}

uint32_t waveChannelMask(const MetadataItem& formatChunk) {
    return isExtensible(formatChunk) ? orderOf(formatChunk).get(formatChunk.bytes, 20, 4) : 0;
}

void writeFormatChunk(const ChunkForm& form, Frames frames, uint32_t channelMask, bool untouched, PcmLayout& layout,
                      Metadata& items) {
    const auto chunkNamed = [&](std::string_view id) {
        return std::ranges::find_if(items, [&](const auto& item) { return item.kind == form.kind && item.name == id; });
    };
    const std::optional<SampleDescription> earlier = readFormatChunk(form, items);
    const bool stillTrue = earlier && (earlier->exact || untouched) && earlier->layout.rate == layout.rate &&
                           earlier->layout.channels == layout.channels && earlier->layout.encoding == layout.encoding;
    if (chunkNamed(form.formatId) == items.end()) {
        items.insert(items.begin(), {form.kind, form.formatId, {}});
    }
    if (form.sizeBytes == 8 && (form.name == "W64" || chunkNamed(form.audioId) == items.end())) {
        // Some readers of Wave64 and CAF take all that follows the audio for more of it.
        std::erase(items, MetadataItem{form.kind, form.audioId, {}});
        items.push_back({form.kind, form.audioId, {}});
    } else if (chunkNamed(form.audioId) == items.end()) {
        items.insert(chunkNamed(form.formatId) + 1, {form.kind, form.audioId, {}});
    }
    MetadataItem& chunk = *chunkNamed(form.formatId);
    const bool wave = isRiffChunk(chunk);
    const bool aiff = chunk.kind == kind::kAiff;
    const bool lacksCodec = form.name == "AIFC" && chunk.bytes.size() < 22;
    if (stillTrue && !lacksCodec) {
        layout = earlier->layout;
    } else {
        layout.order = form.order;
        layout.unsignedBytes = wave;
        chunk.bytes = wave   ? waveFormat(layout, channelMask, chunk)
                      : aiff ? aiffFormat(form, layout)
                             : cafFormat(layout);
        if (form.name == "AIFC" && chunkNamed("FVER") == items.end()) {
            kBig.add(items.insert(items.begin(), {form.kind, "FVER", {}})->bytes, 4, kAifcVersion);
        } else if (wave && !layout.encoding.starts_with("pcm") && chunkNamed("fact") == items.end()) {
            items.insert(chunkNamed(form.formatId) + 1, {form.kind, "fact", Bytes(form.sizeBytes)});
        }
    }
    if (aiff) {
        kBig.set(chunkNamed(form.formatId)->bytes, 2, 4, frames);
    } else if (const auto fact = chunkNamed("fact"); wave && fact != items.end()) {
        form.order.set(fact->bytes, 0, form.sizeBytes,
                       form.sizeBytes == 4 ? std::min<Frames>(frames, UINT32_MAX) : frames);
    }
}

} // namespace ab::io
