#include "core/edit/recipe.h"
#include "core/transform/gabor_transform.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class SynthesisTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    static Snapshot silence() { return Snapshot({kRate, 1, 2 * Frames{kRate}}); }

    static Signal made(const std::string& entry) {
        const Edit edit = parseRecipe(R"({"version": 1, "edits": [)" + entry + "]}").front();
        return samplesOf(edited(silence(), edit.kind().name, edit.arguments()));
    }

    /// Over 20 ms about `time`.
    static Decibels levelNear(const Signal& signal, Seconds time, Hertz frequency) {
        return toneLevel(slice(signal, {time - 0.01, time + 0.01}, kRate), frequency, kRate);
    }

private slots:
    void tonesAndChirpsFollowTheirFormulas() {
        QCOMPARE_GT(snr(sine(440, 0.1, 2, kRate), made(R"({"tool": "generate", "fade": 0})")), 130);
        Signal linear(2 * size_t{kRate});
        Signal octaves = linear;
        for (size_t i = 0; i < linear.size(); ++i) {
            const Seconds t = static_cast<double>(i) / kRate;
            linear[i] = 0.1 * std::sin(2 * std::numbers::pi * (500 * t + 375 * t * t));
            octaves[i] = 0.1 * std::sin(2 * std::numbers::pi * 500 * (std::exp2(t) - 1) / std::numbers::ln2);
        }
        const std::string chirp = R"({"tool": "generate", "signal": "chirp", "fade": 0, "hz": 500, "end_hz": 2000)";
        QCOMPARE_GT(snr(linear, made(chirp + "}")), 130);
        QCOMPARE_GT(snr(octaves, made(chirp + R"(, "glide": "log"})")), 130);
    }

    void harmonicsAboveHalfTheRateAreLeftOutAndSuchAToneIsRefused() {
        const Signal tone = made(R"({"tool": "generate", "hz": 1500, "harmonics": 9})");
        QCOMPARE_LT(std::abs(toneLevel(tone, 3000, kRate) + 26.02), 0.05);
        QCOMPARE_LT(toneLevel(tone, 3500, kRate), -120); // where the third would alias to
        QVERIFY(failureOf([] { made(R"({"tool": "generate", "hz": 4000})"); }).contains("below 4000 Hz"));
    }

    void clicksAreSingleSamplesAndNoiseComesInBurstsOfItsLevel() {
        Signal expected(2 * size_t{kRate});
        expected[4000] = expected[6400] = expected[8800] = 1;
        QVERIFY(made(R"({"tool": "generate", "signal": "clicks", "level": 0, "from": 0.5, "to": 1.3, "every": 0.3})") ==
                expected);
        const Signal noise = made(R"({"tool": "generate", "signal": "noise", "every": 1, "burst": 0.6})");
        QCOMPARE_LT(std::abs(decibelsOf(rms(slice(noise, {1.02, 1.58}, kRate))) + 23.01), 0.3);
        QCOMPARE(rms(slice(noise, {0.6, 1}, kRate)), 0.0);
    }

    void aDrawnToneFollowsItsStrokeOnItsAxisAndBackwardsToo() {
        const Signal tone = made(R"({"tool": "draw", "scale": "log", "path": [[0.2, 500], [1.8, 2000], [0.2, 3000]]})");
        QCOMPARE_LT(std::abs(levelNear(tone, 1, 1000) + 30), 0.3);
        QCOMPARE_LT(std::abs(levelNear(tone, 1, std::sqrt(2000 * 3000)) + 30), 0.3);
        QCOMPARE_LT(levelNear(tone, 1, 1250), -60);
        QCOMPARE(rms(slice(tone, {0, 0.16}, kRate)), 0.0);
    }

    void aTremblingHandDrawsOneToneWithoutClicks() {
        std::mt19937 random(2);
        std::vector<PathPoint> path(150);
        for (size_t i = 0; i < path.size(); ++i) {
            path[i] = {0.2 + 0.01 * static_cast<double>(i) + std::uniform_real_distribution(-0.009, 0.009)(random),
                       1000};
        }
        const Signal tone = slice(samplesOf(edited(silence(), "draw", {{"path", path}})), {0.3, 1.6}, kRate);
        QCOMPARE_LT(std::abs(toneLevel(tone, 1000, kRate) + 30), 0.01);
        QCOMPARE_LT(std::abs(decibelsOf(rms(tone)) + 33.01), 0.01);
    }

    void drawnNoiseHasItsLevelUnderTheBrushAndNoneBesideIt() {
        const Snapshot noise = edited(silence(), "draw",
                                      {{"sound", std::string("noise")},
                                       {"radius_hz", 500.0},
                                       {"path", std::vector<PathPoint>{{0.3, 2000}, {1.7, 2000}}}});
        const GaborFrame frame(kRate, kDefaultBand);
        GaborAnalyser<double> analyser(frame, noise, 0);
        const auto meanLevel = [&](FrequencyRange band) {
            Signal magnitudes;
            for (Frames centre = kRate / 2; centre < 3 * kRate / 2; centre += frame.hop()) {
                const auto spectrum = analyser.around(centre);
                for (int bin = 0; bin < frame.bins(); ++bin) {
                    if (band.contains(frame.frequencyOf(bin))) {
                        magnitudes.push_back(std::abs(spectrum[bin]));
                    }
                }
            }
            return decibelsOf(rms(magnitudes));
        };
        QCOMPARE_LT(std::abs(meanLevel({1750, 2250}) + 30), 0.6);
        QCOMPARE_LT(meanLevel({2750, 4000}), -120);
        QVERIFY(TimeRange({0.2, 1.8}).covers(changedTime(silence(), noise)));
    }
};

AUDIOBRUSH_TEST(SynthesisTest)

} // namespace ab::test

#include "synthesis_test.moc"
