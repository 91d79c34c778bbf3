#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace ab {

/// A piece of a file that is not audio, kept so that it can be written back. Projects store all three fields as they
/// are, so a `kind` and the layout of its `bytes` must keep their meaning in every later release.
struct MetadataItem {
    std::string kind;
    std::string name;
    std::vector<std::byte> bytes;

    bool operator==(const MetadataItem&) const = default;
};

/// How a recording was stored: all that an export needs, besides the samples, once the source file is gone.
/// The names are lower-case, appear in `info --json` and are stored in projects.
struct SourceFormat {
    std::string container = "wav";  ///< "wav", "aiff", "flac", "mp3"...
    std::string encoding = "pcm24"; ///< "pcm16", "pcm24", "pcm32", "float32", "float64", "vorbis"...
    std::vector<MetadataItem> metadata;

    bool operator==(const SourceFormat&) const = default;
};

} // namespace ab
