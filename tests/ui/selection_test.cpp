#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/text.h"

#include <QListWidget>
#include <QTreeView>

namespace ab::test {

class SelectionTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Snapshot twoTones() {
        return snapshotOf({sum(sine(500, 0.25, 4, kRate), sine(3000, 0.25, 4, kRate))}, kRate);
    }

    /// In whole decibels against a tone of `twoTones`, and no lower than -80.
    static int change(const Snapshot& audio, Hertz frequency, TimeRange time) {
        return qRound(
            std::max(-80.0, toneLevel(slice(samplesOf(audio), time, kRate), frequency, kRate) - decibelsOf(0.25)));
    }

private slots:
    void shapesAddAndSubtractAndDeleteErasesThem() {
        Driver driver;
        driver.open(twoTones());
        driver.key(Qt::Key_F);
        driver.drag({{1, 2000}, {1.1, 4000}});
        driver.key(Qt::Key_I);
        driver.drag({{1, 100}, {2, 120}}, Qt::AltModifier);
        driver.key(Qt::Key_M);
        driver.drag({{3.8, 800}, {3, 200}}, Qt::ShiftModifier);
        driver.key(Qt::Key_Delete);
        QCOMPARE(change(driver.audio(), 3000, {0, 0.8}), -80);
        QCOMPARE(change(driver.audio(), 3000, {1.2, 1.8}), 0);
        QCOMPARE(change(driver.audio(), 3000, {2.2, 4}), -80);
        QCOMPARE(change(driver.audio(), 500, {0, 2.8}), 0);
        QCOMPARE(change(driver.audio(), 500, {3.2, 3.6}), -80);
    }

    void typedEdgesTakeGainAndKeepOnly() {
        Driver driver;
        driver.open(twoTones());
        driver.setNumber("from", "1");
        driver.setNumber("to", "3");
        driver.setNumber("low", "2000");
        driver.click("levelPanelEntry");
        driver.setNumber("db", "-9");
        driver.click("gainButton");
        QCOMPARE(change(driver.audio(), 3000, {1.2, 2.8}), -9);
        QCOMPARE(change(driver.audio(), 500, {1.2, 2.8}), 0);
        driver.setNumber("feather_s", "0.5");
        driver.key(Qt::Key_K);
        QCOMPARE(change(driver.audio(), 500, {1.2, 2.8}), -80);
        QCOMPARE(change(driver.audio(), 3000, {3.23, 3.27}), -6);
        QCOMPARE(rms(slice(samplesOf(driver.audio()), {3.7, 4}, kRate)), 0.0);
    }

    void aBoxIsResizedMovedInvertedAndClearedByAClick() {
        Driver driver;
        driver.open(twoTones());
        const SelectionModel& selection = driver.editor().selection;
        const auto spans = [&](Seconds from, Seconds to) {
            return std::abs(selection.bounds().time.begin - from) < 0.01 &&
                   std::abs(selection.bounds().time.end - to) < 0.01;
        };
        driver.key(Qt::Key_M);
        driver.drag({{1, 2000}, {2, 4000}});
        driver.drag({{2, 3000}, {2.5, 3100}});
        QVERIFY(spans(1, 2.5));
        driver.drag({{1.5, 3000}, {2, 3000}});
        QVERIFY(spans(1.5, 3));
        driver.key(Qt::Key_I, Qt::ControlModifier);
        driver.key(Qt::Key_Delete);
        QCOMPARE(change(driver.audio(), 3000, {1.7, 2.8}), 0);
        QCOMPARE(change(driver.audio(), 500, {0, 4}), -80);
        driver.key(Qt::Key_I, Qt::ControlModifier);
        QVERIFY(spans(1.5, 3));
        driver.drag({{0.5, 100}});
        QVERIFY(selection.empty());
        QCOMPARE_LT(std::abs(driver.editor().transport.cursor() - 0.5), 0.01);
    }

    void aClickWithCtrlInTheHistoryGoesToThatStep() {
        Driver driver;
        driver.open(twoTones());
        std::vector<Snapshot> states{driver.audio()};
        driver.key(Qt::Key_A, Qt::ControlModifier);
        for (const Qt::Key key : {Qt::Key_G, Qt::Key_G, Qt::Key_Delete}) {
            driver.key(key, key == Qt::Key_Delete ? Qt::ControlModifier : Qt::NoModifier);
            states.push_back(driver.audio());
        }
        auto* list = driver.find<QListView>("historyList");
        QCOMPARE(list->model()->index(1, 0).data(), "Gain −12 dB");
        for (const int row : {1, 3, 0, 2}) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, Qt::ControlModifier,
                              list->visualRect(list->model()->index(row, 0)).center());
            driver.settle();
            QVERIFY(identical(driver.audio(), states[row]));
        }
        driver.key(Qt::Key_G);
        QCOMPARE(list->model()->rowCount(), 4);
        QCOMPARE(change(driver.audio(), 500, {0, 4}), -36);
    }

    void aLabelAndItsFirstNameAreOneUndoStep() {
        Driver driver;
        driver.open(twoTones());
        const auto labels = [&] { return driver.editor().session.document().labels(); };
        driver.key(Qt::Key_N);
        driver.enter("Overture");
        QCOMPARE(driver.history().position(), 1);
        auto* list = driver.find<QTreeView>("labelList");
        const QPoint name = list->visualRect(list->model()->index(0, 0)).center();
        driver.click(list->viewport(), name);
        QTest::mouseDClick(list->viewport(), Qt::LeftButton, {}, name);
        driver.enter("Prelude");
        QCOMPARE(labels().at(0).name, "Prelude");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(labels().at(0).name, "Overture");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(labels().empty());
    }

    void labelsAreNamedExportedImportedRemovedAndUndone() {
        Driver driver;
        driver.open(twoTones());
        const auto labels = [&] { return driver.editor().session.document().labels(); };
        driver.setNumber("from", "1");
        driver.setNumber("high", "900");
        driver.key(Qt::Key_N);
        driver.enter("<b>cough & m");
        const Label cough{"<b>cough & m", {1, 4}, FrequencyRange{0, 900}};
        QVERIFY(labels() == std::vector{cough});

        driver.click("exportLabelsButton");
        driver.enter("marks");
        driver.click("importLabelsButton");
        driver.enter(qString(driver.path("marks.txt")));
        QVERIFY(labels() == std::vector(2, cough));

        driver.key(Qt::Key_D, Qt::ControlModifier);
        auto* list = driver.find<QTreeView>("labelList");
        driver.click(list->viewport(), list->visualRect(list->model()->index(1, 1)).center());
        QVERIFY(driver.editor().selection.bounds() == (Box{{1, 4}, {0, 900}}));
        driver.key(Qt::Key_Delete);
        QCOMPARE(labels().size(), size_t{1});
        QVERIFY(driver.audio().sameState(driver.history().original()));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(labels().size(), size_t{2});
    }
};

AUDIOBRUSH_TEST(SelectionTest)

} // namespace ab::test

#include "selection_test.moc"
