#include "core/features/checkup/remedies.h"
#include "tests/support/editing.h"
#include "tests/support/rooms.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>
#include <utility>

namespace ab::test {

class DereverbTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    static Signal voice() { return glidingTalk(9, kRate); }
    static Signal inRoom(unsigned seed) { return sum(voice(), lateEchoOf(voice(), 0.7, kRate, seed)); }

    static bool listsEcho(const Signal& sound) {
        Progress progress;
        return !findingsWithin({}, snapshotOf({sound}, kRate), {0}, progress, {FaultKind::Reverberation}).empty();
    }

private slots:
    void theRoomGoesAndASecondMicrophoneHelps() {
        const Decibels before = snr(voice(), inRoom(1));
        const Decibels alone = snr(voice(), samplesOf(edited(snapshotOf({inRoom(1)}, kRate), "dereverb", {})));
        const Decibels pair =
            snr(voice(), samplesOf(edited(snapshotOf({inRoom(1), inRoom(2)}, kRate), "dereverb", {})));
        QCOMPARE_GT(alone, before + 4);
        QCOMPARE_GT(pair, alone + 0.5);
    }

    void aDryVoiceSilenceAndAMomentOfSoundAreLeftNearlyAlone() {
        QCOMPARE_GT(snr(voice(), samplesOf(edited(snapshotOf({voice(), voice()}, kRate), "dereverb", {}))), 20);
        const Snapshot silence({kRate, 2, kRate});
        QVERIFY(edited(silence, "dereverb", {}).sameState(silence));
        const Signal moment = slice(voice(), {0, 0.02}, kRate);
        QCOMPARE_GT(snr(moment, samplesOf(edited(snapshotOf({moment}, kRate), "dereverb", {}))), 20);
    }

    void aRegionLearnsFromAroundItAndKeepsToItself() {
        const Snapshot audio = snapshotOf({inRoom(1)}, kRate);
        const Snapshot result = edited(audio, "dereverb", {{"from", 4.0}, {"to", 5.5}});
        QVERIFY((TimeRange{3.9, 5.6}.covers(changedTime(audio, result))));
        const auto quality = [](const Snapshot& sound) {
            return snr(slice(voice(), {4, 5.5}, kRate), slice(samplesOf(sound), {4, 5.5}, kRate));
        };
        QCOMPARE_GT(quality(result), quality(audio) + 3);
        QVERIFY(edited(audio, "dereverb", {{"strength", 0.0}}).sameState(audio));
    }

    void theCheckUpListsAReverberantVoiceAndRepairLeavesItUnlessAsked() {
        QVERIFY(listsEcho(inRoom(1)));
        QVERIFY(!listsEcho(sum(voice(), whiteNoise(0.005, 9 * kRate, 1))));
        Signal notes(9 * kRate);
        for (int i = 0; i < std::ssize(notes); ++i) { // each dies away over a second
            for (const int harmonic : {1, 2, 3, 5, 8}) {
                notes[i] += 0.05 * std::pow(0.01, (i % kRate) / double(kRate)) *
                            std::sin(harmonic * (0.2 + 0.01 * std::floor(i / double(kRate))) * i);
            }
        }
        QVERIFY(!listsEcho(notes));
        const auto drums = [](Frames unsteadiness) {
            Signal hits = whiteNoise(0.1, 12 * kRate, 2);
            std::mt19937 random(1);
            for (Frames i = 0, last = 0, next = 0; i < std::ssize(hits); ++i) {
                if (i == next) {
                    last = std::exchange(next, i + kRate / 2 - unsteadiness / 2 + random() % (unsteadiness + 1));
                }
                hits[i] *= std::pow(0.02, 2.0 * static_cast<double>(i - last) / kRate);
            }
            return hits;
        };
        QVERIFY(listsEcho(drums(kRate / 2)) && !listsEcho(drums(0)));
        const Snapshot audio = snapshotOf({inRoom(1)}, kRate);
        QCOMPARE_GT(snr(inRoom(1), samplesOf(edited(audio, "repair", {}))), 20);
        QCOMPARE_GT(snr(voice(), samplesOf(edited(audio, "repair", {{"faults", std::string("reverberation")}}))), 4);
    }
};

AUDIOBRUSH_TEST(DereverbTest)

} // namespace ab::test

#include "dereverb_test.moc"
