#pragma once

#include "core/audio/splice.h"
#include "core/base/file.h"
#include "core/base/progress.h"
#include "core/io/source_format.h"

#include <optional>

namespace ab {

/// A container that can be written.
struct ExportFormat {
    std::string container;               ///< as in `SourceFormat`
    std::string title;                   ///< "WAV"; a proper name, not translated
    std::vector<std::string> extensions; ///< without the dot, the usual one first
    std::vector<std::string> encodings;  ///< those that `ExportOptions::encoding` may name
};

const std::vector<ExportFormat>& exportFormats();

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

struct ExportOptions {
    std::string encoding;            ///< empty for `defaultEncoding`
    bool dither = false;             ///< applies only where the depth is reduced; digital silence stays silent
    std::optional<FrameRange> range; ///< none for the whole recording
    std::vector<Splice> splices;     ///< since the source was read; its cues and loops move with them
    /// To be written as cues or chapters, where the format has either. Without them the source's are kept.
    std::optional<std::vector<Label>> labels;
};

struct ExportReport {
    std::string encoding;
    int64_t clampedSamples = 0;
    std::vector<std::string> warnings; ///< translated sentences: clamped samples, lost metadata, a changed rate
    bool holdsLabels = false;          ///< all of them, whole
    bool holdsSound = false;           ///< all of it, without loss, at the source's depth or at 24 bits
};

/// Writes `audio` in the format that the extension picks, aside and then renamed. On any failure or on cancel, an
/// earlier file at `path` stays as it was.
ExportReport exportAudio(const Path& path, const Snapshot& audio, const SourceFormat& source,
                         const ExportOptions& options, Progress& progress);

/// Throws what `exportAudio` would for an impossible request, such as FLAC with nine channels, and writes nothing.
/// It lets a command refuse before a long edit.
void checkExport(const Path& path, const Snapshot& audio, const SourceFormat& source, const ExportOptions& options);

} // namespace ab
