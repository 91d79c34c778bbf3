#include "core/display/pyramid/contrast.h"

#include "core/base/numbers.h"
#include "core/transform/gabor_transform.h"
#include "core/transform/spectra.h"

#include <numeric>

namespace ab {
namespace {

constexpr int kContrastPlaces = 300;
/// Rows are even in mels, and each has enough bins for its mean to be steady.
constexpr int kContrastRows = 24;
constexpr Hertz kHighestContrastRow = 20000;
/// The background of a row is the level that this share of its moments stay under, and that of the recording is the one
/// that this share of its rows stay under.
constexpr double kQuietMoments = 0.1;
constexpr double kQuietRows = 0.3;
/// The brightest colour is for the loudest bin of all but this share of the moments.
constexpr double kBrightestMoments = 0.02;
/// That much is added, as narrow bands lift tones out of the noise when zoomed out.
constexpr Decibels kContrastHeadroom = 3;
/// A row that never comes this near to the top lies above the recording's band.
constexpr Decibels kEmptyRow = 100;
/// The background lies this far up the colours, unless their range would leave these bounds.
constexpr double kBackgroundShare = 0.06;
constexpr Range<Decibels> kSuitedRanges{55, 80};
/// A steeper tilt would make the highs look louder than they sound.
constexpr Decibels kSteepestSuitedTilt = 3;

struct RowLevels {
    Hertz middle = 0;
    std::vector<float> means; ///< in dB, for each moment
    std::vector<float> peaks;
};

/// Spread over the blocks that are not silent, as a long recording may be silent nearly everywhere.
std::vector<Frames> placesHeard(const Snapshot& audio, int channel) {
    std::vector<FrameRange> heard;
    for (int64_t index = 0; index < audio.blockCount(); ++index) {
        if (audio.block(channel, index)) {
            heard.push_back(audio.whole().within({index * kBlockFrames, (index + 1) * kBlockFrames}));
        }
    }
    std::vector<Frames> places(heard.empty() ? 0 : std::max(kContrastPlaces / audio.channels(), 8));
    for (size_t place = 0; place < places.size(); ++place) {
        const double along =
            (static_cast<double>(place) + 0.5) / static_cast<double>(places.size()) * static_cast<double>(heard.size());
        const FrameRange block = heard[static_cast<size_t>(along)];
        places[place] = block.begin + static_cast<Frames>(std::fmod(along, 1) * static_cast<double>(block.size()));
    }
    return places;
}

std::vector<RowLevels> rowLevelsOf(const Snapshot& audio, const Progress& progress) {
    const GaborFrame frame(audio.rate(), kNoiseReferenceBand);
    const auto edgeOf = [&](double row) {
        return melStep(row, kContrastRows, std::min(audio.nyquist(), kHighestContrastRow));
    };
    const auto levelOf = [](float power) { return 10 * std::log10(power + 1e-30F); };
    std::vector<RowLevels> rows(kContrastRows);
    std::vector<float> power(frame.bins());
    for (int channel = 0; channel < audio.channels(); ++channel) {
        GaborAnalyser<float> analyser(frame, audio, channel);
        for (const Frames place : placesHeard(audio, channel)) {
            progress.throwIfCancelled();
            setToPower(analyser.around(place).data(), power);
            const bool heard = std::isnormal(std::reduce(power.begin(), power.end()));
            for (int row = 0; row < kContrastRows && heard; ++row) {
                const auto first = static_cast<size_t>(edgeOf(row) / frame.cell().height);
                const auto bins = std::span(power).subspan(
                    first, std::max(static_cast<size_t>(edgeOf(row + 1) / frame.cell().height), first + 1) - first);
                rows[row].middle = edgeOf(row + 0.5);
                rows[row].means.push_back(
                    levelOf(std::reduce(bins.begin(), bins.end()) / static_cast<float>(bins.size())));
                rows[row].peaks.push_back(levelOf(std::ranges::max(bins)));
            }
        }
    }
    return rows;
}

Decibels topOf(const std::vector<RowLevels>& rows, Decibels tilt) {
    std::vector<float> peaks(rows.front().peaks.size(), -INFINITY);
    for (const RowLevels& row : rows) {
        const auto raised = static_cast<float>(tilt * tiltedOctavesOf(row.middle));
        std::ranges::transform(peaks, row.peaks, peaks.begin(),
                               [raised](float most, float own) { return std::max(most, own + raised); });
    }
    return quantileOf(peaks, 1 - kBrightestMoments) + kContrastHeadroom;
}

} // namespace

std::optional<Contrast> contrastOf(const Snapshot& audio, const Progress& progress) {
    const std::vector<RowLevels> rows = rowLevelsOf(audio, progress);
    if (rows.front().peaks.empty()) {
        return std::nullopt;
    }
    const Decibels least = topOf(rows, 0) - kEmptyRow;
    std::vector<std::pair<double, Decibels>> backgrounds; // by octave
    for (const RowLevels& row : rows) {
        if (quantileOf(row.means, 1 - kBrightestMoments) > least) {
            backgrounds.emplace_back(tiltedOctavesOf(row.middle),
                                     std::max<Decibels>(quantileOf(row.means, kQuietMoments), least));
        }
    }
    if (backgrounds.size() < kContrastRows / 4) { // bare tones have no background
        return Contrast{{topOf(rows, 0) - kSuitedRanges.end, topOf(rows, 0)}};
    }
    // The median of the slopes between all pairs (Theil and Sen), which hum and a few held notes do not move.
    std::vector<float> falls{0};
    for (size_t i = 0; i < backgrounds.size(); ++i) {
        for (size_t j = 0; j < i && backgrounds[j].first < backgrounds[i].first; ++j) {
            falls.push_back(static_cast<float>((backgrounds[j].second - backgrounds[i].second) /
                                               (backgrounds[i].first - backgrounds[j].first)));
        }
    }
    const Decibels tilt = std::clamp(std::round(2.0 * quantileOf(falls, 0.5)) / 2, 0.0, kSteepestSuitedTilt);
    std::vector<float> tilted(backgrounds.size());
    std::ranges::transform(backgrounds, tilted.begin(),
                           [tilt](const auto& one) { return static_cast<float>(one.second + tilt * one.first); });
    const Decibels top = topOf(rows, tilt);
    const Decibels floor =
        top - std::min((top - quantileOf(tilted, kQuietRows)) / (1 - kBackgroundShare), kSuitedRanges.end);
    return Contrast{{floor, std::max(top, floor + kSuitedRanges.begin)}, tilt};
}

Colouring withContrast(Colouring colouring, const std::optional<Contrast>& contrast) {
    colouring = {.map = std::move(colouring.map), .evenNoise = true};
    if (contrast) {
        colouring.floor = std::clamp(contrast->levels.begin, Colouring::kFloors.begin, Colouring::kFloors.end);
        colouring.range = contrast->levels.size();
        colouring.tilt = contrast->tilt;
    }
    return colouring;
}

} // namespace ab
