#pragma once

#include "core/io/audio_export.h"
#include "core/io/audio_import.h"
#include "tests/core/io/sound_fixtures.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>

namespace ab::test {

/// A temporary folder in which files are made, imported and exported by name.
class SoundFolder {
public:
    Path path(const std::string& name) const { return Path(folder_.path().toStdString()) / name; }
    int fileCount() const;

    Path put(const std::string& name, const std::string& bytes) const;
    std::string bytesOf(const std::string& name) const;

    ImportedAudio open(const std::string& name) const;
    /// Under a name that says nothing of the format.
    ImportedAudio openBytes(const std::string& bytes) const;
    ExportReport save(const std::string& name, const ImportedAudio& sound, const ExportOptions& options = {}) const;
    /// The bytes of an export, in the format of `extension`.
    std::string exported(const ImportedAudio& sound, const std::string& extension,
                         const ExportOptions& options = {}) const;

    /// Each channel, as libsndfile decodes it. None if it refuses the file.
    std::vector<Signal> readIndependently(const std::string& name) const;

private:
    QTemporaryDir folder_;
};

std::string randomBytes(size_t count, unsigned seed = 1);
QString joined(const std::vector<std::string>& sentences);

inline bool contains(const std::string& bytes, const std::string& part) {
    return bytes.find(part) != std::string::npos;
}

} // namespace ab::test
