#include "core/audio/splice.h"
#include "core/level/statistics.h"
#include "core/level/true_peak.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTest>

#include <numbers>

namespace ab::test {

/// The signals and tolerances are those of EBU Tech 3341 and 3342.
class LoudnessTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48000;
    /// A level in dBFS, and how long it lasts.
    using Steps = std::vector<std::pair<Decibels, Seconds>>;

    static Snapshot stereoTone(const Steps& steps) {
        std::vector<Excerpt> parts;
        for (const auto& [level, length] : steps) {
            const Signal tone = sine(1000, amplitudeOf(level), 0.1, kRate);
            const Snapshot tenth = snapshotOf({tone, tone}, kRate);
            parts.insert(parts.end(), std::lround(10 * length), {tenth, tenth.whole()});
        }
        return joined(parts, Precision::Single);
    }

    static Decibels loudness(const Snapshot& audio, Speakers speakers = 0) {
        Progress progress;
        return loudnessOf(audio, speakers, audio.whole(), progress);
    }

    /// Faded over 10 ms at both ends.
    static Decibels truePeak(Signal signal) {
        constexpr size_t kFade = kRate / 100;
        for (size_t i = 0; i < kFade; ++i) {
            signal[i] *= static_cast<double>(i) / kFade;
            signal[signal.size() - 1 - i] *= static_cast<double>(i) / kFade;
        }
        Progress progress;
        return truePeakLevel(snapshotOf({signal, signal}, kRate), {0, std::ssize(signal)}, progress);
    }

private slots:
    void theLoudnessIsThatOfCases1To5() {
        const std::vector<std::pair<Steps, Decibels>> cases{
            {{{-23, 20}}, -23},
            {{{-33, 20}}, -33},
            {{{-36, 10}, {-23, 60}, {-36, 10}}, -23},
            {{{-72, 10}, {-36, 10}, {-23, 60}, {-36, 10}, {-72, 10}}, -23},
            {{{-26, 20}, {-20, 20.1}, {-26, 20}}, -23}};
        for (const auto& [steps, expected] : cases) {
            QCOMPARE_LT(std::abs(loudness(stereoTone(steps)) - expected), 0.1);
        }
    }

    void surroundsCountMoreAndTheLowFrequencyChannelNotAtAllAsInCase6() {
        const auto tone = [](Decibels level) { return sine(1000, amplitudeOf(level), 2, kRate); };
        const Snapshot five = snapshotOf({tone(-28), tone(-28), tone(-24), tone(-30), tone(-30)}, kRate);
        QCOMPARE_LT(std::abs(loudness(five, 0x37) + 23), 0.1);
        const Snapshot six = snapshotOf({tone(-28), tone(-28), tone(-24), tone(-3), tone(-30), tone(-30)}, kRate);
        QCOMPARE_LT(std::abs(loudness(six, 0x60f) + 23), 0.1);
        QCOMPARE_GT(loudness(six), -7); // as separate microphones
    }

    void theRangeIsThatOfTech3342() {
        const std::vector<std::pair<Steps, Decibels>> cases{
            {{{-20, 20}, {-30, 20}}, 10},
            {{{-20, 20}, {-15, 20}}, 5},
            {{{-40, 20}, {-20, 20}}, 20},
            {{{-50, 20}, {-35, 20}, {-20, 20}, {-35, 20}, {-50, 20}}, 15}};
        for (const auto& [steps, expected] : cases) {
            Progress progress;
            const Snapshot audio = stereoTone(steps);
            QCOMPARE_LT(std::abs(loudnessRangeOf(audio, 0, audio.whole(), progress) - expected), 1);
        }
    }

    void theTruePeakIsThatOfCases15To19() {
        using Tone = std::tuple<int, double, double>; // samples in a period, degrees, amplitude
        for (const auto& [period, degrees, amplitude] :
             {Tone{4, 0, 0.5}, Tone{4, 45, 0.5}, Tone{6, 60, 0.5}, Tone{8, 67.5, 0.5}, Tone{4, 45, 1.41}}) {
            Signal tone(kRate / 10);
            for (size_t i = 0; i < tone.size(); ++i) {
                tone[i] =
                    amplitude * std::sin(2 * std::numbers::pi * (static_cast<double>(i) / period + degrees / 360));
            }
            QCOMPARE_LT(std::abs(truePeak(tone) - decibelsOf(amplitude)), 0.05);
        }
    }

    /// One loud period amid a quieter tone, made at four times the rate and sampled at each of four offsets.
    void theTruePeakIsThatOfCases20To23() {
        constexpr int kBurst = 24 * 400;
        constexpr int kReach = 256;
        const auto fine = [](int i) {
            return i >= kBurst && i < kBurst + 16
                       ? std::sin(2 * std::numbers::pi * (i - kBurst) / 16)
                       : 0.5 * std::sin(2 * std::numbers::pi * (i < kBurst ? i : i - 16) / 24);
        };
        for (int offset = 0; offset < 4; ++offset) {
            Signal sampled(kBurst / 2);
            for (int i = 0; i < std::ssize(sampled); ++i) {
                for (int tap = -kReach; tap <= kReach; ++tap) {
                    const double angle = std::numbers::pi * tap / 4;
                    sampled[i] += fine(4 * i + offset + tap) * (tap == 0 ? 1 : std::sin(angle) / angle) / 4 *
                                  std::pow(std::cos(std::numbers::pi / 2 * tap / kReach), 2);
                }
            }
            const Decibels peak = truePeak(sampled);
            QVERIFY2(peak > -0.4 && peak < 0.2, qPrintable(QString::number(peak)));
        }
    }

    void theOtherFiguresFollowFromTheSamplesOfTheRange() {
        const Signal quiet = sum(sine(1000, 0.1, 2, kRate), Signal(2 * kRate, -0.02));
        Signal left = quiet;
        left[100] = 0.9;
        Progress progress;
        const LevelStatistics levels =
            statisticsOf(snapshotOf({left, sine(1000, 0.1, 2, kRate)}, kRate), 0, {kRate / 4, kRate}, progress);
        QCOMPARE_LT(std::abs(levels.peak - decibelsOf(0.12)), 0.001);
        QCOMPARE_LT(std::abs(levels.rms - 10 * std::log10(0.005 + 0.0002)), 0.001);
        QCOMPARE_LT(std::abs(levels.largestOffset() + 0.02), 1e-6);
        QCOMPARE_LT(std::abs(levels.loudness + 20), 0.1);
    }

    void silenceAndAMomentHaveNoLoudness() {
        QVERIFY(std::isinf(loudness(Snapshot({kRate, 1, kRate}))));
        QVERIFY(std::isinf(loudness(stereoTone({{-10, 0.3}}))));
        QVERIFY(std::isinf(loudness(snapshotOf({sine(100, 0.5, 1, 1000)}, 1000))));
    }
};

AUDIOBRUSH_TEST(LoudnessTest)

} // namespace ab::test

#include "loudness_test.moc"
