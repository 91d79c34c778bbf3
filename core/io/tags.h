#pragma once

#include "core/io/metadata.h"

#include <map>
#include <optional>

namespace ab::io {

/// Tags and cover art apart from any container.
struct Tags {
    /// UTF-8, under the upper-case names of Vorbis comments: TITLE, ARTIST, TRACKNUMBER...
    std::map<std::string, std::vector<std::string>> fields;
    std::vector<Bytes> pictures;       ///< each laid out as a FLAC picture block
    std::vector<std::string> unmapped; ///< names of what is neither text nor picture
    Bytes id3;                         ///< the ID3v2 tag that they came from, if any

    bool empty() const { return fields.empty() && pictures.empty() && id3.empty(); }
};

/// What the user sets on export.
struct TagChanges {
    std::map<std::string, std::string> fields; ///< an empty text takes the field away
    std::optional<Bytes> cover;                ///< as one of `Tags::pictures`, and in the place of all those

    bool empty() const { return fields.empty() && !cover; }
    void applyTo(Tags& tags) const;
};

/// The name in `Tags::fields` for one in any letter case, or for what FFmpeg calls it.
std::string commonTagName(std::string_view name);

/// A JPEG or PNG file as a front cover. Throws `Error` for any other.
Bytes readCover(const Path& path);

/// Whether `readTags` draws on this item, and it holds nothing else.
bool holdsTags(const MetadataItem& item);

/// Where items disagree, the richer kind of tag wins. A "bext" chunk gives its main fields.
Tags readTags(const Metadata& items);

/// The text tags of an MP4 file. None if it has no tag that can be read.
std::optional<Tags> readMp4Tags(const Path& path);

/// Tells whether it could.
bool writeMp4Tags(const Path& path, const Tags& tags);

/// A JPEG or PNG file's bytes as a front cover.
Bytes coverPicture(ByteView image, const std::string& mimeType);

/// Names that Vorbis comments cannot spell are added to `lost`.
Bytes vorbisComment(const Tags& tags, bool withPictures, std::vector<std::string>& lost);
/// `tags.id3` byte for byte if it already says everything.
Bytes id3v2Tag(const Tags& tags);
/// A RIFF list of those fields that INFO has names for. None if there are none.
std::optional<MetadataItem> infoList(const Tags& tags, const char* chunkKind);
/// The content of CAF's "info" chunk.
Bytes cafInfo(const Tags& tags);

} // namespace ab::io
