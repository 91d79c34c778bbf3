#pragma once

#include "core/audio/speakers.h"
#include "core/io/audio_export.h"
#include "core/io/ffmpeg_probe.h"
#include "core/io/metadata.h"
#include "core/io/quantiser.h"

/// M4A and video files, which the ffmpeg program writes.
namespace ab::io {

struct FfmpegExport {
    Path target; ///< for messages
    const ExportFormat& format;
    std::string encoding;
    CodecSetting setting;
    Speakers speakers = 0;
    Metadata tags; ///< with the chapters
    Path video;    ///< whose first sound track is replaced; the rest of it is copied as it is
    std::map<std::string, std::string> newTags; ///< a video keeps its own but for these
};

/// Throws `Error` if the programs are missing, or if the format is a video's and `job.video` is none.
void checkFfmpegExport(const FfmpegExport& job);

/// Writes over the file at `staged`, and returns warnings.
std::vector<std::string> writeWithFfmpeg(const Path& staged, const FfmpegExport& job, Quantiser& samples,
                                         Progress& progress);

} // namespace ab::io
