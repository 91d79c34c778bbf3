#include "core/features/timeline/pauses.h"

#include "core/audio/ranges.h"
#include "core/base/numbers.h"
#include "core/dsp/pieces.h"
#include "core/transform/fft.h"

#include <map>
#include <numeric>

namespace ab {
namespace {

/// The background is looked for within this of either end of the place, as a room changes over minutes.
constexpr Seconds kPauseSearch = 20;
/// Levels are measured in slices of about this length. A window has 16, 8 or 4; 16 part the lines of mains hum.
constexpr Seconds kPauseSlice = 0.012;
constexpr std::array kWindowSlices{16, 8, 4};
/// The floor is the lowest level that the sound comes back to in so many different seconds, to within `kFloorSpread`,
/// or that it holds for `kSteadyFor` while it drifts by less than `kSteadyDrift`. A fade does neither.
constexpr size_t kFloorReturns = 3;
constexpr Decibels kFloorSpread = 3;
constexpr Seconds kSteadyFor = 0.4;
constexpr Decibels kSteadyDrift = 0.7;
/// So many slices beside digital silence hold the edge of an edit or a gate.
constexpr int kEdgeSlices = 5;
/// A pause lies within this of the floor, in its whole power and in its treble. Rumble makes the first swell and sink;
/// more for the second would let in breaths.
constexpr std::array<Decibels, 2> kPauseRange{7, 3};
/// A shorter window is used only if it finds a floor that is this much lower.
constexpr Decibels kLowerFloor = 4;
constexpr size_t kMostPauseWindows = 80;
/// A quarter of the windows are taken to be true pauses.
constexpr double kPlainShare = 0.25;
/// Their octaves keep within this many times the usual power, and kPlainDeviations / sqrt(bins) more.
constexpr double kPlainRatio = 1.3;
constexpr double kPlainDeviations = 6;

/// Of the samples, and of their first difference, summed over the channels.
using TwoPowers = std::array<double, 2>;

struct Slice {
    TwoPowers power{};
    std::array<bool, 2> sounds{}; ///< whether each half is more than digital silence
};

struct SlicedSpan {
    Frames start = 0;
    std::vector<Slice> slices;
};

struct RatedWindow {
    Frames start = 0;
    std::array<Decibels, 2> level{};
};

SlicedSpan sliced(const Snapshot& audio, FrameRange span, Frames length, const Progress& progress) {
    SlicedSpan result{span.begin, std::vector<Slice>(span.size() / length)};
    std::vector<float> samples(span.size() + 1);
    for (int channel = 0; channel < audio.channels(); ++channel) {
        progress.throwIfCancelled();
        audio.read(channel, span.begin - 1, std::span(samples));
        const auto offset = static_cast<float>(std::reduce(samples.begin(), samples.end(), 0.0) / samples.size());
        const float* own = &samples[1];
        for (Slice& slice : result.slices) {
            float whole = 0;
            float treble = 0;
            for (Frames i = 0; i < length; ++i) {
                whole += (own[i] - offset) * (own[i] - offset);
                treble += (own[i] - own[i - 1]) * (own[i] - own[i - 1]);
            }
            slice.power = {slice.power[0] + whole, slice.power[1] + treble};
            for (bool& sounds : slice.sounds) {
                sounds = sounds || std::any_of(own, own + length / 2, [](float sample) { return sample != 0; });
                own += length / 2;
            }
        }
    }
    return result;
}

std::vector<RatedWindow> windowsIn(const std::vector<SlicedSpan>& spans, int count, Frames sliceLength) {
    std::vector<RatedWindow> windows;
    for (const auto& [start, slices] : spans) {
        for (int64_t first = 0; first + count <= std::ssize(slices); first += count / 4) {
            TwoPowers power{1e-30, 1e-30};
            for (const Slice& slice : std::span(slices).subspan(first, count)) {
                power = {power[0] + slice.power[0] / count, power[1] + slice.power[1] / count};
            }
            const bool sounds = std::all_of(slices.begin() + std::max<int64_t>(first - kEdgeSlices, 0),
                                            slices.begin() + std::min(first + count + kEdgeSlices, std::ssize(slices)),
                                            [](const Slice& slice) { return slice.sounds[0] && slice.sounds[1]; });
            if (sounds) {
                windows.push_back(
                    {start + first * sliceLength, {10 * std::log10(power[0]), 10 * std::log10(power[1])}});
            }
        }
    }
    return windows;
}

std::optional<Decibels> recurringFloor(const std::vector<RatedWindow>& windows, size_t measure, int rate) {
    std::map<Frames, Decibels> lowest;
    for (const RatedWindow& window : windows) {
        Decibels& own = lowest.try_emplace(window.start / rate, window.level[measure]).first->second;
        own = std::min(own, window.level[measure]);
    }
    std::vector<Decibels> levels(lowest.size());
    std::ranges::transform(lowest, levels.begin(), [](const auto& second) { return second.second; });
    std::ranges::sort(levels);
    for (size_t i = 0; i + kFloorReturns <= levels.size(); ++i) {
        if (levels[i + kFloorReturns - 1] - levels[i] <= kFloorSpread) {
            return levels[i + kFloorReturns - 1];
        }
    }
    return std::nullopt;
}

/// `half` windows, a `hop` apart, last half of `kSteadyFor`.
std::optional<Decibels> steadyFloor(const std::vector<RatedWindow>& windows, size_t measure, Frames hop, Frames half) {
    const auto levelOf = [measure](const RatedWindow& window) { return window.level[measure]; };
    std::optional<Decibels> floor;
    for (Frames first = 0; first + 2 * half <= std::ssize(windows); ++first) {
        const auto run = std::span(windows).subspan(first, 2 * half);
        const auto [low, high] = std::ranges::minmax(run, {}, levelOf);
        const Decibels drift =
            std::transform_reduce(run.begin(), run.begin() + half, run.begin() + half, 0.0, std::plus(),
                                  [&](const auto& early, const auto& late) { return levelOf(late) - levelOf(early); });
        if (run.back().start - run.front().start < 2 * half * hop && levelOf(high) - levelOf(low) <= kFloorSpread &&
            std::abs(drift) <= kSteadyDrift * static_cast<double>(half)) {
            floor = std::min(floor.value_or(levelOf(low)), levelOf(low));
        }
    }
    return floor;
}

std::array<Decibels, 2> floorAmong(const std::vector<RatedWindow>& windows, Frames hop, int rate) {
    constexpr Decibels kNone = std::numeric_limits<Decibels>::infinity();
    std::array<Decibels, 2> floor{};
    for (size_t measure = 0; measure < floor.size(); ++measure) {
        const Frames half = ceilDiv(static_cast<Frames>(kSteadyFor / 2 * rate), hop);
        floor[measure] = std::min(recurringFloor(windows, measure, rate).value_or(kNone),
                                  steadyFloor(windows, measure, hop, half).value_or(kNone));
        if (floor[measure] == kNone) {
            floor[measure] =
                std::ranges::min(windows, {}, [&](const auto& window) { return window.level[measure]; }).level[measure];
        }
    }
    return floor;
}

Pauses pausesWithin(const Snapshot& audio, const std::vector<FrameRange>& ranges, Frames place,
                    const Progress& progress) {
    const Frames sliceLength = fastFftSize(static_cast<int>(kPauseSlice * audio.rate()));
    std::vector<SlicedSpan> spans(ranges.size());
    std::ranges::transform(ranges, spans.begin(),
                           [&](FrameRange range) { return sliced(audio, range, sliceLength, progress); });
    Pauses pauses;
    std::vector<RatedWindow> windows;
    std::array<Decibels, 2> floor{};
    for (const int count : kWindowSlices) {
        std::vector<RatedWindow> own = windowsIn(spans, count, sliceLength);
        if (own.empty()) {
            continue;
        }
        if (const auto ownFloor = floorAmong(own, count / 4 * sliceLength, audio.rate());
            windows.empty() || ownFloor[0] < floor[0] - kLowerFloor) {
            windows = std::move(own);
            floor = ownFloor;
            pauses.window = count * sliceLength;
        }
    }
    if (windows.empty()) {
        return {};
    }
    const auto excess = [&](const RatedWindow& window) {
        return std::max(std::abs(window.level[0] - floor[0]) - kPauseRange[0],
                        std::abs(window.level[1] - floor[1]) - kPauseRange[1]);
    };
    const Decibels most = std::max(excess(std::ranges::min(windows, {}, excess)), 0.0);
    for (const RatedWindow& window : windows) {
        if (excess(window) <= most) {
            pauses.starts.push_back(window.start);
        }
    }
    std::ranges::stable_sort(pauses.starts, {}, [place](Frames start) { return std::abs(start - place); });
    pauses.starts.resize(std::min(pauses.starts.size(), kMostPauseWindows));
    std::ranges::sort(pauses.starts);
    return pauses;
}

} // namespace

Pauses pausesNear(const Snapshot& audio, FrameRange place, const Progress& progress) {
    const auto reach = static_cast<Frames>(kPauseSearch * audio.rate());
    const auto around = [&](Frames frame) { return FrameRange{frame, frame}.widened(reach).within(audio.whole()); };
    Pauses pauses =
        pausesWithin(audio, coalesced<Frames>({around(place.begin), around(place.end)}), place.begin, progress);
    Pieces farther = fixedPieces(audio.whole(), 2 * reach);
    std::ranges::stable_sort(farther, {},
                             [&](FrameRange piece) { return std::abs(piece.begin + reach - place.begin); });
    for (size_t i = 0; i < farther.size() && pauses.starts.empty(); ++i) {
        pauses = pausesWithin(audio, {farther[i]}, place.begin, progress);
    }
    return pauses;
}

std::vector<int> plainestRows(const std::vector<Coefficients>& spectra) {
    const int rows = spectra.front().rows;
    const int bins = spectra.front().columns;
    std::vector<double> excess(rows);
    for (int first = 1, end = 0; first < bins; first = end) {
        end = std::min(std::max(2 * first, 8), bins);
        std::vector<float> ratios(rows);
        for (int bin = first; bin < end; ++bin) {
            std::vector<float> powers(rows, std::numeric_limits<float>::min());
            for (const Coefficients& channel : spectra) {
                for (int row = 0; row < rows; ++row) {
                    powers[row] += std::norm(channel[row][bin]);
                }
            }
            const float floor = quantileOf(powers, kPlainShare);
            std::ranges::transform(powers, ratios, ratios.begin(),
                                   [floor](float power, float sum) { return sum + power / floor; });
        }
        const double most = quantileOf(ratios, kPlainShare) * (kPlainRatio + kPlainDeviations / std::sqrt(end - first));
        std::ranges::transform(ratios, excess, excess.begin(),
                               [most](float ratio, double before) { return std::max(before, ratio / most); });
    }
    const double most = std::max(std::ranges::min(excess), 1.0);
    std::vector<int> plain;
    for (int row = 0; row < rows; ++row) {
        if (excess[row] <= most) {
            plain.push_back(row);
        }
    }
    return plain;
}

} // namespace ab
