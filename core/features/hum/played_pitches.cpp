#include "core/features/hum/played_pitches.h"

#include "core/dsp/power_ranks.h"

namespace ab {
namespace {

constexpr int kOctaveCents = 1200;
/// The peaks that count lie in this band, and are held: their frequency over so many steps before and after agrees to
/// this share, which speech seldom does.
constexpr FrequencyRange kPlayedBand{40, 1500};
constexpr int kHeldSteps = 4;
constexpr double kHeldShare = 0.006;
/// They also come and go, as hum does not however it swings: they have this many times the power that their bin has at
/// this quantile over time. That leaves out most peaks of noise too.
constexpr float kOverLasting = 12;
constexpr double kLastingQuantile = 0.3;
/// A pitch is played if the peaks within so many cents are this many times as dense as over the octave, and as a
/// quarter tone away. Less spares more drones, and more machines by chance.
constexpr int kPitchCents = 15;
constexpr double kOverOctave = 1.5;
constexpr double kOverQuarterTone = 2;
/// The middle of the peaks around it is within this of a line that is played.
constexpr double kCentredCents = 9;
/// Fewer peaks than this, which is a second of one partial, are chance.
constexpr double kFewestPlayed = 55;
/// A synthesiser is within so many cents of the tempered scale on 440 Hz, even if it plays nothing else.
constexpr double kSynthesiserCents = 3;
/// A stretch is still if its loud moments have less than this many times the power of its quiet ones.
constexpr float kStillRatio = 2;
/// A higher line that is all there is to hear is a note or a test tone, in any tuning.
constexpr Hertz kHighestStillHum = 400;
/// In music, the mean of the peaks as unit vectors around the semitone is at least this long.
constexpr float kTunedShare = 0.13F;
/// An overtone is up to this multiple of a line, to within this share.
constexpr int kHighestOvertone = 16;
constexpr double kOvertoneShare = 0.002;

double centsOf(Hertz frequency) {
    return kOctaveCents * std::log2(frequency / 440);
}

int foldedCent(double cents) {
    return static_cast<int>((std::lround(cents) % kOctaveCents + kOctaveCents) % kOctaveCents);
}

} // namespace

PlayedPitches::PlayedPitches(const HumCells& cells, std::vector<Hertz> steady)
    : steady_(std::move(steady)), counts_(kOctaveCents) {
    const Cell cell = cells.frame().cell();
    const int64_t steps = cells.steps().size();
    std::vector<float> totals(steps);
    std::vector<float> powers(steps);
    for (auto bin = static_cast<int>(kPlayedBand.begin / cell.height);
         bin + 1 < cells.bins() && bin * cell.height < kPlayedBand.end; ++bin) {
        const Envelope& row = cells.row(bin);
        std::ranges::transform(row, powers.begin(), powerOf);
        const float least = kOverLasting * powerQuantileOf(powers, kLastingQuantile);
        const std::complex<float> back = phasor(-kFullTurn * bin / GaborFrame::kOversampling);
        const auto frequencyFrom = [&](int64_t first) {
            std::complex<float> turn;
            for (int64_t i = first; i < first + kHeldSteps; ++i) {
                turn += row[i + 1] * std::conj(row[i]);
            }
            return bin * cell.height + std::arg(turn * back) / kFullTurn / cell.duration;
        };
        for (int64_t step = kHeldSteps; step + kHeldSteps < steps; ++step) {
            const float power = powers[step];
            totals[step] += power;
            if (!(power > std::max({least, powerOf(cells.row(bin - 1)[step]), powerOf(cells.row(bin + 1)[step])}))) {
                continue;
            }
            const Hertz before = frequencyFrom(step - kHeldSteps);
            const Hertz after = frequencyFrom(step);
            const Hertz frequency = (before + after) / 2;
            if (std::abs(after - before) < kHeldShare * frequency) {
                ++counts_[foldedCent(centsOf(frequency))];
            }
        }
    }
    still_ = powerQuantileOf(totals, 0.9) < kStillRatio * powerQuantileOf(totals, 0.1);
}

bool PlayedPitches::isPlayed(Hertz frequency) const {
    const double cents = centsOf(frequency);
    if (std::abs(std::remainder(cents, 100)) < (still_ ? kPitchCents : kSynthesiserCents)) {
        return true;
    }
    const auto around = [&](double centre) {
        double sum = 0;
        for (int offset = -kPitchCents; offset <= kPitchCents; ++offset) {
            sum += counts_[foldedCent(centre + offset)];
        }
        return sum;
    };
    const double even = std::reduce(counts_.begin(), counts_.end(), 0.0) * (2 * kPitchCents + 1) / kOctaveCents;
    double moment = 0;
    for (int offset = -2 * kPitchCents; offset <= 2 * kPitchCents; ++offset) {
        moment += static_cast<double>(offset) * counts_[foldedCent(cents + offset)];
    }
    const double offCentre = moment / (around(cents - kPitchCents) + around(cents + kPitchCents) + 1);
    return std::abs(offCentre) < kCentredCents &&
           around(cents) > std::max({kFewestPlayed, kOverOctave * even,
                                     kOverQuarterTone * (around(cents - 50) + around(cents + 50)) / 2});
}

bool PlayedPitches::isMusic() const {
    std::complex<float> sum;
    for (int cent = 0; cent < kOctaveCents; ++cent) {
        sum += counts_[cent] * phasor(kFullTurn * cent / 100);
    }
    return still_ || std::abs(sum) > kTunedShare * std::reduce(counts_.begin(), counts_.end());
}

bool PlayedPitches::holds(Hertz line) const {
    return (still_ && line > kHighestStillHum) || isPlayed(line) || std::ranges::any_of(steady_, [&](Hertz lower) {
               const double multiple = std::round(line / lower);
               return multiple > 1 && multiple <= kHighestOvertone &&
                      std::abs(line / lower / multiple - 1) < kOvertoneShare && isPlayed(lower);
           });
}

} // namespace ab
