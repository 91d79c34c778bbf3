#include "core/document/project_file.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QLineEdit>
#include <QListView>

namespace ab::test {

/// Changing earlier steps in the window.
class HistoryTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static QListView& list(Driver& driver) { return *driver.find<QListView>("historyList"); }
    static QRect rowOf(Driver& driver, int row) { return list(driver).visualRect(list(driver).model()->index(row, 0)); }
    static void chooseRow(Driver& driver, int row) {
        driver.click(list(driver).viewport(), rowOf(driver, row).center());
    }
    static void toggle(Driver& driver, int row) {
        driver.click(list(driver).viewport(), {rowOf(driver, row).left() + 10, rowOf(driver, row).center().y()});
    }
    static void openRow(Driver& driver, int row) {
        chooseRow(driver, row);
        QTest::mouseDClick(list(driver).viewport(), Qt::LeftButton, {}, rowOf(driver, row).center());
        driver.settle();
    }
    static void select(Driver& driver, const QString& edges) {
        driver.key(Qt::Key_D, Qt::ControlModifier);
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.enter(edges);
    }

    /// Against its level in the take.
    static int change(const Snapshot& audio, Hertz tone, TimeRange time) {
        return qRound(toneLevel(slice(samplesOf(audio), time, kRate), tone, kRate) + 20);
    }

    /// Two tones. The lower is turned down by 12 dB from 1 to 3 s, and then both from 2 to 4 s.
    static void openAndEdit(Driver& driver) {
        driver.open(snapshotOf({sum(sine(500, 0.1, 6, kRate), sine(3000, 0.1, 6, kRate))}, kRate));
        for (const char* edges : {"1\t3\t300\t900", "2\t4\t300\t4000"}) {
            select(driver, edges);
            driver.key(Qt::Key_G);
        }
        driver.key(Qt::Key_D, Qt::ControlModifier);
    }

private slots:
    void aSwitchLeavesOneStepOutAndIsUndoneLikeAnyOther() {
        Driver driver;
        openAndEdit(driver);
        const Snapshot both = driver.audio();
        toggle(driver, 1);
        QCOMPARE(change(driver.audio(), 500, {1.2, 1.8}), 0);
        QCOMPARE(change(driver.audio(), 500, {2.2, 3.8}), -12);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), both) && driver.textOf("notice").contains("Switch off"));
        driver.key(Qt::Key_Y, Qt::ControlModifier);
        driver.restart(driver.path("take.wav"));
        driver.key(Qt::Key_Return);
        toggle(driver, 1);
        QVERIFY(identical(driver.audio(), both));
    }

    void anOpenStepIsPreviewedWithTheLaterOnesAndThenChanged() {
        Driver driver;
        openAndEdit(driver);
        const Monitor& monitor = driver.editor().monitor;
        openRow(driver, 1);
        driver.setNumber("db", "-30");
        driver.waitFor([&] { return !monitor.showsDocument(); });
        QCOMPARE(change(monitor.audio(), 500, {2.2, 2.8}), -42);
        QCOMPARE(change(driver.audio(), 500, {2.2, 2.8}), -24);
        driver.setNumber("amount", "50");
        select(driver, "0.2\t0.8\t2000\t4000");
        driver.click("stepRegion");
        driver.click("stepApply");
        QCOMPARE(change(driver.audio(), 3000, {0.3, 0.7}), -6);
        QCOMPARE(change(driver.audio(), 500, {2.2, 2.8}), -12);
        QCOMPARE(driver.history().steps()[1]->title, "Gain −30 dB");
        QCOMPARE(driver.history().edition(), 1);

        driver.setNumber("db", "0");
        driver.waitFor([&] { return !monitor.showsDocument(); });
        driver.click("closeStep");
        QVERIFY(monitor.showsDocument() && driver.find("stepPanel") == nullptr && driver.find("liftEntry") != nullptr);
    }

    void theChosenStepIsOutlinedAndCanBeSoloed() {
        Driver driver;
        openAndEdit(driver);
        const auto greenAlong = [&](Hertz frequency) {
            const QImage picture = driver.canvas().grab().toImage();
            int count = 0;
            for (QPoint at = driver.pointOf({1.1, frequency}); at.x() < driver.pointOf({1.9, frequency}).x();
                 at.rx()++) {
                for (const int off : {-1, 0, 1}) {
                    const QColor colour = picture.pixelColor(at + QPoint(0, off));
                    count += colour.green() > colour.red() + 50 ? 1 : 0;
                }
            }
            return count;
        };
        QCOMPARE(greenAlong(900), 0);
        chooseRow(driver, 1);
        QCOMPARE_GT(greenAlong(900), 20);
        QCOMPARE(driver.history().position(), 2);
        driver.choose("soloStep");
        const Monitor& monitor = driver.editor().monitor;
        QCOMPARE(change(monitor.audio(), 500, {1.2, 2.8}), -3);
        QCOMPARE_LT(change(monitor.audio(), 3000, {1.2, 3.8}), -80);
        driver.key(Qt::Key_Escape);
        QVERIFY(monitor.showsDocument() && greenAlong(900) == 0);
    }

    void stepsAreRenamedSearchedFoundOnTheCanvasAndRemoved() {
        Driver driver;
        openAndEdit(driver);
        const QAbstractItemModel& rows = *list(driver).model();
        chooseRow(driver, 1);
        driver.key(Qt::Key_F2, Qt::ShiftModifier);
        driver.enter("<b>Cough");
        driver.key(Qt::Key_H, Qt::ControlModifier | Qt::ShiftModifier);
        driver.enter("cough");
        QCOMPARE(rows.rowCount(), 1);
        QCOMPARE(rows.index(0, 0).data(), "<b>Cough");

        for (const auto& [point, count] : {std::pair(PathPoint{2.5, 500}, 2), std::pair(PathPoint{3.5, 3000}, 1)}) {
            driver.move(driver.pointOf(point));
            driver.key(Qt::Key_H, Qt::ControlModifier);
            QCOMPARE(rows.rowCount(), count);
        }
        driver.choose("removeStep");
        QCOMPARE(driver.history().current().title, "<b>Cough");
        QCOMPARE(change(driver.audio(), 3000, {2, 4}), 0);
    }

    void aStoredTemplateIsSwitchedOffAndOn() {
        Driver driver;
        Document document{History({"Original", {}, snapshotOf({sine(500, 0.1, 2, kRate)}, kRate)})};
        Clip clip = clipOf(document.audio(), {0, 800});
        clip.name = "beep";
        document.storeTemplate(clip);
        Progress progress;
        saveProject(driver.path("a.abrush"), document, progress);
        driver.restart(driver.path("a.abrush"));
        toggle(driver, 1);
        QVERIFY(driver.editor().session.document().templates().empty());
        toggle(driver, 1);
        QCOMPARE(driver.editor().session.document().templates().at(0).name, "beep");
    }

    void aStepWhoseSoundIsCutAwayIsMarked() {
        Driver driver;
        driver.open(snapshotOf({sine(500, 0.1, 6, kRate)}, kRate));
        select(driver, "1\t2");
        driver.key(Qt::Key_Delete);
        select(driver, "2\t3\t300\t900");
        driver.key(Qt::Key_G);
        openRow(driver, 1);
        driver.setNumber("to", "4.5");
        driver.click("stepApply");
        QVERIFY(driver.textOf("notice").contains("is now skipped"));
        QVERIFY(list(driver).model()->index(2, 0).data(Qt::ToolTipRole).toString().contains("is gone"));
        toggle(driver, 1);
        QCOMPARE(change(driver.audio(), 500, {3.1, 3.9}), -12);
    }
};

AUDIOBRUSH_TEST(HistoryTest)

} // namespace ab::test

#include "history_test.moc"
