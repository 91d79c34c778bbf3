#include "core/features/checkup/background.h"

#include "core/base/numbers.h"
#include "core/dsp/noise_floor.h"
#include "core/dsp/periodicity.h"
#include "core/dsp/power_ranks.h"
#include "core/features/denoise/noise_track.h"

namespace ab {
namespace {

/// Lower noise is heard much less than its power says.
constexpr Hertz kLowestNoise = 100;
/// Noise shows where its floor is at least this share of a bin's usual power. A lower floor is a guess at what music
/// may hide.
constexpr float kShownShare = 0.15F;
/// The power of noise has deep dips. A bin holds a steady line instead if this quantile over time is this many times as
/// high as it would be in noise.
constexpr double kDipQuantile = 0.05;
constexpr float kShallowDips = 4;
/// Its band reaches as far as it has this share of its highest density.
constexpr float kBandShare = 1e-5F;

/// Long enough to part rumble from an offset, and from the lowest notes.
constexpr Seconds kRumbleWindow = 0.34;
constexpr Hertz kLowestRumble = 8;
constexpr int kFewestRumbleWindows = 8;
/// A median over so many bins on either side passes over a line.
constexpr int kLineReach = 4;
/// The corners that a repair may have, lowest first.
constexpr std::array<Hertz, 5> kRumbleCorners{30, 40, 50, 60, 80};
/// Up to the corner, all the sound in each step from one to the next has at most this many times the power of the
/// floor. More lets gusts count, and also the lowest drums.
constexpr double kMostOverRumble = 2.5;
/// The quantile over time that the rumble's floor is read off. Drums leave it alone.
constexpr double kRumbleQuantile = 0.3;
/// Bass drums that follow each other closely leave a floor too. They are told by the autocorrelation of the amplitude
/// below this frequency, which comes up to this again at the period of a beat or bar.
constexpr Hertz kHighestDrum = 55;
constexpr TimeRange kBeatPeriods{0.2, 2.5};
constexpr double kLeastBeat = 0.4;

/// What `measure` makes of the power over time in each of the first `bins`, digital silence aside.
template <typename Measure>
std::vector<float> spectrumOverTime(const Grid<float>& power, int bins, Measure measure) {
    std::vector<int> rows(power.rows);
    std::iota(rows.begin(), rows.end(), 0);
    return measureOverTime(power, rows, bins, [&](std::span<float> course) {
        const auto silent = std::ranges::remove_if(course, [](float cell) { return cell <= kFaintestPower; });
        return silent.size() < course.size() ? measure(course.first(course.size() - silent.size())) : 0;
    });
}

float usualPowerUnlessLine(std::span<float> powers) {
    const float usual = noisePowerAmong(powers);
    return noisePowerAmong(powers, kDipQuantile) > kShallowDips * usual ? 0 : usual;
}

bool hasBeat(const PowerMap& map) {
    std::vector<double> amplitudes(map.power.rows);
    for (int row = 0; row < map.power.rows; ++row) {
        const std::span<const float> low = map.power[row].subspan(1, static_cast<size_t>(kHighestDrum / map.spacing));
        amplitudes[row] = std::sqrt(std::reduce(low.begin(), low.end()));
    }
    // Differences pass over the slow swell of gusts.
    constexpr int kRise = 2;
    std::vector<double> rises(amplitudes.size() - kRise);
    std::transform(amplitudes.begin() + kRise, amplitudes.end(), amplitudes.begin(), rises.begin(), std::minus());
    return periodicityOf(rises, map.step, kBeatPeriods) > kLeastBeat;
}

Finding findingOver(FaultKind kind, FrameRange range, int rate, FrequencyRange band, double power) {
    return {.kind = kind,
            .time = {static_cast<Seconds>(range.begin) / rate, static_cast<Seconds>(range.end) / rate},
            .band = band,
            .level = 10 * std::log10(power)};
}

} // namespace

std::vector<Finding> noiseIn(const Snapshot& audio, int channel, FrameRange range, const PowerMap& map,
                             Progress& progress) {
    const NoiseTrack track = NoiseTrack::ofEach(audio, {channel}, range, range, progress).front();
    if (!track.isEstimated()) {
        return {};
    }
    const std::vector<float> floor = track.usualSpectrum();
    const std::vector<float> usual = spectrumOverTime(map.power, map.power.columns, usualPowerUnlessLine);
    std::vector<float> shown(usual.size());
    for (auto bin = static_cast<size_t>(std::ceil(kLowestNoise / map.spacing)); bin < shown.size(); ++bin) {
        shown[bin] = floor[bin] > kShownShare * usual[bin] ? std::min(floor[bin], usual[bin]) : 0;
    }
    const double power = 2 * std::reduce(shown.begin(), shown.end(), 0.0) / map.size;
    const float least = kBandShare * std::ranges::max(shown);
    FrequencyRange band;
    for (int bin = 0; bin < std::ssize(shown); ++bin) {
        band = shown[bin] > least ? band.joined({bin * map.spacing, (bin + 1) * map.spacing}) : band;
    }
    return band.empty() ? std::vector<Finding>()
                        : std::vector{findingOver(FaultKind::Noise, range, audio.rate(), band, power)};
}

std::vector<Finding> rumbleIn(const Snapshot& audio, int channel, FrameRange range,
                              const std::function<const PowerMap&()>& beatMap) {
    const PowerMap map(audio, channel, range, kRumbleWindow, 2 * kRumbleCorners.back());
    if (map.power.rows < kFewestRumbleWindows) {
        return {};
    }
    const auto binOf = [&](Hertz frequency) { return static_cast<int>(std::lround(frequency / map.spacing)); };
    const Range<int> bins{binOf(kLowestRumble), binOf(kRumbleCorners.back()) + kLineReach};
    const std::vector<float> floor = spectrumOverTime(
        map.power, bins.end, [](std::span<float> powers) { return noisePowerAmong(powers, kRumbleQuantile); });
    const std::vector<float> mean = spectrumOverTime(map.power, bins.end, [](std::span<float> powers) {
        return std::reduce(powers.begin(), powers.end()) / static_cast<float>(powers.size());
    });
    double power = 0;
    Hertz corner = 0;
    int bin = bins.begin;
    for (const Hertz next : kRumbleCorners) {
        double noise = 0;
        double all = 0;
        for (; bin < binOf(next); ++bin) {
            // Even on both sides, so that a slope is kept.
            const int reach = std::min(kLineReach, bin - bins.begin);
            noise += quantileOf({floor.begin() + bin - reach, floor.begin() + bin + reach + 1}, 0.5);
            all += mean[bin];
        }
        if (all > kMostOverRumble * noise) {
            break;
        }
        power += 2 * noise / map.size;
        corner = next;
    }
    if (corner == 0 || hasBeat(beatMap())) {
        return {};
    }
    return {findingOver(FaultKind::Rumble, range, audio.rate(), {0, corner}, power)};
}

} // namespace ab
