#pragma once

#include "core/audio/splice.h"
#include "core/base/file.h"
#include "core/base/progress.h"
#include "core/io/lossy_codecs.h"
#include "core/io/source_format.h"
#include "core/level/levelling.h"

#include <map>
#include <optional>

namespace ab {

/// A container that can be written.
struct ExportFormat {
    std::string container;               ///< as in `SourceFormat`
    std::string title;                   ///< "WAV"; a proper name, not translated
    std::vector<std::string> extensions; ///< without the dot, the usual one first
    std::vector<std::string> encodings;  ///< those that `ExportOptions::encoding` may name
    bool external = false;               ///< the ffmpeg program writes it
    bool video = false;                  ///< it takes its picture and other tracks from the source
};

/// Those for sound alone come first.
const std::vector<ExportFormat>& exportFormats();

/// Whether the recording came from a video.
bool hasPicture(const SourceFormat& source);

/// The format that the extension of `path` picks, or null.
const ExportFormat* findExportFormat(const Path& path);
/// The same, but it throws `UsageError`, listing the extensions, if there is none.
const ExportFormat& exportFormatFor(const Path& path);

/// The encoding that an export takes unless told otherwise: the source's, or the nearest that `format` has.
std::string defaultEncoding(const ExportFormat& format, const SourceFormat& source);

/// Whether writing `source` as `encoding` drops bits, so that dither is worth offering.
bool reducesDepth(const SourceFormat& source, const std::string& encoding);

/// The narrowest encoding that holds the samples of both.
std::string encodingForBoth(const std::string& one, const std::string& other);

/// An encoding's translated name, such as "24-bit integer".
std::string encodingTitle(const std::string& encoding);

/// Into several files, whose names are that of the export with a number and the channel's or label's name.
enum class Split { None, ByChannel, ByLabel };

struct ExportOptions {
    std::string encoding;            ///< empty for `defaultEncoding`
    bool dither = false;             ///< applies only where the depth is reduced; digital silence stays silent
    std::optional<FrameRange> range; ///< none for the whole recording
    std::vector<Splice> splices;     ///< since the source was read; its cues and loops move with them
    /// To be written as cues or chapters, where the format has either. Without them the source's are kept.
    std::optional<std::vector<Label>> labels;

    int rate = 0;                            ///< 0 for the recording's, or the nearest that a codec has
    std::vector<int> picked;                 ///< the channels to take, counted from 0; empty for all
    int channelCount = 0;                    ///< what those are mixed to; 0 for no mixing
    CodecSetting codec;                      ///< for lossy encodings only
    std::map<std::string, std::string> tags; ///< by any usual name; an empty text takes a tag away
    Path cover;                              ///< optional: a JPEG or PNG file
    Split split = Split::None;
    /// What the recording was normalised to. Its level then survives a conversion, and its ceiling a codec too.
    std::optional<LevelTarget> level;
    Path video; ///< the source, for a format that takes its picture
};

struct ExportReport {
    std::string encoding;
    int64_t clampedSamples = 0;
    std::vector<std::string> warnings; ///< translated sentences: clamped samples, lost metadata, a changed rate
    bool holdsLabels = false;          ///< all of them, whole
    bool holdsSound = false;           ///< all of it, without loss, at the source's depth or at 24 bits
    std::vector<Path> files;           ///< all that were written
    std::optional<Decibels> loudness;  ///< of the file, if it had to be levelled or checked anew
};

/// The text tags of a source, under the names of Vorbis comments: TITLE, ARTIST, TRACKNUMBER...
std::map<std::string, std::string> tagsOf(const SourceFormat& source);

/// Writes `audio` in the format that the extension picks, aside and then renamed. On any failure or on cancel, an
/// earlier file at `path` stays as it was.
ExportReport exportAudio(const Path& path, const Snapshot& audio, const SourceFormat& source,
                         const ExportOptions& options, Progress& progress);

/// Throws what `exportAudio` would for an impossible request, such as FLAC with nine channels, and writes nothing.
/// It lets a command refuse before a long edit. Returns the files that it would write.
std::vector<Path> checkExport(const Path& path, const Snapshot& audio, const SourceFormat& source,
                              const ExportOptions& options);

} // namespace ab
