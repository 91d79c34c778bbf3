#pragma once

#include "core/base/file.h"

#include <QProcess>

namespace ab::test {

/// Runs FFmpeg in `folder`, and tells whether it succeeded. `words` are split at spaces.
inline bool runFfmpegIn(const Path& folder, const QString& words) {
    QProcess process;
    process.setWorkingDirectory(folder.c_str());
    process.start("ffmpeg", QStringList{"-v", "error", "-y", "-nostdin"} + words.split(' '));
    return process.waitForFinished(-1) && process.exitCode() == 0;
}

/// What FFprobe prints for `words`, which are split at spaces.
inline QString askFfprobeIn(const Path& folder, const QString& words) {
    QProcess process;
    process.setWorkingDirectory(folder.c_str());
    process.start("ffprobe", QStringList{"-v", "error", "-of", "csv=p=0"} + words.split(' '));
    process.waitForFinished(-1);
    return QString::fromUtf8(process.readAllStandardOutput()).trimmed();
}

struct IndependentLevels {
    double loudness = 0;
    double truePeak = 0;
};

/// By FFmpeg's own meter, to a tenth of a decibel.
inline IndependentLevels levelsByFfmpeg(const Path& file) {
    QProcess process;
    process.start("ffmpeg", {"-nostdin", "-i", file.c_str(), "-af", "ebur128=peak=true", "-f", "null", "-"});
    process.waitForFinished(-1);
    const QString summary = QString::fromUtf8(process.readAllStandardError()).section("Summary:", -1).simplified();
    return {summary.section("I: ", 1).section(' ', 0, 0).toDouble(),
            summary.section("Peak: ", 1).section(' ', 0, 0).toDouble()};
}

} // namespace ab::test
