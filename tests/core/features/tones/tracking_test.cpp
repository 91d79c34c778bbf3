#include "core/dsp/maximal_seam.h"
#include "core/dsp/sinusoids/trackers.h"
#include "core/features/tones/partial_table.h"
#include "core/features/tones/resynthesis.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"

#include <QTest>

#include <random>

namespace ab::test {

class TrackingTest : public QObject {
    Q_OBJECT

    static SeamScope everything(Hertz resolution = 32) { return {Box().time, Box().band, {0}, resolution}; }

    static std::vector<Partial> tracked(const Signal& signal, int count, Tracker tracker = Tracker::Seam) {
        Progress progress;
        return strongestPartials(monoOf(signal), everything(), tracker, count, progress);
    }

    static std::optional<Partial> through(const Signal& signal, const std::vector<TrackPoint>& pins) {
        return seamThrough(monoOf(signal), everything(), pins, Progress());
    }

    /// The share of `time` for which the partial is within 15 Hz of `frequency`.
    static double shareFollowed(const Partial& partial, const Curve& frequency, TimeRange time) {
        int followed = 0;
        for (int i = 0; i < 200; ++i) {
            const Seconds t = time.begin + time.size() * i / 200;
            followed += partial.time().contains(t) && std::abs(pointAt(partial.track, t).frequency - frequency(t)) < 15;
        }
        return followed / 200.0;
    }

    static Signal struck(Hertz frequency, double amplitude, Seconds t60, Seconds length) {
        return glide(
            constantly(frequency), [=](Seconds t) { return amplitude * std::pow(10, -3 * t / t60); }, length);
    }

private slots:
    void theMaximalSeamIsTheBestOfAllPaths() {
        std::mt19937 random(1);
        for (int trial = 0; trial < 20; ++trial) {
            std::array<std::array<float, 5>, 5> cells{};
            for (auto& row : cells) {
                std::ranges::generate(row, [&] { return static_cast<float>(random() % 100); });
            }
            const int slope = 1 + trial % 2;
            const auto worth = [&](const std::vector<int>& path) {
                float total = cells[0][path[0]];
                for (size_t i = 1; i < path.size(); ++i) {
                    total += std::abs(path[i] - path[i - 1]) <= slope ? cells[i][path[i]] : -1e6F;
                }
                return total;
            };
            float best = 0;
            for (int n = 0; n < 3125; ++n) {
                best = std::max(best, worth({n % 5, n / 5 % 5, n / 25 % 5, n / 125 % 5, n / 625}));
            }
            QCOMPARE(worth(maximalSeam(
                         5, [&](int64_t i) { return std::span<const float>(cells[i]); }, slope)),
                     best);
        }
    }

    void everyTrackerMeasuresTheModesOfABell() {
        const std::array<Hertz, 3> frequencies{431.7, 523.2, 1710.4};
        const std::array<double, 3> amplitudes{0.2, 0.1, 0.05};
        const std::array<Seconds, 3> decays{6, 1.5, 0.6}; // the first is cut off after 20 dB
        Signal bell = hiss(1e-4, 2);
        for (size_t i = 0; i < 3; ++i) {
            bell = sum(bell, struck(frequencies[i], amplitudes[i], decays[i], 2));
        }
        for (const Tracker tracker : {Tracker::Seam, Tracker::Modal, Tracker::Peaks}) {
            const std::vector<Partial> partials = tracked(bell, 10, tracker);
            QCOMPARE(partials.size(), 3U);
            for (size_t i = 0; i < 3; ++i) {
                QVERIFY(std::abs(partials[i].frequency - frequencies[i]) < 0.1);
                QVERIFY(std::abs(partials[i].level - decibelsOf(amplitudes[i])) < 3.5);
                QVERIFY(std::abs(partials[i].t60.value_or(0) / decays[i] - 1) < 0.02);
            }
        }
    }

    void aSteadyToneHasItsLevelAndNoDecayTime() {
        const std::vector<Partial> partials = tracked(glide(constantly(1007), during({0, 1}, 0.1), 1), 1);
        QVERIFY(std::abs(partials.at(0).level + 20) < 0.05);
        QVERIFY(!partials[0].t60);
        QVERIFY(QString::fromStdString(partialsCsv(partials))
                    .startsWith("partial,hz,db,t60_s,from_s,to_s\n1,1007.0,-20.0,,"));
    }

    void theSeamCrossesNoiseBurstsWhereTheModalTrackerBreaks_data() {
        QTest::addColumn<double>("slopeBefore");
        QTest::addColumn<double>("slopeAfter");
        QTest::newRow("steady, as in figure 10") << 0.0 << 0.0;
        QTest::newRow("glide to steady, as in figure 11") << 300.0 << 0.0;
        QTest::newRow("steady to glide, as in figure 12") << 0.0 << -300.0;
    }
    void theSeamCrossesNoiseBurstsWhereTheModalTrackerBreaks() {
        QFETCH(double, slopeBefore);
        QFETCH(double, slopeAfter);
        const Curve frequency = [=](Seconds t) { return 1500 + (t - 1.5) * (t < 1.5 ? slopeBefore : slopeAfter); };
        const auto burst = [](Seconds t) { return std::abs(std::fmod(t, 1) - 0.5) < 0.08 ? 1.0 : 0.0; };
        const Signal sound = sum(glide(
                                     frequency, [&](Seconds t) { return 0.1 - 0.1 * burst(t); }, 3),
                                 shaped(hiss(0.15, 3), burst));
        const Partial seam = tracked(sound, 1).at(0);
        QVERIFY(seam.time().covers({0.05, 2.95}));
        QVERIFY(shareFollowed(seam, frequency, {0.05, 2.95}) > 0.9);
        QVERIFY(shareFollowed(tracked(sound, 1, Tracker::Modal).at(0), frequency, {0.05, 2.95}) < 0.5);
    }

    void twoSeamsAccountForCrossingGlides() {
        const Curve rising = [](Seconds t) { return 1000 + 500 * t; };
        const Curve falling = [](Seconds t) { return 2000 - 500 * t; };
        const Signal sound =
            sum(sum(glide(rising, constantly(0.1), 2), glide(falling, constantly(0.1), 2)), hiss(1e-3, 2));
        const std::vector<Partial> partials = tracked(sound, 2);
        QCOMPARE(partials.size(), 2U);
        for (const TimeRange half : {TimeRange{0.05, 0.9}, TimeRange{1.1, 1.95}}) {
            for (const Curve& line : {rising, falling}) {
                QCOMPARE(shareFollowed(partials[0], line, half) + shareFollowed(partials[1], line, half), 1.0);
            }
        }
    }

    void theSlopeLimitDecidesWhetherASteepGlideIsFollowed() {
        const Curve steep = [](Seconds t) { return 1000 + 2500 * t; };
        const Snapshot audio = monoOf(sum(glide(steep, constantly(0.1), 1), hiss(1e-3, 1)));
        SeamScope scope = everything();
        Progress progress;
        QVERIFY(strongestPartials(audio, scope, Tracker::Seam, 1, progress).at(0).time().size() > 0.9);
        scope.slope = 500;
        for (const Partial& partial : strongestPartials(audio, scope, Tracker::Seam, 1, progress)) {
            QVERIFY(partial.time().size() < 0.3);
        }
    }

    void aSeamEndsWithItsToneAndIgnoresItsNeighbours() {
        for (const double neighbour : {0.02, 0.3}) {
            const Signal sound = sum(sum(glide(constantly(1000), during({0.5, 1.2}, 0.02), 3),
                                         glide(constantly(1110), constantly(neighbour), 3)),
                                     hiss(1e-3, 3));
            const Partial partial = through(sound, {{0.8, 1010}}).value();
            QVERIFY(std::abs(partial.time().begin - 0.5) < 0.04 && std::abs(partial.time().end - 1.2) < 0.04);
            QVERIFY(std::abs(partial.frequency - 1000) < 1);
        }
    }

    void pinsCarryASeamOverALongBreakAndALeap() {
        const Signal sound = sum(sum(glide(constantly(1000), during({0.1, 0.8}, 0.1), 3),
                                     glide(constantly(2500), during({1.8, 2.7}, 0.01), 3)),
                                 hiss(1e-3, 3));
        QVERIFY(through(sound, {{0.4, 1000}})->time().end < 0.9);
        const Partial pinned = through(sound, {{2.2, 2500}, {0.4, 1000}}).value();
        QCOMPARE(shareFollowed(pinned, constantly(1000), {0.15, 0.75}), 1.0);
        QCOMPARE(shareFollowed(pinned, constantly(2500), {1.85, 2.65}), 1.0);
    }

    void aCorridorKeepsTheSeamOffALouderTone() {
        const Curve faint = [](Seconds t) { return 1000 + 300 * t; };
        SeamScope scope = everything();
        scope.corridor = {{0.5, 1200}, {1.5, 1400}};
        scope.corridorRadius = 120;
        Progress progress;
        const Signal sound = sum(sum(glide(faint, constantly(0.01), 2), sine(1700, 0.3, 2, kToneRate)), hiss(1e-3, 2));
        const Partial partial = strongestPartials(monoOf(sound), scope, Tracker::Seam, 1, progress).at(0);
        QCOMPARE(shareFollowed(partial, faint, {0.52, 1.48}), 1.0);
        QVERIFY((TimeRange{0.5, 1.5}.covers(partial.time())));
    }

    void noiseAndSilenceHoldNoPartials() {
        for (const Signal& sound : {hiss(0.1, 3), Signal(5000), Signal(1, 0.5)}) {
            for (const Tracker tracker : {Tracker::Seam, Tracker::Modal, Tracker::Peaks}) {
                QVERIFY(tracked(sound, 3, tracker).empty());
            }
            QVERIFY(!through(sound, {{0.1, 1000}}));
        }
    }

    void aMapThatOutgrowsItsMemoryGivesTheSameColumnsOnEveryPass() {
        // Memory holds about 12 million cells, and each sample makes two and a half.
        const Snapshot audio =
            monoOf(glide([](Seconds t) { return 500 + 10 * t; }, constantly(0.2), 5.2e6 / kToneRate));
        const Progress progress;
        RidgeMap map(audio, everything(), progress);
        const auto pass = [&] {
            std::vector<std::vector<float>> some;
            for (int64_t step = map.steps().begin; step < map.steps().end; ++step) {
                if (const RidgeMap::Column& column = map.column(step); step % 50 == 0) {
                    some.insert(some.end(), {column.magnitude, column.floors});
                }
            }
            return some;
        };
        const std::vector<std::vector<float>> first = pass();
        QVERIFY(pass() == first);
        QVERIFY(pass() == first);

        const auto bin = static_cast<int>(std::lround(map.binAt(505)));
        const int64_t step = map.stepAt(0.5);
        QVERIFY(map.column(step).magnitude[bin] > 0.1F);
        map.carve({map.peakAt(step, bin)});
        pass();
        QCOMPARE(map.column(step).magnitude[bin], 0.0F);
    }

    void aLongRecordingGivesEachToneOnceWhereverItsStretchesEnd() {
        // The search takes about three million cells at a time, and each sample makes two and a half.
        const Seconds length = 3e6 / kToneRate;
        const Signal steady = glide(constantly(700), constantly(0.1), length);
        Signal sound = sum(steady, whiteNoise(0.003, std::ssize(steady), 1));
        const Signal late = glide(constantly(2100), constantly(0.2), 2);
        std::transform(late.begin(), late.end(), sound.end() - 3 * kToneRate, sound.end() - 3 * kToneRate, std::plus());
        Progress progress;
        const std::vector<Partial> partials =
            strongestPartials(monoOf(sound), everything(), Tracker::Seam, 2, progress);
        QCOMPARE(partials.size(), 2U);
        QCOMPARE_LT(std::abs(partials[0].frequency - 700), 1);
        QCOMPARE_GT(partials[0].time().size(), length - 0.1);
        QCOMPARE_LT(std::abs(partials[1].frequency - 2100), 1);
        QCOMPARE_LT(std::abs(partials[1].time().begin - (length - 3)), 0.1);
        QCOMPARE_LT(std::abs(partials[1].time().end - (length - 1)), 0.1);
    }

    void resynthesisResizesABellAndKeepsItsBalance() {
        const Signal bell = sum(struck(800, 0.2, 1, 1.5), struck(2100, 0.1, 0.5, 1.5));
        const Snapshot audio = snapshotOf({bell, scaled(bell, 0.5)}, kToneRate);
        SeamScope scope = everything();
        scope.channels = {0, 1};
        Progress progress;
        const Snapshot larger =
            soundOfPartials(audio, scope, strongestPartials(audio, scope, Tracker::Seam, 2, progress), {-12, 2},
                            sharedStore(), progress);
        QCOMPARE(larger.frames(), 2 * audio.frames());
        const Signal expected = slice(sum(struck(400, 0.2, 2, 3), struck(1050, 0.1, 1, 3)), {0.2, 1}, kToneRate);
        for (const Hertz frequency : {400, 1050}) {
            for (const int channel : {0, 1}) {
                const Decibels level =
                    toneLevel(slice(samplesOf(larger, channel), {0.2, 1}, kToneRate), frequency, kToneRate);
                QVERIFY(std::abs(level + 6.02 * channel - toneLevel(expected, frequency, kToneRate)) < 0.3);
            }
        }
    }
};

AUDIOBRUSH_TEST(TrackingTest)

} // namespace ab::test

#include "tracking_test.moc"
