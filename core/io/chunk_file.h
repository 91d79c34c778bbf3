#pragma once

#include "core/io/file_survey.h"

#include <optional>

/// The containers that are a list of chunks: WAV in its variants, Wave64, AIFF and CAF.
namespace ab::io {

/// One variant's way of framing chunks.
struct ChunkForm {
    std::string_view name; ///< "RIFF", "RIFX", "RF64", "BW64", "W64", "AIFF", "AIFC" or "CAF"
    const char* container;
    const char* kind; ///< of its chunks as metadata
    ByteOrder order;
    int idBytes;
    int sizeBytes;
    int alignment;
    int firstChunk;
    const char* formatId; ///< the chunk that describes the samples
    const char* audioId;
    int audioPreamble; ///< bytes in the audio chunk before the samples

    int headerBytes() const { return idBytes + sizeBytes; }
    bool hasDs64() const { return name == "RF64" || name == "BW64"; }
};

const ChunkForm* chunkFormNamed(std::string_view name);

/// The form of a file that begins with `head`, of which 40 bytes suffice; null if it is none of them.
const ChunkForm* sniffChunkForm(ByteView head);

/// Adds every chunk to the survey and returns where the samples are, if there is an audio chunk. Sizes that a crash,
/// a cut or the 4 GiB limit made wrong are mended and reported as the survey's fault.
std::optional<ByteRange> surveyChunks(const File& file, const ChunkForm& form, FileSurvey& survey);

/// What stands before and after the samples.
struct ChunkFrame {
    Bytes head;
    Bytes tail;
};

/// Frames the items of the form's kind, one of which is the audio chunk. None if the sizes are too large for the form.
std::optional<ChunkFrame> frameChunks(const ChunkForm& form, const Metadata& items, Frames frames, int64_t sampleBytes);

struct ListEntry {
    std::string_view id;
    ByteView content;
};

/// The chunks inside a RIFF list, which point into it.
std::vector<ListEntry> listEntries(const MetadataItem& list);
void appendListEntry(MetadataItem& list, const ListEntry& entry);

} // namespace ab::io
