#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"
#include "tests/support/talk.h"

#include <QTest>

#include <numeric>

namespace ab::test {

class RoomToneTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;
    static constexpr Seconds kLength = 10;

    static Signal dull(Signal noise) {
        std::partial_sum(noise.begin(), noise.end(), noise.begin(),
                         [](double last, double next) { return 0.8 * last + next; });
        return noise;
    }

    /// Dull noise, half of whose power both channels share, and hum that is weaker and turned over on the right.
    static std::vector<Signal> room() {
        const auto noise = [](unsigned seed) {
            return dull(whiteNoise(2e-4, static_cast<Frames>(kLength * kRate), seed));
        };
        const Signal hum = sum(sine(50.3, 2e-3, kLength, kRate), sine(150.9, 5e-4, kLength, kRate));
        return {sum(sum(noise(1), noise(2)), hum), sum(sum(noise(1), noise(3)), scaled(hum, -0.5))};
    }

    static Snapshot interview() {
        const Signal voice = scaled(talk(kLength, kRate), 3);
        return snapshotOf({sum(room()[0], voice), sum(room()[1], voice)}, kRate);
    }

    static Signal treble(Signal signal) {
        std::adjacent_difference(signal.begin(), signal.end(), signal.begin());
        return signal;
    }

    static double correlation(const Signal& one, const Signal& other, size_t lag = 0) {
        const size_t count = one.size() - lag;
        return std::inner_product(one.begin(), one.begin() + static_cast<Frames>(count),
                                  other.begin() + static_cast<Frames>(lag), 0.0) /
               static_cast<double>(count) / rms(one) / rms(other);
    }

    static std::vector<Signal> inserted(const Snapshot& audio) {
        const Snapshot result = edited(audio, "insert", {{"at", 3.6}, {"seconds", 4.4}, {"fill", std::string("room")}});
        return {slice(samplesOf(result, 0), {3.8, 7.8}, kRate), slice(samplesOf(result, 1), {3.8, 7.8}, kRate)};
    }

private slots:
    void itHasTheLevelTheColourTheHumAndTheWidthOfThePauses() {
        const std::vector<Signal> real = room();
        const std::vector<Signal> made = inserted(interview());
        for (const int channel : {0, 1}) {
            QCOMPARE_LT(std::abs(decibelsOf(rms(made[channel]) / rms(real[channel]))), 0.5);
            QCOMPARE_LT(std::abs(decibelsOf(rms(treble(made[channel])) / rms(treble(real[channel])))), 0.5);
            for (const Hertz line : {50.3, 150.9}) { // over 4 s, this holds only for a steady tone within 0.1 Hz
                QCOMPARE_LT(std::abs(toneLevel(made[channel], line, kRate) - toneLevel(real[channel], line, kRate)),
                            1.5);
            }
        }
        QCOMPARE_LT(
            std::abs(correlation(treble(made[0]), treble(made[1])) - correlation(treble(real[0]), treble(real[1]))),
            0.05);
        QCOMPARE_LT(toneLevel(sum(scaled(made[0], 0.5), made[1]), 50.3, kRate), decibelsOf(2e-3) - 25);
    }

    void itNeitherRepeatsItselfNorCopiesAPause() {
        const Signal made = treble(inserted(interview())[0]);
        const Signal probe = slice(made, {0, 0.03}, kRate);
        const auto best = [&](const Signal& other, Frames first) {
            double most = 0;
            for (auto start = other.begin() + first; other.end() - start > std::ssize(probe); ++start) {
                most = std::max(most, std::inner_product(probe.begin(), probe.end(), start, 0.0));
            }
            return most / static_cast<double>(probe.size()) / rms(probe) / rms(other);
        };
        QCOMPARE_LT(best(slice(made, {0, 2.5}, kRate), 100), 0.3);
        QCOMPARE_LT(best(slice(treble(room()[0]), {3.3, 4}, kRate), 0), 0.3);
    }

    void digitalSilenceAndAFadeAreNotTakenForTheRoom() {
        const Snapshot audio = edited(interview(), "erase", {{"from", 4.5}, {"to", 5.5}, {"band", 64.0}});
        for (const Seconds length : {0.3, 1.0, 2.5}) {
            const Snapshot faded = edited(audio, "fade", {{"out", length}});
            QCOMPARE_LT(std::abs(decibelsOf(rms(treble(inserted(faded)[0])) / rms(treble(room()[0])))), 1);
        }
        QVERIFY(failureOf([] { inserted(Snapshot({kRate, 2, 5 * kRate})); }).contains("no pause"));
    }

    void oneShortPauseInSoundThatNeverStopsIsEnough() {
        Signal tone = sine(440, 0.1, kLength, kRate);
        std::fill_n(tone.begin() + 6 * kRate, 8 * kRate / 10, 0);
        const Snapshot audio = snapshotOf({sum(room()[0], tone), sum(room()[1], tone)}, kRate);
        QCOMPARE_LT(std::abs(decibelsOf(rms(inserted(audio)[0]) / rms(room()[0]))), 1);
    }

    void itReplacesAStretchInTheChosenChannelAlone() {
        const Snapshot audio = interview();
        const Snapshot result = edited(audio, "roomtone", {{"from", 1.8}, {"to", 3.6}, {"channels", std::vector{1}}});
        QCOMPARE(result.frames(), audio.frames());
        QVERIFY((TimeRange{1.7, 3.7}.covers(changedTime(audio, result))));
        QVERIFY(samplesOf(result, 1) == samplesOf(audio, 1));
        QCOMPARE_LT(std::abs(decibelsOf(rms(slice(samplesOf(result), {1.9, 3.5}, kRate)) / rms(room()[0]))), 0.5);
    }
};

AUDIOBRUSH_TEST(RoomToneTest)

} // namespace ab::test

#include "room_tone_test.moc"
