#include "core/features/denoise/noise_track.h"

#include "core/base/quick_math.h"
#include "core/dsp/pieces.h"
#include "core/features/denoise/floor_network.h"
#include "core/features/denoise/signals.h"
#include "core/transform/spectra.h"
#include "core/transform/tight_frame.h"

namespace ab {
namespace {

/// The steps that are followed at once. More waste less on their margins, and fewer hold less memory.
constexpr int64_t kFollowedSteps = 800;

/// The readings of the steps that hold sound. Digital silence is left out, as it would hide every floor.
class BandReader {
public:
    BandReader(int rate, const std::vector<Range<int>>& bands)
        : frame_(rate, kNoiseWindow), bands_(bands), samples_(3 * frame_.size() / 2), power_(frame_.bins()),
          changes_(frame_.bins()), levels_(2, frame_.bins()), readings(0, static_cast<int>(bands.size())) {}

    void read(const Snapshot& audio, int signal, int64_t step, FrameRange heard) {
        const Frames start = step * frame_.size() - 3 * frame_.hop();
        if (!heard.covers({start, start + std::ssize(samples_)})) {
            return;
        }
        readSignal(audio, signal, start, samples_);
        for (auto first = samples_.begin(); first != samples_.end(); first += frame_.hop()) {
            if (std::all_of(first, first + frame_.hop(), [](float sample) { return sample == 0; })) {
                return;
            }
        }
        addWindow(std::span(samples_).first(frame_.size()), levels_[0]);
        addWindow(std::span(samples_).last(frame_.size()), levels_[1]);
        steps.push_back(step);
        // The first step has nothing before it, and flickers as the second does.
        for (size_t i = 0; steps.size() == 2 && i < 2 * bands_.size(); ++i) {
            readings.values[i].flicker = readings.values[i + 2 * bands_.size()].flicker;
        }
    }

private:
    void addWindow(std::span<const float> samples, std::span<float> levels) {
        // Bounded, whatever a file of floats holds. What overflowed counts as nothing.
        foldPower(frame_.spectrumOf(samples).data(), power_, [](float, float now) {
            return now > kFaintestPower && now < 1 / kFaintestPower ? now : kFaintestPower;
        });
        vectorisedFor(levels.size(), [levels, power = power_.data(), changes = changes_.data()](size_t bin) {
            const float level = 0.1F * quickDecibels(power[bin]);
            changes[bin] = std::abs(level - levels[bin]);
            levels[bin] = level;
        });
        for (const Range<int> band : bands_) {
            BandReading sum;
            for (int bin = band.begin; bin < band.end; ++bin) {
                sum = {sum.power + power_[bin], sum.geometric + levels[bin], sum.flicker + changes_[bin]};
            }
            const float share = 1 / static_cast<float>(band.size());
            readings.values.push_back({share * sum.power, share * sum.geometric, share * sum.flicker});
        }
        ++readings.rows;
    }

    TightFrame frame_;
    const std::vector<Range<int>>& bands_;
    std::vector<float> samples_;
    std::vector<float> power_;
    std::vector<float> changes_;
    Grid<float> levels_; ///< of the two windows of the latest step

public:
    Grid<BandReading> readings;
    std::vector<int64_t> steps;
};

double middleOf(Range<int> band) {
    return (band.begin + band.end - 1) / 2.0;
}

} // namespace

NoiseTrack::NoiseTrack(int rate, FrameRange range)
    : spacing_(TightFrame(rate, kNoiseWindow).size()),
      steps_{floorDiv(range.begin, spacing_), ceilDiv(range.end, spacing_) + 1},
      bands_(floorBands(static_cast<int>(spacing_ / 2 + 1))),
      powers_(static_cast<int>(steps_.size()), static_cast<int>(bands_.size())) {
    std::ranges::fill(powers_.values, kFaintestPower);
}

std::vector<NoiseTrack> NoiseTrack::ofEach(const Snapshot& audio, const std::vector<int>& signals, FrameRange range,
                                           FrameRange heard, Progress& progress) {
    std::vector<NoiseTrack> tracks;
    std::vector<std::pair<size_t, Range<int64_t>>> parts;
    for (size_t i = 0; i < signals.size(); ++i) {
        tracks.push_back(NoiseTrack(audio.rate(), range));
        for (const Range<int64_t> piece : evenPieces(tracks[i].steps_, kFollowedSteps)) {
            parts.emplace_back(i, piece);
        }
    }
    const std::vector<int> followed = mapPieces(parts, progress, [&](const auto& part) {
        return tracks[part.first].follow(audio, signals[part.first], part.second, heard, progress) ? 1 : 0;
    });
    for (size_t i = 0; i < parts.size(); ++i) {
        tracks[parts[i].first].estimated_ |= followed[i] == 1;
    }
    return tracks;
}

bool NoiseTrack::follow(const Snapshot& audio, int signal, Range<int64_t> piece, FrameRange heard,
                        const Progress& progress) {
    BandReader reader(audio.rate(), bands_);
    for (int64_t step = piece.begin - kFloorReach; step < piece.end + kFloorReach; ++step) {
        progress.throwIfCancelled();
        reader.read(audio, signal, step, heard);
    }
    // The windows at the two ends cover two steps more.
    if (static_cast<double>((std::ssize(reader.steps) + 2) * spacing_) < kShortestEstimated * audio.rate()) {
        return false;
    }
    const Grid<float> powers = floorPowersOf(floorFeaturesOf(reader.readings, bands_));
    for (int64_t step = piece.begin, row = 0; step < piece.end; ++step) {
        while (row + 1 < powers.rows && reader.steps[row + 1] - step < step - reader.steps[row]) {
            ++row;
        }
        std::ranges::transform(powers[static_cast<int>(row)], powers_[static_cast<int>(step - steps_.begin)].begin(),
                               [](float power) { return std::clamp(power, kFaintestPower, 1 / kFaintestPower); });
    }
    return true;
}

std::vector<float> NoiseTrack::spread(std::span<const float> powers, int bins) const {
    // A shorter window spreads each band over about a bin and a half of its own.
    const double stride = static_cast<double>(spacing_) / 2 / (bins - 1);
    const double reach = std::max(0.5, stride);
    std::vector<double> blurred(bands_.size());
    for (size_t band = 0, first = 0; band < bands_.size(); ++band) {
        const Range<double> seen = Range<double>{middleOf(bands_[band]), middleOf(bands_[band])}.widened(reach);
        while (bands_[first].end - 0.5 < seen.begin) {
            ++first;
        }
        double width = 0;
        for (size_t other = first; other < bands_.size() && bands_[other].begin - 0.5 < seen.end; ++other) {
            const double overlap = seen.within({bands_[other].begin - 0.5, bands_[other].end - 0.5}).size();
            blurred[band] += overlap * powers[other];
            width += overlap;
        }
        blurred[band] /= width;
    }
    // Levels run straight from the middle of one band to that of the next.
    std::vector<float> spectrum(bins, static_cast<float>(blurred.back()));
    auto bin = static_cast<int>(std::ceil(middleOf(bands_.front()) / stride));
    std::fill_n(spectrum.begin(), bin, static_cast<float>(blurred.front()));
    for (size_t band = 1; band < bands_.size(); ++band) {
        const Range<double> between{middleOf(bands_[band - 1]) / stride, middleOf(bands_[band]) / stride};
        const int end = std::min(bins, static_cast<int>(std::ceil(between.end)));
        const float level = quickLog2(static_cast<float>(blurred[band - 1]));
        const auto slope = static_cast<float>((quickLog2(static_cast<float>(blurred[band])) - level) / between.size());
        vectorisedFor(end - bin, [=, out = spectrum.data() + bin, offset = static_cast<float>(bin - between.begin)](
                                     int i) { out[i] = quickExp2(level + slope * (offset + static_cast<float>(i))); });
        bin = end;
    }
    return spectrum;
}

std::vector<float> NoiseTrack::spectrumAt(int64_t step, int bins) const {
    return spread(powers_[static_cast<int>(std::clamp(step, steps_.begin, steps_.end - 1) - steps_.begin)], bins);
}

std::vector<float> NoiseTrack::usualSpectrum() const {
    std::vector<float> medians(powers_.columns);
    std::vector<float> course(powers_.rows);
    for (int band = 0; band < powers_.columns; ++band) {
        for (int row = 0; row < powers_.rows; ++row) {
            course[row] = powers_[row][band];
        }
        medians[band] = valueAtRank(course, course.size() / 2);
    }
    return spread(medians, static_cast<int>(spacing_ / 2 + 1));
}

} // namespace ab
