#include "tests/support/music.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class DeclickTest : public QObject {
    Q_OBJECT

    static Outcome declicked(const Snapshot& audio, const Arguments& arguments = {}) {
        Progress progress;
        return Edit(editKind("declick"), arguments).run({audio, audio, sharedStore(), progress});
    }

private slots:
    void clicksAreFoundMarkedAndRemovedWhereverTheyFall() {
        std::mt19937 random(4);
        const Signal clean = sum(chord(10), whiteNoise(0.0005, 10 * kMusicRate, 1));
        Signal signal = clean;
        std::vector<Frames> places{8 * kBlockFrames - 2}; // across two pieces of work
        for (Frames at = 3000; at < 120000; at += 2000 + static_cast<Frames>(random() % 3000)) {
            places.push_back(at);
        }
        for (const Frames at : places) {
            const Signal click = whiteNoise(0.2, 3 + static_cast<Frames>(random() % 10), random());
            std::transform(click.begin(), click.end(), &signal[at], &signal[at], std::plus());
        }
        const Outcome outcome = declicked(mono(signal));
        QCOMPARE_GE(snr(clean, samplesOf(outcome.audio)), snr(clean, signal) + 12);
        for (const Frames at : places) {
            QVERIFY(std::ranges::any_of(outcome.marks, [at](const Mark& mark) {
                return std::abs(mark.time * kMusicRate - static_cast<double>(at)) < 16;
            }));
        }
        QCOMPARE_LE(outcome.marks.size(), places.size() + 3);
        QVERIFY(TimeRange({1.9, 4.1})
                    .covers(changedTime(mono(signal), declicked(mono(signal), {{"from", 2.0}, {"to", 4.0}}).audio)));
    }

    void drumsAndThePulsesOfAVoiceAreNotClicks() {
        Signal voice(3 * kMusicRate);
        for (size_t i = 2; i < voice.size(); ++i) {
            voice[i] =
                (i % 150 == 0 ? 0.05 * std::sin(std::numbers::pi * static_cast<double>(i) / std::ssize(voice)) : 0) +
                1.85 * voice[i - 1] - 0.93 * voice[i - 2];
        }
        for (const Signal& sound : {voice, sum(chord(3), drums(3, 0.25, 0.3, 5))}) {
            const Snapshot before = mono(sum(sound, whiteNoise(0.0002, 3 * kMusicRate, 6)));
            QCOMPARE_GE(snr(samplesOf(before), samplesOf(declicked(before).audio)), 45);
        }
    }
};

AUDIOBRUSH_TEST(DeclickTest)

} // namespace ab::test

#include "declick_test.moc"
