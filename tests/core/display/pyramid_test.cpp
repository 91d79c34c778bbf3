#include "core/display/pyramid/colour_map.h"
#include "core/display/pyramid/pyramid.h"
#include "core/display/views/views.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class PyramidTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Scene sceneOf(const Snapshot& audio, Hertz band, Raster raster) {
        raster.width = 300;
        raster.height = 200;
        return {audio, gaborView(GaborFrame(audio.rate(), band)), raster, {{0}}};
    }

    static ShadeImage render(const Scene& scene) {
        Progress progress;
        return renderScene(scene, progress).front();
    }

    static ShadeImage settle(Pyramid& pyramid, const Scene& scene) {
        return QTest::qWaitFor([&] { return pyramid.compose(scene).exact; }, 60000)
                   ? pyramid.compose(scene).lanes.front()
                   : ShadeImage();
    }

private slots:
    void aToneLiesAtItsFrequencyAndLevelAtAnyZoom() {
        const Snapshot audio = snapshotOf({sine(1234.5, 0.1, 20, kRate)}, kRate);
        std::mt19937 random(1);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 30; ++trial) {
            const Seconds half = std::pow(10, between(-2.7, 0.7));
            const Hertz reach = std::pow(10, between(0.5, 3));
            const Raster raster{{10 - half, 10 + half},
                                {1234.5 - reach, 1234.5 + between(0.5, 5) * reach},
                                static_cast<FrequencyScale>(trial % 3)};
            const Scene scene = sceneOf(audio, std::exp2(between(1, 8)), raster);
            const ShadeImage image = render(scene);
            QCOMPARE(std::ranges::count(image.shades, 0), 0);
            const auto y = static_cast<int>(scene.raster.yOf(1234.5));
            const Shade near = std::max({image.row(y - 1)[150], image.row(y)[150], image.row(y + 1)[150]});
            QCOMPARE_LT(std::abs(decibelsOfShade(near) + 20), 1.5);
            QCOMPARE_LE(std::ranges::max(image.shades), near + 2);
        }
    }

    void aClickIsAGaussianInTimeWhenZoomedFarIn() {
        Signal signal(kRate);
        signal[8003] = 1;
        const Scene scene = sceneOf(snapshotOf({signal}, kRate), 64, {{0.48, 0.52}, {0, 8000}});
        const ShadeImage image = render(scene);
        const Hertz band = GaborFrame(kRate, 64).band();
        for (int x = 60; x < 240; ++x) {
            const double away = (scene.raster.timeAt(x + 0.5) - 8003.0 / kRate) * band;
            QCOMPARE_LT(std::abs(decibelsOfShade(image.row(100)[x]) -
                                 decibelsOf(2 * band / kRate * std::exp(-std::numbers::pi * away * away))),
                        0.5);
        }
    }

    void oneClickStaysVisibleWhenZoomedFarOut() {
        std::mt19937 random(2);
        for (int trial = 0; trial < 8; ++trial) {
            Signal signal(120 * kRate);
            const size_t at = random() % signal.size();
            signal[at] = 1;
            const Scene scene = sceneOf(snapshotOf({signal}, kRate), 128, {{0, 120}, {0, 8000}});
            const ShadeImage image = render(scene);
            const Shade* loudest = std::max_element(image.row(50), image.row(51));
            QCOMPARE_LT(std::abs(static_cast<double>(loudest - image.row(50)) + 0.5 -
                                 scene.raster.xOf(static_cast<double>(at) / kRate)),
                        1.1);
            QCOMPARE_GT(decibelsOfShade(*loudest), decibelsOf(2 * GaborFrame(kRate, 128).band() / kRate) - 1.5);
        }
    }

    void afterAnEditThePictureIsThatOfTheResultAndUndoFindsTheOldOne() {
        const Snapshot before = snapshotOf({whiteNoise(0.1, 30 * kRate, 3)}, kRate);
        const Snapshot after = edited(before, "erase", {{"from", 10.0}, {"to", 11.0}});
        Pyramid pyramid([] {});
        const Scene old = sceneOf(before, 64, {{0, 30}, {0, 8000}, FrequencyScale::Mel});
        const Scene fresh = sceneOf(after, 64, old.raster);
        QVERIFY(settle(pyramid, old).shades == render(old).shades);

        const Pyramid::Picture meanwhile = pyramid.compose(fresh);
        QVERIFY(!meanwhile.exact);
        QVERIFY(meanwhile.lanes.front().shades == render(old).shades);
        QVERIFY(settle(pyramid, fresh).shades == render(fresh).shades);
        QVERIFY(pyramid.compose(old).exact);
    }

    void aTileThatReusesColumnsIsTheOneThatIsComputedAfresh() {
        const Signal noise = whiteNoise(0.1, 4 * kBlockFrames, 3);
        const auto heardUntil = [&](Frames end) {
            Signal signal = noise;
            std::fill(signal.begin() + end, signal.end(), 0.0);
            return snapshotOf({signal}, kRate);
        };
        const Snapshot before = heardUntil(2 * kBlockFrames + 300);
        const Snapshot after = heardUntil(2 * kBlockFrames + 2000);
        Progress progress;
        for (const char* name : {"gabor", "reassigned", "tonalness", "constant-q"}) {
            const Arguments arguments = completed(viewParameters(), {{"view", std::string(name)}});
            const ViewPtr view = prepareView(arguments, after, progress)(GaborFrame(kRate, 16));
            for (const TimeRange time : {TimeRange{0, 4}, TimeRange{1.5, 2.5}}) {
                for (const TilePlace& place :
                     tilesCovering(sceneOf(after, 16, {time, {0, 8000}}).raster, view, after, 0)) {
                    const Tile earlier = computeTile(place, before, nullptr, progress);
                    QVERIFY2(computeTile(place, after, &earlier, progress).image.shades ==
                                 computeTile(place, after, nullptr, progress).image.shades,
                             name);
                }
            }
        }
    }

    void aCoarseTileStandsInWhileZooming() {
        const Snapshot audio = snapshotOf({sine(2000, 0.1, 30, kRate)}, kRate);
        Pyramid pyramid([] {});
        settle(pyramid, sceneOf(audio, 64, {{0, 30}, {0, 8000}}));
        const Pyramid::Picture zoomed = pyramid.compose(sceneOf(audio, 32, {{10, 12}, {1000, 3000}}));
        QVERIFY(!zoomed.exact);
        QCOMPARE(std::ranges::count(zoomed.lanes.front().shades, 0), 0);
        QCOMPARE_LT(std::abs(decibelsOfShade(zoomed.lanes.front().row(100)[150]) + 20), 3);
    }

    void theAutomaticLevelSharpensTheAxisThatIsZoomed() {
        // 10 ms and 40.96 Hz to a pixel make an atom of 1/64 s by 64 Hz round.
        Raster raster{{0, 10}, {0, 20480}, FrequencyScale::Linear, 1000, 500};
        QCOMPARE(bandOfLevel(roundestLevel(raster)), 64.0);
        raster.time.end /= 16;
        QCOMPARE(bandOfLevel(roundestLevel(raster)), 256.0);
        raster.band.end /= 256;
        QCOMPARE(bandOfLevel(roundestLevel(raster)), 16.0);
    }

    void everyColourMapChangesSteadilyInLightness() {
        for (const ColourMapKind& kind : colourMapKinds()) {
            const ColourMap map({kind.name, -100, 80});
            const auto lightness = [&](float level) {
                const uint32_t colour = map.colourOf(shadeOf(level));
                return (kind.name == "paper" ? -1 : 1) *
                       (0.3 * (colour >> 16U & 255U) + 0.59 * (colour >> 8U & 255U) + 0.11 * (colour & 255U));
            };
            for (int level = -100; level < -20; level += 5) {
                QCOMPARE_GT(lightness(level + 5), lightness(level));
            }
            QCOMPARE(lightness(-150), lightness(-100));
            QCOMPARE(lightness(10), lightness(-20));
        }
    }
};

AUDIOBRUSH_TEST(PyramidTest)

} // namespace ab::test

#include "pyramid_test.moc"
