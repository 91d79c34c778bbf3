#include "core/features/hum/mains_search.h"

#include "core/base/numbers.h"
#include "core/dsp/maximal_seam.h"
#include "core/dsp/smoother.h"
#include "core/features/hum/splices.h"
#include "core/features/hum/steadiness.h"

#include <numeric>

namespace ab {
namespace {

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
        if (quantileOf(powers, often) > kLinePower) {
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
        const double steadiness = proofOfLine(carrier, line, needed);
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

bool isOnTheGrid(Hertz fundamental) {
    constexpr double kGridTolerance = 0.004;
    return std::min(std::abs(fundamental / 50 - 1), std::abs(fundamental / 60 - 1)) < kGridTolerance;
}

std::optional<Carrier> findMains(const HumCells& cells, const Looks& looks, const std::vector<FrequencyRange>& ranges,
                                 bool vouched) {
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
    followClosely(cells, best.carrier, std::move(best.lines));
    return std::move(best.carrier);
}

} // namespace ab
