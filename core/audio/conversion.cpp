#include "core/audio/conversion.h"

#include "core/audio/resampler.h"
#include "core/audio/snapshot_builder.h"

#include <numeric>

namespace ab {
namespace {

double unscaledShare(int from, int channels, Speakers speakers, int to, int newChannels) {
    if (channels == 1) {
        return to < 2 ? 1 : 0;
    }
    if (speakers == 0 || channels <= 2 || newChannels > 2) {
        return from % newChannels == to ? 1 : 0;
    }
    const std::array<float, 2> pan = panOf(from, channels, speakers);
    return speakerOf(from, speakers) == kLowFrequencySpeaker ? 0 : newChannels == 1 ? pan[0] + pan[1] : pan[to];
}

} // namespace

ChannelMix channelMixFor(int channels, Speakers speakers, int newChannels) {
    ChannelMix mix(newChannels, std::vector<double>(channels));
    for (int to = 0; to < newChannels; ++to) {
        for (int from = 0; from < channels; ++from) {
            mix[to][from] = unscaledShare(from, channels, speakers, to, newChannels);
        }
        const double sum = std::accumulate(mix[to].begin(), mix[to].end(), 0.0);
        std::ranges::for_each(mix[to], [sum](double& share) { share = sum > 0 ? share / sum : 0; });
    }
    return mix;
}

Snapshot channelsPicked(const Snapshot& audio, const std::vector<int>& channels, std::optional<FrameRange> range) {
    const Range<int64_t> indices = audio.blocksIn(range.value_or(audio.whole()));
    AudioShape shape = audio.shape();
    shape.channels = static_cast<int>(channels.size());
    std::vector<PlacedBlock> blocks;
    for (int channel = 0; channel < shape.channels; ++channel) {
        for (int64_t index = indices.begin; index < indices.end; ++index) {
            blocks.push_back({channel, index, audio.block(channels[channel], index)});
        }
    }
    return Snapshot(shape).with(blocks);
}

Snapshot converted(const Excerpt& sound, const ChannelMix& mix, int rate, BlockStore& store, Progress& progress) {
    const auto& [audio, range] = sound;
    const auto channels = static_cast<int>(mix.size());
    SnapshotBuilder<double> builder(rate, channels, store);
    std::optional<Resampler> resampler;
    if (audio.rate() != rate) {
        resampler.emplace(audio.rate(), rate, channels, true);
    }
    const auto append = [&](std::span<const float> samples) {
        builder.append(std::vector<double>(samples.begin(), samples.end()));
    };
    for (Frames start = range.begin; start < range.end; start += kBlockFrames) {
        std::vector<double> samples(std::min(kBlockFrames, range.end - start));
        std::vector<double> mixed(samples.size() * channels);
        for (int from = 0; from < audio.channels(); ++from) {
            audio.read(from, start, std::span(samples));
            for (int to = 0; to < channels; ++to) {
                const double share = mix[to][from];
                for (size_t i = 0; i < samples.size() && share != 0; ++i) {
                    mixed[i * channels + to] += share * samples[i];
                }
            }
        }
        if (audio.shape().precision == Precision::Single) {
            std::ranges::for_each(mixed, [](double& sample) { sample = static_cast<float>(sample); });
        }
        resampler ? append(resampler->process(std::vector<float>(mixed.begin(), mixed.end()))) : builder.append(mixed);
        progress.report(static_cast<double>(start - range.begin) / static_cast<double>(range.size()));
    }
    if (resampler) {
        append(resampler->finish());
    }
    return joined({{builder.finish(), {0, std::max<Frames>(builder.frames(), 1)}}}, audio.shape().precision);
}

} // namespace ab
