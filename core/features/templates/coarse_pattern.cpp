#include "core/features/templates/coarse_pattern.h"

#include "core/edit/regions/selection.h"
#include "core/features/templates/likeness_network.h"
#include "core/transform/spectra.h"
#include "core/transform/tight_frame.h"

#include <array>

// scripts/training/likeness_analysis.py has the same figures, and the network is trained on them.
namespace ab {
namespace {

constexpr Seconds kCoarseWindow = 0.032;
constexpr Seconds kShortestStep = kCoarseWindow / 4;
/// The bands are even in log(1 + f / kCornerFrequency).
constexpr FrequencyRange kCoarseBand{30, 14000};
constexpr Hertz kCornerFrequency = 400;
/// The shares of the energy before the body's start and before its end.
constexpr Range<double> kBodyShares{0.01, 0.98};

double timeScaleFor(FrequencyRange band) {
    return band.begin > kCoarseBand.end / 2 ? std::min(kCoarseBand.end / band.end, 1.0) : 1;
}

/// In steps.
Range<double> bodyOf(const Matrix& picture) {
    std::vector<double> energy(picture.rows);
    for (int step = 0; step < picture.rows; ++step) {
        energy[step] = std::accumulate(picture[step].begin(), picture[step].end(), step > 0 ? energy[step - 1] : 0);
    }
    const auto reaching = [&](double share) {
        return static_cast<double>(std::ranges::lower_bound(energy, share * energy.back()) - energy.begin());
    };
    return {reaching(kBodyShares.begin), reaching(kBodyShares.end) + 1};
}

} // namespace

CoarsePattern::CoarsePattern(const Template& sought)
    : rate_(sought.clip().rate), timeScale_(timeScaleFor(sought.band())), known_(kPatchBands) {
    const Clip& clip = sought.clip();
    const FrequencyRange told = clip.band.value_or(Box().band).within({0, sought.ceiling()});
    for (int band = 0; band < kPatchBands; ++band) {
        known_[band] = band + 0.5 >= bandAt(told.begin) && band - 0.5 <= bandAt(told.end) ? 1 : 0;
    }
    std::vector<int> channels(clip.channels);
    std::iota(channels.begin(), channels.end(), 0);
    std::vector<std::vector<float>> planes(clip.channels);
    std::ranges::transform(channels, planes.begin(), std::bind_front(&Clip::channel, &clip));
    const auto drawn = [&](Seconds from, Seconds step, int count) {
        Matrix picture =
            draw([&](int channel, Frames start, std::span<float> to) { copyPlaced(planes[channel], 0, start, to); },
                 channels, from, step, count);
        for (int row = 0; row < count; ++row) {
            std::ranges::transform(picture[row], known_, picture[row].begin(), std::multiplies());
        }
        return picture;
    };
    const Seconds shortest = kShortestStep * timeScale_;
    const Range<double> steps =
        bodyOf(drawn(-2 * shortest, shortest, static_cast<int>(clip.duration() / shortest) + 5));
    body_ = {(steps.begin - 2) * shortest, (steps.end - 2) * shortest};
    step_ = std::max(body_.size() / kPatchBody, shortest);
    patch_ = drawn(body_.begin - kPatchLead * step_, step_, kPatchSteps);
}

double CoarsePattern::bandAt(Hertz frequency) const {
    const auto warped = [](Hertz hertz) { return std::log1p(hertz / kCornerFrequency); };
    const Range<double> whole{warped(kCoarseBand.begin), warped(kCoarseBand.end)};
    return (warped(frequency * timeScale_) - whole.begin) / whole.size() * (kPatchBands + 1) - 1;
}

Matrix CoarsePattern::draw(const Snapshot& audio, const std::vector<int>& channels, Range<int64_t> steps) const {
    return draw([&](int channel, Frames start, std::span<float> to) { audio.read(channel, start, to); }, channels,
                static_cast<double>(steps.begin) * step_, step_, static_cast<int>(steps.size()));
}

Matrix CoarsePattern::draw(const Reader& read, const std::vector<int>& channels, Seconds from, Seconds step,
                           int count) const {
    TightFrame frame(rate_, kCoarseWindow * timeScale_);
    // Each bin is shared between two triangular bands. The sums have a spare band at each end.
    std::vector<float> places;
    for (int bin = 0; bin < frame.bins(); ++bin) {
        if (const double place = bandAt(static_cast<double>(bin) * rate_ / frame.size()) + 1; place < kPatchBands + 1) {
            places.push_back(static_cast<float>(std::max(place, 0.0)));
        }
    }
    const int windows = static_cast<int>(std::ceil(step * rate_ / (2 * frame.hop())));
    const float share = 1 / static_cast<float>(windows * channels.size());
    Matrix picture(count, kPatchBands);
    std::vector<float> samples(frame.size());
    std::vector<float> power(places.size());
    for (int row = 0; row < count; ++row) {
        std::ranges::fill(power, 0.0F);
        for (int window = 0; window < windows; ++window) {
            const Seconds centre = from + (row + (window + 0.5) / windows) * step;
            for (const int channel : channels) {
                read(channel, std::llround(centre * rate_) - frame.size() / 2, samples);
                // A damaged sample must not make the whole picture infinite.
                foldPower(frame.spectrumOf(samples).data(), power,
                          [](float sum, float now) { return sum + (now < 1e12F ? now : 0); });
            }
        }
        std::array<float, kPatchBands + 3> sums{};
        for (size_t bin = 0; bin < places.size(); ++bin) {
            const auto below = static_cast<int>(places[bin]);
            const float upper = (places[bin] - static_cast<float>(below)) * power[bin];
            sums[below] += power[bin] - upper;
            sums[below + 1] += upper;
        }
        std::transform(&sums[1], &sums[kPatchBands + 1], picture[row].begin(), [=](float sum) { return share * sum; });
    }
    return picture;
}

} // namespace ab
