#include "core/audio/speakers.h"

#include <bit>
#include <cmath>
#include <numbers>

namespace ab {

Speakers speakerOf(int channel, Speakers speakers) {
    for (int skipped = 0; skipped < channel; ++skipped) {
        speakers &= speakers - 1;
    }
    return speakers & ~(speakers - 1);
}

std::array<float, 2> panOf(int channel, int channels, Speakers speakers) {
    // After ITU-R BS.775, 3 dB down and with the low-frequency channel kept. They are in the order of the bits.
    constexpr float kFront = std::numbers::sqrt2_v<float> / 2;
    constexpr auto kPans = std::to_array<std::array<float, 2>>({{kFront, 0},
                                                                {0, kFront},
                                                                {0.5, 0.5},
                                                                {0.35, 0.35},
                                                                {0.5, 0},
                                                                {0, 0.5},
                                                                {0.65, 0.27},
                                                                {0.27, 0.65},
                                                                {0.35, 0.35},
                                                                {0.5, 0},
                                                                {0, 0.5},
                                                                {0.35, 0.35},
                                                                {0.5, 0},
                                                                {0.35, 0.35},
                                                                {0, 0.5},
                                                                {0.5, 0},
                                                                {0.35, 0.35},
                                                                {0, 0.5}});
    if (channels == 1) {
        return {1, 1};
    }
    if (const int bit = std::countr_zero(speakerOf(channel, speakers)); channels > 2 && bit < std::ssize(kPans)) {
        return kPans[bit];
    }
    const float gain = std::sqrt(2.0F / static_cast<float>(channels));
    if (channel + 1 == channels && channel % 2 == 0) {
        return {gain / std::numbers::sqrt2_v<float>, gain / std::numbers::sqrt2_v<float>};
    }
    return channel % 2 == 0 ? std::array{gain, 0.0F} : std::array{0.0F, gain};
}

} // namespace ab
