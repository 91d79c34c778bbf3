#include "core/features/templates/ranking.h"

#include "core/base/numbers.h"
#include "core/features/templates/feedback.h"
#include "core/features/templates/rhythm_filling.h"

#include <numeric>

namespace ab {
namespace {

/// The log odds over which the score of a sound that is only alike goes three quarters of the way to `kClearCopy`.
constexpr double kOddsScale = 5;
/// A copy whose waveform agrees scores at least this.
constexpr double kSameWaveformScore = 0.5;
/// What a fine score loses if neither the coarse scale nor the waveform bears it out.
constexpr double kUnsupportedLoss = 0.3;
/// Over this range of scores over chance, it comes to need neither.
constexpr Range<double> kSelfEvident{0.4, 0.55};
/// The share of the proposals that were occurrences in training.
constexpr double kTrainedShare = 0.17;
/// Until one candidate reaches these log odds, the recording may lack the sound, and all lose what the best falls
/// short.
constexpr double kSureOdds = 6;
/// A syllable can be nearly this like a cough or a sneeze. If no candidate is more, the best is kept this far under the
/// threshold, where the user is asked about it.
constexpr double kLookalikeOdds = 5;
constexpr double kLookalikeMargin = 0.3;
/// A copy that scores this much over chance is as sure.
constexpr double kSureScore = 0.46;
/// All candidates lose this share of what the best ones have over these log odds.
constexpr double kStrictness = 0.4;
constexpr double kUsualOdds = 2.5;
/// A candidate that touches a better one is that one's edge if it has less than this share of its score, unless it
/// reaches the second figure.
constexpr double kEdgeShare = 0.9;
constexpr double kNoMereEdge = 0.52;
/// Candidates within this of the threshold are borderline, and so many of them are offered at a time.
constexpr double kBorderWidth = 0.12;
constexpr size_t kMostBorderline = 10;

double probabilityOf(double logOdds) {
    return 1 / (1 + std::exp(-logOdds));
}

/// What to add to the log odds because occurrences are rarer in this recording than in training. Their share is found
/// by expectation maximisation (Saerens, Latinne and Decaestecker, 2002).
double priorShiftOf(const Findings& findings) {
    constexpr int kRounds = 30;
    constexpr double kLeastCount = 0.1;
    const auto logit = [](double share) { return std::log(share / (1 - share)); };
    double shift = 0;
    for (int round = 0; round < kRounds && !findings.vouched && findings.proposed > 0; ++round) {
        double count = kLeastCount;
        for (const Candidate& one : findings.candidates) {
            count += one.overChance >= kClearCopy ? 1 : probabilityOf(one.logOdds + shift);
        }
        shift = logit(std::min(count / static_cast<double>(findings.proposed), kTrainedShare)) - logit(kTrainedShare);
    }
    return shift;
}

/// What to take off the log odds because this sound is easy to recognise, so that a weak likeness is something else.
double strictnessOf(const Findings& findings, double shift) {
    constexpr size_t kJudgedBy = 3;
    std::vector<double> odds(findings.candidates.size());
    std::ranges::transform(findings.candidates, odds.begin(), &Candidate::logOdds);
    std::ranges::sort(odds, std::greater());
    odds.resize(kJudgedBy + 1, Candidate::kUnlikely);
    // The best may be the very place that was marked.
    const double usual = std::reduce(odds.begin() + 1, odds.end()) / kJudgedBy + shift;
    return findings.vouched ? 0 : kStrictness * std::max(usual - kUsualOdds, 0.0);
}

/// The log odds of the best evidence that the recording holds the sound at all.
double surestOf(const Findings& findings, double shift) {
    constexpr double kWaveformOdds = 3;
    double surest = Candidate::kUnlikely;
    for (const Candidate& one : findings.candidates) {
        surest = std::max(surest, one.overChance >= kSureScore ? kSureOdds
                                                               : one.logOdds + shift + kWaveformOdds * one.waveform);
    }
    return surest;
}

/// What to take off the log odds because the recording may lack the sound.
double doubtOf(const Findings& findings, double shift) {
    const double surest = surestOf(findings, shift);
    return findings.vouched ? 0 : std::max(kSureOdds - surest, surest < kLookalikeOdds ? surest + kLookalikeMargin : 0);
}

/// The places of some verdicts, each with the match that it names.
class Decided {
public:
    Decided(const std::vector<Findings>& examples, const std::vector<Placement>& placements) {
        for (const Placement& placement : placements) {
            checkExampleOf(placement, examples.size());
            bodies_.push_back(placed(examples[placement.example].body, placement));
            places_.add(bodies_.back());
        }
    }

    const std::vector<TimeRange>& bodies() const { return bodies_; }
    bool has(TimeRange body) const { return places_.at(body).has_value(); }

private:
    std::vector<TimeRange> bodies_;
    Places places_;
};

std::vector<Scored> scoredCandidates(const Findings& findings, const Decided& accepted, const Decided& rejected,
                                     const Places& clear, double shift) {
    std::vector<Lesson> lessons;
    for (const Candidate& one : findings.candidates) {
        const bool right = accepted.has(one.body) || clear.at(one.body);
        lessons.push_back({one.appearance, one.logOdds + shift,
                           rejected.has(one.body) ? Answer::No
                           : right                ? Answer::Yes
                                                  : Answer::None});
    }
    const std::vector<double> learnt = logOddsLearntFrom(lessons);
    std::vector<Scored> scored;
    for (size_t i = 0; i < lessons.size(); ++i) {
        const Candidate& one = findings.candidates[i];
        scored.push_back({one.match, one.body, scoreOf(one, lessons[i].logOdds), one.overChance});
        scored.back().match.score = scoreOf(one, learnt[i]);
    }
    return scored;
}

/// One for each place. It is placed as by the example that fits it best, and has the best score of any.
std::vector<Scored> merged(std::vector<Scored> all) {
    std::ranges::stable_sort(all, std::greater(), &Scored::unaided);
    std::vector<Scored> kept;
    Places places;
    for (const Scored& one : all) {
        if (const std::optional<size_t> index = places.at(one.body)) {
            kept[*index].match.score = std::max(kept[*index].match.score, one.match.score);
        } else if (const auto touched = places.at(one.body, 0);
                   !touched || one.unaided >= std::min(kEdgeShare * kept[*touched].unaided, kNoMereEdge)) {
            places.add(one.body);
            kept.push_back(one);
        }
    }
    return kept;
}

} // namespace

double scoreOf(const Candidate& candidate, double logOdds) {
    const double alike = kDefaultThreshold + (kClearCopy - kDefaultThreshold) * std::tanh(logOdds / kOddsScale);
    const double fine = candidate.match.score;
    const double support = std::max({probabilityOf(logOdds), candidate.waveform,
                                     smoothStep((candidate.overChance - kSelfEvident.begin) / kSelfEvident.size())});
    const double copy = std::lerp((1 - kUnsupportedLoss) * candidate.overChance, fine, support);
    return std::max({alike, copy, std::lerp(copy, kSameWaveformScore, candidate.waveform)});
}

Ranking ranked(const std::vector<Findings>& examples, const Verdicts& verdicts, double threshold) {
    const Decided accepted(examples, verdicts.accepted);
    const Decided rejected(examples, verdicts.rejected);
    Places clear;
    for (const Findings& findings : examples) {
        for (const Candidate& one : findings.candidates) {
            if (one.overChance >= kClearCopy) {
                clear.add(one.body);
            }
        }
    }
    std::vector<double> shifts;
    double doubt = verdicts.accepted.empty() ? kSureOdds - Candidate::kUnlikely : 0;
    for (const Findings& findings : examples) {
        shifts.push_back(priorShiftOf(findings));
        doubt = std::min(doubtOf(findings, shifts.back()), doubt);
    }
    std::vector<Scored> all;
    for (int example = 0; example < std::ssize(examples); ++example) {
        for (Scored& one :
             scoredCandidates(examples[example], accepted, rejected, clear,
                              shifts[example] - doubt - strictnessOf(examples[example], shifts[example]))) {
            one.match.placement.example = example;
            all.push_back(one);
        }
    }

    all = merged(std::move(all));
    for (Scored& one : all) {
        one.answer = rejected.has(one.body) ? Answer::No : accepted.has(one.body) ? Answer::Yes : Answer::None;
    }

    Ranking ranking{.rhythmic = fillRhythm(all, examples)};
    Places listed;
    for (const Scored& one : all) {
        listed.add(one.body);
        if (rejected.has(one.body)) {
            ranking.rejected.push_back(one.match);
        } else if (accepted.has(one.body) || one.match.score >= threshold) {
            ranking.matches.push_back(one.match);
        } else if (one.match.score >= std::max(threshold - kBorderWidth, kLowestThreshold)) {
            ranking.borderline.push_back(one.match);
        }
    }
    // The user may know of an occurrence that no search saw.
    for (size_t i = 0; i < verdicts.accepted.size(); ++i) {
        if (const TimeRange body = accepted.bodies()[i]; !listed.at(body) && !rejected.has(body)) {
            listed.add(body);
            const Clip& clip = examples[verdicts.accepted[i].example].clip;
            ranking.matches.push_back(matchAt(Template(clip, clip.rate), verdicts.accepted[i]));
        }
    }
    for (std::vector<Match>* list : {&ranking.matches, &ranking.rejected}) {
        std::ranges::sort(*list, {}, [](const Match& match) { return match.placement.from; });
    }
    std::ranges::stable_sort(ranking.borderline, std::greater(), &Match::score);
    ranking.borderline.resize(std::min(ranking.borderline.size(), kMostBorderline));
    return ranking;
}

} // namespace ab
