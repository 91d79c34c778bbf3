#pragma once

#include "core/io/metadata.h"

namespace ab::io {

/// What can be wrong with a file that still opens.
enum class Fault { None, Truncated, UnfinishedHeader, Damaged, PartsLeftOut, PartsConverted, WrongChecksum };

/// What reading a file's structure, without decoding, has found so far.
struct FileSurvey {
    ByteRange body; ///< the file without the ID3 and APE tags at its ends
    Metadata metadata;
    int64_t metadataBytes = 0;
    bool metadataLost = false; ///< some was cut off, or beyond the limits
    Fault fault = Fault::None;
    int soundTracks = 1;

    /// Keeps `range` of the file as an item, if it is all there and within the limits.
    void keep(const File& file, const char* itemKind, std::string name, ByteRange range);
};

/// Starts a survey by taking the ID3v2 tags, which may stand before any format, off the front.
FileSurvey surveyLeadingTags(const File& file);

/// Takes ID3v1 and APE tags off the end of the body, but none that begins before `earliest`.
void surveyTrailingTags(const File& file, int64_t earliest, FileSurvey& survey);

/// The length of the ID3v2 tag that begins with these ten bytes, or 0 if they begin none.
int64_t id3v2Length(ByteView header);

} // namespace ab::io
