#include "core/analysis/checkup/power_map.h"

#include "core/base/numbers.h"
#include "core/transform/spectra.h"
#include "core/transform/tight_frame.h"

namespace ab {

PowerMap::PowerMap(const Snapshot& audio, int channel, FrameRange range, Seconds window) {
    constexpr Hertz kHighestHeard = 20000;
    TightFrame frame(audio.rate(), window);
    size = frame.size();
    start = static_cast<Seconds>(range.begin) / audio.rate();
    step = size / 2.0 / audio.rate();
    spacing = static_cast<Hertz>(audio.rate()) / size;
    power = Grid<float>(static_cast<int>(std::max<Frames>(0, range.size() / (size / 2) - 1)),
                        std::min(frame.bins(), static_cast<int>(kHighestHeard / spacing)));
    std::vector<float> samples(size);
    for (int row = 0; row < power.rows; ++row) {
        audio.read(channel, range.begin + Frames{row} * (size / 2), std::span(samples));
        // Bounded, so that levels can be compared whatever a file of floats holds. What overflowed counts as nothing.
        foldPower(frame.spectrumOf(samples).data(), power[row],
                  [](float, float now) { return now > 1e-24F && now < 1e24F ? now : 1e-24F; });
    }
}

double peakPlace(std::span<const float> power, int bin) {
    const auto level = [&](int other) { return std::log(double{power[other]} / power[bin]); };
    return bin + vertexThrough(level(bin - 1), 0.0, level(bin + 1)).offset;
}

} // namespace ab
