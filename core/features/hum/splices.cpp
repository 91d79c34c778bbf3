#include "core/features/hum/splices.h"

namespace ab {
namespace {

/// The steps compared on either side of a cut, which is also how near two cuts can be told apart: 0.8 s.
constexpr int64_t kSpliceSide = 45;
/// The gain in log likelihood that proves a jump. A line in the clear gives about 5.
constexpr double kSpliceProof = 14;
/// The share of the lines' evidence that must agree on its size. Notes struck again agree on none.
constexpr double kSpliceAgreement = 0.75;
/// The sizes that are tried, for each turn of the highest line.
constexpr int kTrialsPerTurn = 8;

struct Jump {
    int64_t step = 0;
    double turn = 0;
    double proof = 0;
};

/// Running sums of a line's weights and weighted samples.
struct RunningSums {
    std::vector<double> weight{0};
    std::vector<std::complex<double>> weighted{0};

    /// Its argument is the turn of the line across `step`, and its size what that is worth as evidence.
    std::complex<float> turnAt(int64_t step) const {
        const int64_t first = std::max<int64_t>(0, step - kSpliceSide);
        const int64_t last = std::min(std::ssize(weight) - 1, step + kSpliceSide);
        return std::complex<float>(2.0 * (weighted[last] - weighted[step]) *
                                   std::conj(weighted[step] - weighted[first]) /
                                   (weight[last] - weight[first] + 1e-30));
    }
};

bool isStill(int64_t step, const std::vector<RunningSums>& sums) {
    double margin = 0;
    for (const RunningSums& line : sums) {
        margin += line.turnAt(step).real() - kSpliceAgreement * std::abs(line.turnAt(step));
    }
    return margin > 0;
}

Jump jumpAt(int64_t step, const std::vector<RunningSums>& sums, std::span<const Baseband> lines) {
    Envelope turns;
    double still = 0;
    double most = 0;
    for (const RunningSums& line : sums) {
        still += turns.emplace_back(line.turnAt(step)).real();
        most += std::sqrt(powerOf(turns.back()));
    }
    Jump best{step};
    const int trials = kTrialsPerTurn * static_cast<int>(lines.back().multiple);
    for (int trial = 1; trial < trials && most - still > kSpliceProof && still < most / 2; ++trial) {
        const double turn = std::remainder(kFullTurn * trial / trials, kFullTurn);
        double agreed = 0;
        for (size_t k = 0; k < lines.size(); ++k) {
            agreed += (turns[k] * phasor(-lines[k].multiple * turn)).real();
        }
        if (agreed > kSpliceAgreement * most && agreed - still > best.proof) {
            best = {step, turn, agreed - still};
        }
    }
    return best;
}

} // namespace

void mendSplices(Carrier& carrier, std::span<Baseband> lines, const ToneHabits& habits) {
    std::vector<RunningSums> sums(lines.size());
    for (size_t k = 0; k < lines.size(); ++k) {
        const std::vector<float> weights = quietnessOf(lines[k].samples, carrier, habits);
        for (size_t i = 0; i < weights.size(); ++i) {
            sums[k].weight.push_back(sums[k].weight.back() + weights[i]);
            sums[k].weighted.push_back(sums[k].weighted.back() +
                                       std::complex<double>(weights[i] * lines[k].samples[i]));
        }
    }
    // A line that is off the series turns all the time, so the lines must hold still on one side at least.
    const auto stillAt = [&](int64_t step) { return carrier.trusted.contains(step) && isStill(step, sums); };
    std::vector<Jump> jumps;
    for (int64_t step = carrier.trusted.begin; step < carrier.trusted.end; ++step) {
        if (const Jump jump = jumpAt(step, sums, lines);
            jump.proof > kSpliceProof && (stillAt(step - kSpliceSide) || stillAt(step + kSpliceSide))) {
            jumps.push_back(jump);
        }
    }
    std::ranges::stable_sort(jumps, std::greater(), &Jump::proof);
    for (const Jump& jump : jumps) {
        if (std::ranges::any_of(carrier.cuts, [&](int64_t cut) { return std::abs(cut - jump.step) < kSpliceSide; })) {
            continue;
        }
        carrier.cuts.push_back(jump.step);
        std::for_each(carrier.phase.begin() + jump.step, carrier.phase.end(),
                      [&](double& phase) { phase += jump.turn; });
        for (Baseband& line : lines) {
            std::for_each(line.samples.begin() + jump.step, line.samples.end(),
                          [back = phasor(-line.multiple * jump.turn)](auto& sample) { sample *= back; });
        }
    }
}

} // namespace ab
