#include "core/features/denoise/noise_profile.h"

#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/dsp/pieces.h"
#include "core/dsp/power_map.h"
#include "core/features/denoise/noise_track.h"
#include "core/transform/tight_frame.h"

#include <numeric>

namespace ab {
namespace {

constexpr Seconds kShortestNoise = 0.1;
constexpr int kMostSpectra = 1200;
/// A spectrum is averaged over this share of each frequency, and at least so many bins, on either side...
constexpr double kSmoothedShare = 0.12;
constexpr int kLeastSmoothedBins = 3;
/// ...except where it stands this many times above the median there, as a line does.
constexpr float kLineRatio = 3;
/// Unaided, up to so many excerpts of this length stand for the recording.
constexpr int64_t kMostExcerpts = 5;
constexpr Seconds kExcerpt = 20;

/// The power of up to `kMostSpectra` windows spread over `range`, leaving out digital silence.
Grid<float> spectraIn(const Snapshot& audio, int signal, FrameRange range, const Progress& progress) {
    TightFrame frame(audio.rate(), kNoiseWindow);
    const Frames room = std::max<Frames>(0, range.size() - frame.size());
    const int count =
        static_cast<int>(std::min<Frames>(kMostSpectra * 2049 / std::max(2049, frame.bins()), room / frame.hop() + 1));
    std::vector<Frames> starts(count);
    for (int i = 0; i < count; ++i) {
        starts[i] = range.begin + room * i / std::max(1, count - 1);
    }
    return powerSpectra(frame, frame.bins(), starts, [&](Frames start, std::span<float> samples) {
        progress.throwIfCancelled();
        readSignal(audio, signal, start, samples);
        return std::ranges::count(samples, 0.0F) < std::ssize(samples);
    });
}

Range<int> binsAround(int bin, int reach, size_t count) {
    return Range<int>{bin - reach, bin + reach + 1}.within({0, static_cast<int>(count)});
}

/// Steadies a spectrum that was averaged over little time. Lines are kept as they are.
std::vector<float> smoothedSpectrum(const std::vector<float>& spectrum) {
    constexpr int kMedianBins = 12;
    std::vector<float> floor = spectrum;
    for (int bin = 0; bin < std::ssize(spectrum); ++bin) {
        const Range<int> near = binsAround(bin, std::min(bin + 2, kMedianBins), spectrum.size());
        std::vector<float> values(spectrum.begin() + near.begin, spectrum.begin() + near.end);
        const float median = quantileOf(values, 0.5);
        floor[bin] = spectrum[bin] > kLineRatio * median ? std::min(median, spectrum[bin]) : spectrum[bin];
    }
    std::vector<float> smooth(spectrum.size());
    for (int bin = 0; bin < std::ssize(spectrum); ++bin) {
        const int reach =
            std::max(kLeastSmoothedBins, std::min(static_cast<int>(kSmoothedShare * bin), 4 * kMedianBins));
        const Range<int> near = binsAround(bin, reach, spectrum.size());
        const float mean = std::accumulate(floor.begin() + near.begin, floor.begin() + near.end, 0.0F) /
                           static_cast<float>(near.size());
        smooth[bin] = std::max(floor[bin] != spectrum[bin] ? spectrum[bin] : mean, kFaintestPower);
    }
    return smooth;
}

std::vector<float> meanSpectrum(const Grid<float>& power) {
    std::vector<float> spectrum(power.columns);
    for (int row = 0; row < power.rows; ++row) {
        std::ranges::transform(spectrum, power[row], spectrum.begin(), std::plus());
    }
    std::ranges::for_each(spectrum, [&](float& sum) { sum /= static_cast<float>(std::max(1, power.rows)); });
    return smoothedSpectrum(spectrum);
}

std::vector<float> estimatedSpectrum(const Snapshot& audio, int signal, FrameRange range, Progress& progress) {
    std::vector<std::vector<float>> spectra;
    const Frames half = std::llround(kExcerpt / 2 * audio.rate());
    for (const FrameRange part : evenPieces(range, std::max(2 * half, ceilDiv(range.size(), kMostExcerpts)))) {
        const Frames middle = std::midpoint(part.begin, part.end);
        const FrameRange excerpt = part.within({middle - half, middle + half});
        if (const NoiseTrack track = NoiseTrack::ofEach(audio, {signal}, excerpt, range, progress).front();
            track.isEstimated()) {
            spectra.push_back(track.usualSpectrum());
        }
    }
    std::vector<float> spectrum(TightFrame(audio.rate(), kNoiseWindow).bins(), kFaintestPower);
    std::vector<float> powers(spectra.size());
    for (size_t bin = 0; bin < spectrum.size() && !spectra.empty(); ++bin) {
        std::ranges::transform(spectra, powers.begin(), [bin](const std::vector<float>& one) { return one[bin]; });
        spectrum[bin] = quantileOf(powers, 0.5);
    }
    return spectrum;
}

template <typename SpectrumOf>
NoiseProfile profileBy(const Snapshot& audio, Progress& progress, SpectrumOf spectrumOf) {
    NoiseProfile profile{audio.rate(), std::vector<std::vector<float>>(signalCount(audio.channels()))};
    parallelFor(std::ssize(profile.spectra), progress,
                [&](int64_t signal) { profile.spectra[signal] = spectrumOf(static_cast<int>(signal)); });
    return profile;
}

} // namespace

std::vector<float> NoiseProfile::sampled(int index, int bins, int atRate) const {
    // A window of another length spreads a line over about a bin and a half of its own, and keeps its energy.
    const std::vector<float>& spectrum = spectra[index];
    const auto last = static_cast<double>(spectrum.size() - 1);
    const double stride = last / (bins - 1) * atRate / rate;
    const double reach = std::max(1.0, 1.5 * stride);
    std::vector<float> result(bins);
    for (int bin = 0; bin < bins; ++bin) {
        const double centre = std::min(bin * stride, last);
        double sum = 0;
        double weights = 0;
        for (auto i = static_cast<int>(std::max(0.0, std::ceil(centre - reach))); i <= std::min(last, centre + reach);
             ++i) {
            const double weight = 1 - std::abs(i - centre) / reach;
            sum += weight * spectrum[i];
            weights += weight;
        }
        result[bin] = static_cast<float>(sum / weights * atRate / rate);
    }
    return result;
}

NoiseProfile learnNoise(const Snapshot& audio, FrameRange range, Progress& progress) {
    if (static_cast<double>(range.size()) < kShortestNoise * audio.rate() - 1) {
        throw Error(Text::tr("Learning the noise needs at least %1 s of it.").with(kShortestNoise));
    }
    NoiseProfile profile =
        profileBy(audio, progress, [&](int signal) { return meanSpectrum(spectraIn(audio, signal, range, progress)); });
    if (std::ranges::all_of(profile.spectra, [](const std::vector<float>& spectrum) {
            return std::ranges::max(spectrum) <= kFaintestPower;
        })) {
        throw Error(Text::tr("That stretch is digital silence, so there is no noise to learn from it."));
    }
    return profile;
}

NoiseProfile estimateNoise(const Snapshot& audio, FrameRange range, Progress& progress) {
    return profileBy(audio, progress, [&](int signal) {
        Progress unseen = progress.unseen();
        return estimatedSpectrum(audio, signal, range, unseen);
    });
}

std::string profileText(const NoiseProfile& profile) {
    Json spectra = Json::array();
    for (const std::vector<float>& spectrum : profile.spectra) {
        Json& levels = spectra.emplace_back(Json::array());
        for (const float power : spectrum) {
            levels.push_back(std::round(100 * std::log10(double{power})) / 10);
        }
    }
    return jsonText({{"version", 1}, {"rate", profile.rate}, {"noise_db", std::move(spectra)}});
}

NoiseProfile parseProfile(std::string_view text) {
    const Json json = parseJson(text);
    const auto expect = [](bool holds) {
        if (!holds) {
            throw UsageError(Text::tr("A noise profile is an object with “version”: 1, a “rate” and lists of "
                                      "“noise_db”, as “audiobrush profile” writes it."));
        }
    };
    expect(json.is_object() && json.contains("version") && json["version"] == 1 && json.contains("rate") &&
           json.contains("noise_db"));
    expect(json["rate"].is_number_integer() && json["rate"] >= limits::kMinRate && json["rate"] <= limits::kMaxRate);
    expect(json["noise_db"].is_array() && !json["noise_db"].empty() && json["noise_db"].size() <= limits::kMaxChannels);
    NoiseProfile profile{json["rate"].get<int>()};
    for (const Json& levels : json["noise_db"]) {
        expect(levels.is_array() && levels.size() >= 2);
        std::vector<float>& spectrum = profile.spectra.emplace_back();
        for (const Json& level : levels) {
            expect(level.is_number());
            spectrum.push_back(static_cast<float>(std::pow(10, std::clamp(level.get<double>(), -240.0, 100.0) / 10)));
        }
    }
    return profile;
}

} // namespace ab
