#include "core/features/meld/fade_seam.h"

#include "core/audio/frequency_scale.h"

#include <numbers>
#include <numeric>

namespace ab {
namespace {

/// The bands are spaced up to here, and the highest goes on to the top of the spectrum.
constexpr Hertz kHighestSpaced = 16000;
/// Fades begin and end between cells of time. The search costs the fourth power of their number.
constexpr int kSeamCells = 40;
constexpr Seconds kShortestCutFade = 0.03;

/// Sounds count as alike from this likeness on, or from a share of the usual one if that is less. Lower values
/// lengthen the fades.
constexpr double kAlike = 0.5;
constexpr double kShareOfUsualLikeness = 0.8;
constexpr double kLeastLikeness = 0.02;
/// Scores are in units of a whole transition's length at e times that likeness. These are the costs of moving a fade
/// by that length, and of lengthening it so much. Higher values give a straighter seam.
constexpr double kMovingCost = 0.6;
constexpr double kLengtheningCost = 0.6;
/// For each squared decibel by which the loudness of the whole transition misses its aim.
constexpr double kLevelCost = 1;
/// For each decibel a second at which a band's level changes, up to `kLargestStep` in all.
constexpr double kStepCost = 0.04;
constexpr Decibels kLargestStep = 30;
/// Between matched songs, how much louder than their mean the transition may aim, to fill a fade-out.
constexpr Decibels kLargestLift = 1;

/// Sums over one band and one cell of time.
struct SeamCell {
    double leaving = 0;  ///< power
    double entering = 0; ///< power
    double shared = 0;   ///< the product of the magnitudes

    void add(const SeamCell& other) {
        *this = {leaving + other.leaving, entering + other.entering, shared + other.shared};
    }
};

using BandCells = std::vector<SeamCell>;

std::vector<BandCells> seamCellsOf(const Sides& sides, const std::vector<Seconds>& borders, const Progress& progress) {
    MeldFrame frame(sides.rate);
    std::vector<int> edges = frame.melEdges(kSeamBands, kHighestSpaced);
    edges.back() = frame.bins();
    std::vector cells(kSeamBands, BandCells(borders.size() - 1));
    std::vector<Spectrum> spectra;
    for (size_t cell = 0; cell + 1 < borders.size(); ++cell) {
        progress.throwIfCancelled();
        const Seconds length = borders[cell + 1] - borders[cell];
        const int windows = std::max(1, static_cast<int>(length * sides.rate / frame.hop() / 2));
        for (int window = 0; window < windows; ++window) {
            const Frames centre = std::llround((borders[cell] + length * (window + 0.5) / windows) * sides.rate);
            frame.analyse(sides.leaving, centre, spectra);
            const std::vector<float> leaving = powerOf(spectra);
            frame.analyse(sides.entering, centre, spectra);
            const std::vector<float> entering = powerOf(spectra);
            for (int band = 0; band < kSeamBands; ++band) {
                SeamCell sum;
                for (int bin = edges[band]; bin < edges[band + 1]; ++bin) {
                    sum.add({leaving[bin], entering[bin], std::sqrt(double{leaving[bin]} * entering[bin])});
                }
                cells[band][cell].add({sum.leaving / windows, sum.entering / windows, sum.shared / windows});
            }
        }
    }
    return cells;
}

SeamCell sumOf(std::span<const SeamCell> cells) {
    SeamCell sum;
    std::ranges::for_each(cells, [&sum](const SeamCell& cell) { sum.add(cell); });
    return sum;
}

/// What each fade of each band is worth by itself.
class FadeScores {
public:
    FadeScores(std::vector<BandCells> cells, SeamPurpose purpose, Seconds cellLength)
        : cells_(std::move(cells)), purpose_(purpose), cellLength_(cellLength), count_(cells_.front().size()) {
        for (const BandCells& band : cells_) {
            const SeamCell all = sumOf(band);
            const double early = sumOf(std::span(band).first(count_ / 2)).leaving;
            const double late = sumOf(std::span(band).last(count_ / 2)).entering;
            const double mean = (all.leaving + all.entering) / 2;
            const double lift = purpose == SeamPurpose::Beats ? amplitudeOf(2 * kLargestLift) : 2;
            aims_.push_back(purpose == SeamPurpose::Cut
                                ? early + late
                                : std::min(std::max(2 * std::min(early, late), mean), lift * mean));
            total_ += aims_.back();
        }
        floor_ = total_ * 1e-10 / count_;
        double sum = 0;
        for (const BandCells& band : cells_) {
            std::ranges::transform(band, std::back_inserter(likeness_.emplace_back()), [this](const SeamCell& cell) {
                return std::log(
                    std::max(kLeastLikeness, (2 * cell.shared + floor_) / (cell.leaving + cell.entering + floor_)));
            });
            sum = std::accumulate(likeness_.back().begin(), likeness_.back().end(), sum);
        }
        const double usual = sum / (kSeamBands * count_) + std::log(kShareOfUsualLikeness);
        alike_ = purpose == SeamPurpose::Cut ? std::log(kAlike) : std::min(std::log(kAlike), usual);
    }

    double operator()(int band, Range<int> fade) const {
        const std::span<const SeamCell> cells = cells_[band];
        double score = 0;
        double power = sumOf(cells.first(fade.begin)).leaving + sumOf(cells.subspan(fade.end)).entering;
        for (int cell = fade.begin; cell < fade.end; ++cell) {
            score += (likeness_[band][cell] - alike_) / count_;
            power += std::lerp(cells[cell].leaving, cells[cell].entering,
                               smoothStep((cell + 0.5 - fade.begin) / fade.size()));
        }
        const auto apart = [this](double one, double other) {
            return std::abs(decibelsOf((one + floor_) / (other + floor_))) / 2;
        };
        score -= kLevelCost * kSeamBands * aims_[band] / total_ * std::pow(apart(power, aims_[band]), 2);
        if (purpose_ != SeamPurpose::Cut) {
            const SeamCell within = sumOf(cells.subspan(fade.begin, fade.size()));
            score -= kStepCost * std::min(kLargestStep, apart(within.leaving, within.entering)) /
                     std::max(1.0, fade.size() * cellLength_);
        }
        return score;
    }

private:
    std::vector<BandCells> cells_;
    SeamPurpose purpose_;
    Seconds cellLength_;
    int count_;
    std::vector<double> aims_; ///< for the power of each band over the whole transition
    double total_ = 1e-30;
    double floor_ = 0;
    std::vector<std::vector<double>> likeness_; ///< logarithms, as is `alike_`
    double alike_ = 0;
};

/// One of `fades` for each band, with the highest score in all.
std::vector<Range<int>> bestFades(const std::vector<Range<int>>& fades, const FadeScores& scores, int cells) {
    std::vector<double> totals(fades.size());
    std::vector below(kSeamBands, std::vector<size_t>(fades.size()));
    for (int band = 0; band < kSeamBands; ++band) {
        const std::vector<double> earlier = totals;
        // From the best down: once a total cannot win even at no cost, no later one can.
        std::vector<size_t> order(fades.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](size_t fade) { return earlier[fade]; });
        for (size_t fade = 0; fade < fades.size(); ++fade) {
            double best = -std::numeric_limits<double>::infinity();
            for (auto other = order.begin(); other != order.end() && earlier[*other] > best; ++other) {
                const Range<int> now = fades[fade];
                const Range<int> was = fades[*other];
                const double cost = kMovingCost * std::abs(now.begin + now.end - was.begin - was.end) / 2 +
                                    kLengtheningCost * std::max(0, now.size() - was.size());
                if (const double total = earlier[*other] - cost / cells; total > best) {
                    best = total;
                    below[band][fade] = *other;
                }
            }
            totals[fade] = best + scores(band, fades[fade]);
        }
    }
    std::vector<Range<int>> chosen(kSeamBands);
    size_t fade = std::ranges::max_element(totals) - totals.begin();
    for (int band = kSeamBands - 1; band >= 0; fade = below[band--][fade]) {
        chosen[band] = fades[fade];
    }
    return chosen;
}

} // namespace

TimeRange fadeAt(const FadeSeam& seam, Hertz frequency) {
    const auto above = std::ranges::upper_bound(seam, frequency, {}, &BandFade::centre);
    if (above == seam.begin() || above == seam.end()) {
        return above == seam.begin() ? seam.front().time : seam.back().time;
    }
    const auto mels = [](Hertz hertz) { return warp(FrequencyScale::Mel, hertz); };
    const BandFade& under = above[-1];
    const double share = (mels(frequency) - mels(under.centre)) / (mels(above->centre) - mels(under.centre));
    return {std::lerp(under.time.begin, above->time.begin, share), std::lerp(under.time.end, above->time.end, share)};
}

TimeRange fadeLimits(int rate, Seconds duration) {
    const Seconds window = static_cast<Seconds>(MeldFrame(rate).size()) / rate;
    return duration < 2 * window ? TimeRange{} : TimeRange{0, duration}.widened(-window / 2);
}

TimeRange allowedFade(TimeRange fade, TimeRange limits) {
    const Seconds begin = std::max(limits.begin, std::min(fade.begin, limits.end - kShortestFade));
    return {begin, std::min(limits.end, std::max(fade.end, begin + kShortestFade))};
}

FadeSeam carveSeam(const Sides& sides, SeamPurpose purpose, const Progress& progress) {
    const TimeRange limits = fadeLimits(sides.rate, sides.duration());
    const Hertz top = std::min(kHighestSpaced, sides.rate / 2.0);
    FadeSeam seam;
    for (int band = 0; band < kSeamBands; ++band) {
        seam.push_back({std::round(melStep(band + 0.5, kSeamBands, top)),
                        limits.empty() ? TimeRange{0, sides.duration()} : limits});
    }
    const Seconds shortest = purpose == SeamPurpose::Cut ? kShortestCutFade : kShortestFade;
    if (limits.size() <= shortest) {
        return seam;
    }
    std::vector<Seconds> borders;
    std::vector<Range<int>> fades;
    for (int end = 0; end <= kSeamCells; ++end) {
        borders.push_back(std::lerp(limits.begin, limits.end, static_cast<double>(end) / kSeamCells));
        for (int begin = 0; begin < end; ++begin) {
            if (borders[end] - borders[begin] >= shortest &&
                (purpose != SeamPurpose::Cut || Range<int>{begin + 1, end}.contains(kSeamCells / 2))) {
                fades.push_back({begin, end});
            }
        }
    }
    const FadeScores scores(seamCellsOf(sides, borders, progress), purpose, limits.size() / kSeamCells);
    const std::vector<Range<int>> chosen = bestFades(fades, scores, kSeamCells);
    for (int band = 0; band < kSeamBands; ++band) {
        seam[band].time = {borders[chosen[band].begin], borders[chosen[band].end]};
    }
    return seam;
}

} // namespace ab
