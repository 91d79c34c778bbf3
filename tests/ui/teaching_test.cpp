#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/teaching/plot.h"

#include <QComboBox>

namespace ab::test {

class TeachingTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    static Snapshot tone() { return snapshotOf({sine(1000, 0.1, 1, kRate)}, kRate); }

    static void pickFrom(Driver& driver, const char* key, const QString& text) {
        auto* list = driver.find(key)->findChild<QComboBox*>();
        for (int steps = list->findText(text) - list->currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1) {
            QTest::keyClick(list, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
        }
    }

    static void awaitText(Driver& driver, const char* widget, const QString& text) {
        driver.waitFor([&] { return driver.textOf(widget).contains(text); });
        driver.settle();
    }

private slots:
    void theInspectorShowsTheSpectrumAndTheSpreadsOfThePaneUnderThePointer() {
        Driver driver;
        driver.open(tone());
        driver.editor().viewport.setPanes({levelOfBand(16), levelOfBand(181)});
        driver.key(Qt::Key_F7);
        // A Gaussian of band b has the spreads 1 / (2 sqrt(pi) b) and b / (2 sqrt(pi)). The lattices give 16.6 and 179.
        driver.move(driver.pointOf({0.5, 1000}));
        awaitText(driver, "inspectorPage", "17.0 ms Spread Δf 4.67 Hz Δt · Δf 0.07958 Bound 1/4π 0.07958");
        driver.move(driver.canvas().positionOf(0.5, 1000, 0, 1).toPoint());
        awaitText(driver, "inspectorPage", "1.58 ms Spread Δf 50.5 Hz Δt · Δf 0.07958");
        const QPointF peak =
            std::ranges::max(driver.find<Plot>("spectrumPlot")->graph().curves.front().points, {}, &QPointF::y);
        QCOMPARE_LT(std::abs(peak.x() - 1000), 15);
        QCOMPARE_LT(std::abs(peak.y() + 20), 0.3);
        QCOMPARE(driver.window().size(), QSize(1280, 720));
        driver.key(Qt::Key_F7);
        QVERIFY(driver.find("teachingDock") == nullptr);
    }

    void theLaboratoryPlaysTheErrorThatItStatesAndLeavesTheSoundAlone() {
        Driver driver;
        driver.open(snapshotOf({whiteNoise(0.1, 2 * Frames{kRate}, 1)}, kRate));
        driver.key(Qt::Key_F8);
        awaitText(driver, "verdict", "Perfect reconstruction");
        pickFrom(driver, "synthesis", "The window");
        awaitText(driver, "verdict", "Error −62 dB");
        const Monitor& monitor = driver.editor().monitor;
        const auto heard = [&] {
            Signal samples(driver.audio().frames());
            monitor.audio().read(0, 0, std::span(samples));
            return decibelsOf(rms(samples) / 0.1);
        };
        driver.click(driver.buttonOf("trialError"));
        QCOMPARE_LT(std::abs(heard() + 62), 0.6);
        driver.click(driver.buttonOf("trialAmplify"));
        QCOMPARE_LT(std::abs(heard() + 15.5), 0.7);

        pickFrom(driver, "synthesis", "Its dual");
        driver.setNumber("oversampling", "1");
        awaitText(driver, "verdict", "cannot be inverted");
        QVERIFY(monitor.showsDocument());
        pickFrom(driver, "window", "Rectangular");
        awaitText(driver, "verdict", "Perfect reconstruction Frame bounds B/A 1.000");
        QVERIFY(monitor.previewing());
        driver.key(Qt::Key_F9);
        QVERIFY(monitor.showsDocument() && !monitor.previewing());
        QCOMPARE(driver.history().position(), 0);
    }

    void theGeneratorAddsWithinTheSelectionAsOneStepOrBeginsANewSound() {
        Driver driver;
        driver.open(tone());
        const Snapshot before = driver.audio();
        driver.key(Qt::Key_F9);
        driver.setNumber("hz", "2500");
        driver.key(Qt::Key_I);
        driver.drag({{0.4, 1000}, {0.8, 1000}});
        driver.click("addSignalButton");
        const Signal mixed = samplesOf(driver.audio());
        QCOMPARE_LT(std::abs(toneLevel(slice(mixed, {0.45, 0.75}, kRate), 2500, kRate) + 20), 0.01);
        QVERIFY(slice(mixed, {0, 0.39}, kRate) == slice(samplesOf(before), {0, 0.39}, kRate));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), before));

        pickFrom(driver, "signal", "Noise");
        driver.setNumber("length", "0.5");
        driver.click("newSignalButton");
        QCOMPARE(driver.audio().duration(), 0.5);
        QCOMPARE_LT(std::abs(decibelsOf(rms(samplesOf(driver.audio()))) + 23), 0.3);
        QCOMPARE(driver.editor().session.document().name(), "Untitled");
    }

    void strokesOnSilenceBecomeAToneAndNoise() {
        Driver driver;
        driver.open(tone());
        driver.key(Qt::Key_N, Qt::ControlModifier);
        const int rate = driver.audio().rate();
        driver.editor().viewport.show({0, 4}, {0, 4000});
        driver.drag({{0.5, 1000}, {1, 1000}, {1.5, 1000}});
        const Hertz drawn = driver.canvas().pointer()->frequency();
        QCOMPARE_LT(std::abs(toneLevel(slice(samplesOf(driver.audio()), {0.6, 1.4}, rate), drawn, rate) + 30), 0.01);
        driver.click("noise");
        driver.drag({{2.5, 2000}, {3.5, 2000}});
        QCOMPARE_GT(driver.lightnessAt({3, 2000}), driver.lightnessAt({3, 3500}) + 60);
        QCOMPARE(driver.history().current().title, "Draw noise");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rms(samplesOf(driver.audio())), 0.0);
    }
};

AUDIOBRUSH_TEST(TeachingTest)

} // namespace ab::test

#include "teaching_test.moc"
