#include "core/audio/clip.h"

#include "core/audio/resampler.h"
#include "core/base/error.h"

#include <numeric>

namespace ab {

std::vector<float> Clip::channel(int index) const {
    std::vector<float> samples(frames());
    for (size_t i = 0; i < samples.size(); ++i) {
        samples[i] = (*interleaved)[i * channels + index];
    }
    return samples;
}

std::vector<float> Clip::mono() const {
    const auto product = [](const std::vector<float>& one, const std::vector<float>& other) {
        return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
    };
    std::vector<float> sum = channel(0);
    for (int index = 1; index < channels; ++index) {
        const std::vector<float> next = channel(index);
        const float sign = product(sum, next) < 0 ? -1 : 1;
        std::ranges::transform(sum, next, sum.begin(), [sign](float one, float other) { return one + sign * other; });
    }
    std::ranges::for_each(sum, [this](float& sample) { sample /= static_cast<float>(channels); });
    return sum;
}

Clip Clip::with(const std::vector<std::vector<float>>& planes) const {
    std::vector<float> samples(planes.size() * planes.front().size());
    for (size_t i = 0; i < samples.size(); ++i) {
        samples[i] = planes[i % planes.size()][i / planes.size()];
    }
    Clip other = *this;
    other.channels = static_cast<int>(planes.size());
    other.interleaved = std::make_shared<const std::vector<float>>(std::move(samples));
    return other;
}

bool Clip::operator==(const Clip& other) const {
    return name == other.name && rate == other.rate && channels == other.channels && band == other.band &&
           mixed == other.mixed && (interleaved == other.interleaved || *interleaved == *other.interleaved);
}

Clip clipOf(const Snapshot& audio, FrameRange range) {
    if (const Seconds length = static_cast<Seconds>(range.size()) / audio.rate(); length > Clip::kLongest) {
        throw Error(Text::tr("The sound is too long: it lasts %1 s, and an edit can carry %2 s at most.")
                        .with(length, Clip::kLongest));
    }
    std::vector planes(audio.channels(), std::vector<float>(range.size()));
    for (int channel = 0; channel < audio.channels(); ++channel) {
        audio.read(channel, range.begin, std::span(planes[channel]));
    }
    return Clip{.rate = audio.rate()}.with(planes);
}

std::vector<float> resampled(std::span<const float> samples, double fromRate, double toRate) {
    if (fromRate == toRate || samples.empty()) {
        return {samples.begin(), samples.end()};
    }
    Resampler resampler(fromRate, toRate, 1, true);
    const std::span<const float> most = resampler.process(samples);
    std::vector<float> result(most.begin(), most.end());
    std::ranges::copy(resampler.finish(), std::back_inserter(result));
    return result;
}

void copyPlaced(std::span<const float> held, Frames heldStart, Frames start, std::span<float> samples) {
    std::ranges::fill(samples, 0.0F);
    const FrameRange shared =
        FrameRange{start, start + std::ssize(samples)}.within({heldStart, heldStart + std::ssize(held)});
    if (!shared.empty()) {
        std::copy_n(&held[shared.begin - heldStart], shared.size(), &samples[shared.begin - start]);
    }
}

} // namespace ab
