#include "core/features/templates/ranking.h"
#include "tests/support/chirps.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>
#include <set>

namespace ab::test {

class MatchRankingTest : public QObject {
    Q_OBJECT

    struct Seen {
        double logOdds;
        int looks; ///< those with the same number look alike
    };

    /// One in each second.
    static Findings findingsOf(const std::vector<Seen>& seen, size_t proposed = 0) {
        Findings findings{chirpClip(), {0, kChirpLength}, {}, proposed};
        for (const auto [logOdds, looks] : seen) {
            const auto from = static_cast<Seconds>(findings.candidates.size());
            Candidate one{.match = {{from}, from + kChirpLength},
                          .body = {from, from + kChirpLength},
                          .logOdds = logOdds,
                          .appearance = std::vector<float>(8)};
            one.appearance[looks] = 1;
            findings.candidates.push_back(one);
        }
        return findings;
    }

    static std::vector<int> secondsOf(const std::vector<Match>& matches) {
        std::vector<int> seconds(matches.size());
        std::ranges::transform(matches, seconds.begin(),
                               [](const Match& match) { return static_cast<int>(match.placement.from); });
        return seconds;
    }

    /// Sure occurrences at `times`, in a recording that has room for more everywhere but in `quiet`.
    static Findings seriesAt(const std::vector<Seconds>& times, TimeRange quiet = {}) {
        constexpr Seconds kStep = 0.01;
        Findings findings{chirpClip(), {0, kChirpLength}, {}, 0, false, Ceilings(kStep)};
        for (const Seconds from : times) {
            findings.candidates.push_back(
                {.match = {{from}, from + kChirpLength}, .body = {from, from + kChirpLength}, .logOdds = 7});
        }
        std::vector<float> levels(10000);
        std::fill_n(levels.begin() + std::lround(quiet.begin / kStep), std::lround(quiet.size() / kStep), -40);
        findings.ceilings.add(0, std::move(levels));
        return findings;
    }

private slots:
    void aSteadyRhythmGivesTheCoveredBeatsButNoneWhereItIsQuietOrTheUserSaysNo() {
        const Findings findings = seriesAt({1.5, 2.51, 3.49, 5.5, 6.51, 9.5, 10.5, 11.49, 13.5, 15.5}, {12.2, 12.9});
        const Ranking ranking = ranked({findings}, {}, kDefaultThreshold);
        QCOMPARE(secondsOf(ranking.matches), (std::vector{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15}));
        QCOMPARE_LT(std::abs(ranking.matches[6].placement.from - 7.5), 0.02);
        const Ranking taught = ranked({findings}, {.rejected = {{7.5}}}, kDefaultThreshold);
        QCOMPARE(secondsOf(taught.rejected), std::vector{7});
        QCOMPARE(taught.matches.size(), ranking.matches.size() - 1);
    }

    void aRhythmFarQuieterThanADullMarkIsNotFilledIn() {
        const auto foundAt = [](Decibels level, bool dull) {
            Findings findings = seriesAt({1.5, 2.51, 3.49, 5.5, 6.51, 9.5});
            findings.clip.mixed = true;
            findings.dull = dull;
            std::ranges::for_each(findings.candidates, [&](Candidate& one) { one.match.level = level; });
            return ranked({findings}, {}, kDefaultThreshold).matches.size();
        };
        QCOMPARE(foundAt(-10, true), 6U);
        QCOMPARE(foundAt(-2, true), 9U);
        QCOMPARE(foundAt(-10, false), 9U);
    }

    void turningDownTwoBeatsTakesBackTheCoveredOnesUnlessAnotherIsTaken() {
        const Findings findings = seriesAt({1.5, 2.51, 3.49, 5.5, 6.51, 9.5, 10.5, 11.49, 13.5});
        const auto foundAfter = [&](const Verdicts& verdicts) {
            return secondsOf(ranked({findings}, verdicts, kDefaultThreshold).matches);
        };
        QCOMPARE(foundAfter({.rejected = {{2.51}}}).size(), 12U);
        QCOMPARE(foundAfter({.rejected = {{2.51}, {9.5}}}), (std::vector{1, 3, 5, 6, 10, 11, 13}));
        QCOMPARE(foundAfter({.accepted = {{5.5}}, .rejected = {{2.51}, {9.5}}}).size(), 11U);
    }

    void faintLikenessesHalfwayBetweenTheBeatsAreTheTocks() {
        Findings findings = seriesAt({0.5, 2.5, 4.5, 6.5, 8.5, 10.5, 12.5});
        QCOMPARE(ranked({findings}, {}, kDefaultThreshold).matches.size(), 7U);
        for (Candidate faint : seriesAt({1.51, 3.5, 5.49, 7.51, 11.5}).candidates) {
            faint.logOdds = 0.5;
            findings.candidates.push_back(faint);
        }
        QCOMPARE(ranked({findings}, {}, kDefaultThreshold).matches.size(), 13U);
    }

    void placesThatOnlyTheFineScaleSeesCountIfTheyKeepTime() {
        const auto foundAt = [](const std::vector<Seconds>& times) {
            Findings findings = seriesAt(times);
            for (Candidate& covered : std::span(findings.candidates).subspan(2)) {
                covered.logOdds = Candidate::kUnlikely;
                covered.match.score = covered.overChance = 0.39;
            }
            return ranked({findings}, {}, kDefaultThreshold).matches.size();
        };
        QCOMPARE(foundAt({0.5, 1.5, 2.51, 3.5, 4.49, 5.5, 6.5, 7.51, 8.5}), 9U);
        QCOMPARE(foundAt({0.5, 1.5, 2.23, 3.71, 4.3, 5.94, 6.45, 7.82, 8.6}), 2U);
    }

    void soundsAtRandomTimesGetNoneAdded() {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            std::mt19937 random(seed);
            std::vector<Seconds> times(3 + seed);
            std::ranges::generate(times, [&, time = 0.0]() mutable {
                return time += kChirpLength + 0.05 + static_cast<double>(random() % 1000) / 600;
            });
            QCOMPARE(ranked({seriesAt(times)}, {}, kDefaultThreshold).matches.size(), times.size());
        }
    }

    void aLookalikeWithNoSureMatchIsOnlyBorderline() {
        const Ranking ranking = ranked({findingsOf({{3, 0}, {4.5, 0}, {-3, 1}}, 10)}, {}, kDefaultThreshold);
        QVERIFY(ranking.matches.empty());
        QCOMPARE(secondsOf(ranking.borderline), (std::vector{1, 0}));
    }

    void anAnswerCarriesOverToThoseThatLookAlikeAndNoOthers() {
        const Findings findings =
            findingsOf({{8, 0}, {1.5, 1}, {-1.2, 2}, {2, 1}, {-0.6, 2}, {2, 0}, {-1, 3}, {-6, 4}});
        const Ranking unaided = ranked({findings}, {}, kDefaultThreshold);
        QCOMPARE(secondsOf(unaided.matches), (std::vector{0, 1, 3, 5}));
        QCOMPARE(secondsOf(unaided.borderline), (std::vector{4, 6, 2}));
        const Ranking taught = ranked({findings}, {.accepted = {{4}}, .rejected = {{1}}}, kDefaultThreshold);
        QCOMPARE(secondsOf(taught.matches), (std::vector{0, 2, 4, 5}));
        QCOMPARE(secondsOf(taught.rejected), std::vector{1});
        QCOMPARE(taught.borderline.front().placement.from, 6);
    }

    void sparingOneTrueOccurrenceDoesNotLoseTheRest() {
        const Findings findings = findingsOf({{8, 0}, {6, 0}, {7, 0}, {5, 0}, {3, 0}});
        QCOMPARE(secondsOf(ranked({findings}, {.rejected = {{1}}}, kDefaultThreshold).matches),
                 (std::vector{0, 2, 3, 4}));
    }

    void weakLikenessesCountOnlyBesideASureOneAndWhereTheSoundIsCommon() {
        const auto count = [](const Findings& findings, const Verdicts& verdicts = {}) {
            return ranked({findings}, verdicts, kDefaultThreshold).matches.size();
        };
        QCOMPARE(count(findingsOf({{2, 0}, {2, 1}, {9, 2}}, 15)), 3U);
        QCOMPARE(count(findingsOf({{2, 0}, {2, 1}, {12, 2}}, 2000)), 1U);
        QCOMPARE(count(findingsOf({{2, 0}, {2, 1}, {2, 2}}, 15)), 0U);
        QCOMPARE(count(findingsOf({{2, 0}, {2, 1}, {2, 2}}, 15), {.accepted = {{0}}}), 3U);
    }

    void everyAnswerIsObeyedAndNoPlaceIsListedTwice() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            std::mt19937 random(seed);
            std::vector<Findings> examples;
            for (int example = 0; example < 2; ++example) {
                std::vector<Seen> seen(30);
                std::ranges::generate(seen, [&] {
                    return Seen{static_cast<double>(random() % 16) - 6.5, static_cast<int>(random() % 8)};
                });
                examples.push_back(findingsOf(seen, 200));
            }
            const int yes = static_cast<int>(random() % 15);
            const int no = 15 + static_cast<int>(random() % 15);
            const Ranking ranking = ranked(examples, {{{yes + 0.05}, {40}}, {{no - 0.05, 1, 0, 1}}}, 0.2 + 0.04 * seed);
            std::vector<int> all = secondsOf(ranking.matches);
            QVERIFY(std::ranges::is_sorted(all) && std::ranges::count(all, yes) == 1 && all.back() == 40);
            QCOMPARE(secondsOf(ranking.rejected), std::vector{no});
            std::ranges::copy(secondsOf(ranking.borderline), std::back_inserter(all));
            all.push_back(no);
            QCOMPARE(std::set(all.begin(), all.end()).size(), all.size());
        }
    }

    void aVerdictOnAnExampleThatIsLackingIsRefused() {
        QVERIFY(failureOf<UsageError>([] {
                    ranked({findingsOf({})}, {.rejected = {{1, 1, 0, 2}}}, 0.5);
                }).contains("example 2"));
    }
};

AUDIOBRUSH_TEST(MatchRankingTest)

} // namespace ab::test

#include "match_ranking_test.moc"
