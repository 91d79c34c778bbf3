#pragma once

#include "core/audio/label.h"
#include "core/audio/snapshot.h"
#include "core/io/metadata.h"

/// Chapters in ID3v2 tags and Vorbis comments, as labels. Those of MP4 and Matroska are carried in a Vorbis comment.
namespace ab::io {

/// Those of the first tag that has any, in order. One that states no end lasts until the next, or until `length`.
std::vector<Label> chaptersOf(const Metadata& items, Seconds length);

/// What a file's labels are on opening: its cues, or else its chapters.
std::vector<Label> labelsIn(const Metadata& items, const AudioShape& shape);

/// Puts `chapters` in the place of those in a tag, and does nothing to another item. A moment lasts until the next
/// chapter, or until `length`. An ID3 chapter whose title stays keeps its picture and link. Tells whether all fitted.
bool setChapters(MetadataItem& tag, std::vector<Label> chapters, Seconds length);

} // namespace ab::io
