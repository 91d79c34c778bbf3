#include "core/features/meld/transition.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"
#include "tests/support/songs.h"

#include <QTest>

#include <random>

namespace ab::test {

class MeldTest : public QObject {
    Q_OBJECT

    struct Melded {
        Overlap overlap;
        FadeSeam seam;
        std::vector<Signal> channels; ///< of the transition alone
    };

    static Snapshot song(const std::vector<Signal>& channels) { return snapshotOf(channels, kSongRate); }

    static Melded melded(const Snapshot& leaving, const Snapshot& entering, const Arguments& given = {}) {
        Progress progress;
        const Arguments arguments = completed(transitionParameters(), given);
        Melded result{overlapOf(leaving, entering, overlapOptionsOf(arguments), progress)};
        const Meeting meeting = meetingOf(leaving, entering, result.overlap, arguments, progress);
        result.seam = meeting.seam;
        const Snapshot sound = soundOf(meeting, inversionOf(arguments), sharedStore(), progress);
        for (int channel = 0; channel < sound.channels(); ++channel) {
            result.channels.push_back(samplesOf(sound, channel));
        }
        return result;
    }

    /// The transition between the songs' own samples.
    static Signal whole(const Snapshot& leaving, const Melded& meld, const Snapshot& entering) {
        Signal all = samplesOf(leaving);
        const Signal next = samplesOf(entering);
        all.resize(meld.overlap.leavingStart);
        all.insert(all.end(), meld.channels[0].begin(), meld.channels[0].end());
        all.insert(all.end(), next.begin() + meld.overlap.enteringEnd, next.end());
        return all;
    }

    /// How far the level of any `window` strays from `level`.
    static Decibels worstLevel(const Signal& signal, double level, Seconds window) {
        Decibels worst = 0;
        for (Seconds at = 0; (at + window) * kSongRate <= static_cast<double>(signal.size()); at += window / 2) {
            worst = std::max(worst, std::abs(decibelsOf(rms(slice(signal, {at, at + window}, kSongRate)) / level)));
        }
        return worst;
    }

    static double largestStep(const Signal& signal) {
        double largest = 0;
        for (size_t i = 1; i < signal.size(); ++i) {
            largest = std::max(largest, std::abs(signal[i] - signal[i - 1]));
        }
        return largest;
    }

    static void addMethods() {
        QTest::addColumn<QString>("method");
        QTest::newRow("direct") << "direct";
        QTest::newRow("griffin-lim") << "griffin-lim";
    }

private slots:
    void beatsGoFromOneTempoToTheOtherWithNoneDoubledOrMissed() {
        std::mt19937 random(8);
        for (unsigned trial = 0; trial < 4; ++trial) {
            const double bpm = std::uniform_real_distribution(100.0, 120.0)(random);
            const double ratio = std::array{0.87, 0.96, 1.05, 1.2}[trial];
            const Snapshot first = song({metronome(bpm, 16, trial)});
            const Snapshot second = song({metronome(bpm * ratio, 16, trial + 9)});
            const Melded meld = melded(first, second);
            QCOMPARE_LT(std::abs(60 / *meld.overlap.leavingBeat / bpm - 1), 0.002);
            QCOMPARE_LT(std::abs(meld.overlap.tempoRatio / ratio - 1), 0.002);
            const std::vector<Seconds> beats = beatsIn(whole(first, meld, second));
            QCOMPARE_GT(beats.size(), 30U);
            const TimeRange gaps{60 / bpm / std::max(ratio, 1.0), 60 / bpm / std::min(ratio, 1.0)};
            for (size_t i = 1; i < beats.size(); ++i) {
                QVERIFY2(gaps.widened(0.008).contains(beats[i] - beats[i - 1]), qPrintable(QString::number(beats[i])));
            }
        }
    }

    void theStrongerBeatKeepsItsPaceAndThePitchStays() {
        const Signal tone = sine(440, 0.05, 16, kSongRate);
        const Snapshot weak =
            song({sum(sum(scaled(metronome(100, 16, 1), 0.4), whiteNoise(0.02, 16 * kSongRate, 3)), tone)});
        const Snapshot strong = song({sum(metronome(115, 16, 2), tone)});
        const Melded meld = melded(weak, strong);
        QCOMPARE(meld.overlap.match, TempoMatch::Matched);
        QCOMPARE_GT(1 - meld.overlap.change.end, 1.5 * meld.overlap.change.begin);
        // Played as a tape is, the tone would glide by 15%. A quarter of a second tells 440 Hz from 1% off.
        for (Seconds at = 0; (at + 0.3) * kSongRate < static_cast<double>(meld.overlap.frames); at += 0.25) {
            const Signal part = slice(meld.channels[0], {at, at + 0.25}, kSongRate);
            QCOMPARE_LT(std::abs(toneLevel(part, 440, kSongRate) - decibelsOf(0.05)), 1.5);
        }
    }

    void bothEdgesAreTheSongsOwnWaveforms_data() { addMethods(); }
    void bothEdgesAreTheSongsOwnWaveforms() {
        QFETCH(QString, method);
        const Snapshot first = song({sum(metronome(100, 12, 1), sine(301, 0.1, 12, kSongRate))});
        const Snapshot second = song({sum(metronome(110, 12, 2), sine(523, 0.1, 12, kSongRate))});
        const Melded meld = melded(first, second, {{"method", method.toStdString()}});
        QCOMPARE(meld.overlap.match, TempoMatch::Matched);
        const auto part = [](const Signal& all, Frames from) {
            return Signal(all.begin() + from, all.begin() + from + 16);
        };
        QCOMPARE_GT(snr(part(samplesOf(first), meld.overlap.leavingStart), part(meld.channels[0], 0)), 80);
        QCOMPARE_GT(snr(part(samplesOf(second), meld.overlap.enteringEnd - 16),
                        part(meld.channels[0], meld.overlap.frames - 16)),
                    80);
    }

    void theLevelHoldsBetweenUnrelatedEqualAndOppositeSounds() {
        const Signal noise = whiteNoise(0.1, 6 * kSongRate, 1);
        const Signal other = whiteNoise(0.1, 6 * kSongRate, 2);
        QCOMPARE_LT(worstLevel(melded(song({noise}), song({other})).channels[0], 0.1, 0.25), 0.5);
        const Signal tone = sine(200, 0.5, 6, kSongRate);
        for (const double sign : {1, -1}) {
            const Melded meld = melded(song({tone}), song({scaled(tone, sign)}));
            QCOMPARE_LT(worstLevel(meld.channels[0], rms(tone), 0.05), 0.1);
        }
    }

    void theStereoImageHolds_data() { addMethods(); }
    void theStereoImageHolds() {
        QFETCH(QString, method);
        const auto panned = [](const Signal& mono) { return song({mono, scaled(mono, -0.5)}); };
        const Melded meld =
            melded(panned(metronome(100, 12, 1)), panned(metronome(110, 12, 2)), {{"method", method.toStdString()}});
        QCOMPARE_GT(snr(scaled(meld.channels[0], -0.5), meld.channels[1]), 60);
    }

    void eachBandFadesWhereTheSongsAreAlikeInIt() {
        // Both hold a chord throughout. One song's low notes are out of tune late, and its high ones early.
        const auto chord = [](bool detuned) {
            Signal all;
            for (const bool late : {false, true, false, true}) {
                Signal part(2 * kSongRate);
                for (Hertz note = 100; note < 3900; note += 160) {
                    part = sum(part, sine(note + (detuned && late == (note < 1000) ? 80 : 0), 0.02, 2, kSongRate));
                }
                all.insert(all.end(), part.begin(), part.end());
            }
            return song({all});
        };
        const FadeSeam seam = melded(chord(false), chord(true), {{"length", 4.0}, {"keep_tempo", true}}).seam;
        QCOMPARE(seam.size(), 16U);
        QCOMPARE_LT(fadeAt(seam, 400).end, 2.2);
        QCOMPARE_GT(fadeAt(seam, 3000).begin, 1.8);
        QVERIFY(std::ranges::all_of(seam, [](const BandFade& band) { return band.time.size() > 0.4999; }));
    }

    void aGivenSeamIsFollowedBandByBand() {
        const auto tones = [](Hertz low, Hertz high) {
            return song({sum(sine(low, 0.1, 8, kSongRate), sine(high, 0.1, 8, kSongRate))});
        };
        const Signal sound = melded(tones(200, 3000), tones(300, 3200),
                                    {{"length", 4.0},
                                     {"keep_tempo", true},
                                     {"starts", std::vector<PathPoint>{{0.5, 800}, {3, 1500}}},
                                     {"ends", std::vector<PathPoint>{{0.6, 800}, {3.5, 1500}}}})
                                 .channels[0];
        const Signal middle = slice(sound, {1.1, 2.9}, kSongRate);
        for (const auto& [heard, gone] : {std::pair{300, 200}, {3000, 3200}}) {
            QCOMPARE_LT(std::abs(toneLevel(middle, heard, kSongRate) + 20), 0.01);
            QCOMPARE_LT(toneLevel(middle, gone, kSongRate), -100);
        }
        QCOMPARE_GT(toneLevel(slice(sound, {0.7, 0.8}, kSongRate), 200, kSongRate), -25); // stretched to 0.5 s
    }

    void aNudgeMovesTheNextSongByWholeBeats() {
        const Snapshot first = song({metronome(120, 16, 1)});
        const Snapshot second = song({metronome(126, 16, 2)});
        const auto overlap = [&](int nudge) { return overlapOf(first, second, {.nudge = nudge}, {}); };
        for (const int nudge : {-2, 5}) {
            QCOMPARE_LE(std::abs(overlap(nudge).leavingStart - overlap(0).leavingStart - nudge * kSongRate / 2), 16);
            QCOMPARE_LE(overlap(nudge).leavingAt(static_cast<double>(overlap(nudge).frames)), first.frames() + 1.0);
        }
        QVERIFY(failureOf([&] { overlap(30); }).contains("no longer overlap"));
    }

    void silenceIsTrimmedAndSoundWithoutABeatSaysSo() {
        Signal ends = whiteNoise(0.1, 12 * kSongRate, 1);
        ends.resize(20 * kSongRate);
        const Signal starts(ends.rbegin(), ends.rend());
        const Overlap overlap = overlapOf(song({ends}), song({starts}), {}, {});
        QCOMPARE(overlap.match, TempoMatch::NoBeat);
        QCOMPARE(overlap.leavingStart, 10.5 * kSongRate);
        QCOMPARE(overlap.enteringEnd, 9.5 * kSongRate);
        QVERIFY(QString::fromStdString(tempoSummary(overlap)).contains("without tempo matching"));
    }

    void theLastAndFirstWordsOfTakesAreNotLost() {
        Signal words(4 * kSongRate);
        for (const Frames start : {2000, 7000, 12000}) {
            std::ranges::copy(whiteNoise(0.1, 3000, start), words.begin() + start);
        }
        const Melded meld = melded(song({words}), song({Signal(words.rbegin(), words.rend())}));
        for (const TimeRange word : {TimeRange{0.38, 0.55}, TimeRange{0.95, 1.12}}) {
            QCOMPARE_GT(decibelsOf(rms(slice(meld.channels[0], word, kSongRate)) / 0.1), -1);
        }
    }

    void soundsOfAnyLengthAndSilenceMeld() {
        for (const Frames frames : {1, 2, 50, 1700, 9000}) {
            for (const double level : {0.0, 0.1}) {
                const Snapshot clip = song({scaled(whiteNoise(1, frames, 1), level)});
                Progress progress;
                const SongReader read = [&](const auto&...) { return Song{"b", clip}; };
                const Signal sound = samplesOf(Edit(editKind("meld"), {{"with", std::vector<std::string>{"b"}}})
                                                   .run({clip, clip, sharedStore(), progress, "a", {}, read})
                                                   .audio);
                QCOMPARE_GE(std::ssize(sound), frames * 3 / 2);
                QCOMPARE_LE(rms(sound), 1.5 * rms(samplesOf(clip)));
            }
        }
    }

    void loudSongsStayWithinFullScale() {
        const Melded meld = melded(song({sine(200, 0.99, 4, kSongRate)}), song({sine(330, 0.99, 4, kSongRate)}));
        QCOMPARE_LT(std::ranges::max(meld.channels[0]), 1);
        QCOMPARE_LT(largestStep(meld.channels[0]), 0.27); // that of the higher tone is 0.257
    }

    void aCutThroughAToneNeitherClicksNorDips() {
        const Signal tone = sine(200, 0.5, 3, kSongRate);
        for (const double cycles : {100.0, 100.25, 100.5}) {
            const Signal cut = samplesOf(edited(song({tone}), "cut", {{"from", 1.001}, {"to", 1.001 + cycles / 200}}));
            QCOMPARE(std::ssize(cut), 3 * kSongRate - std::lround(cycles * 40));
            QCOMPARE_LT(largestStep(cut), 1.02 * largestStep(tone));
            QCOMPARE_LT(worstLevel(cut, rms(tone), 0.05), 0.3);
        }
    }

    void nothingOfWhatIsCutIsHeardAndWhatIsKeptIsNotDimmed() {
        // A room, and a word that ends 0.1 s before the cut.
        Signal clean = whiteNoise(0.01, 3 * kSongRate, 1);
        const Signal word = sine(700, 0.3, 0.15, kSongRate);
        std::transform(word.begin(), word.end(), clean.begin() + 6000, clean.begin() + 6000, std::plus());
        Signal coughing = clean;
        std::ranges::copy(whiteNoise(0.5, kSongRate, 2), coughing.begin() + kSongRate);
        const Arguments second{{"from", 1.0}, {"to", 2.0}};
        const Signal cut = samplesOf(edited(song({coughing}), "cut", second));
        QVERIFY(cut == samplesOf(edited(song({clean}), "cut", second)));
        QCOMPARE_GT(snr(slice(clean, {0.75, 0.9}, kSongRate), slice(cut, {0.75, 0.9}, kSongRate)), 25);
        QCOMPARE_LT(worstLevel(slice(cut, {0.92, 1.4}, kSongRate), 0.01, 0.08), 2);
    }
};

AUDIOBRUSH_TEST(MeldTest)

} // namespace ab::test

#include "meld_test.moc"
