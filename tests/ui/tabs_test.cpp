#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/text.h"

#include <QMessageBox>
#include <QTabBar>

#include <future>

namespace ab::test {

class TabsTest : public QObject {
    Q_OBJECT

    static void openAnother(Driver& driver, const std::string& name, const Snapshot& sound) {
        driver.key(Qt::Key_O, Qt::ControlModifier);
        driver.enter(qString(driver.write(name, sound)));
    }

    static void select(Driver& driver, const QString& edges) {
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.enter(edges);
    }

    /// take.wav and other.wav, each shortened by a cut, with the second in front.
    static void cutTwo(Driver& driver) {
        driver.open(snapshotOf({sine(500, 0.2, 3, 8000)}, 8000));
        select(driver, "1\t2");
        driver.key(Qt::Key_Delete);
        openAnother(driver, "other.wav", snapshotOf({sine(900, 0.2, 5, 8000)}, 8000));
        select(driver, "1\t1.5");
        driver.key(Qt::Key_Delete);
    }

    static QString titles(Driver& driver) {
        const auto* tabs = driver.window().findChild<QTabBar*>("recordingTabs");
        QStringList all;
        for (int index = 0; index < tabs->count(); ++index) {
            all << (index == tabs->currentIndex() ? '[' + tabs->tabText(index) + ']' : tabs->tabText(index));
        }
        return all.join(' ');
    }

private slots:
    void eachRecordingKeepsItsHistoryViewAndSelection() {
        Driver driver;
        cutTwo(driver);
        QCOMPARE(titles(driver), "take.wav * [other.wav *]");
        select(driver, "2\t2.5\t300\t1200");
        driver.key(Qt::Key_1, Qt::ControlModifier);
        const Raster view = driver.editor().viewport.goal();
        const Box selected = driver.editor().selection.bounds();

        auto* tabs = driver.find<QTabBar>("recordingTabs");
        driver.click(tabs, tabs->tabRect(0).center() - QPoint(20, 0));
        QVERIFY(driver.editor().selection.empty());
        QCOMPARE(driver.editor().viewport.goal().time, (TimeRange{0, 2}));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 3);
        QCOMPARE(titles(driver), "[take.wav] other.wav *");

        driver.key(Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 4.5);
        QCOMPARE(driver.editor().viewport.goal().time, view.time);
        QVERIFY(driver.editor().selection.bounds() == selected);
        QCOMPARE(driver.editor().transport.cursor(), 2);
    }

    void aCopyIsPastedIntoAnotherTabEvenAfterItsOwnHasClosed() {
        Driver driver;
        driver.open(snapshotOf({Signal(8000), Signal(8000)}, 8000));
        openAnother(driver, "other.wav", snapshotOf({sine(900, 0.2, 4, 16000)}, 16000));
        select(driver, "1\t3");
        driver.key(Qt::Key_C, Qt::ControlModifier);
        driver.key(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(driver.find("recordingTabs") == nullptr);
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 3);
        QCOMPARE(qRound(toneLevel(slice(samplesOf(driver.audio(), 1), {0.2, 1.8}, 8000), 900, 8000)), -14);
        QVERIFY(driver.textOf("notice").contains("16000 Hz"));
    }

    void aRunningEditStaysWithItsRecording() {
        Driver driver;
        cutTwo(driver);
        std::promise<void> go;
        driver.editor().session.apply("Waiting", [started = go.get_future().share()] {
            started.wait();
            return std::vector{Edit(editKind("trim"), {{"to", 0.5}})};
        });
        QTest::keyClick(&driver.canvas(), Qt::Key_Tab, Qt::ControlModifier);
        const QString meanwhile = titles(driver);
        go.set_value();
        driver.settle();
        QCOMPARE(meanwhile, "[take.wav *] other.wav *");
        QCOMPARE(driver.audio().duration(), 2);
        QVERIFY(driver.textOf("notice").contains("other.wav: Kept"));
        driver.key(Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 0.5);
    }

    void aCrashLosesNoTab() {
        Driver driver;
        cutTwo(driver);
        driver.restart(driver.path("take.wav"));
        driver.click("recoverAll");
        std::vector<Seconds> lengths;
        for (int tab = 0; tab < 3; ++tab) {
            lengths.push_back(driver.audio().duration());
            driver.key(Qt::Key_Tab, Qt::ControlModifier);
        }
        std::ranges::sort(lengths);
        QVERIFY((lengths == std::vector<Seconds>{2, 3, 4.5}));
    }

    void quittingAsksForEachAndACancelGivesUpNothing() {
        Driver driver;
        cutTwo(driver);
        driver.key(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(driver.find<QMessageBox>()->text().contains("take.wav"));
        driver.click("discard");
        QVERIFY(driver.find<QMessageBox>()->text().contains("other.wav"));
        driver.key(Qt::Key_Escape);
        QCOMPARE(titles(driver), "take.wav * [other.wav *]");
        for (int tab = 0; tab < 2; ++tab) {
            driver.key(Qt::Key_W, Qt::ControlModifier);
            driver.click("discard");
        }
        QVERIFY(!driver.editor().session.isOpen());
        driver.waitFor([&] { return std::filesystem::is_empty(driver.path("recovery")); });
    }

    void aLessonHasItsOwnTabAndKeepsItsStep() {
        Driver driver;
        cutTwo(driver);
        driver.choose("lesson-beats");
        driver.key(Qt::Key_PageDown);
        QVERIFY(driver.textOf("lesson").contains("Step 2"));
        driver.key(Qt::Key_PageUp, Qt::ControlModifier);
        QVERIFY(driver.find("lesson") == nullptr);
        QCOMPARE(driver.editor().viewport.paneCount(), 1);
        driver.key(Qt::Key_PageDown, Qt::ControlModifier);
        QVERIFY(driver.textOf("lesson").contains("Step 2"));
        driver.choose("closeLesson");
        QCOMPARE(titles(driver), "take.wav * [other.wav *]");
    }

    void aProjectThatIsOpenComesForwardInsteadOfOpeningTwice() {
        Driver driver;
        cutTwo(driver);
        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.enter("work");
        driver.key(Qt::Key_Tab, Qt::ControlModifier);
        driver.key(Qt::Key_O, Qt::ControlModifier);
        driver.enter("work.abrush");
        QCOMPARE(titles(driver), "take.wav * [work.abrush]");
    }
};

AUDIOBRUSH_TEST(TabsTest)

} // namespace ab::test

#include "tabs_test.moc"
