#include "core/audio/clip.h"
#include "core/features/declick/clicks.h"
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

    /// A chord over the faint hiss of a recording whose band ends at 8 kHz.
    static Signal musicAt(int rate, Seconds length) {
        const Signal low = sum(chord(length), whiteNoise(0.002, std::llround(length * kMusicRate), 1));
        const std::vector<float> music = resampled(std::vector<float>(low.begin(), low.end()), kMusicRate, rate);
        return {music.begin(), music.end()};
    }

    /// Adds a damped oscillation.
    static void addRing(Signal& signal, int rate, Seconds from, Hertz frequency, double level, Seconds decay) {
        for (int i = 0; i < 8 * decay * rate; ++i) {
            const Seconds time = static_cast<Seconds>(i) / rate;
            signal[std::llround(from * rate) + i] +=
                level * std::exp(-time / decay) * std::sin(2 * std::numbers::pi * frequency * time);
        }
    }

    /// Pulses at `pitch` through one formant, which start and end abruptly.
    static void addPulses(Signal& signal, int rate, TimeRange time, Hertz pitch, Hertz formant, Seconds decay) {
        for (int pulse = 0; pulse < time.size() * pitch; ++pulse) {
            addRing(signal, rate, time.begin + pulse / pitch, formant, 0.2, decay);
        }
    }

    /// By how many decibels `declick` lowers what `damaged` has over `clean`.
    static Decibels gainOn(const Signal& clean, const Signal& damaged, int rate, const Arguments& arguments = {}) {
        return snr(clean, samplesOf(declicked(snapshotOf({damaged}, rate), arguments).audio)) - snr(clean, damaged);
    }

private slots:
    void smoothPopsAndFineCrackleGoAtEveryRate_data() {
        QTest::addColumn<int>("rate");
        for (const int rate : {16000, 44100, 96000, 192000}) {
            QTest::addRow("%d Hz", rate) << rate;
        }
    }

    void smoothPopsAndFineCrackleGoAtEveryRate() {
        QFETCH(int, rate);
        const Signal clean = musicAt(rate, 1.5);
        Signal popped = clean;
        for (const Seconds from : {0.4, 0.68, 1.1}) {
            addRing(popped, rate, from, 600, 0.9, 0.0015);
            addRing(popped, rate, from + 0.006, 900, -0.4, 0.0006);
        }
        QCOMPARE_GE(gainOn(clean, popped, rate), 15);
        Signal crackling = clean;
        for (int i = 2; i < 28; ++i) {
            addRing(crackling, rate, 0.0503 * i, 5000, 0.1, 0.0001);
        }
        QCOMPARE_GE(gainOn(clean, crackling, rate), 8);
    }

    void aPopTakesItsThumpAlongAndNothingBeyond() {
        const Signal clean = musicAt(44100, 1.5);
        Signal popped = clean;
        addRing(popped, 44100, 0.7, 1500, 0.9, 0.0008);
        addRing(popped, 44100, 0.7, 35, 0.25, 0.02);
        QCOMPARE_GE(gainOn(clean, popped, 44100), 12);
        const Snapshot before = snapshotOf({popped}, 44100);
        const Outcome outcome = declicked(before);
        QCOMPARE(outcome.marks.size(), 1U);
        QVERIFY(TimeRange({0.695, 0.8}).covers(changedTime(before, outcome.audio)));
    }

    void aThumpGoesInAPauseAndABassDrumAfterAPopStays() {
        const Signal pause = whiteNoise(0.0005, 44100, 4);
        Signal thumped = pause;
        addRing(thumped, 44100, 0.5, 1500, 0.9, 0.0008);
        Signal drummed = thumped;
        addRing(thumped, 44100, 0.5, 35, 0.25, 0.02);
        QCOMPARE_GE(gainOn(pause, thumped, 44100), 8); // the sharp part alone is worth 1.8
        Signal drum(44100);
        addRing(drum, 44100, 0.515, 45, 0.2, 0.03);
        addRing(drum, 44100, 0.515, 400, 0.1, 0.03);
        QCOMPARE_GE(gainOn(sum(pause, drum), sum(drummed, drum), 44100), 15);
    }

    void aPopInDigitalSilenceLeavesNoTrace() {
        Signal signal(44100);
        addRing(signal, 44100, 0.5, 900, 0.9, 0.0008);
        QCOMPARE_LT(rms(samplesOf(declicked(snapshotOf({signal}, 44100)).audio)), 0.01 * rms(signal));
    }

    void popsCloseTogetherInANoiselessSoundNeverGrow() {
        for (const int rate : {11025, 22050, 64000}) {
            Signal signal(rate);
            for (const Seconds from : {0.3, 0.305, 0.32, 0.5, 0.7}) {
                addRing(signal, rate, from, 3000 * from, 0.8, 0.003 * from);
            }
            addRing(signal, rate, 0.5, 32, 0.3, 0.02);
            QCOMPARE_LT(rms(samplesOf(declicked(snapshotOf({signal}, rate)).audio)), rms(signal));
        }
    }

    void theDetectorGivesWhatDeclickSubtracts() {
        Signal signal = musicAt(kMusicRate, 10);
        for (const Seconds from : {1.0, 4.0, 8.0 * kBlockFrames / kMusicRate - 0.002}) {
            addRing(signal, kMusicRate, from, 700, 0.9, 0.001);
        }
        const Snapshot audio = mono(signal);
        const std::vector<Click> clicks = findClicks(audio, 0, audio.whole(), {});
        for (const Click& click : clicks) {
            std::transform(&signal[click.start], &signal[click.start + click.samples.size()], click.samples.begin(),
                           &signal[click.start], std::minus());
        }
        const Outcome outcome = declicked(audio);
        QCOMPARE(outcome.marks.size(), clicks.size());
        QCOMPARE_GE(snr(signal, samplesOf(outcome.audio)), 90);
    }

    void brassAndAConsonantAreNoPopsEvenOnARecordThatHasSome() {
        Signal clean = whiteNoise(0.0005, 2 * 44100, 2);
        addPulses(clean, 44100, {0.2, 0.6}, 87, 900, 0.0004);
        const Signal burst = whiteNoise(1, 2000, 3);
        for (int i = 0; i < 2000; ++i) {
            clean[44100 + i] += burst[i] * (0.1 * std::exp(-i / 130.0) + 0.01);
        }
        addPulses(clean, 44100, {1.045, 1.3}, 120, 600, 0.003);
        Signal popped = clean;
        addRing(popped, 44100, 1.7, 900, 0.9, 0.0008);
        const Signal after = samplesOf(declicked(snapshotOf({popped}, 44100)).audio);
        QCOMPARE_GE(snr(slice(clean, {0, 1.5}, 44100), slice(after, {0, 1.5}, 44100)),
                    30); // without one pulse, 24
        QCOMPARE_GE(snr(clean, after), snr(clean, popped) + 20);
    }

    void faintMouthClicksOverAVoiceGoOnRequest() {
        const Signal clean = musicAt(44100, 1.5);
        Signal smacking = clean;
        for (const Seconds from : {0.3, 0.62, 0.9, 1.21}) {
            addRing(smacking, 44100, from, 3300, 0.04, 0.0012);
        }
        QCOMPARE_GE(gainOn(clean, smacking, 44100, {{"mouth", true}}),
                    std::max(gainOn(clean, smacking, 44100), 0.0) + 4);
    }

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
