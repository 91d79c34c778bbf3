#include "tests/support/microphone.h"

#include <QFile>

#include <fstream>

namespace ab::test {

Microphone::Microphone(const Snapshot& sound) : sound_(sound) {
    const Path folder = folder_.path().toStdString();
    std::vector<float> interleaved(sound.frames() * sound.channels());
    for (int channel = 0; channel < sound.channels(); ++channel) {
        const Signal samples = samplesOf(sound, channel);
        for (size_t i = 0; i < samples.size(); ++i) {
            interleaved[i * sound.channels() + channel] = static_cast<float>(samples[i]);
        }
    }
    writeWholeFile(folder / "signal", std::as_bytes(std::span(interleaved)));
    std::ofstream(folder / "alsa.conf") << "pcm_type.clocked { lib \"" CLOCKED_INPUT "\" }\n"
                                        << "pcm.!default { type clocked; folder " << folder << "; rate " << sound.rate()
                                        << "; channels " << sound.channels() << " }\n";
    qputenv("ALSA_CONFIG_PATH", (folder / "alsa.conf").c_str());
    qputenv("JACK_NO_START_SERVER", "1");
}

Microphone::~Microphone() {
    qputenv("ALSA_CONFIG_PATH", FIXTURES_DIR "/no-sound.conf");
}

void Microphone::unplug() {
    writeWholeFile(folder_.filePath("gone").toStdString(), {});
}

bool Microphone::running() const {
    return QFile::exists(folder_.filePath("running"));
}

Seconds Microphone::elapsed() const {
    int64_t start = 0;
    std::ifstream(folder_.filePath("running").toStdString()) >> start;
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return start == 0 ? 0 : std::chrono::duration<double>(now - std::chrono::nanoseconds(start)).count();
}

Signal Microphone::expected(int channel, Frames start, Frames frames) const {
    const Signal once = samplesOf(sound_, channel);
    Signal signal(frames);
    for (Frames i = 0; i < frames; ++i) {
        signal[i] = once[(start + i) % sound_.frames()];
    }
    return signal;
}

} // namespace ab::test
