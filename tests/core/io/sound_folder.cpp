#include "tests/core/io/sound_folder.h"

#include <sndfile.h>

#include <fstream>
#include <random>

namespace ab::test {

int SoundFolder::fileCount() const {
    return static_cast<int>(std::distance(std::filesystem::directory_iterator(path("")), {}));
}

Path SoundFolder::put(const std::string& name, const std::string& bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

std::string SoundFolder::bytesOf(const std::string& name) const {
    std::string bytes(std::filesystem::file_size(path(name)), '\0');
    std::ifstream(path(name), std::ios::binary).read(bytes.data(), std::ssize(bytes));
    return bytes;
}

ImportedAudio SoundFolder::open(const std::string& name) const {
    Progress progress;
    return importAudio(path(name), sharedStore(), progress);
}

ImportedAudio SoundFolder::openBytes(const std::string& bytes) const {
    return open(put("-some 音.dat", bytes).filename());
}

ExportReport SoundFolder::save(const std::string& name, const ImportedAudio& sound,
                               const ExportOptions& options) const {
    Progress progress;
    return exportAudio(path(name), sound.audio, sound.format, options, progress);
}

std::string SoundFolder::exported(const ImportedAudio& sound, const std::string& extension,
                                  const ExportOptions& options) const {
    save("exported." + extension, sound, options);
    return bytesOf("exported." + extension);
}

std::vector<Signal> SoundFolder::readIndependently(const std::string& name) const {
    SF_INFO info{};
    SNDFILE* file = sf_open(path(name).c_str(), SFM_READ, &info);
    if (file == nullptr) {
        return {};
    }
    Signal interleaved(info.frames * info.channels);
    interleaved.resize(sf_read_double(file, interleaved.data(), std::ssize(interleaved)));
    sf_close(file);
    std::vector<Signal> channels(info.channels);
    for (size_t i = 0; i < interleaved.size(); ++i) {
        channels[i % channels.size()].push_back(interleaved[i]);
    }
    return channels;
}

std::string randomBytes(size_t count, unsigned seed) {
    std::string bytes(count, '\0');
    std::ranges::generate(bytes, [random = std::mt19937(seed)]() mutable { return static_cast<char>(random()); });
    return bytes;
}

QString joined(const std::vector<std::string>& sentences) {
    return QString::fromStdString(listText(sentences));
}

} // namespace ab::test
