#pragma once

#include "core/io/bytes.h"
#include "core/io/source_format.h"

namespace ab::io {

using Metadata = std::vector<MetadataItem>;

/// The values of `MetadataItem::kind`. Projects store them.
namespace kind {

// A chunk's content, named by its identifier. The audio chunk is listed without content, to keep its place.
constexpr const char* kRiff = "riff"; ///< of WAV, RF64 and Wave64; a Wave64 GUID with no short form is named in hex
constexpr const char* kRifx = "rifx"; ///< as RIFF, with big-endian numbers
constexpr const char* kAiff = "aiff";
constexpr const char* kCaf = "caf";

constexpr const char* kForm = "form";                      ///< empty, named as the source's `ChunkForm`
constexpr const char* kVorbisComment = "vorbis-comment";   ///< from the vendor's length on, with no framing bit
constexpr const char* kPicture = "picture";                ///< laid out as a FLAC picture block
constexpr const char* kFlac = "flac";                      ///< any other FLAC block, named by its type in decimal
constexpr const char* kId3v2 = "id3v2";                    ///< a whole tag before the audio
constexpr const char* kId3v1 = "id3v1";                    ///< a whole tag after the audio
constexpr const char* kApe = "ape";                        ///< a whole tag after the audio
constexpr const char* kFingerprint = "fingerprint";        ///< tells whether the samples are still the imported ones
constexpr const char* kSeparateTracks = "separate-tracks"; ///< empty: an Opus stream's channels have no positions
constexpr const char* kChaptersRead = "chapters-read";     ///< empty: the chapters in the tags became labels on opening
constexpr const char* kHasPicture = "has-picture";         ///< empty: the source is a video

} // namespace kind

/// Metadata is held in memory, so a file may bring only this much. docs/formats.md states the figure.
constexpr int64_t kMaxMetadataBytes = 64 << 20;
/// Far more pieces than any real file has; it bounds the time spent on a damaged one.
constexpr size_t kMaxMetadataItems = 4096;

inline const MetadataItem* findItem(const Metadata& items, std::string_view itemKind, std::string_view name = {}) {
    for (const MetadataItem& item : items) {
        if (item.kind == itemKind && (name.empty() || item.name == name)) {
            return &item;
        }
    }
    return nullptr;
}

inline bool isRiffChunk(const MetadataItem& item) {
    return item.kind == kind::kRiff || item.kind == kind::kRifx;
}

/// Whether it is a RIFF list of the given type, such as "INFO".
inline bool isRiffList(const MetadataItem& item, std::string_view type) {
    return isRiffChunk(item) && (item.name == "LIST" || item.name == "list") && textAt(item.bytes, 0, 4) == type;
}

/// The order of the numbers inside a chunk.
inline ByteOrder orderOf(const MetadataItem& chunk) {
    return chunk.kind == kind::kRiff ? kLittle : kBig;
}

inline bool isAmong(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

} // namespace ab::io
