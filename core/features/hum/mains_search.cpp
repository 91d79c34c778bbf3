#include "core/features/hum/mains_search.h"

#include "core/base/numbers.h"
#include "core/base/vectorised.h"
#include "core/dsp/maximal_seam.h"
#include "core/dsp/smoother.h"
#include "core/features/hum/splices.h"

#include <numeric>

namespace ab {
namespace {

/// The harmonics that take part in finding and following the fundamental.
constexpr int kSearchedHarmonics = 40;
/// The steps in one look at the fine spectrum (3.4 s), and between looks. Longer finds fainter hum; shorter, wilder
/// drift.
constexpr int kLookSteps = 192;
constexpr int kLookHop = 48;
constexpr int kLookFftSize = 512;
/// The candidates that a seam may move between looks, and the cost of each. One candidate is 0.003 Hz of mains.
constexpr int kDriftSlope = 24;
constexpr float kDriftCost = 0.15F;
/// The fine spectrum's value that counts as a line, where noise gives 1 and a line alone about 40.
constexpr float kLinePower = 4;
/// Hum of a few low lines is looked for apart, as among all harmonics other lines can add up to more by chance.
constexpr int kLowHarmonics = 3;
/// A low line this clear sets the phase, which its seam is too coarse for.
constexpr float kGuidePower = 10;
/// The steadiness that a line needs to count as proof, and the further amount for each block.
constexpr double kSteadyBase = 20;
constexpr double kSteadyPerBlock = 1.5;
/// A lone fundamental must be this many times steadier.
constexpr double kLoneFactor = 4;
/// Hum that fills only part of a recording must last this long, or it may be a held note.
constexpr Seconds kShortestHum = 4;
/// With this many steady lines, half as long will do.
constexpr int kRichSeries = 6;

/// A line's rivals are the peaks between these distances from it that reach this share of its power.
constexpr Hertz kOwnWidth = 0.5;
constexpr Hertz kCombReach = 9;
constexpr float kRivalShare = 0.35F;

/// A comb has this many teeth there, each above this share of the line and this many times the valleys.
constexpr int kFewestTeeth = 4;
constexpr float kToothShare = 0.03F;
constexpr float kToothHeight = 5;

/// The fine spectrum over time, with every cell weighted by how quiet its surroundings are.
class Looks {
public:
    Looks(const HumCells& cells, const std::vector<FrequencyRange>& ranges) : spectrum_(cells.frame(), kLookFftSize) {
        std::vector<bool> wanted(cells.bins());
        int highest = 0;
        for (const FrequencyRange& range : ranges) {
            for (int k = 1; k <= kSearchedHarmonics && k * range.begin < cells.highest(); ++k) {
                const auto binOf = [&](Hertz frequency) {
                    return std::min<int>(cells.bins() - 1, std::lround(frequency / cells.frame().cell().height));
                };
                highest = std::max(highest, binOf(k * range.end + kCombReach));
                std::fill(wanted.begin() + binOf(k * range.begin - kCombReach),
                          wanted.begin() + binOf(k * range.end + kCombReach) + 1, true);
            }
        }
        const int64_t steps = cells.steps().size();
        rows_.assign(steps / kLookHop + 1,
                     std::vector<float>((highest + 1) * kLookFftSize / GaborFrame::kOversampling));
        std::array<float, kLookSteps> window{};
        for (int i = 0; i < kLookSteps; ++i) {
            window[i] = static_cast<float>(std::sin(std::numbers::pi * (i + 0.5) / kLookSteps));
        }
        const Carrier everywhere = cells.steadyCarrier(0);
        Envelope part(kLookSteps);
        for (int bin = 0; bin <= highest; ++bin) {
            if (!wanted[bin]) {
                continue;
            }
            const Envelope& row = cells.row(bin);
            const std::vector<float> weights = quietnessOf(row, everywhere, kHumHabits);
            for (int64_t look = 0; look < count(); ++look) {
                for (int64_t i = 0, step = look * kLookHop - kLookSteps / 2; i < kLookSteps; ++i, ++step) {
                    part[i] = step >= 0 && step < steps ? window[i] * weights[step] * row[step] : 0;
                }
                spectrum_.measure(bin, part, rows_[look]);
            }
        }
    }

    int64_t count() const { return std::ssize(rows_); }
    Hertz spacing() const { return spectrum_.spacing(); }

    float powerAt(int64_t look, Hertz frequency) const { return between(rows_[look], frequency / spacing()); }

    /// Adds `worth(powerAt(look, lowest + i * pitch))` to each of `sums`.
    template <typename Worth>
    void addAlong(int64_t look, Hertz lowest, Hertz pitch, Worth worth, std::span<float> sums) const {
        vectorisedFor(static_cast<int>(sums.size()),
                      [=, row = std::span(rows_[look]), first = lowest / spacing(), step = pitch / spacing()](int i) {
                          sums[i] += worth(between(row, first + i * step));
                      });
    }

private:
    /// Cubic, so that a peak can lie between the points; 0 beyond them.
    static float between(std::span<const float> row, double place) {
        const auto wanted = static_cast<int>(place);
        const int below = std::min(std::max(wanted, 1), static_cast<int>(row.size()) - 3);
        const auto share = static_cast<float>(place - wanted);
        const float* cells = row.data();
        const float bend = cells[below] + cells[below + 1] - cells[below - 1] - cells[below + 2];
        return (below == wanted ? 1.0F : 0.0F) *
               (cells[below] + share * (cells[below + 1] - cells[below] + (1 - share) * bend / 4));
    }

    FineSpectrum spectrum_;
    std::vector<std::vector<float>> rows_;
};

/// Grows with the power, but so slowly that many faint harmonics outweigh one loud note.
float evidenceOf(float power) {
    return power * power / (power * power + 4 * kLinePower * kLinePower) * (1 + power / 40);
}

/// The fundamental at each look: the maximal seam through the summed evidence of all harmonics.
std::vector<Hertz> fundamentalSeam(const Looks& looks, FrequencyRange range, int harmonics) {
    const Hertz pitch = looks.spacing() / std::max(harmonics, 4);
    std::vector<float> row(static_cast<size_t>(range.size() / pitch) + 1);
    const auto rowAt = [&](int64_t look) {
        std::ranges::fill(row, 0.0F);
        for (int k = 1; k <= harmonics; ++k) {
            looks.addAlong(
                look, k * range.begin, k * pitch, [](float power) { return evidenceOf(power); }, row);
        }
        return std::span<const float>(row);
    };
    std::vector<Hertz> seam;
    for (const int candidate : maximalSeam(looks.count(), rowAt, kDriftSlope, kDriftCost)) {
        seam.push_back(range.begin + candidate * pitch);
    }
    return seam;
}

int peaksAbove(float least, std::span<const float> powers, int64_t index, Hertz spacing) {
    const Range<int64_t> around = Range<int64_t>{index, index + 1}
                                      .widened(std::llround(kCombReach / spacing))
                                      .within({1, std::ssize(powers) - 1});
    int peaks = 0;
    for (int64_t i = around.begin; i < around.end; ++i) {
        const bool peak = powers[i] > powers[i - 1] && powers[i] >= powers[i + 1];
        peaks += peak && std::abs(i - index) * spacing > kOwnWidth && powers[i] > least ? 1 : 0;
    }
    return peaks;
}

bool standsAloneAlong(const Looks& looks, const std::vector<Hertz>& seam, int harmonic) {
    const auto reach = static_cast<int>(kCombReach / looks.spacing());
    std::vector<float> sums(2 * reach + 1);
    for (int64_t look = 0; look < looks.count(); ++look) {
        for (int i = -reach; i <= reach; ++i) {
            sums[reach + i] += looks.powerAt(look, harmonic * seam[look] + i * looks.spacing());
        }
    }
    // Averaged over the looks, noise is flat, so even the weak teeth of a comb show.
    const float tooth = std::max(kToothShare * sums[reach], kToothHeight * quantileOf(sums, 0.4));
    return standsAlone(sums, reach, looks.spacing()) && peaksAbove(tooth, sums, reach, looks.spacing()) < kFewestTeeth;
}

struct Candidate {
    Carrier carrier;
    std::vector<Baseband> lines;
    double proof = 0;
};

/// The carrier along `seam`, at level 1 where its harmonics are heard and 0 elsewhere, with those harmonics.
Candidate candidateAlong(const HumCells& cells, const Looks& looks, const std::vector<Hertz>& seam, int searched) {
    // A line is heard, and the hum at its strongest, in at least three looks.
    const double often = 1 - std::min(0.15, 2.5 / static_cast<double>(looks.count()));
    std::vector<int> heard;
    int guide = 0;
    float guidePower = kGuidePower;
    std::vector<float> evidence(seam.size());
    for (int k = 1; k <= kSearchedHarmonics && k * seam.front() < cells.highest(); ++k) {
        std::vector<float> powers;
        for (int64_t look = 0; look < looks.count(); ++look) {
            powers.push_back(looks.powerAt(look, k * seam[look]));
        }
        if (quantileOf(powers, often) > kLinePower && standsAloneAlong(looks, seam, k)) {
            heard.push_back(k);
            if (const float power = quantileOf(powers, 0.5);
                searched <= kLowHarmonics && k <= searched && power > guidePower) {
                guide = k;
                guidePower = 2 * power;
            }
            std::ranges::transform(evidence, powers, evidence.begin(),
                                   [](float sum, float power) { return sum + evidenceOf(power); });
        }
    }
    Candidate candidate{cells.steadyCarrier(0)};
    Carrier& carrier = candidate.carrier;
    const float enough = 0.4F * quantileOf(evidence, often);
    for (size_t i = 0; i < carrier.phase.size(); ++i) {
        const size_t before = i / kLookHop;
        const size_t after = std::min(before + 1, seam.size() - 1);
        const double share = static_cast<double>(i % kLookHop) / kLookHop;
        const double turn = kFullTurn * std::lerp(seam[before], seam[after], share) * cells.frame().cell().duration;
        carrier.phase[i] = i > 0 ? carrier.phase[i - 1] + turn : 0;
        carrier.level[i] = std::min(evidence[before], evidence[after]) >= enough ? 1 : 0;
    }
    if (guide > 0) {
        Baseband line = cells.basebandOf(carrier, guide);
        Envelope weighted = line.samples;
        std::ranges::transform(weighted, quietnessOf(weighted, carrier, kHumHabits), weighted.begin(),
                               std::multiplies());
        lockOn(carrier, line, blurred(std::move(weighted), kLookHop));
    }
    for (const int k : heard) {
        candidate.lines.push_back(cells.basebandOf(carrier, k));
    }
    return candidate;
}

/// Above 0 if the lines are hum: steady for long, and with no higher fundamental than twice the mains.
double proofOf(const Candidate& candidate, const GaborFrame& frame, bool vouched) {
    Carrier carrier = candidate.carrier;
    const int block = steadinessBlock(carrier);
    const double steps =
        std::reduce(carrier.level.begin() + carrier.trusted.begin, carrier.level.begin() + carrier.trusted.end);
    const bool throughout = steps > 0.8 * static_cast<double>(carrier.trusted.size());
    const Seconds seconds = steps * frame.cell().duration;
    // A look may see hum before it starts and after it stops, so the ends of a long time are left out of the test.
    for (int64_t i = 1; i < std::ssize(carrier.level); ++i) {
        if (candidate.carrier.level[i] != candidate.carrier.level[i - 1] && seconds > 1.5 * kShortestHum) {
            const Range<int64_t> doubtful =
                Range<int64_t>{i, i}.widened(kLookHop).within({0, std::ssize(carrier.level)});
            std::fill_n(&carrier.level[doubtful.begin], doubtful.size(), 0.0);
        }
    }
    const double needed = (kSteadyBase + kSteadyPerBlock * steps / block) * (vouched ? 0.5 : 1);
    int steady = 0;
    int divisor = 0;
    bool lone = false;
    double proof = 0;
    for (const Baseband& line : candidate.lines) {
        const double steadiness = steadinessOf(carrier, line, kHumHabits, block) / needed;
        if (steadiness > 1) {
            ++steady;
            divisor = std::gcd(divisor, static_cast<int>(line.multiple));
            lone = lone || (line.multiple <= 2 && steadiness > kLoneFactor && throughout);
            proof += std::log(steadiness);
        }
    }
    const bool lasting = throughout || seconds >= (steady >= kRichSeries ? kShortestHum / 2 : kShortestHum);
    return vouched || lone || (lasting && steady >= 3 && divisor <= 2) ? proof : 0;
}

} // namespace

bool standsAlone(std::span<const float> powers, int64_t index, Hertz spacing) {
    return peaksAbove(kRivalShare * powers[index], powers, index, spacing) <= 2;
}

int steadinessBlock(const Carrier& carrier) {
    return static_cast<int>(std::clamp<int64_t>(carrier.trusted.size() / 8, 4, 28));
}

std::optional<Carrier> findMains(const HumCells& cells, const std::vector<FrequencyRange>& ranges, bool vouched) {
    const Looks looks(cells, ranges);
    Candidate best;
    for (const FrequencyRange& range : ranges) {
        const int all = std::clamp(static_cast<int>(cells.highest() / range.begin), 1, kSearchedHarmonics);
        std::vector<Hertz> proved;
        for (const int harmonics : {all, std::min(all, kLowHarmonics)}) {
            const std::vector<Hertz> seam = fundamentalSeam(looks, range, harmonics);
            if (!proved.empty() && std::abs(proved[proved.size() / 2] - seam[seam.size() / 2]) < looks.spacing()) {
                continue;
            }
            Candidate candidate = candidateAlong(cells, looks, seam, harmonics);
            if (candidate.lines.empty()) {
                continue;
            }
            mendSplices(candidate.carrier, candidate.lines, kHumHabits);
            refineCarrier(candidate.carrier, candidate.lines, kUnprovenHabits, 4);
            candidate.proof = proofOf(candidate, cells.frame(), vouched);
            if (candidate.proof > 0) {
                proved = seam;
            }
            if (candidate.proof > best.proof) {
                best = std::move(candidate);
            }
        }
    }
    if (best.proof == 0) {
        return std::nullopt;
    }
    refineCarrier(best.carrier, best.lines, kHumHabits, 6, true);
    return std::move(best.carrier);
}

} // namespace ab
