#include "core/dsp/power_map.h"

#include "core/base/numbers.h"
#include "core/transform/spectra.h"

namespace ab {

Grid<float> powerSpectra(TightFrame& frame, int bins, const std::vector<Frames>& starts,
                         const std::function<bool(Frames start, std::span<float> samples)>& read) {
    Grid<float> power(static_cast<int>(starts.size()), bins);
    power.rows = 0;
    std::vector<float> samples(frame.size());
    for (const Frames start : starts) {
        if (read(start, samples)) {
            // Bounded, so that levels can be compared whatever a file of floats holds. What overflowed counts as
            // nothing.
            foldPower(frame.spectrumOf(samples).data(), power[power.rows++],
                      [](float, float now) { return now > 1e-24F && now < 1e24F ? now : 1e-24F; });
        }
    }
    power.values.resize(static_cast<size_t>(power.rows) * bins);
    return power;
}

PowerMap::PowerMap(const Snapshot& audio, int channel, FrameRange range, Seconds window, Hertz highest) {
    TightFrame frame(audio.rate(), window);
    size = frame.size();
    start = static_cast<Seconds>(range.begin) / audio.rate();
    step = size / 2.0 / audio.rate();
    spacing = static_cast<Hertz>(audio.rate()) / size;
    std::vector<Frames> starts;
    for (Frames first = range.begin; first + size <= range.end; first += size / 2) {
        starts.push_back(first);
    }
    power = powerSpectra(frame, std::min(frame.bins(), static_cast<int>(highest / spacing)), starts,
                         [&](Frames first, std::span<float> samples) {
                             // The second half of the last window is the first of this one.
                             const size_t kept = first > range.begin ? samples.size() / 2 : 0;
                             std::copy_n(samples.end() - static_cast<std::ptrdiff_t>(kept), kept, samples.begin());
                             audio.read(channel, first + static_cast<Frames>(kept), samples.subspan(kept));
                             return true;
                         });
}

double peakPlace(std::span<const float> power, int bin) {
    const auto level = [&](int other) { return std::log(double{power[other]} / power[bin]); };
    return bin + vertexThrough(level(bin - 1), 0.0, level(bin + 1)).offset;
}

} // namespace ab
