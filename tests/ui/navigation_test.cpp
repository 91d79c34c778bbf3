#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QSlider>

namespace ab::test {

class NavigationTest : public QObject {
    Q_OBJECT

    static Snapshot tone() { return snapshotOf({sine(1760, 0.1, 8, 8000)}, 8000); }

private slots:
    void theWheelZoomsEachAxisAboutThePointerDownToItsLimit() {
        Driver driver;
        driver.open(tone());
        const Viewport& viewport = driver.editor().viewport;
        const QPoint at = driver.pointOf({5, 1760});
        const int wide = viewport.level();
        driver.wheel(at, 6, Qt::ControlModifier);
        QCOMPARE_LT(viewport.raster().time.size(), 2);
        QCOMPARE_LE((driver.pointOf({5, 1760}) - at).manhattanLength(), 4);
        QCOMPARE_GT(viewport.level(), wide);
        driver.wheel(at, 60, Qt::ControlModifier);
        QCOMPARE_LT(viewport.raster().time.size(), 0.003);

        driver.key(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(viewport.raster().time == TimeRange({0, 8}));
        driver.wheel(at, 60, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE_LT(viewport.raster().band.size(), 5);
        QVERIFY(viewport.raster().band.widened(4).contains(1760));
        QCOMPARE(viewport.band(), 1.0);
    }

    void theWheelAMiddleDragAndTheOverviewPanWithinTheRecording() {
        Driver driver;
        driver.open(tone());
        const Viewport& viewport = driver.editor().viewport;
        driver.key(Qt::Key_Z);
        driver.drag({{2, 1000}, {4, 2000}});
        driver.press(driver.pointOf({3, 1500}), {}, Qt::MiddleButton);
        const QPoint target = driver.pointOf({2.5, 1200});
        driver.move(target);
        driver.release(target, {}, Qt::MiddleButton);
        QCOMPARE_LE((driver.pointOf({3, 1500}) - target).manhattanLength(), 2);
        driver.wheel(target, -100, {});
        QCOMPARE(viewport.raster().time.end, 8.0);
        QCOMPARE_LT(std::abs(viewport.raster().time.size() - 2), 0.02);
        driver.click(driver.find("overview"), {qRound(driver.canvas().plotLayout().plot.center().x()), 20});
        QCOMPARE_LT(std::abs(viewport.raster().time.begin - 3), 0.03);
    }

    void theLevelIsChosenByHandUntilAutoIsBack() {
        Driver driver;
        driver.open(tone());
        const Viewport& viewport = driver.editor().viewport;
        const int automatic = viewport.level();
        driver.wheel(driver.pointOf({4, 1000}), 3, Qt::AltModifier);
        QCOMPARE(viewport.level(), automatic - 3);
        driver.click(driver.find<QSlider>("resolution"), {2, 8});
        QCOMPARE(viewport.band(), kHighestBand);
        driver.key(Qt::Key_A);
        QCOMPARE(viewport.level(), automatic);
    }

    void theReadoutGivesTimeFrequencyNoteAndLevel() {
        Driver driver;
        driver.open(tone());
        driver.editor().viewport.show({2, 3}, {1700, 1820});
        driver.move(driver.pointOf({2.5, 1760}));
        driver.settle();
        const QString readout = driver.textOf("readout");
        QVERIFY2(readout.contains(QRegularExpression(R"(^0:02\.(500|499|501) 1,7(59|60)\.\d\d Hz A6 \+0¢ −20 dB$)")),
                 qPrintable(readout));
    }

    void everyRateAndChannelCountOpensDrawsAndTakesPaint() {
        for (const auto& [rate, channels] : {std::pair{8000, 32}, std::pair{384000, 1}}) {
            Driver driver;
            driver.open(snapshotOf(std::vector(channels, sine(2000, 0.3, 0.3, rate)), rate));
            driver.key(Qt::Key_B);
            QCOMPARE(std::ssize(driver.canvas().plotLayout().lanes), channels);
            const int before = driver.lightnessAt({0.1, 2000}, channels - 1);
            driver.setNumber("size", "80");
            driver.drag({{0.05, 2000}, {0.25, 2000}});
            QCOMPARE_LT(driver.lightnessAt({0.1, 2000}, channels - 1), before - 60);
        }
    }

    void lanesLieOnWholeDevicePixelsAtAnyScaling() {
        for (const double ratio : {1.0, 1.5, 2.0}) {
            const PlotLayout layout(QSizeF(901, 555), 3, ratio, QFontMetricsF(QFont()));
            for (const QRectF& lane : layout.lanes) {
                const QRectF pixels(lane.topLeft() * ratio, lane.size() * ratio);
                QCOMPARE(pixels, QRectF(QRect(pixels.topLeft().toPoint(), layout.lanePixels)));
            }
            QCOMPARE_LE(layout.plot.bottom(), 555);
        }
    }
};

AUDIOBRUSH_TEST(NavigationTest)

} // namespace ab::test

#include "navigation_test.moc"
