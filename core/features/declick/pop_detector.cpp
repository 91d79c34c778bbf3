#include "core/features/declick/pop_detector.h"

#include "core/base/numbers.h"
#include "core/dsp/autoregression.h"
#include "core/dsp/filtering.h"
#include "core/dsp/power_ranks.h"

namespace ab {
namespace {

/// The error's energy is compared in ticks of this length. A first model serves a block of so many.
constexpr Seconds kTick = 0.0005;
constexpr int kTicksInBlock = 96;
constexpr int kScreeningOrder = 10;
/// A tick with this many times its block's median energy is examined. Lower finds no more, and is slower.
constexpr float kScreeningRatio = 8;
/// The second model is fitted to both sides of the suspect. Each side spans two periods of a low voice.
constexpr int kSideTicks = 56;
constexpr int kSideOrder = 20;
/// The ticks before its peak in which a pop may begin.
constexpr int kRiseTicks = 6;
/// A pop lasts while the error is this many times that of the sides, and this share of its peak.
constexpr double kBodyRatio = 4;
constexpr double kBodyShare = 1e-3;
/// The level around a pop is also taken over this long on either side, which reaches the vowel of a consonant.
constexpr Seconds kLevelTime = 0.11;
/// Levels are taken about the mean of so many ticks on either side. Fewer would hide the body of a bass drum too.
constexpr int kTrendTicks = 12;

/// More contrast or lead than this proves no more: a drum machine in a quiet band has plenty of both.
constexpr Decibels kMostContrast = 22;
constexpr Decibels kMostLead = 16;
/// How far chance puts the highest error over the usual one. Pulses that stand higher count as the usual.
constexpr Decibels kUsualSpread = 4;
/// A longer burst is more like a sound, and loses this much evidence for each second.
constexpr double kCostOfLength = 700;
/// The lead that a pop should have, the afterglow that it may have, and the crest for each second of its length. What
/// it misses any of them by counts this many times against it.
constexpr Decibels kExpectedLead = 4;
constexpr Decibels kExpectedAfterglow = 10;
constexpr double kCrestForLength = 1800;
constexpr Decibels kMostExpectedCrest = 14;
constexpr double kShortfallWeight = 2;
/// The usual crest of the sound's own peaks. Higher ones on a side, as a voice has, count as its level.
constexpr double kUsualCrest = 5;
/// A mouth click is fainter than the voice, and so is credited with this crest if it lasts at most so long.
constexpr Decibels kMouthCrest = 23;
constexpr Seconds kLongestMouthClick = 0.005;

/// What tells a pop from a sound.
struct Burst {
    Seconds length = 0;
    Decibels contrast = 0;  ///< of its error over the usual one on the louder side
    Decibels afterglow = 0; ///< of the usual error after it over that before, as a consonant or a drum leaves
    Decibels lead = 0;      ///< of its error over the pulses nearby, bar one, which may be another pop

    /// `crest` is that of its samples over the level around it.
    Decibels evidence(Decibels crest) const {
        const Decibels shortfall = std::max(kExpectedLead - lead, 0.0) + std::max(afterglow - kExpectedAfterglow, 0.0) +
                                   std::max(std::min(kCrestForLength * length, kMostExpectedCrest) - crest, 0.0);
        return std::min({contrast, lead + kUsualSpread, kMostContrast}) + crest + std::min(lead, kMostLead) / 2 -
               std::max(afterglow, 0.0) - kCostOfLength * length - kShortfallWeight * shortfall;
    }
};

Decibels powerRatio(double power, double reference) {
    return 10 * std::log10((power + 1e-30) / (reference + 1e-30));
}

/// The energy of the prediction error in each tick of the block in the middle of `samples`, which hold two.
std::array<float, kTicksInBlock> screeningErrors(std::span<const float> samples, std::span<const float> window) {
    std::vector<double> correlation = autocorrelationOf(samples, window, kScreeningOrder);
    correlation[0] *= 1 + 1e-6;
    const size_t count = samples.size() / 2;
    std::vector<float> errors(count);
    const std::vector<double> taps = fromAutocorrelation(correlation).polynomial;
    addFiltered<float>(&samples[count / 2], std::vector<float>(taps.begin(), taps.end()), -1, errors);
    std::array<float, kTicksInBlock> energies{};
    const size_t tick = count / kTicksInBlock;
    for (size_t i = 0; i < tick; ++i) {
        for (size_t at = 0; at < energies.size(); ++at) {
            energies[at] += errors[at * tick + i] * errors[at * tick + i];
        }
    }
    return energies;
}

/// The highest of `energies`, and the highest that is not part of the same pulse.
std::pair<double, double> twoPulsesOf(std::span<const double> energies) {
    const auto top = std::ranges::max_element(energies) - energies.begin();
    double second = 0;
    for (int i = 0; i < std::ssize(energies); ++i) {
        second = std::abs(i - top) > kRiseTicks ? std::max(second, energies[i]) : second;
    }
    return {energies[top], second};
}

double upperQuartileOf(std::span<const double> energies) {
    return valueAtRank(std::vector(energies.begin(), energies.end()), energies.size() * 3 / 4);
}

class PopJudge {
public:
    PopJudge(std::span<const float> samples, int rate, const ClickSearch& search)
        : samples_(samples), search_(search), rate_(rate),
          tick_(std::max(static_cast<int>(std::lround(kTick * rate)), 1)),
          longest_(static_cast<int>(std::ceil(search.longest * rate / tick_))) {}

    int tick() const { return tick_; }

    /// The burst whose error peaks in the tick at `peak`.
    PopSuspect suspectAt(int peak) const {
        const int first = peak - (kRiseTicks + kSideTicks) * tick_;
        const std::vector<double> energies = errorsFrom(first);
        const std::span<const double> all(energies);
        const int centre = kSideTicks + kRiseTicks;
        const double top = std::ranges::max(all.subspan(centre - 1, 3));
        const double before = upperQuartileOf(all.first(kSideTicks));
        const double raised =
            std::max(kBodyRatio * std::max(before, upperQuartileOf(all.last(kSideTicks))), kBodyShare * top);
        Range<int> ticks{centre, centre + 1};
        for (int i = centre - 1; i >= std::max(kSideTicks, ticks.begin - 2); --i) {
            ticks.begin = all[i] > raised ? i : ticks.begin;
        }
        for (int i = centre + 1; i < ticks.begin + longest_; ++i) {
            ticks.end = all[i] > raised ? i + 1 : ticks.end;
        }
        const std::span<const double> following = all.subspan(ticks.end + 1, kSideTicks);
        const double after = std::max(upperQuartileOf(following), upperQuartileOf(following.first(kSideTicks / 4)));
        const auto [highestBefore, secondBefore] = twoPulsesOf(all.first(kSideTicks));
        const auto [highestAfter, secondAfter] = twoPulsesOf(following);
        const double pulse = std::max({std::min(highestBefore, highestAfter), secondBefore, secondAfter});
        const Range<int> body{first + (ticks.begin - 1) * tick_, first + (ticks.end + 1) * tick_};
        const Burst burst{static_cast<Seconds>(ticks.size() * tick_) / rate_, powerRatio(top, std::max(before, after)),
                          powerRatio(after, std::max(before, kBodyShare * top)), powerRatio(top, pulse)};
        const Decibels crest = crestOf(body);
        const bool mouth = search_.mouth && burst.length <= kLongestMouthClick;
        return {{body.begin, body.end},
                burst.evidence(crest),
                mouth ? burst.evidence(kMouthCrest) : 0,
                crest,
                powerRatio(powersIn(body).second, 1)};
    }

private:
    /// The energy in each tick from `first` on of the error of a model that the suspect has no part in.
    std::vector<double> errorsFrom(int first) const {
        const int side = kSideTicks * tick_;
        std::vector<double> energies(2 * kSideTicks + kRiseTicks + longest_ + 2);
        const auto part = samples_.subspan(first - kSideOrder, energies.size() * tick_ + kSideOrder);
        const std::vector<double> heard(part.begin(), part.end());
        const std::vector<double> errors =
            predictionErrors(fitBurg({std::span(heard).first(side), std::span(heard).last(side)}, kSideOrder), heard);
        for (size_t i = 0; i < energies.size(); ++i) {
            energies[i] = energyOf(std::span(errors).subspan(i * tick_, tick_));
        }
        return energies;
    }

    /// The mean square and the highest square in `part`, about its trend, so that neither an offset nor a thump counts.
    std::pair<double, double> powersIn(Range<int> part) const {
        const int reach = kTrendTicks * tick_;
        double sum = std::accumulate(&samples_[part.begin - reach], &samples_[part.begin + reach], 0.0);
        const double share = 0.5 / reach;
        double energy = 0;
        double peak = 0;
        for (int i = part.begin; i < part.end; ++i) {
            const double value = samples_[i] - sum * share;
            energy += value * value;
            peak = std::max(peak, value * value);
            sum += samples_[i + reach] - samples_[i - reach];
        }
        return {energy / part.size(), peak};
    }

    Decibels crestOf(Range<int> body) const {
        const int side = kSideTicks * tick_;
        const auto [before, peakBefore] = powersIn({body.begin - side, body.begin});
        const auto [after, peakAfter] = powersIn({body.end, body.end + side});
        const double around = powersIn(body.widened(static_cast<int>(kLevelTime * rate_))).first;
        return powerRatio(powersIn(body).second,
                          std::max({before, after, around, std::min(peakBefore, peakAfter) / kUsualCrest}));
    }

    std::span<const float> samples_;
    ClickSearch search_;
    int rate_;
    int tick_;
    int longest_; ///< in ticks
};

} // namespace

std::vector<PopSuspect> popSuspectsIn(std::span<const float> samples, Frames origin, int rate,
                                      const ClickSearch& search, Decibels least) {
    const PopJudge judge(samples, rate, search);
    const int block = kTicksInBlock * judge.tick();
    std::vector<float> window(2 * block);
    for (int i = 0; i < 2 * block; ++i) {
        window[i] = static_cast<float>(std::pow(std::sin(std::numbers::pi * (i + 0.5) / (2 * block)), 2));
    }
    const auto context = static_cast<int>(kPopContext * rate);
    const auto first = static_cast<int>(ceilDiv(origin + context, block) * block - origin);
    std::vector<float> energies;
    std::vector<float> medians;
    for (int start = first; start + block + context <= std::ssize(samples); start += block) {
        const auto some = screeningErrors(samples.subspan(start - block / 2, window.size()), window);
        energies.insert(energies.end(), some.begin(), some.end());
        medians.push_back(powerAtRank(some, some.size() / 2));
    }

    std::vector<PopSuspect> suspects;
    const Range<int> all{0, static_cast<int>(energies.size())};
    for (int i = 0; i < all.end; ++i) {
        if (energies[i] <= kScreeningRatio * medians[i / kTicksInBlock]) {
            continue;
        }
        const auto highest = [&](int from, int to) {
            const Range<int> part = all.within({i + from, i + to});
            return part.empty() ? 0 : *std::max_element(&energies[part.begin], energies.data() + part.end);
        };
        const int peak = first + i * judge.tick();
        // Most suspects are one of many pulses, which is quickly seen.
        if (energies[i] < highest(-kRiseTicks, kRiseTicks) ||
            (!suspects.empty() && origin + peak < suspects.back().body.end) ||
            energies[i] < std::min(highest(-kSideTicks, -kRiseTicks), highest(kSideTicks / 2, kSideTicks))) {
            continue;
        }
        if (PopSuspect suspect = judge.suspectAt(peak); std::max(suspect.evidence, suspect.mouthEvidence) > least) {
            suspect.body = {std::max(origin + suspect.body.begin, suspects.empty() ? origin : suspects.back().body.end),
                            origin + suspect.body.end};
            suspects.push_back(suspect);
        }
    }
    return suspects;
}

} // namespace ab
