#include "core/features/declip/clipping.h"
#include "tests/support/music.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class DeclipTest : public QObject {
    Q_OBJECT

    static Signal limitedTo(double level, Signal signal) {
        std::ranges::for_each(signal, [level](double& sample) { sample = std::clamp(sample, -level, level); });
        return signal;
    }

    /// At 16 bits, with noise that rises steeply towards half the rate and peaks at some 25 steps.
    static Signal withShapedDither(Signal signal) {
        const Signal noise = whiteNoise(0.8, std::ssize(signal) + 4, 5);
        for (size_t i = 0; i < signal.size(); ++i) {
            const double shaped = noise[i] - 4 * noise[i + 1] + 6 * noise[i + 2] - 4 * noise[i + 3] + noise[i + 4];
            signal[i] = std::round(32768 * signal[i] + shaped) / 32768;
        }
        return signal;
    }

    static Frames clippedIn(const Signal& signal) {
        const Snapshot audio = mono(signal);
        Frames count = 0;
        for (const ClippedRun& run : clippedRuns(audio, 0, audio.whole())) {
            count += run.span.size();
        }
        return count;
    }

    static Decibels gainAt(double level, const Signal& clean, const Arguments& arguments = {}) {
        const Signal clipped = limitedTo(level, clean);
        return snr(clean, samplesOf(edited(mono(clipped), "declip", arguments))) - snr(clean, clipped);
    }

private slots:
    void flatTopsAreFoundUnderShapedDitherAndRoundOnesAreNot() {
        const Signal clean = scaled(chord(2), 2);
        const auto lost = std::ranges::count_if(clean, [](double sample) { return std::abs(sample) >= 0.35; });
        const Frames found = clippedIn(withShapedDither(limitedTo(0.35, clean)));
        QCOMPARE_GE(found, lost * 98 / 100);
        QCOMPARE_LE(found, lost * 103 / 100);
        QCOMPARE(clippedIn(withShapedDither(clean)), 0);
        QCOMPARE(clippedIn(withShapedDither(sine(50, 0.1, 2, kMusicRate))), 0);
    }

    void theTopsOfAHighNoteAreFoundThoughNoneHasThreeSamples() {
        const Signal clean = sine(2345, 0.5, 1, kMusicRate);
        QCOMPARE(clippedIn(limitedTo(0.4, clean)),
                 std::ranges::count_if(clean, [](double sample) { return std::abs(sample) >= 0.4; }));
        QCOMPARE(clippedIn(clean), 0);
        QCOMPARE(clippedIn(sine(kMusicRate / 6.0, 0.5, 1, kMusicRate)), 0); // each crest is two equal samples
    }

    void heavyClippingOfCloseNotesIsRebuiltAndMoreCloselyAtTheBestQuality() {
        Signal clean(kMusicRate);
        for (const Hertz pitch : {110.0, 123.5, 146.8, 185.0}) {
            addNote(clean, {0, 1}, pitch, 0.1, 5, 1);
        }
        const Decibels usual = gainAt(0.04, clean);
        QCOMPARE_GE(usual, 12);
        QCOMPARE_GE(gainAt(0.04, clean, {{"best", true}}), usual + 0.5);
    }

    void quickNotesAreRebuiltAsWellAsHeldOnes() {
        Signal clean(kMusicRate);
        for (int note = 0; note < 24; ++note) {
            addNote(clean, {0.04 * note, 0.04 * (note + 1)}, 300 + 37 * (note * 7 % 11), 0.3, 3, 20);
        }
        QCOMPARE_GE(gainAt(0.2, clean), 13);
    }
};

AUDIOBRUSH_TEST(DeclipTest)

} // namespace ab::test

#include "declip_test.moc"
