#include "core/features/meld/songs.h"

#include "core/audio/resampler.h"
#include "core/audio/snapshot_builder.h"

#include <numbers>

namespace ab {
namespace {

/// The share of channel `from` of `fromCount` that goes to channel `to` of `toCount`.
double channelShare(int from, int fromCount, int to, int toCount) {
    if (fromCount == 6 && toCount <= 2) { // 5.1, as in ITU-R BS.775, scaled so that it cannot clip
        constexpr double kHalf = std::numbers::sqrt2 / 2;
        constexpr std::array<std::array<double, 6>, 2> kSides{{{1, 0, kHalf, 0, kHalf, 0}, {0, 1, kHalf, 0, 0, kHalf}}};
        return (toCount == 2 ? kSides[to][from] : (kSides[0][from] + kSides[1][from]) / 2) / (1 + 2 * kHalf);
    }
    if (fromCount == 1) {
        return to < 2 ? 1 : 0;
    }
    return from % toCount == to ? 1.0 / static_cast<double>(ceilDiv(fromCount - to, toCount)) : 0;
}

Snapshot convertedTo(const AudioShape& shape, const Snapshot& audio, BlockStore& store, Progress& progress) {
    SnapshotBuilder<double> builder(shape.rate, shape.channels, store);
    std::optional<Resampler> resampler;
    if (audio.rate() != shape.rate) {
        resampler.emplace(audio.rate(), shape.rate, shape.channels, true);
    }
    const auto append = [&](std::span<const float> samples) {
        builder.append(std::vector<double>(samples.begin(), samples.end()));
    };
    for (Frames start = 0; start < audio.frames(); start += kBlockFrames) {
        std::vector<double> samples(std::min(kBlockFrames, audio.frames() - start));
        std::vector<double> mixed(samples.size() * shape.channels);
        for (int from = 0; from < audio.channels(); ++from) {
            audio.read(from, start, std::span(samples));
            for (int to = 0; to < shape.channels; ++to) {
                const double share = channelShare(from, audio.channels(), to, shape.channels);
                for (size_t i = 0; i < samples.size() && share != 0; ++i) {
                    mixed[i * shape.channels + to] += share * samples[i];
                }
            }
        }
        if (audio.shape().precision == Precision::Single) {
            std::ranges::for_each(mixed, [](double& sample) { sample = static_cast<float>(sample); });
        }
        resampler ? append(resampler->process(std::vector<float>(mixed.begin(), mixed.end()))) : builder.append(mixed);
        progress.report(static_cast<double>(start) / static_cast<double>(audio.frames()));
    }
    if (resampler) {
        append(resampler->finish());
    }
    return joined({{builder.finish(), {0, std::max<Frames>(builder.frames(), 1)}}}, audio.shape().precision);
}

} // namespace

void checkSongs(const std::vector<std::string>& files, const SongReader& read) {
    BlockStore scratch;
    for (const std::string& file : files) {
        // A reader that is cancelled from the start gets through the header, and stops at its first report.
        Progress stopped;
        stopped.cancel();
        try {
            read(file, scratch, stopped);
        } catch (const Cancelled&) {
            continue;
        }
    }
}

Song songLike(const Snapshot& first, const std::string& file, const SongReader& read, BlockStore& store,
              Progress& progress) {
    Progress reading(progress, 0, 0.7);
    Song song = read(file, store, reading);
    if (song.audio.rate() != first.rate()) {
        song.warnings.push_back(Text::tr("“%1” was converted from %2 Hz to the first song’s %3 Hz.")
                                    .with(song.name, song.audio.rate(), first.rate()));
    }
    if (song.audio.channels() != first.channels()) {
        song.warnings.push_back(Text::tr("The channels of “%1” were converted from %2 to the first song’s %3.")
                                    .with(song.name, song.audio.channels(), first.channels()));
    }
    if (song.audio.rate() != first.rate() || song.audio.channels() != first.channels()) {
        Progress converting(progress, 0.7, 1);
        song.audio = convertedTo(first.shape(), song.audio, store, converting);
    }
    return song;
}

} // namespace ab
