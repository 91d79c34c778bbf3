#include "core/io/channel_layout.h"

#include "core/io/format_chunk.h"
#include "core/io/ixml.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

#include <array>
#include <bit>
#include <charconv>

namespace ab {
namespace io {
namespace {

/// The layout tag by which CAF and AIFF say that a WAV channel mask follows.
constexpr uint32_t kLayoutIsMask = 0x10000;

bool isLayoutChunk(const MetadataItem& item) {
    return (item.kind == kind::kCaf && item.name == "chan") || (item.kind == kind::kAiff && item.name == "CHAN");
}

} // namespace

std::string channelMaskText(Speakers speakers) {
    std::array<char, 8> digits{};
    const char* end = std::to_chars(digits.begin(), digits.end(), speakers, 16).ptr;
    return "0x" + upperCase({digits.data(), end});
}

Speakers impliedSpeakers(int channels) {
    constexpr auto kMasks = std::to_array<Speakers>({0, 0x4, 0x3, 0x7, 0x33, 0x607, 0x60f, 0x70f, 0x63f});
    return channels < std::ssize(kMasks) ? kMasks[channels] : 0;
}

bool fitsOggLayout(Speakers speakers, int channels) {
    return speakers != 0 && (speakers == impliedSpeakers(channels) || (channels == 5 && speakers == 0x37) ||
                             (channels == 6 && speakers == 0x3f));
}

ChannelOrder vorbisChannelOrder(int channels) {
    switch (channels) {
    case 3:
        return {0, 2, 1};
    case 5:
        return {0, 2, 1, 3, 4};
    case 6:
        return {0, 2, 1, 4, 5, 3};
    case 7:
        return {0, 2, 1, 5, 6, 4, 3};
    case 8:
        return {0, 2, 1, 6, 7, 4, 5, 3};
    default:
        return {};
    }
}

MetadataItem layoutChunk(const char* chunkKind, Speakers speakers) {
    MetadataItem chunk{chunkKind, std::string_view(chunkKind) == kind::kAiff ? "CHAN" : "chan", Bytes(12)};
    kBig.set(chunk.bytes, 0, 4, kLayoutIsMask);
    kBig.set(chunk.bytes, 4, 4, speakers);
    return chunk;
}

Speakers speakersOfChunk(const MetadataItem& item) {
    constexpr auto kLayouts = std::to_array<std::pair<uint64_t, Speakers>>(
        {{100, 0x4}, {101, 0x3}, {108, 0x33}, {113, 0x7}, {115, 0x107}, {117, 0x37}, {121, 0x3f}});
    if (!isLayoutChunk(item)) {
        return 0;
    }
    if (kBig.get(item.bytes, 0, 4) == kLayoutIsMask) {
        return kBig.get(item.bytes, 4, 4);
    }
    const auto* found = std::ranges::find(kLayouts, kBig.get(item.bytes, 0, 2), [](auto row) { return row.first; });
    return found == kLayouts.end() ? 0 : found->second;
}

} // namespace io

Speakers speakersOf(const SourceFormat& source, int channels) {
    using namespace io;
    const bool implied = channels > 2 && isAmong(source.container, {"flac", "ogg", "opus"}) &&
                         findItem(source.metadata, kind::kSeparateTracks) == nullptr;
    Speakers speakers = implied ? impliedSpeakers(channels) : 0;
    for (const MetadataItem& item : source.metadata) {
        if (item.kind == kind::kVorbisComment) {
            for (const std::string& field : VorbisComment(item.bytes).fields) {
                if (const auto [name, value] = VorbisComment::split(field); name == kChannelMaskTag) {
                    const std::string_view digits = textAt(viewOf(value), 2);
                    std::from_chars(digits.data(), digits.data() + digits.size(), speakers, 16);
                }
            }
        } else if (isRiffChunk(item) && item.name == "fmt ") {
            speakers = waveChannelMask(item);
        } else if (isLayoutChunk(item)) {
            speakers = speakersOfChunk(item);
        }
    }
    return speakers;
}

std::vector<std::string> channelNamesOf(const SourceFormat& source, int channels) {
    // In the order of the bits. Studios write these alike in every language.
    constexpr auto kSpeakerNames =
        std::to_array<const char*>({"L", "R", "C", "LFE", "Lrs", "Rrs", "Lc", "Rc", "Cs", "Ls", "Rs", "Tc", "Ltf",
                                    "Ctf", "Rtf", "Ltr", "Ctr", "Rtr"});
    constexpr Speakers kSides = 0x600;
    std::vector<std::string> names = io::trackNamesOf(source, channels);
    Speakers speakers = speakersOf(source, channels);
    speakers = speakers == 0 && channels == 2 ? io::impliedSpeakers(2) : speakers;
    const bool sides = (speakers & kSides) != 0;
    for (int channel = 0; channel < channels; ++channel, speakers &= speakers - 1) {
        // Without a pair at the sides, the one at the back is the surrounds.
        const int bit = std::countr_zero(speakers);
        if (names[channel].empty()) {
            names[channel] = bit < std::ssize(kSpeakerNames)
                                 ? kSpeakerNames[!sides && (bit == 4 || bit == 5) ? bit + 5 : bit]
                                 : std::to_string(channel + 1);
        }
    }
    return names;
}

} // namespace ab
