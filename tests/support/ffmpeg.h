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

} // namespace ab::test
