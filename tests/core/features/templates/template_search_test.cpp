#include "core/base/numbers.h"
#include "core/features/templates/accompaniment.h"
#include "core/features/templates/foreignness.h"
#include "core/features/templates/marked_sound.h"
#include "core/features/templates/template_arguments.h"
#include "tests/support/barks.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class TemplateSearchTest : public QObject {
    Q_OBJECT

    static std::vector<Match> found(const Signal& signal, const Clip& clip, double stretch = 0.03, double semitones = 0,
                                    double threshold = kDefaultThreshold) {
        Progress progress;
        const SearchOptions options{Box().time, {0}, stretch, semitones};
        return ranked({searchFor(snapshotOf({signal}, kChirpRate), clip, options, progress)}, {}, threshold).matches;
    }

    static Clip marked(const Signal& signal, TimeRange time) {
        Progress progress;
        return templateFrom(snapshotOf({signal}, kChirpRate), {Shape{{time}}}, {0}, progress);
    }

    /// With a hit every half second from 0.3 s on. `signal` lasts 10 s.
    static Signal withDrum(Signal signal, unsigned seed) {
        for (int beat = 0; beat < 19; ++beat) {
            const Signal drum = whiteNoise(0.3, kChirpRate / 4, 100 * seed + beat);
            for (size_t i = 0; i < drum.size(); ++i) {
                signal[(3 + 5 * beat) * kChirpRate / 10 + i] += drum[i] * std::exp(-16.0 * i / kChirpRate);
            }
        }
        return signal;
    }

private slots:
    void oneMarkedBarkFindsTheOthersInAnyLengthPitchAndLevel() {
        for (unsigned seed = 1; seed <= 3; ++seed) {
            const std::vector<Bark> planted{{0.6}, {2.13, 0.6}, {3.4, 1.5}, {5.27}, {6.9, 0.7}};
            const Signal signal = sum(melody(8, seed), barks(planted, 8, seed));
            const Clip clip = marked(signal, {0.58, 0.9});
            const std::vector<Match> matches = found(signal, clip);
            QCOMPARE(matches.size(), planted.size());
            for (size_t i = 0; i < planted.size(); ++i) {
                QCOMPARE_LT(std::abs(matches[i].placement.from + 0.02 - planted[i].from), 0.05);
            }
            QCOMPARE(found(signal, clip, 0.03, 0, kClearCopy).size(), 1U);
            QCOMPARE(found(melody(8, seed + 10), clip).size(), 0U);
        }
    }

    void aLoneCandidateGainsIfItIsForeignAndLosesIfItIsPartOfTheMusic() {
        const Snapshot audio = snapshotOf({sum(melody(8, 2), barks({{3}}, 8, 2))}, kChirpRate);
        const Snapshot other = snapshotOf({barks({{0}}, 0.3, 9)}, kChirpRate);
        const Template sought(clipOf(other, other.whole()), kChirpRate);
        Findings findings;
        for (const Seconds from : {3.0, 5.5}) {
            findings.candidates.push_back({.match = matchAt(sought, {from}), .logOdds = 2});
        }
        Progress progress;
        weighForeignness(findings, audio, sought, {0}, progress);
        QCOMPARE_GT(findings.candidates[0].logOdds, 3);
        QCOMPARE_LT(findings.candidates[1].logOdds, 1);
    }

    void aThudIsDullHoweverItWasCutAndHoweverHighItsBox() {
        const auto ringing = [](Hertz frequency, std::optional<FrequencyRange> band) {
            // It starts at a crest, and that step has highs.
            Signal sound(kChirpRate / 10);
            for (size_t i = 0; i < sound.size(); ++i) {
                const Seconds time = static_cast<double>(i) / kChirpRate;
                sound[i] = 0.5 * std::cos(2 * std::numbers::pi * frequency * time) * std::exp(-80 * time);
            }
            const Snapshot audio = snapshotOf({sound}, kChirpRate);
            Clip clip = clipOf(audio, audio.whole());
            clip.band = band;
            return Template(clip, kChirpRate);
        };
        QCOMPARE_GT(ringing(400, {}).band().end, 2000);
        QVERIFY(ringing(400, {}).isDull());
        QVERIFY(ringing(400, FrequencyRange{0, 6000}).isDull());
        QVERIFY(!ringing(3000, {}).isDull());
    }

    void aRegularSoundIsFoundUnderLoudNoiseAndNotWhereItPauses() {
        std::vector<Bark> planted;
        for (const int beat : {0, 1, 2, 3, 4, 5, 6, 8, 9, 10}) {
            planted.push_back({0.4 + 0.8 * beat, 0.5});
        }
        Signal signal = sum(barks(planted, 9, 1), whiteNoise(0.001, 9 * kChirpRate, 1));
        const Signal cover = whiteNoise(0.9, kChirpRate * 6 / 10, 2);
        const auto covered = signal.begin() + kChirpRate * 35 / 10;
        std::transform(cover.begin(), cover.end(), covered, covered, std::plus());
        const std::vector<Match> matches = found(signal, marked(signal, {0.38, 0.7}));
        QCOMPARE(matches.size(), planted.size());
        QCOMPARE_LT(std::abs(matches[4].placement.from + 0.02 - planted[4].from), 0.05);
    }

    void aMarkUnderALouderVoiceStillFindsASteadySeries() {
        std::vector<Bark> voice;
        for (const Seconds from : {0.05, 0.55, 1.1, 1.23, 1.75, 2.36, 2.5, 3.0,  3.15, 3.3, 3.45, 3.6,
                                   4.2,  4.75, 4.9, 5.4,  6.05, 6.2,  6.6, 7.15, 7.3,  7.8, 8.4}) {
            voice.push_back({from, 1, 800});
        }
        Signal signal = sum(whiteNoise(0.001, 9 * kChirpRate, 2), barks(voice, 9, 7));
        const Signal tick = barks({{0, 0.3, 4200}}, 0.3, 2);
        for (int beat = 0; beat < 14; ++beat) {
            const auto at = signal.begin() + kChirpRate * (3 + 6 * beat) / 10;
            std::transform(tick.begin(), tick.end(), at, at, std::plus());
        }
        QCOMPARE(found(signal, marked(signal, {3.28, 3.58})).size(), 14U);
    }

    void aBarkOnABeatDoesNotStandForTheDrum() {
        for (unsigned seed = 1; seed <= 2; ++seed) {
            const Signal signal =
                withDrum(sum(scaled(melody(10, seed), seed), barks({{1.5}, {4.3}, {7.52}}, 10, seed)), seed);
            QCOMPARE(found(signal, marked(signal, {4.28, 4.58})).size(), 3U);
        }
    }

    void whatExceedsTheBeatIsMeantOnlyIfItLiesWithinTheBox() {
        const auto excessWith = [](const Signal& sound) {
            const Snapshot audio = snapshotOf({withDrum(sound, 1)}, kChirpRate);
            const Box box{{4.28, 4.6}};
            const Clip whole = soundUnder(audio, {Shape{box}}, {0});
            return boxedExcessOf({box, whole, whole}, {1.28, 1.78, 2.28, 2.78, 5.78, 6.28, 6.78, 7.28}, audio, {0});
        };
        const Signal bark = scaled(barks({{4.3}}, 10, 1), 2);
        const std::optional<Clip> excess = excessWith(bark);
        QVERIFY(excess);
        QCOMPARE_LT(std::abs(10 * std::log10(energyOf(*excess->interleaved) / energyOf(bark))), 2);
        QVERIFY(!excessWith(Signal(bark.size())));
        QVERIFY(!excessWith(scaled(barks({{4.1}, {4.3}, {4.52}}, 10, 1), 2)));
    }

    void aFaintLikenessCountsForLessWhereTheSoundPlayedBackwardsFitsAsWell() {
        const auto bestIn = [](const Signal& sound, double level) {
            const Signal signal = sum(whiteNoise(0.1, 3 * kChirpRate, 1), scaled(sound, level));
            Progress progress;
            const Findings findings =
                searchFor(snapshotOf({signal}, kChirpRate), chirpClip(), {Box().time, {0}}, progress);
            return std::ranges::max(findings.candidates, {}, &Candidate::overChance).overChance;
        };
        const Signal forward = chirps({{0.5}}, 3);
        const Signal both = sum(forward, Signal(forward.rbegin(), forward.rend()));
        QCOMPARE_GT(bestIn(forward, 0.3), 0.4);
        QCOMPARE_LT(bestIn(both, 0.3), 0.33);
        QCOMPARE_GT(bestIn(both, 1), kClearCopy);
    }

    void aSecondExampleFindsItsOwnKindAndNamesItself() {
        const Signal signal = sum(melody(8, 4), barks({{0.6}, {2.1, 1, 4200}, {3.4}, {5.3, 1, 4200}}, 8, 4));
        const Snapshot audio = snapshotOf({signal}, kChirpRate);
        Progress progress;
        std::vector<Findings> findings =
            searchFor(audio, {marked(signal, {0.58, 0.9}), marked(signal, {2.08, 2.4})}, {Box().time, {0}}, progress);
        std::vector<int> examples;
        for (const Match& match : ranked(findings, {}, kDefaultThreshold).matches) {
            examples.push_back(match.placement.example);
        }
        QCOMPARE(examples, (std::vector{0, 1, 0, 1}));
        findings.pop_back();
        QCOMPARE(ranked(findings, {}, kDefaultThreshold).matches.size(), 2U);
    }

    void aMarkIsLiftedOffTheMusicEvenIfTheSoundRecursAllAround() {
        std::vector<Bark> planted(11);
        std::ranges::generate(planted, [from = -0.25]() mutable { return Bark{from += 0.5, 0.5}; });
        const Signal noise = barks(planted, 6, 2);
        Signal signal = noise;
        const Signal bar = melody(1.25, 2);
        for (size_t i = 0; i < signal.size(); ++i) {
            signal[i] += bar[i % bar.size()];
        }
        const std::vector<float> samples = marked(signal, {2.73, 3.03}).channel(0);
        const Signal truth = slice(noise, {2.73, 3.03}, kChirpRate);
        QCOMPARE_GT(snr(truth, Signal(samples.begin(), samples.end())),
                    snr(truth, slice(signal, {2.73, 3.03}, kChirpRate)) + 6);
    }

    void eachOccurrenceIsPlacedBelowAPixelWithItsSpeedAndLevel() {
        for (unsigned seed = 1; seed <= 3; ++seed) {
            std::mt19937 random(seed);
            std::uniform_real_distribution<double> any(-1, 1);
            std::vector<Chirp> planted;
            for (const Seconds near : {0.5, 1.7, 2.9}) {
                planted.push_back({near + 0.3 * any(random), 1 + 0.028 * any(random), amplitudeOf(8 * any(random))});
            }
            const std::vector<Match> matches =
                found(sum(melody(4, seed), chirps(planted, 4)), chirpClip(seed == 1 ? 44100 : 12000));
            QCOMPARE(matches.size(), planted.size());
            for (size_t i = 0; i < planted.size(); ++i) {
                // A pixel is 4.5 ms wide, and the speeds tried are 1.5% apart.
                QCOMPARE_LT(std::abs(matches[i].placement.from - planted[i].from), 0.0015);
                QCOMPARE_LT(std::abs(matches[i].placement.speed - planted[i].speed), 0.003);
                QCOMPARE_LT(std::abs(matches[i].level - decibelsOf(planted[i].gain)), 2);
            }
        }
    }

    void nothingIsFoundWhereTheSoundIsLacking() {
        QVERIFY(found(melody(6, 4), chirpClip()).empty());
        QVERIFY(found(whiteNoise(0.1, 3 * kChirpRate, 5), chirpClip()).empty());
        QVERIFY(found(Signal(kChirpRate), chirpClip()).empty());
        QVERIFY(found(Signal(3, 0.5), chirpClip()).empty());
    }

    void aPlainBeepIsNotTakenForTheNotesOfAMelodyButIsFoundAmongThem() {
        Signal beep = sine(1000, 0.1, 0.1, kChirpRate);
        for (size_t i = 0; i < beep.size(); ++i) {
            beep[i] *= smoothStep(static_cast<double>(std::min(i, beep.size() - i)) / 80);
        }
        Signal music = melody(12, 8);
        QCOMPARE(found(music, clipOf(beep)).size(), 0U);
        std::ranges::transform(beep, std::span(music).subspan(50000), music.begin() + 50000, std::plus());
        QCOMPARE(found(music, clipOf(beep)).size(), 1U);
    }

    void aFaintNoteIsNotTakenForLoudBeepsButAFaintBeepIs() {
        Signal signal = whiteNoise(1e-3, 8 * kChirpRate, 3);
        const Signal beep = sine(1000, 0.3, 0.2, kChirpRate);
        const auto add = [&](int second, double gain, double decay) {
            for (size_t i = 0; i < beep.size(); ++i) {
                signal[second * kChirpRate + i] +=
                    gain * beep[i] * std::exp(-decay * static_cast<double>(i) / kChirpRate);
            }
        };
        add(1, 1, 0);
        add(5, 0.15, 45);
        QCOMPARE(found(signal, clipOf(beep)).size(), 2U);
        add(3, 0.08, 0);
        add(6, 1, 0);
        add(7, 1, 0);
        QCOMPARE(found(signal, clipOf(beep)).size(), 4U);
    }

    void aRecordersOffsetInATemplateIsIgnored() {
        Signal shifted = chirps({{}}, kChirpLength);
        const Template plain(clipOf(shifted), kChirpRate);
        std::ranges::for_each(shifted, [](double& sample) { sample += 0.5; });
        QCOMPARE_LT(std::abs(Template(clipOf(shifted), kChirpRate).band().begin - plain.band().begin), 50);
        QVERIFY(failureOf([] { const Template made(clipOf(Signal(8000, 0.3)), kChirpRate); }).contains("silent"));
    }

    void moreStretchAndAPitchShiftAreFoundOnRequest() {
        const Signal signal = sum(melody(3, 6), chirps({{0.5, 1.15}, {2, 1, 1, -3}}, 3));
        QVERIFY(found(signal, chirpClip(), 0.03, 0, 0.7).empty());
        const std::vector<Match> faster = found(signal, chirpClip(), 0.2, 0, 0.7);
        QVERIFY(!faster.empty());
        QCOMPARE_LT(std::abs(faster.front().placement.speed - 1.15), 0.005);
        const std::vector<Match> lower = found(signal, chirpClip(), 0, 4, 0.7);
        QVERIFY(!lower.empty());
        QCOMPARE_LT(std::abs(lower.back().placement.semitones + 3), 0.1);
        QCOMPARE_LT(std::abs(lower.back().placement.from - 2), 0.003);
    }

    void occurrencesAtTheEndsAndAcrossStretchesAreFoundOnceAndReportedEarly() {
        std::vector<Chirp> planted(41);
        std::ranges::generate(planted, [from = -0.49]() mutable { return Chirp{from += 0.49}; });
        const Snapshot audio = snapshotOf({sum(whiteNoise(0.01, 20 * kChirpRate, 7), chirps(planted, 20))}, kChirpRate);
        std::vector<size_t> news;
        Progress progress;
        const Findings findings = searchFor(audio, chirpClip(), {Box().time, {0}}, progress,
                                            [&](const Findings& soFar) { news.push_back(soFar.candidates.size()); });
        QCOMPARE(ranked({findings}, {}, kDefaultThreshold).matches.size(), planted.size());
        QCOMPARE_LT(news.front(), news.back());
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, searchFor(audio, chirpClip(), {Box().time, {0}}, progress));
    }

    void aTemplateThatCannotWorkIsRefusedWithTheReason() {
        const auto reason = [](const Clip& clip) { return failureOf([&] { const Template made(clip, kChirpRate); }); };
        QVERIFY(reason(clipOf(Signal(8000))).contains("silent"));
        QVERIFY(reason(clipOf(sine(1000, 0.1, 11, 8000), 8000)).contains("too long"));
        QVERIFY(reason(clipOf({0.5, -0.5})).contains("too short"));
        QVERIFY(reason(clipOf(chirps({{0, 1, 1, 40}}, kChirpLength, 96000), 96000)).contains("silent below 8000 Hz"));
    }

    void aSteadySoundUnderASelectionIsLeftOutOfItsTemplate() {
        const std::vector<float> samples =
            marked(sum(sine(700, 0.2, 2, kChirpRate), chirps({{0.8}}, 2)), {0.8, 1.2}).channel(0);
        QCOMPARE_GT(snr(chirps({{}}, kChirpLength), Signal(samples.begin(), samples.end())), 20);
    }
};

AUDIOBRUSH_TEST(TemplateSearchTest)

} // namespace ab::test

#include "template_search_test.moc"
