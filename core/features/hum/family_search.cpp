#include "core/features/hum/family_search.h"

#include "core/dsp/smoother.h"
#include "core/features/hum/mains_search.h"
#include "core/features/hum/steadiness.h"

#include <numeric>

namespace ab {
namespace {

/// An anchor's mean power over the looks, and how many anchors are tried.
constexpr float kAnchorPower = 3.5F;
constexpr size_t kMostAnchors = 32;
/// If so many anchors repeat with a rhythm, the others are taken for lines of the same loop.
constexpr int kFewestLooped = 8;
/// The steadiness that proves a line, which grows with the number of blocks as that of a note does.
struct Proof {
    double base;
    double perBlock;
};
/// Of an anchor at one frequency; of one whose carrier was fitted to it, which flatters it; and of another harmonic.
constexpr Proof kFixedProof{35, 2.5};
constexpr Proof kFittedProof{70, 6};
constexpr Proof kHarmonicProof{15, 1};
/// An anchor needs 1 + (its frequency / this)^2 times the proof, as a sampler repeats its high partials exactly.
constexpr Hertz kDoubtedAnchor = 900;
/// Where there are no notes to mistake for hum, this share of the proof will do.
constexpr double kDoubtWithoutMusic = 0.5;
/// An anchor may be up to this harmonic, or any of the mains, and so many harmonics are asked which it is.
constexpr int kHighestAnchor = 4;
constexpr int kAskedHarmonics = 16;
/// Tape runs off speed by up to this share. The mains on it may swing too much to be steady; it is then followed by a
/// blur of so many steps, and proved by this many other harmonics that swing with it.
constexpr double kTapeSpeedShare = 0.06;
constexpr double kWowBlur = 5;
constexpr size_t kFewestSwinging = 2;

bool isSteady(const Carrier& carrier, const Baseband& line, Proof proof, double doubt = 1) {
    const double blocks = static_cast<double>(carrier.trusted.size()) / steadinessBlock(carrier);
    return proofOfLine(carrier, line, doubt * (proof.base + proof.perBlock * blocks)) > 1;
}

/// The carrier of the line near `frequency`, which starts from its phase blurred over `blur` steps.
std::pair<Carrier, Baseband> followed(const HumCells& cells, Hertz frequency, double blur, const ToneHabits& habits) {
    Carrier carrier = cells.steadyCarrier(frequency);
    Baseband line = cells.basebandOf(carrier, 1);
    Envelope weighted = line.samples;
    std::ranges::transform(weighted, quietnessOf(weighted, carrier, kHumHabits), weighted.begin(), std::multiplies());
    lockOn(carrier, line, blurred(std::move(weighted), blur));
    refineCarrier(carrier, {&line, 1}, habits, 3);
    return {std::move(carrier), std::move(line)};
}

struct Family {
    Carrier carrier;
    std::vector<Baseband> lines;
};

/// The steady lines of the series of which the line along `anchor` is this `harmonic`.
Family familyWith(const HumCells& cells, const Carrier& anchor, int harmonic) {
    Family family{anchor};
    std::ranges::for_each(family.carrier.phase, [harmonic](double& phase) { phase /= harmonic; });
    const Hertz fundamental = cells.meanFrequency(family.carrier);
    for (int k = 1; k <= std::max(harmonic, kAskedHarmonics) && k * fundamental < cells.highest(); ++k) {
        if (Baseband line = cells.basebandOf(family.carrier, k);
            k == harmonic || isSteady(family.carrier, line, kHarmonicProof)) {
            family.lines.push_back(std::move(line));
        }
    }
    return family;
}

/// The series with the most lines, and of those the one with the highest fundamental.
Family richestFamily(const HumCells& cells, const Carrier& anchor, Hertz frequency) {
    Family best = familyWith(cells, anchor, 1);
    for (int harmonic = 2; frequency / harmonic > kAnchorBand.begin; ++harmonic) {
        if (harmonic > kHighestAnchor && !isOnTheGrid(frequency / harmonic)) {
            continue;
        }
        Family family = familyWith(cells, anchor, harmonic);
        int divisor = 0;
        for (const Baseband& line : family.lines) {
            divisor = std::gcd(divisor, static_cast<int>(line.multiple));
        }
        if (family.lines.size() >= best.lines.size() && divisor == 1) {
            best = std::move(family);
        }
    }
    return best;
}

bool mayBeMainsOnTape(Hertz frequency) {
    return std::ranges::any_of(std::array{50, 60, 100, 120},
                               [=](Hertz mains) { return std::abs(frequency / mains - 1) < kTapeSpeedShare; });
}

} // namespace

std::vector<Hertz> anchorFrequencies(const Looks& looks) {
    std::vector<Hertz> frequencies = lonePeaks(looks.meanPowers(), looks.spacing(), kAnchorPower);
    std::erase_if(frequencies, [](Hertz frequency) { return !kAnchorBand.contains(frequency); });
    frequencies.resize(std::min(frequencies.size(), kMostAnchors));
    // The first that is proved names the hum, which a high line does badly.
    std::ranges::stable_partition(frequencies, [](Hertz frequency) { return frequency < kDoubtedAnchor; });
    return frequencies;
}

bool belongToLoop(const HumCells& cells, const std::vector<Hertz>& anchors) {
    return std::ranges::count_if(anchors, [&](Hertz anchor) {
               const Carrier carrier = cells.steadyCarrier(anchor);
               return repeatsWithRhythm(carrier, cells.basebandOf(carrier, 1));
           }) >= kFewestLooped;
}

std::optional<Carrier> findFamily(const HumCells& cells, Hertz anchor, bool inMusic) {
    Family family;
    const double doubt = (inMusic ? 1 : kDoubtWithoutMusic) * (1 + std::pow(anchor / kDoubtedAnchor, 2));
    const Carrier fixed = cells.steadyCarrier(anchor);
    if (const auto [carrier, line] = followed(cells, anchor, kLookHop, kUnprovenHabits);
        isSteady(carrier, line, kFittedProof, doubt) ||
        isSteady(fixed, cells.basebandOf(fixed, 1), kFixedProof, doubt)) {
        family = richestFamily(cells, carrier, anchor);
    } else if (mayBeMainsOnTape(anchor)) {
        const auto [loose, swinging] = followed(cells, anchor, kWowBlur, kWowHabits);
        if (isSteady(loose, swinging, kFittedProof)) {
            family = richestFamily(cells, loose, anchor);
        }
        if (family.lines.size() <= kFewestSwinging) {
            return std::nullopt;
        }
    }
    if (family.lines.empty()) {
        return std::nullopt;
    }
    followClosely(cells, family.carrier, std::move(family.lines));
    return std::move(family.carrier);
}

} // namespace ab
