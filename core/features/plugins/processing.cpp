#include "core/features/plugins/processing.h"

#include "core/audio/conversion.h"
#include "core/audio/planes.h"
#include "core/audio/snapshot_builder.h"
#include "core/base/child_process.h"
#include "core/base/system.h"
#include "core/features/plugins/catalogue.h"
#include "core/features/plugins/host.h"

namespace ab {
namespace {

File interleavedFile(const Excerpt& sound, Progress& progress) {
    File file = File::scratch();
    const size_t channels = sound.audio.channels();
    for (Frames start = sound.range.begin; start < sound.range.end; start += kBlockFrames) {
        progress.report(static_cast<double>(start - sound.range.begin) / static_cast<double>(sound.range.size()));
        const Planes planes = planesOf(sound.audio, sound.range.within({start, start + kBlockFrames}));
        std::vector<float> samples(planes.front().size() * channels);
        for (size_t i = 0; i < samples.size(); ++i) {
            samples[i] = planes[i % channels][i / channels];
        }
        file.write(file.size(), std::as_bytes(std::span(samples)));
    }
    return file;
}

/// None if the plug-in does not start at the sound's rate.
std::optional<Snapshot> hosted(const PluginInfo& plugin, const ControlValues& values, const Excerpt& sound,
                               BlockStore& store, Progress& progress) {
    const size_t channels = sound.audio.channels();
    Progress writing(progress, 0, 0.1);
    const File input = interleavedFile(sound, writing);
    PluginInfo brief = plugin;
    brief.presets.clear();
    const nlohmann::json request{{"plugin", brief},
                                 {"values", values},
                                 {"rate", sound.audio.rate()},
                                 {"channels", channels},
                                 {"frames", sound.range.size()}};
    // Some plug-ins count on malloc to give zeros. With these, glibc's does, and their results repeat.
    ChildProcess host({ownProgram().string(), kHostWord, "run", request.dump()}, &input, nullptr,
                      {"MALLOC_PERTURB_=255", "GLIBC_TUNABLES=glibc.malloc.tcache_count=0"});
    const auto next = [&] {
        if (host.started() && !host.awaitOutput(progress, pluginPatience())) {
            throw Error(Text::tr("The plug-in “%1” did not answer for %2 s, and was stopped. Nothing was changed.")
                            .with(plugin.name, pluginPatience()));
        }
        return host.started() ? host.readSome(progress) : std::string();
    };
    std::string bytes = next();
    if (bytes.empty() && host.finish()) {
        return std::nullopt;
    }
    bytes.erase(0, 1);
    SnapshotBuilder<float> builder(sound.audio.rate(), static_cast<int>(channels), store);
    while (true) {
        std::vector<float> samples(bytes.size() / sizeof(float) / channels * channels);
        std::ranges::copy(std::as_bytes(std::span(bytes)).first(samples.size() * sizeof(float)),
                          std::as_writable_bytes(std::span(samples)).begin());
        bytes.erase(0, samples.size() * sizeof(float));
        // Nothing that is meant as sound lies 120 dB over full scale.
        if (!std::ranges::all_of(samples, [](float sample) { return std::abs(sample) < 1e6F; })) {
            throw Error(Text::tr("The plug-in “%1” gave NaN or ran away. Nothing was changed; other settings may work.")
                            .with(plugin.name));
        }
        builder.append(samples);
        progress.report(0.1 + 0.9 * static_cast<double>(builder.frames()) / static_cast<double>(sound.range.size()));
        if (builder.frames() >= sound.range.size()) {
            return builder.finish();
        }
        const std::string more = next();
        if (more.empty()) {
            throw Error(Text::tr("The plug-in “%1” crashed. Nothing was changed.").with(plugin.name));
        }
        bytes += more;
    }
}

Excerpt atRate(const Excerpt& sound, int rate, BlockStore& store, Progress& progress) {
    if (rate == sound.audio.rate()) {
        return sound;
    }
    const int channels = sound.audio.channels();
    const Snapshot result = converted(sound, channelMixFor(channels, 0, channels), rate, store, progress);
    return {result, result.whole()};
}

} // namespace

Snapshot processedBy(const PluginInfo& plugin, const ControlValues& values, const Excerpt& sound, int rate,
                     BlockStore& store, Progress& progress) {
    Progress unseen = progress.unseen();
    for (const int tried : rate > 0 ? std::vector{rate} : std::vector{sound.audio.rate(), 48000, 44100, 16000}) {
        BlockStore scratch;
        if (const std::optional<Snapshot> result =
                hosted(plugin, values, atRate(sound, tried, scratch, unseen), store, progress)) {
            return atRate({*result, result->whole()}, sound.audio.rate(), store, unseen).audio;
        }
    }
    throw Error(Text::tr("The plug-in “%1” does not start. Its library may be missing or damaged.").with(plugin.name));
}

} // namespace ab
