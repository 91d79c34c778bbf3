#include "tests/core/features/checkup/faults.h"
#include "tests/support/captured_device.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QTreeWidget>

namespace ab::test {

class CheckupPanelTest : public QObject {
    Q_OBJECT

    static Snapshot spoiledTune() { return mono(withDropout(withWhistle(tune(5), {1.5, 2.5}, 3300), {4.1, 4.12})); }

    /// The rows, once the check has ended.
    static QString rowsOf(Driver& driver) {
        driver.waitFor([&] { return !driver.textOf("checkupPanel").contains("Checking"); });
        const QTreeWidget& list = *driver.find<QTreeWidget>("checkupPanelList");
        QStringList rows;
        for (int row = 0; row < list.topLevelItemCount(); ++row) {
            rows << list.topLevelItem(row)->text(0);
        }
        return rows.join('|').remove(QRegularExpression(" near [^\n]*"));
    }

    static QString checked(Driver& driver) {
        driver.key(Qt::Key_U, Qt::ControlModifier);
        return rowsOf(driver);
    }

    static void chooseRow(Driver& driver, int row) {
        const QTreeWidget& list = *driver.find<QTreeWidget>("checkupPanelList");
        driver.click(list.viewport(), list.visualItemRect(list.topLevelItem(row)).center());
    }

private slots:
    void aFindingIsZoomedToPreviewedAndRepairedAsOneStep() {
        Driver driver;
        driver.open(spoiledTune());
        const QString both = "Dropout of 20 ms\nAt 0:04.100|Whistle\n0:01.5 to 0:02.5";
        QCOMPARE(checked(driver), both);
        QVERIFY(!driver.find("repairFindingButton")->isEnabled());
        chooseRow(driver, 1);
        const Raster& view = driver.editor().viewport.raster();
        QVERIFY(view.time.covers({1.5, 2.5}) && view.time.size() < 2);
        QVERIFY(view.band.covers({3150, 3450}) && view.band.size() < 2000);

        const auto cleanness = [](const Snapshot& audio) {
            return snr(slice(tune(5), {1, 3}, kMusicRate), during(audio, {1, 3}));
        };
        driver.click("previewFindingButton");
        QCOMPARE_GT(cleanness(driver.editor().monitor.audio()), 30);
        QCOMPARE_LT(cleanness(driver.audio()), 15);
        driver.click("repairFindingButton");
        QCOMPARE_GT(cleanness(driver.audio()), 30);
        QCOMPARE(driver.history().position(), 1);
        QCOMPARE(rowsOf(driver), "Dropout of 20 ms\nAt 0:04.100");

        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rowsOf(driver), both);
        driver.click("repairAllFindingsButton");
        QCOMPARE(rowsOf(driver), "");
        QCOMPARE(driver.history().position(), 2);
        QVERIFY(driver.textOf("checkupPanel").contains("found none of these: clipping, dropouts, clicks and pops"));
    }

    void rumbleAndABeepAreListedRepairedAndUndone() {
        Driver driver;
        driver.open(mono(withRumble(withWhistle(tune(6), {2, 2.12}, 3400, 0))));
        const Snapshot before = driver.audio();
        const QString rows = checked(driver);
        QVERIFY2(rows.startsWith("Beep\n") && rows.contains("|Rumble below "), qPrintable(rows));
        driver.click("repairAllFindingsButton");
        QCOMPARE(rowsOf(driver), "");
        QCOMPARE_GT(snr(tune(6), samplesOf(driver.audio())), snr(tune(6), samplesOf(before)) + 15);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), before));
    }

    void theKeysWorkFromANumberFieldAndTheNextFindingIsChosen() {
        Driver driver;
        driver.open(spoiledTune());
        driver.key(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(QApplication::focusWidget()->inherits("QAbstractSpinBox"));
        QVERIFY(checked(driver).startsWith("Dropout"));
        chooseRow(driver, 0);
        driver.click("repairFindingButton");
        QVERIFY(rowsOf(driver).startsWith("Whistle"));
        driver.click("repairFindingButton");
        QCOMPARE(rowsOf(driver), "");
    }

    void findingsFollowACutMadeBehindThePanelAndGoWithTheFile() {
        Driver driver;
        driver.open(spoiledTune());
        checked(driver);
        driver.choose("displayPanelTab");
        driver.key(Qt::Key_I);
        driver.drag({{1, 500}, {3, 600}});
        driver.key(Qt::Key_K, Qt::ControlModifier);
        driver.choose("checkupPanelTab");
        const QString moved = QString("Dropout of 20 ms\nAt 0:0%1").arg(driver.audio().duration() - 0.9, 0, 'f', 3);
        QCOMPARE(rowsOf(driver), moved);

        driver.editor().session.open(driver.write("other.wav", mono(withClick(tune(2), 1.2))));
        driver.settle();
        QCOMPARE(rowsOf(driver), "");
        QVERIFY(!driver.find("repairAllFindingsButton")->isEnabled());
        QVERIFY(checked(driver).startsWith("A click\nAt 0:01."));
    }

    void playGivesTheFindingWithItsSurroundingsAndStops() {
        const CapturedDevice device;
        Driver driver;
        driver.open(mono(withWhistle(tune(12), {1.5, 2.5}, 3300, 0)));
        checked(driver);
        chooseRow(driver, 0);
        driver.click("playFindingButton");
        const Transport& transport = driver.editor().transport;
        driver.waitFor([&] { return !transport.playing() && !device.heard(0).empty(); });
        QCOMPARE_LT(std::abs(transport.cursor() - 0.8), 0.05);
        const Signal heard = device.heard(0);
        QCOMPARE_GT(toneLevel(slice(heard, {1, 1.4}, kMusicRate), 3300, kMusicRate), -28);
        QCOMPARE_LT(std::ssize(heard), 10 * kMusicRate);
    }
};

AUDIOBRUSH_TEST(CheckupPanelTest)

} // namespace ab::test

#include "checkup_panel_test.moc"
