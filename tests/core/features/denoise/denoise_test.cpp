#include "core/base/hash.h"
#include "core/features/denoise/denoise.h"
#include "core/transform/tight_frame.h"
#include "tests/support/failure.h"
#include "tests/support/music.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"

#include <QTest>

namespace ab::test {

class DenoiseTest : public QObject {
    Q_OBJECT

    /// Two seconds of pause, then notes that decay.
    static Signal notes() {
        Signal signal(5 * kMusicRate);
        for (int i = 0; i < 4; ++i) {
            addNote(signal, {2 + 0.75 * i, 2.6 + 0.75 * i}, 200 + 70 * i, 0.1, 8, 6);
        }
        return signal;
    }

    static Signal hiss(unsigned seed = 1) { return whiteNoise(0.01, 5 * kMusicRate, seed); }

    /// A second of pause and two of syllables, again and again.
    static Signal phrases(Seconds length, unsigned seed = 1) {
        const auto pitch = [=](Seconds t) { return 150 + 35 * std::sin(4.1 * t + seed) + 12 * std::sin(11 * t); };
        const auto loudness = [](Seconds t) {
            return std::fmod(t, 3) < 1 ? 0
                                       : 0.03 * std::max(0.0, std::sin(3.5 * std::numbers::pi * (std::fmod(t, 3) - 1)));
        };
        return glide(pitch, loudness, length, {1, 1, 0.8, 0.9, 0.5, 0.3, 0.3, 0.4, 0.3, 0.2, 0.2, 0.1});
    }

    /// Of the power spectrogram; musical noise raises it.
    static double kurtosisOf(const Signal& signal) {
        TightFrame frame(kMusicRate, 0.032);
        const Coefficients coefficients = frame.analyse(std::vector<float>(signal.begin(), signal.end()), 0);
        double second = 0;
        double fourth = 0;
        for (const std::complex<float>& value : coefficients.values) {
            second += std::norm(value);
            fourth += std::pow(std::norm(value), 2);
        }
        return fourth * static_cast<double>(coefficients.values.size()) / (second * second);
    }

private slots:
    void theTightFrameIsItsOwnInverse() {
        const Signal signal = whiteNoise(0.1, 5001, 1);
        for (const Frames start : {-777, 0, 12345}) {
            std::array frames{TightFrame(44100, 0.02), TightFrame::quickest(44100, 0.02),
                              TightFrame::quickest(44100, 0.04)};
            for (TightFrame& frame : frames) {
                std::vector<float> rebuilt(signal.size());
                frame.expand(frame.analyse(std::vector<float>(signal.begin(), signal.end()), start), 1, rebuilt, start);
                QCOMPARE_GE(snr(signal, {rebuilt.begin(), rebuilt.end()}), 120);
            }
        }
    }

    void whiteNoiseIsMeasuredRightLearnedOrUnaided() {
        Progress progress;
        const Snapshot noisy = mono(sum(notes(), hiss()));
        // Unaided, the floor errs on the high side in the narrow bands.
        for (const auto& [profile, tolerance] : {std::pair(learnNoise(noisy, {0, 2 * kMusicRate}, progress), 0.5),
                                                 std::pair(estimateNoise(noisy, noisy.whole(), progress), 3.0)}) {
            const std::vector<float> spectrum = parseProfile(profileText(profile)).sampled(0, 17, kMusicRate);
            for (size_t bin = 1; bin + 1 < spectrum.size(); ++bin) {
                QCOMPARE_LT(std::abs(10 * std::log10(spectrum[bin] / 1e-4)), tolerance);
            }
        }
    }

    void unaidedItSparesSoundThatNeverPauses() {
        // Low chords, soft and loud, that ring on into each other.
        Signal sound(5 * kMusicRate);
        for (int note = 0; note < 60; ++note) {
            const int beat = note / 3;
            addNote(sound, {0.25 * beat, 5}, 120 + 40 * noiseAt(1, note), 0.03 * amplitudeOf(8 * noiseAt(2, beat)), 12,
                    5);
        }
        const Snapshot noisy = mono(sum(sound, scaled(hiss(), 0.2)));
        QCOMPARE_GT(snr(sound, samplesOf(edited(noisy, "denoise", {}))), snr(sound, samplesOf(noisy)) - 1);
    }

    void unaidedAFadeDoesNotHideTheNoise() {
        Signal signal = sum(notes(), hiss());
        const size_t fade = signal.size() / 5;
        for (size_t i = 0; i < fade; ++i) {
            signal[i] *= static_cast<double>(i) / static_cast<double>(fade);
        }
        QCOMPARE_LT(decibelsOf(rms(during(edited(mono(signal), "denoise", {}), {1.1, 1.8})) / 0.01), -20);
    }

    void unaidedItFollowsNoiseThatChanges_data() {
        QTest::addColumn<Signal>("noise");
        const Signal steady = whiteNoise(0.002, 12 * kMusicRate, 3);
        const auto withGain = [&](auto gainAt) {
            Signal noise = steady;
            for (size_t i = 0; i < noise.size(); ++i) {
                noise[i] *= amplitudeOf(gainAt(static_cast<Seconds>(i) / kMusicRate));
            }
            return noise;
        };
        Signal rumble = withGain([](Seconds time) { return 3 * std::sin(2 * time); });
        std::ranges::for_each(rumble, [last = 0.0](double& sample) mutable { sample = last = 0.97 * last + sample; });
        QTest::newRow("a step up") << withGain([](Seconds time) { return time < 6 ? 0 : 6; });
        QTest::newRow("a step down") << withGain([](Seconds time) { return time < 6 ? 10 : 0; });
        QTest::newRow("a rise") << withGain([](Seconds time) { return time; });
        QTest::newRow("gusts") << rumble;
        QTest::newRow("a fan with a faint whine") << sum(steady, sine(5200, 0.0008, 12, kMusicRate));
    }
    void unaidedItFollowsNoiseThatChanges() {
        QFETCH(Signal, noise);
        const Signal voice = phrases(12);
        const Snapshot after = edited(mono(sum(voice, noise)), "denoise", {});
        for (const Seconds start : {0, 3, 6, 9}) {
            const TimeRange pause{start + 0.25, start + 0.75};
            QCOMPARE_LT(decibelsOf(rms(during(after, pause)) / rms(slice(noise, pause, kMusicRate))), -15);
        }
        QCOMPARE_GT(snr(voice, samplesOf(after)), snr(voice, sum(voice, noise)) + 3);
    }

    void unaidedItDoesNotTakeHeldNotesForNoise() {
        const Signal held = chord(8);
        const Signal noisy = sum(held, whiteNoise(0.005, std::ssize(held), 2));
        QCOMPARE_GT(snr(held, samplesOf(edited(mono(noisy), "denoise", {}))), snr(held, noisy) + 5);
    }

    void aClipTooShortToEstimateFromIsLeftWithAWarning() {
        Signal padded = slice(hiss(), {0, 0.6}, kMusicRate);
        padded.resize(3 * kMusicRate);
        for (const Signal& clip : {Signal{0.5}, slice(hiss(), {0, 0.05}, kMusicRate), chord(0.8), padded}) {
            const Snapshot audio = mono(clip);
            const Outcome outcome = outcomeOf(audio, "denoise");
            QVERIFY(outcome.audio.sameState(audio));
            QCOMPARE(outcome.warnings.size(), 1U);
        }
    }

    void aHissyMicrophoneDoesNotSpoilACleanOne_data() {
        QTest::addColumn<Signal>("left");
        QTest::newRow("another talker") << phrases(5, 2);
        QTest::newRow("the same talker") << phrases(5);
    }
    void aHissyMicrophoneDoesNotSpoilACleanOne() {
        QFETCH(Signal, left);
        const Signal right = sum(phrases(5), scaled(hiss(2), 0.01));
        const Snapshot audio = snapshotOf({sum(left, hiss()), right}, kMusicRate);
        for (const Arguments& arguments : {Arguments(), Arguments{{"noise_to", 0.9}}}) {
            const Snapshot after = edited(audio, "denoise", arguments);
            QCOMPARE_GT(snr(phrases(5), samplesOf(after, 1)), snr(phrases(5), right) - 3);
            QCOMPARE_GT(snr(left, samplesOf(after, 0)), snr(left, samplesOf(audio, 0)) + 5);
        }
    }

    void everyMethodRaisesTheSignalToNoiseRatio() {
        const Snapshot noisy = mono(sum(notes(), hiss()));
        const auto gain = [&](const Arguments& arguments) {
            return snr(notes(), samplesOf(edited(noisy, "denoise", arguments))) - snr(notes(), samplesOf(noisy));
        };
        const Decibels lasso = gain({{"method", std::string("lasso")}});
        QCOMPARE_GE(lasso, 8);
        QCOMPARE_GE(gain({{"method", std::string("lasso")}, {"iterations", 5.0}}), 8);
        QCOMPARE_GE(gain({{"method", std::string("group")}, {"iterations", 5.0}}), 8);
        QCOMPARE_GE(gain({}), lasso + 1);
    }

    void aPauseIsTurnedDownWithoutMusicalNoise() {
        const Snapshot noisy = mono(sum(notes(), hiss()));
        const auto pause = [&](const char* method) {
            return during(edited(noisy, "denoise", {{"noise_to", 1.9}, {"method", std::string(method)}}), {0.1, 1.7});
        };
        const double plain = kurtosisOf(during(noisy, {0.1, 1.7}));
        QCOMPARE_LT(std::abs(decibelsOf(rms(pause("combined")) / 0.01) + 30), 1.5);
        const double unaided = kurtosisOf(during(edited(noisy, "denoise", {}), {0.1, 1.7})) / plain;
        qInfo("kurtosis ratio: combined %.2f, unaided %.2f, Lasso %.2f", kurtosisOf(pause("combined")) / plain, unaided,
              kurtosisOf(pause("lasso")) / plain);
        QCOMPARE_LT(kurtosisOf(pause("combined")) / plain, 1.2);
        QCOMPARE_LT(unaided, 1.2);
        QCOMPARE_GT(kurtosisOf(pause("lasso")) / plain, 2);
    }

    void oneSidedTentsKeepWhatLeadsInOrWhatRingsOut() {
        Signal signal = hiss();
        std::ranges::copy(whiteNoise(0.2, 800, 2), signal.begin() + 3 * kMusicRate);
        const auto sides = [&](const char* shape) {
            const Snapshot after =
                edited(mono(signal), "denoise",
                       {{"noise_to", 1.9}, {"method", std::string("group")}, {"neighbourhood", std::string(shape)}});
            return decibelsOf(rms(during(after, {2.92, 2.96})) / rms(during(after, {3.09, 3.13})));
        };
        QCOMPARE_GT(sides("attacks"), 10);
        QCOMPARE_LT(sides("tails"), -10);
    }

    void aSoundKeepsItsPlaceInTheStereoImage() {
        for (const double pan : {0.3, 0.8}) {
            const Snapshot after = edited(
                snapshotOf({sum(notes(), hiss(1)), sum(scaled(notes(), pan), hiss(2))}, kMusicRate), "denoise", {});
            QCOMPARE_LT(std::abs(decibelsOf(rms(during(after, {2, 5}, 1)) / rms(during(after, {2, 5}, 0)) / pan)), 0.4);
        }
    }

    void aSelectionLeavesTheRestAlone() {
        const Snapshot before = mono(sum(sum(notes(), hiss()), sine(6000, 0.0005, 5, kMusicRate)));
        const Snapshot after = edited(before, "denoise", {{"from", 0.5}, {"to", 1.5}, {"high", 4000.0}});
        QVERIFY(TimeRange({0.4, 1.6}).covers(changedTime(before, after)));
        QCOMPARE_LT(std::abs(decibelsOf(rms(during(after, {0.6, 1.4})) / 0.01) + 3), 0.3);
    }

    void aSavedProfileServesAnotherRecordingAndFaultsAreNamed() {
        const Snapshot noisy = mono(sum(notes(), hiss()));
        const Snapshot after =
            edited(noisy, "denoise", {{"profile", std::string(FIXTURES_DIR "/noise-profile-1.json")}});
        QCOMPARE_LT(decibelsOf(rms(during(after, {0.1, 1.7})) / 0.01), -28);
        const auto failure = [&](const Snapshot& audio, const Arguments& arguments) {
            return failureOf([&] { edited(audio, "denoise", arguments); });
        };
        QVERIFY(failure(noisy, {{"noise_to", 0.01}}).contains("at least 0.1 s"));
        QVERIFY(failure(mono(notes()), {{"noise_to", 1.0}}).contains("digital silence"));
        QVERIFY(
            failure(noisy, {{"profile", std::string(FIXTURES_DIR "/recipe-1.json")}}).contains("A noise profile is"));
    }
};

AUDIOBRUSH_TEST(DenoiseTest)

} // namespace ab::test

#include "denoise_test.moc"
