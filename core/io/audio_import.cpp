#include "core/io/audio_import.h"

#include "core/audio/snapshot_builder.h"

#include <sndfile.h>

#include <map>

namespace ab {

ImportedAudio importAudio(const Path& path, BlockStore& store, Progress& progress) {
    const File file = File::open(path);
    SF_INFO info{};
    const std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> sound(sf_open(path.c_str(), SFM_READ, &info), sf_close);
    if (!sound) {
        throw Error(Text::tr("Cannot open “%1”: %2").with(path, sf_strerror(nullptr)));
    }
    std::map<int, std::string> names{
        {SF_FORMAT_WAV, "wav"},      {SF_FORMAT_WAVEX, "wav"},     {SF_FORMAT_AIFF, "aiff"},
        {SF_FORMAT_FLAC, "flac"},    {SF_FORMAT_PCM_16, "pcm16"},  {SF_FORMAT_PCM_24, "pcm24"},
        {SF_FORMAT_PCM_32, "pcm32"}, {SF_FORMAT_FLOAT, "float32"}, {SF_FORMAT_DOUBLE, "float64"}};
    ImportedAudio result;
    result.format = {names[info.format & SF_FORMAT_TYPEMASK], names[info.format & SF_FORMAT_SUBMASK]};
    const auto copy = [&]<typename Real>(sf_count_t (*read)(SNDFILE*, Real*, sf_count_t)) {
        SnapshotBuilder<Real> builder(info.samplerate, info.channels, store);
        std::vector<Real> samples(kBlockFrames * info.channels);
        while (const sf_count_t count = read(sound.get(), samples.data(), std::ssize(samples))) {
            builder.append(std::span(samples).first(count));
            progress.report(static_cast<double>(builder.frames()) / static_cast<double>(info.frames));
        }
        return builder.finish();
    };
    const bool wide = result.format.encoding == "pcm32" || result.format.encoding == "float64";
    result.audio = wide ? copy(sf_read_double) : copy(sf_read_float);
    return result;
}

} // namespace ab
