#include "tests/support/editing.h"
#include "tests/support/rooms.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class BurstsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 24000;

    static Signal with(Signal sound, const Signal& burst, const std::vector<Seconds>& times) {
        for (const Seconds time : times) {
            const auto start = sound.begin() + std::lround(time * kRate);
            std::transform(burst.begin(), burst.end(), start, start, std::plus());
        }
        return sound;
    }

    static Signal thump(double height) {
        Signal burst = sine(35, height, 0.15, kRate);
        for (size_t i = 0; i < burst.size(); ++i) {
            burst[i] *= std::exp(-static_cast<double>(i) / 0.03 / kRate);
        }
        return burst;
    }

    static Signal ess(double level) {
        Signal burst = whiteNoise(1, kRate / 8, 4);
        for (int order = 0; order < 5; ++order) {
            std::adjacent_difference(burst.begin(), burst.end(), burst.begin());
        }
        for (size_t i = 0; i < burst.size(); ++i) {
            burst[i] *= std::sin(std::numbers::pi * static_cast<double>(i) / static_cast<double>(burst.size()));
        }
        return scaled(burst, level / rms(burst));
    }

    static Outcome run(const char* kind, const Signal& sound, const Arguments& arguments = {}) {
        const Snapshot audio = snapshotOf({sound}, kRate);
        Progress progress;
        return Edit(editKind(kind), arguments).run({audio, audio, sharedStore(), progress});
    }

private slots:
    void thumpsAreMarkedAndTurnedDownAndNothingElseChanges() {
        const Signal voice = glidingTalk(6, kRate);
        const Signal damaged = with(voice, thump(0.6), {1, 4.3});
        const Outcome outcome = run("deplosive", damaged);
        QCOMPARE(outcome.marks.size(), 2U);
        QCOMPARE_LT(std::abs(outcome.marks[1].time - 4.35), 0.05);
        QCOMPARE_GT(snr(voice, samplesOf(outcome.audio)), snr(voice, damaged) + 12);
        QVERIFY(slice(samplesOf(outcome.audio), {1.4, 4.1}, kRate) ==
                slice(samplesOf(snapshotOf({damaged}, kRate)), {1.4, 4.1}, kRate));
        QCOMPARE(run("deplosive", damaged, {{"from", 3.0}}).marks.size(), 1U);
    }

    void steadyRumbleAndALowVoiceAreNoThumps() {
        QVERIFY(run("deplosive", sum(glidingTalk(6, kRate), sine(40, 0.1, 6, kRate))).marks.empty());
        QVERIFY(run("deplosive", Signal(kRate)).marks.empty());
    }

    void driftBelowHearingIsNoThump() {
        QVERIFY(run("deplosive", with(glidingTalk(6, kRate), sine(5, 0.1, 0.2, kRate), {1, 4.3})).marks.empty());
    }

    void anEssIsJudgedAgainstTheSpeakersOwn() {
        const Signal voice = glidingTalk(6, kRate);
        const Signal plain = with(voice, ess(0.052), {1});
        QCOMPARE(run("deess", plain).marks.size(), 1U);
        const Signal sibilant = with(plain, ess(0.026), {2, 3, 5});
        QVERIFY(run("deess", sibilant).marks.empty());
        QCOMPARE(run("deess", sibilant, {{"sensitivity", 0.65}}).marks.size(), 1U);
        QCOMPARE(run("deess", with(sibilant, ess(0.2), {4.3})).marks.size(), 1U);
    }

    void harshEssesComeDownAndMildOnesStay() {
        const Signal mild = with(glidingTalk(6, kRate), ess(0.015), {2});
        QVERIFY(run("deess", mild).marks.empty());
        QCOMPARE(run("deess", mild, {{"sensitivity", 1.0}}).marks.size(), 1U);
        const Signal harsh = with(mild, ess(0.15), {1, 4.3});
        const Outcome outcome = run("deess", harsh);
        QCOMPARE(outcome.marks.size(), 2U);
        QCOMPARE_GT(snr(mild, samplesOf(outcome.audio)), snr(mild, harsh) + 9);
        QCOMPARE_LT(snr(mild, samplesOf(run("deess", harsh, {{"reduction", 3.0}}).audio)), snr(mild, harsh) + 3.5);
    }
};

AUDIOBRUSH_TEST(BurstsTest)

} // namespace ab::test

#include "bursts_test.moc"
