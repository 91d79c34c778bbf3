#include "core/display/pyramid/contrast.h"
#include "core/display/pyramid/scene.h"
#include "core/display/views/adaptive_views.h"
#include "core/display/views/multi_view.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTest>

#include <numeric>
#include <random>

namespace ab::test {

class MultiViewTest : public QObject {
    Q_OBJECT

    /// A lane of the window on a small screen.
    static Raster laneOf(TimeRange time, int rate) { return {time, {0, rate / 2.0}, FrequencyScale::Mel, 800, 440}; }

    /// A picture with the levels at which it is coloured.
    struct Drawn {
        Raster raster;
        ShadeImage image;
        std::vector<int> raisings;

        Drawn(const Signal& signal, int rate, const Raster& lane, const ViewPtr& view = {}) : raster(lane) {
            Progress progress;
            const Scene scene{snapshotOf({signal}, rate), view ? view : multiView(Zones(lane, rate)), lane, {{0}}};
            image = renderScene(scene, progress).front();
            raisings = rowRaisings({}, *scene.view, lane);
        }

        Decibels at(Seconds time, Hertz frequency) const {
            return decibelsOfShade(
                image.row(static_cast<int>(raster.yOf(frequency)))[static_cast<int>(raster.xOf(time))]);
        }

        Decibels meanIn(TimeRange time, FrequencyRange band) const {
            double sum = 0;
            int count = 0;
            for (auto y = static_cast<int>(raster.yOf(band.end)); y <= static_cast<int>(raster.yOf(band.begin)); ++y) {
                for (auto x = static_cast<int>(raster.xOf(time.begin)); x < static_cast<int>(raster.xOf(time.end));
                     ++x, ++count) {
                    sum += decibelsOfShade(image.row(y)[x] + raisings[y]);
                }
            }
            return sum / count;
        }
    };

private slots:
    void harmonics100HertzApartAndClicks5MillisecondsApartAreResolvedInOnePicture() {
        for (const int rate : {22050, 44100, 48000, 96000}) {
            Signal signal = whiteNoise(1e-4, rate, 1);
            for (int harmonic = 1; harmonic <= 20; ++harmonic) {
                signal = sum(signal, sine(100 * harmonic, 0.02, 1, rate));
            }
            signal[rate / 2] += 0.5;
            signal[rate / 2 + rate / 200] += 0.5;
            const Drawn picture(signal, rate, laneOf({0, 1}, rate));
            for (int low = 100; low < 2000; low += 100) {
                QCOMPARE_GT(std::min(picture.at(0.3, low), picture.at(0.3, low + 100)), picture.at(0.3, low + 50) + 10);
            }
            QCOMPARE_GT(std::min(picture.at(0.5001, 8000), picture.at(0.5051, 8000)), picture.at(0.5026, 8000) + 10);
        }
    }

    void aToneIsOneLineAtItsOwnLevelInAnyZoneAndAtAnyZoom() {
        constexpr int kRate = 32000;
        std::mt19937 random(1);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 24; ++trial) {
            const Hertz tone = std::pow(10, between(2.6, 4.15));
            const Seconds half = std::pow(10, between(-1.3, 0.6));
            const Raster lane{{5 - half, 5 + half}, {0, kRate / 2.0}, static_cast<FrequencyScale>(trial % 3), 300, 400};
            const Drawn picture(sine(tone, 0.5, 10, kRate), kRate, lane);
            std::vector<Decibels> column(400);
            std::ranges::generate(column,
                                  [&, y = 0]() mutable { return decibelsOfShade(picture.image.row(y++)[150]); });
            const auto peak = std::ranges::max_element(column);
            QCOMPARE_LT(std::abs(*peak + 6), 1.6);
            QCOMPARE_LT(std::abs(lane.frequencyAt(static_cast<double>(peak - column.begin())) - tone),
                        2 * lane.hertzPerPixel(tone) + Zones(lane, kRate).bandAt(tone) / 4);
            // Nothing stands beside it, and nothing is folded down from it, within 100 dB.
            std::ranges::for_each(column, [](Decibels& level) { level = std::max(level, -106.0); });
            const auto risesAgain = [](Decibels nearer, Decibels further) { return further > nearer + 1; };
            QVERIFY(std::adjacent_find(peak, column.end(), risesAgain) == column.end());
            QVERIFY(std::adjacent_find(std::reverse_iterator(peak), column.rend(), risesAgain) == column.rend());
        }
    }

    void everyPixelIsDrawnAtAnyRateZoomAndAxis() {
        std::mt19937 random(2);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 36; ++trial) {
            const int rate = std::array{1000, 8000, 44100, 192000}[trial % 4];
            const Seconds length = std::pow(10, between(-2.6, 0.3));
            const Hertz high = rate / 2.0 * (trial % 5 < 3 ? 1 : between(0.01, 1));
            const Raster lane{{0, length},
                              {trial % 7 < 4 ? 0 : high * between(0.3, 0.9), high},
                              static_cast<FrequencyScale>(trial % 3),
                              120,
                              90};
            const Drawn picture(whiteNoise(0.1, std::llround(length * rate) + 1, trial), rate, lane);
            QCOMPARE_GT(decibelsOfShade(std::ranges::min(picture.image.shades)), -150);
            QCOMPARE_LT(decibelsOfShade(std::ranges::max(picture.image.shades)), 0);
        }
    }

    void steadyNoiseIsEquallyBrightInEveryZoneAndAtEveryZoom() {
        constexpr int kRate = 32000;
        const Signal noise = whiteNoise(0.01, 120 * kRate, 1);
        std::vector<Decibels> means;
        for (const Seconds length : {0.5, 1.0, 4.0, 15.0, 60.0, 118.0}) {
            const Drawn picture(noise, kRate, laneOf({1, 1 + length}, kRate));
            for (Hertz low = 200; low < 12000; low *= 1.5) {
                means.push_back(picture.meanIn(picture.raster.time, {low, low * 1.3 + 200}));
            }
        }
        qInfo("noise varies by %.1f dB", std::ranges::max(means) - std::ranges::min(means));
        QCOMPARE_LT(std::ranges::max(means) - std::ranges::min(means), 3);
    }

    void theAdaptiveViewDrawsNoStripeInHissAboveAnOnset() {
        constexpr int kRate = 44100;
        Signal signal = whiteNoise(1e-3, 2 * kRate, 1);
        for (int i = 0; i < kRate / 4; ++i) {
            const double rise = smoothStep(i / 100.0) * std::exp(-i / 2000.0);
            for (int partial = 1; partial <= 12; ++partial) {
                signal[kRate + i] += 0.05 * rise * std::sin(0.04 * partial * i);
            }
        }
        for (const Seconds half : {0.2, 0.9}) {
            const Raster lane{{1 - half, 1 + half}, {0, kRate / 2.0}, FrequencyScale::Linear, 800, 400};
            const Drawn picture(signal, kRate, lane, adaptiveView(AdaptiveFrame(GaborFrame(kRate, 64))));
            QCOMPARE_GT(picture.meanIn({1.003, 1.01}, {300, 3000}), picture.meanIn({0.985, 0.993}, {300, 3000}) + 25);
            const Decibels hiss = picture.meanIn({1 - half, 0.9}, {12000, 21000});
            for (int step = -20; step < 20; ++step) {
                const Seconds time = 1 + 0.003 * step;
                QCOMPARE_LT(std::abs(picture.meanIn({time, time + 0.003}, {12000, 21000}) - hiss), 3);
            }
        }
    }

    void theContrastFollowsTheRecordingAndKeepsItsBackgroundDark() {
        constexpr int kRate = 16000;
        Signal loud = sine(700, 0.3, 4, kRate);
        std::fill(loud.begin() + 2 * kRate, loud.end(), 0);
        loud = sum(loud, whiteNoise(1e-3, 4 * kRate, 1));
        const Contrast contrast = contrastOf(snapshotOf({loud}, kRate), {}).value();
        const Contrast quiet = contrastOf(snapshotOf({scaled(loud, 0.01)}, kRate), {}).value();
        QCOMPARE_LT(std::abs(contrast.levels.begin - quiet.levels.begin - 40), 0.01);
        QVERIFY(Range<Decibels>({0, 5}).contains(contrast.levels.end - decibelsOf(0.3)));
        QCOMPARE(contrast.tilt, 0);
        const Decibels background = Drawn(loud, kRate, laneOf({0, 4}, kRate)).meanIn({2.5, 3.5}, {200, 7000});
        QCOMPARE_LT(std::abs(background - contrast.levels.begin), 0.1 * contrast.levels.size());
        QVERIFY(!contrastOf(snapshotOf({Signal(kRate)}, kRate), {}));

        Signal rumble = whiteNoise(1e-3, 4 * kRate, 2);
        std::partial_sum(rumble.begin(), rumble.end(), rumble.begin(),
                         [](double held, double now) { return 0.95 * held + now; });
        QCOMPARE(contrastOf(snapshotOf({rumble}, kRate), {})->tilt, 3);
    }
};

AUDIOBRUSH_TEST(MultiViewTest)

} // namespace ab::test

#include "multi_view_test.moc"
