#include "core/features/declip/social_sparsity.h"

#include "core/base/vectorised.h"
#include "core/dsp/pieces.h"
#include "core/transform/spectra.h"
#include "core/transform/tight_frame.h"

namespace ab {
namespace {

/// From what suits a quick voice to what suits a held chord.
constexpr std::array<Seconds, 5> kDeclipWindows{0.023, 0.046, 0.093, 0.186, 0.372};
/// The rounds if next to nothing is clipped, and if this share of the samples or more is. Held notes gain by more.
constexpr Range<double> kDeclipRounds{100, 200};
constexpr double kHeavyShare = 0.5;
/// The threshold begins at this multiple of the clipping level in those two cases, and falls to the second figure.
constexpr Range<double> kFirstThresholds{1.5, 10};
constexpr double kLastThreshold = 0.003;
/// The best quality has this many times the rounds.
constexpr int kBestEffort = 5;
/// Each round starts part of the last one's step further on: all but this over the root of the number of rounds.
/// Less makes the peaks of a voice swing about.
constexpr double kDeclipFriction = 0.9;
/// A round goes this many times as far as shrinking does. With the momentum, more than 4/3 diverges.
constexpr float kDeclipStep = 1.3F;
/// A coefficient is judged with so many steps on either side, and with the next bins at this weight. A larger
/// neighbourhood suits held notes, and smears quick ones.
constexpr int kNeighbourSteps = 1;
constexpr float kNeighbourBinWeight = 0.6F;

/// The mean magnitude of the coefficients over their root mean square, which is the lower the sparser they are.
double densityIn(TightFrame frame, std::span<const float> heard, Frames origin) {
    double magnitudes = 0;
    double energy = 1e-30;
    const Range<int64_t> steps = frame.stepsOver({origin, origin + std::ssize(heard)});
    for (int64_t step = steps.begin; step < steps.end; ++step) {
        for (const std::complex<float> cell : frame.analyse(step, heard, origin)) {
            magnitudes += std::sqrt(powerOf(cell));
            energy += powerOf(cell);
        }
    }
    // Coefficients are counted for the samples alone, or a long window would gain from the silence beyond the ends.
    return magnitudes / std::sqrt(energy * static_cast<double>(heard.size()) * frame.bins() / frame.hop());
}

/// Keeps the coefficients that are strong along with their neighbours: the persistent empirical Wiener rule. Only the
/// steps that hear a clipped sample change from round to round, and only those are computed again.
class SocialShrinker {
public:
    SocialShrinker(TightFrame frame, std::span<const float> heard, Frames origin, std::span<const ClippedRun> runs)
        : frame_(std::move(frame)), origin_(origin), first_(frame_.stepsOver({origin, origin}).begin),
          cells_(frame_.analyse(heard, origin)), power_(cells_.rows + 2 * kNeighbourSteps, cells_.columns + 2),
          sums_(power_.columns) {
        for (const ClippedRun& run : runs) {
            const Range<int64_t> steps = frame_.stepsOver(run.span);
            for (auto row = static_cast<int>(steps.begin - first_); row < steps.end - first_; ++row) {
                if (touched_.empty() || row > touched_.back()) {
                    touched_.push_back(row);
                }
            }
        }
        for (int row = 0; row < cells_.rows; ++row) {
            measure(row);
        }
    }

    /// How many samples the clipped ones lie among.
    double touchedFrames() const { return static_cast<double>(touched_.size()) * frame_.hop(); }

    /// `shrunk` is right at the clipped samples.
    void shrink(std::span<const float> sound, float threshold, std::span<float> shrunk) {
        for (const int row : touched_) {
            std::ranges::copy(frame_.analyse(first_ + row, sound, origin_), cells_[row].begin());
            measure(row);
        }
        std::ranges::fill(shrunk, 0.0F);
        const float least = (2 * kNeighbourSteps + 1) * (1 + 2 * kNeighbourBinWeight) * threshold * threshold;
        for (const int row : touched_) {
            vectorisedFor(power_.columns,
                          [sums = sums_.data(), power = power_[row].data(), stride = power_.columns](int bin) {
                              float sum = 0;
                              for (int step = 0; step <= 2 * kNeighbourSteps; ++step) {
                                  sum += power[step * stride + bin];
                              }
                              sums[bin] = sum;
                          });
            vectorisedFor(cells_.columns, [least, sums = sums_.data(),
                                           in = reinterpret_cast<const float*>(cells_[row].data()),
                                           out = reinterpret_cast<float*>(frame_.spectrum().data())](int bin) {
                const float gain =
                    1 - least / std::max(least, sums[bin + 1] + kNeighbourBinWeight * (sums[bin] + sums[bin + 2]));
                out[2 * bin] = gain * in[2 * bin];
                out[2 * bin + 1] = gain * in[2 * bin + 1];
            });
            frame_.add(first_ + row, 1, shrunk, origin_);
        }
    }

private:
    void measure(int row) { setToPower(cells_[row].data(), power_[row + kNeighbourSteps].subspan(1, cells_.columns)); }

    TightFrame frame_;
    Frames origin_;
    int64_t first_;
    Coefficients cells_;
    Grid<float> power_; ///< with a border of zeros as wide as the neighbourhood
    std::vector<float> sums_;
    std::vector<int> touched_;
};

std::vector<float> rebuiltIn(TightFrame frame, std::span<const float> heard, Frames origin,
                             std::span<const ClippedRun> runs, int effort, const Progress& progress) {
    SocialShrinker shrinker(std::move(frame), heard, origin, runs);
    double clipped = 0;
    for (const ClippedRun& run : runs) {
        clipped += static_cast<double>(run.span.size());
    }
    const double severity = std::min(clipped / shrinker.touchedFrames() / kHeavyShare, 1.0);
    const int rounds = effort * static_cast<int>(std::lerp(kDeclipRounds.begin, kDeclipRounds.end, severity));
    const double firstThreshold = std::lerp(kFirstThresholds.begin, kFirstThresholds.end, severity);
    const auto momentum = static_cast<float>(1 - kDeclipFriction / std::sqrt(rounds));

    std::vector<float> estimate(heard.begin(), heard.end());
    std::vector<float> ahead = estimate;
    std::vector<float> shrunk(heard.size());
    for (int round = 0; round < rounds; ++round) {
        progress.throwIfCancelled();
        const double threshold = firstThreshold * std::pow(kLastThreshold / firstThreshold, round / (rounds - 1.0));
        shrinker.shrink(ahead, static_cast<float>(threshold) * std::abs(runs.front().level), shrunk);
        for (const ClippedRun& run : runs) {
            for (Frames i = run.span.begin - origin; i < run.span.end - origin; ++i) {
                const float moved = ahead[i] + kDeclipStep * (shrunk[i] - ahead[i]);
                const float value = std::isfinite(moved) && (moved - heard[i]) * run.level > 0 ? moved : heard[i];
                ahead[i] = value + momentum * (value - estimate[i]);
                estimate[i] = value;
            }
        }
    }
    return estimate;
}

} // namespace

std::vector<float> withPeaksRebuilt(std::span<const float> heard, Frames origin, int rate,
                                    std::span<const ClippedRun> runs, DeclipQuality quality, Progress& progress) {
    std::array<double, kDeclipWindows.size()> densities{};
    std::ranges::transform(kDeclipWindows, densities.begin(), [&](Seconds window) {
        return densityIn({rate, window}, heard, origin);
    });
    const auto sparsest = std::ranges::min_element(densities) - densities.begin();
    // Clipping blurs the partials, so a window somewhat longer than the sparsest does as well.
    const bool best = quality == DeclipQuality::Best;
    const int count = best ? 3 : 2;
    const auto first = std::clamp<int64_t>(sparsest + 2 - count, 0, std::ssize(kDeclipWindows) - count);
    const std::vector<Seconds> windows(kDeclipWindows.begin() + first, kDeclipWindows.begin() + first + count);

    Progress unseen = progress.unseen();
    std::vector<float> mean(heard.begin(), heard.end());
    for (const std::vector<float>& estimate : mapPieces(windows, unseen, [&](Seconds window) {
             return rebuiltIn({rate, window}, heard, origin, runs, best ? kBestEffort : 1, progress);
         })) {
        for (size_t i = 0; i < mean.size(); ++i) {
            mean[i] += (estimate[i] - heard[i]) / static_cast<float>(count);
        }
    }
    return mean;
}

} // namespace ab
