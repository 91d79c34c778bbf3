#include "core/edit/recipe.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QApplication>

#include <numbers>
#include <random>

namespace ab::test {

class BrushTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 22050;

    static Snapshot toneInNoise(int channels = 1) {
        return snapshotOf(std::vector(channels, sum(sine(3000, 0.2, 4, kRate), whiteNoise(0.002, 4 * kRate, 1))),
                          kRate);
    }

    /// Of the tone in `toneInNoise`, against its own level.
    static Decibels toneIn(const Snapshot& audio, TimeRange time, int channel = 0) {
        return toneLevel(slice(samplesOf(audio, channel), time, kRate), 3000, kRate) - decibelsOf(0.2);
    }

private slots:
    void aWhistleIsPaintedOutExportedAndUndone() {
        const auto pitch = [](Seconds t) { return 3000 + 500 * std::sin(2.5 * t); };
        Signal whistle(6 * kRate);
        double phase = 0;
        for (int i = 2 * kRate; i < 4 * kRate; ++i) {
            const Seconds t = static_cast<Seconds>(i) / kRate;
            phase += 2 * std::numbers::pi * pitch(t) / kRate;
            whistle[i] = 0.2 * std::sin(phase) * smoothStep((t - 2) / 0.05) * smoothStep((4 - t) / 0.05);
        }
        const Signal music = sum(sine(330, 0.2, 6, kRate), sine(1210, 0.1, 6, kRate));
        Driver driver;
        driver.open(snapshotOf({sum(music, whistle)}, kRate), "pcm16");
        const Snapshot original = driver.read("take.wav");

        std::vector<PathPoint> path;
        for (int i = 195; i <= 405; i += 2) {
            path.push_back({i / 100.0, pitch(i / 100.0)});
        }
        driver.key(Qt::Key_B);
        driver.drag(path);
        driver.key(Qt::Key_E, Qt::ControlModifier);
        driver.enter("clean");

        const Snapshot exported = driver.read("clean.wav");
        QCOMPARE_LE(decibelsOf(rms(sum(samplesOf(exported), scaled(music, -1))) / rms(whistle)), -40);
        QVERIFY(TimeRange({1.75, 4.25}).covers(changedTime(original, exported)));
        QCOMPARE(file_size(driver.path("clean.wav")), file_size(driver.path("take.wav")));

        const Snapshot painted = driver.audio();
        QCOMPARE(driver.history().steps().size(), size_t{2});
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), original));
        driver.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(identical(driver.audio(), painted));

        const Edit replayed = parseRecipe(recipeText(driver.history().recipeEntries())).front();
        QVERIFY(identical(edited(original, "brush", replayed.arguments()), painted));
    }

    void aDabLandsUnderTheCursorAtAnyZoomAxisAndLevel() {
        Driver driver;
        driver.open(snapshotOf({whiteNoise(0.1, 4 * kRate, 2)}, kRate), "float32");
        driver.key(Qt::Key_B);
        const Snapshot original = driver.audio();
        Viewport& viewport = driver.editor().viewport;
        std::mt19937 random(3);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 9; ++trial) {
            viewport.setScale(static_cast<FrequencyScale>(trial % 3));
            viewport.show({between(0, 1.5), between(2.5, 4)}, {between(0, 1000), between(5000, 11000)});
            viewport.setLevel(roundestLevel(viewport.raster()) + trial / 3 - 1);
            driver.settle();
            const Raster raster = viewport.raster();
            const QPointF aim(between(0.2, 0.8) * raster.width, between(0.2, 0.7) * raster.height);
            driver.drag({{raster.timeAt(aim.x()), raster.frequencyAt(aim.y())}});

            Scene removed = driver.canvas().scene();
            removed.audio = original.minus(driver.audio());
            Progress progress;
            const ShadeImage image = renderScene(removed, progress).front();
            const auto threshold = static_cast<Shade>(std::ranges::max(image.shades) - 30 * kShadesPerDecibel);
            QRect spot;
            for (int i = 0; i < std::ssize(image.shades); ++i) {
                spot |= image.shades[i] > threshold ? QRect(i % image.width, i / image.width, 1, 1) : QRect();
            }
            QCOMPARE_LT(QLineF(QRectF(spot).center(), aim).length(), 4);
            QVERIFY(spot.width() >= 18 && spot.width() < 48 && spot.height() >= 18 && spot.height() < 48);
            driver.key(Qt::Key_Z, Qt::ControlModifier);
        }
    }

    void aStrokeShowsWhileItIsDrawnAndEscapeTakesItBack() {
        Driver driver;
        driver.open(toneInNoise());
        driver.key(Qt::Key_B);
        const int before = driver.lightnessAt({1.5, 3000});
        driver.press(driver.pointOf({1, 3000}));
        driver.move(driver.pointOf({2, 3000}));
        QCOMPARE_LT(driver.lightnessAt({1.5, 3000}), before - 60);
        QVERIFY(!driver.history().canUndo());
        driver.key(Qt::Key_Escape);
        driver.release(driver.pointOf({2, 3000}));
        driver.settle();
        QCOMPARE(driver.lightnessAt({1.5, 3000}), before);
        QVERIFY(!driver.history().canUndo());
    }

    void eachModeDoesWhatItSays() {
        Driver driver;
        driver.open(toneInNoise());
        driver.key(Qt::Key_B);
        driver.setNumber("size", "40");
        driver.setNumber("cut", "20");
        driver.drag({{0.2, 3000}, {1, 3000}});
        QCOMPARE_LT(std::abs(toneIn(driver.audio(), {0.3, 0.9}) + 20), 0.1);
        driver.click("boost");
        driver.drag({{1.2, 3000}, {2, 3000}});
        QCOMPARE_LT(std::abs(toneIn(driver.audio(), {1.3, 1.9}) - 6), 0.1);
        driver.click("blend");
        driver.drag({{2.2, 3000}, {3.8, 3000}});
        QCOMPARE_LT(std::abs(decibelsOf(rms(slice(samplesOf(driver.audio()), {2.5, 3.5}, kRate)) / 0.002)), 0.5);
        driver.click("restore");
        driver.choose("compareWithOriginal");
        driver.drag({{0.1, 3000}, {3.9, 3000}});
        QCOMPARE_GE(snr(samplesOf(driver.history().original()), samplesOf(driver.audio())), 55);
    }

    void thePensPressureSetsTheStrength() {
        Driver driver;
        driver.open(toneInNoise());
        driver.key(Qt::Key_B);
        const QPointingDevice pen("pen", 1, QInputDevice::DeviceType::Stylus, QPointingDevice::PointerType::Pen,
                                  QInputDevice::Capability::Pressure, 1, 1);
        const auto send = [&](QEvent::Type type, Seconds time, double pressure) {
            const QPointF at = driver.pointOf({time, 3000});
            QTabletEvent event(type, &pen, at, at, pressure, 0, 0, 0, 0, 0, {},
                               type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton,
                               type == QEvent::TabletRelease ? Qt::NoButton : Qt::LeftButton);
            QApplication::sendEvent(&driver.canvas(), &event);
        };
        send(QEvent::TabletPress, 0.5, 0.5);
        send(QEvent::TabletMove, 2, 0.5);
        send(QEvent::TabletMove, 2.1, 0.9);
        send(QEvent::TabletRelease, 3.5, 0);
        driver.settle();
        QCOMPARE_LT(std::abs(toneIn(driver.audio(), {0.7, 1.8}) + 6), 0.1);
        QCOMPARE_LT(std::abs(toneIn(driver.audio(), {2.3, 3.3}) + 20), 0.2);
    }

    void unlinkedAStrokeTouchesOnlyItsOwnLane() {
        Driver driver;
        driver.open(toneInNoise(2));
        driver.key(Qt::Key_B);
        driver.key(Qt::Key_BracketRight);
        driver.drag({{0.5, 3000}, {1.5, 3000}}, {}, 1);
        QCOMPARE_LT(std::max(toneIn(driver.audio(), {0.6, 1.4}, 0), toneIn(driver.audio(), {0.6, 1.4}, 1)), -55);
        const Snapshot linked = driver.audio();
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.drag({{2.5, 3000}}, {}, 1);
        driver.drag({{3.5, 3000}}, Qt::ShiftModifier, 1);
        QCOMPARE_LT(toneIn(driver.audio(), {2.6, 3.4}, 1), -55);
        QVERIFY(changedTime(linked, driver.audio(), 0).empty());
    }

    void strokesAndUndoKeepTheirOrderWithoutWaiting() {
        Driver driver;
        driver.open(toneInNoise());
        driver.key(Qt::Key_B);
        for (const Seconds start : {0.5, 1.5, 2.5}) {
            driver.press(driver.pointOf({start, 3000}));
            driver.release(driver.pointOf({start + 0.5, 3000}));
        }
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.history().position(), 2);
        QVERIFY(TimeRange({0.3, 2.2}).covers(changedTime(driver.history().original(), driver.audio())));
    }
};

AUDIOBRUSH_TEST(BrushTest)

} // namespace ab::test

#include "brush_test.moc"
