#include "core/edit/song.h"

#include "core/audio/conversion.h"
#include "core/audio/snapshot_builder.h"

namespace ab {
namespace {

Song songIn(const Value& value, const SongReader& read, BlockStore& store, Progress& progress) {
    if (const auto* clip = std::get_if<Clip>(&value)) {
        SnapshotBuilder<float> builder(clip->rate, clip->channels, store);
        builder.append(*clip->interleaved);
        return {clip->name, builder.finish()};
    }
    const auto* held = std::get_if<SongPtr>(&value);
    return held != nullptr ? **held : read(std::get<std::string>(value), store, progress);
}

} // namespace

Song songFor(const Snapshot& host, const Value& value, const SongReader& read, BlockStore& store, Progress& progress) {
    Progress reading(progress, 0, 0.7);
    Song song = songIn(value, read, store, reading);
    const Snapshot audio = song.audio;
    if (audio.rate() != host.rate()) {
        song.warnings.push_back(
            Text::tr("“%1” was converted from %2 Hz to %3 Hz.").with(song.name, audio.rate(), host.rate()));
    }
    if (audio.channels() != host.channels()) {
        song.warnings.push_back(Text::tr("The channels of “%1” were converted from %2 to %3.")
                                    .with(song.name, audio.channels(), host.channels()));
    }
    if (audio.rate() != host.rate() || audio.channels() != host.channels()) {
        constexpr Speakers kFiveOne = 0x3f;
        const ChannelMix mix = channelMixFor(audio.channels(), audio.channels() == 6 ? kFiveOne : 0, host.channels());
        Progress converting(progress, 0.7, 1);
        song.audio = converted({audio, audio.whole()}, mix, host.rate(), store, converting);
    }
    return song;
}

} // namespace ab
