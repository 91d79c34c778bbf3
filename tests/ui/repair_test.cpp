#include "tests/support/music.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QCheckBox>
#include <QComboBox>

namespace ab::test {

class RepairTest : public QObject {
    Q_OBJECT

    /// A second of hiss alone, and two more with a chord.
    static Signal hissyChord() {
        Signal signal = whiteNoise(0.005, 3 * kMusicRate, 1);
        addNote(signal, {1, 3}, 440, 0.1, 4);
        return signal;
    }

private slots:
    void theHealBrushRebuildsACough() {
        const Signal clean = sum(chord(3), whiteNoise(0.0005, 3 * kMusicRate, 1));
        Signal coughed = clean;
        const Signal cough = whiteNoise(0.1, kMusicRate / 10, 2);
        std::transform(cough.begin(), cough.end(), &coughed[3 * kMusicRate / 2], &coughed[3 * kMusicRate / 2],
                       std::plus());
        Driver driver;
        driver.open(mono(coughed));
        driver.key(Qt::Key_H);
        driver.setNumber("size", "90");
        driver.drag({{1.55, 7900}, {1.55, 0}});
        QCOMPARE_GE(snr(slice(clean, {1.5, 1.6}, kMusicRate), during(driver.audio(), {1.5, 1.6})), 15);
        QCOMPARE(driver.history().current().title, "Brush: heal");
    }

    void denoisingIsLearnedPreviewedLiveAndAppliedAsOneStep() {
        Driver driver;
        driver.open(mono(hissyChord()));
        const Monitor& monitor = driver.editor().monitor;
        const auto pause = [&] { return qRound(decibelsOf(rms(during(monitor.audio(), {0.1, 0.7})) / 0.005)); };
        driver.key(Qt::Key_I);
        driver.drag({{0.05, 500}, {0.9, 600}});
        driver.key(Qt::Key_N, Qt::ShiftModifier);
        driver.click("learnNoiseButton");
        driver.waitFor([&] { return driver.editor().selection.empty(); });
        driver.key(Qt::Key_P, Qt::ShiftModifier);
        QCOMPARE_LE(pause(), -28);
        driver.setNumber("reduction", "6");
        driver.waitFor([&] { return pause() == -6; });
        driver.key(Qt::Key_R);
        QCOMPARE_LT(toneLevel(during(monitor.audio(), {1.5, 2.5}), 440, kMusicRate), -60);
        QVERIFY(!driver.history().canUndo());

        driver.click("applyRepairButton");
        QVERIFY(monitor.showsDocument() && pause() == -6);
        QVERIFY(driver.history().current().recipeEntry.find("noise_db") != std::string::npos);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(pause(), 0);
    }

    void declickMarksWhatItFound() {
        Signal signal = hissyChord();
        signal[2 * kMusicRate] += 0.5;
        Driver driver;
        driver.open(mono(signal));
        const auto colourAtTop = [&] {
            return driver.canvas().grab().toImage().pixelColor(driver.pointOf({2, 8000}) + QPoint(0, 3));
        };
        driver.key(Qt::Key_K, Qt::ShiftModifier);
        driver.key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE_LT(std::abs(samplesOf(driver.audio())[2 * kMusicRate] - hissyChord()[2 * kMusicRate]), 0.02);
        QCOMPARE(colourAtTop(), driver.canvas().palette().link().color());
    }

    void theOptionsOfHealDeclickAndDeclipReachTheRecipeAndUndoTakesThemBack() {
        Signal signal = hissyChord();
        signal[kMusicRate / 2] += 0.1;
        std::ranges::for_each(signal, [](double& sample) { sample = std::clamp(sample, -0.1, 0.1); });
        Driver driver;
        driver.open(mono(signal));
        const Snapshot before = driver.audio();
        const auto appliesWith = [&](const char* option) {
            driver.click("applyRepairButton");
            const bool applied = !identical(driver.audio(), before) &&
                                 driver.history().current().recipeEntry.find(option) != std::string::npos;
            driver.key(Qt::Key_Z, Qt::ControlModifier);
            return applied && identical(driver.audio(), before);
        };
        driver.key(Qt::Key_K, Qt::ShiftModifier);
        driver.click(driver.find("mouth")->findChild<QCheckBox*>(), {5, 8});
        QVERIFY(appliesWith(R"("mouth":true)"));
        driver.click("declipEntry");
        driver.click(driver.find("best")->findChild<QCheckBox*>(), {5, 8});
        QVERIFY(appliesWith(R"("best":true)"));
        driver.key(Qt::Key_I);
        driver.drag({{1.5, 500}, {1.6, 600}});
        driver.key(Qt::Key_H, Qt::ShiftModifier);
        driver.setNumber("balance", "20");
        QVERIFY(appliesWith(R"("balance":0.2)"));
    }

    void aFaderAndTheTonalSwitchActOnTheirLayerAlone() {
        Driver driver;
        driver.open(mono(hissyChord()));
        const auto tone = [&] {
            return toneLevel(during(driver.audio(), {1.5, 2.5}), 440, kMusicRate) - decibelsOf(0.1);
        };
        driver.key(Qt::Key_L, Qt::ShiftModifier);
        driver.setNumber("tonal_db", "-6");
        driver.click("applyRepairButton");
        QCOMPARE_LT(std::abs(tone() + 6), 0.3);
        driver.click(driver.buttonOf("noisy"));
        driver.key(Qt::Key_A, Qt::ControlModifier);
        driver.key(Qt::Key_Delete);
        QCOMPARE_LT(std::abs(tone() + 6), 0.3);
        QCOMPARE_LT(decibelsOf(rms(during(driver.audio(), {0.1, 0.7})) / 0.005), -9);
    }

    void theTonalnessAndSparseViewsHideTheNoiseAndKeepTheTone() {
        Driver driver;
        driver.open(mono(hissyChord()));
        driver.choose("gaborView");
        driver.editor().viewport.setColouring({}); // at which hiss is bright
        const auto hiss = [&] {
            int total = 0;
            for (int i = 0; i < 30; ++i) {
                total += driver.lightnessAt({0.2 + 0.02 * i, 3000.0 + 50 * i});
            }
            return total / 30;
        };
        const int plainHiss = hiss();
        const int plainTone = driver.lightnessAt({2, 440});
        driver.key(Qt::Key_3, Qt::AltModifier);
        for (const Qt::Key key : {Qt::Key_End, Qt::Key_Up}) {
            QTest::keyClick(driver.find("view")->findChild<QComboBox*>(), key);
            driver.settle();
            QCOMPARE_LT(hiss(), plainHiss - 25);
            QCOMPARE_GT(driver.lightnessAt({2, 440}), plainTone - 15);
        }
    }

    void theKeyPanelNamesTheKey() {
        Signal signal(2 * kMusicRate);
        for (const Hertz pitch : {110.0, 220.0, 261.63, 329.63}) {
            addNote(signal, {0, 2}, pitch, 0.1, 1);
        }
        Driver driver;
        driver.open(mono(signal));
        driver.click("analyseTab");
        driver.click("keyPanelEntry");
        driver.waitFor([&] { return driver.textOf("keyPanel").contains("Fit"); });
        QVERIFY(driver.textOf("keyPanel").startsWith("A minor"));
    }
};

AUDIOBRUSH_TEST(RepairTest)

} // namespace ab::test

#include "repair_test.moc"
