#include "core/document/demo.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"
#include "tests/ui/driver.h"
#include "ui/canvas/seam_overlay.h"
#include "ui/text.h"

#include <QCheckBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTreeWidget>

namespace ab::test {

class SeamTest : public QObject {
    Q_OBJECT

    /// 3000 Hz with its octave, then after a break 3600 Hz, over a steady 1100 Hz.
    static Snapshot whistles() {
        return monoOf(sum(sum(glide(constantly(3000), during({0.3, 1.3}, 0.1), 3.5, {1, 0.5}),
                              glide(constantly(3600), during({2.2, 3.2}, 0.1), 3.5)),
                          sum(sine(1100, 0.1, 3.5, kToneRate), hiss(1e-3, 3.5))));
    }

    static Decibels levelIn(const Snapshot& audio, Hertz frequency, TimeRange time) {
        return toneLevel(slice(samplesOf(audio), time, audio.rate()), frequency, audio.rate());
    }

    static void awaitStep(Driver& driver, const std::function<void()>& act) {
        const Snapshot before = driver.audio();
        act();
        driver.waitFor([&] { return !driver.audio().sameState(before); });
        driver.settle();
    }

    static bool seamShownAt(Driver& driver, PathPoint point) {
        const QImage near = driver.canvas().grab({driver.pointOf(point) - QPoint(0, 3), QSize(1, 7)}).toImage();
        for (int y = 0; y < near.height(); ++y) {
            if (near.pixelColor(0, y).green() > near.pixelColor(0, y).red() + 40) {
                return true;
            }
        }
        return false;
    }

    static QTreeWidget& awaitRows(Driver& driver, const char* name) {
        QTreeWidget& list = *driver.find<QTreeWidget>(name);
        driver.waitFor([&] { return list.topLevelItemCount() > 0; });
        return list;
    }

private slots:
    void oneClickRemovesTheDemonstrationsWhistle() {
        Driver driver;
        driver.open(demoDocument(sharedStore()).audio());
        const Snapshot demo = driver.audio();
        driver.key(Qt::Key_E);
        awaitStep(driver, [&] { driver.drag({{3, demoWhistleFrequency(3) + 60}}); });
        for (const Seconds time : {2.4, 4.2, 6.1}) {
            const TimeRange around{time - 0.01, time + 0.01};
            QCOMPARE_LT(levelIn(driver.audio(), demoWhistleFrequency(time), around),
                        levelIn(demo, demoWhistleFrequency(time), around) - 30);
        }
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.audio().sameState(demo));
    }

    void hoveringShowsTheSeamAndChangesNothing() {
        Driver driver;
        driver.open(whistles());
        driver.key(Qt::Key_E);
        QVERIFY(!seamShownAt(driver, {0.5, 3000}));
        driver.move(driver.pointOf({1, 3000}) + QPoint(0, 5));
        driver.waitFor([&] { return seamShownAt(driver, {0.5, 3000}); });
        QVERIFY(!seamShownAt(driver, {2.7, 3600}));
        driver.drag({{1.8, 5000}});
        driver.waitFor([&] { return driver.textOf("notice").contains("no tone"); });
        QCOMPARE(driver.history().position(), 0);
    }

    void aPinRedoesTheStepWithTheLongerSeam() {
        Driver driver;
        driver.open(whistles());
        driver.key(Qt::Key_E);
        driver.click("attenuate");
        awaitStep(driver, [&] { driver.drag({{0.8, 3000}}); });
        QCOMPARE(qRound(levelIn(driver.audio(), 3600, {2.4, 3})), -20);
        awaitStep(driver, [&] { driver.drag({{2.7, 3600}}, Qt::ControlModifier); });
        QCOMPARE(driver.history().position(), 1);
        QCOMPARE(qRound(levelIn(driver.audio(), 3000, {0.5, 1.1})), -32);
        QCOMPARE(qRound(levelIn(driver.audio(), 3600, {2.4, 3})), -32);
        QCOMPARE(qRound(levelIn(driver.audio(), 1100, {0, 3.5})), -20);
    }

    void aDragTakesTheToneWithinItsCorridorOnly() {
        Driver driver;
        driver.open(whistles());
        driver.key(Qt::Key_E);
        awaitStep(driver, [&] { driver.drag({{1.5, 1150}, {1.8, 1060}, {2.1, 1130}}); });
        QCOMPARE_LT(levelIn(driver.audio(), 1100, {1.6, 2}), -65);
        QVERIFY((TimeRange{1.4, 2.2}.covers(changedTime(driver.history().original(), driver.audio()))));
    }

    void aSeamWithItsOvertonesBecomesASelection() {
        Driver driver;
        driver.open(whistles());
        driver.key(Qt::Key_E);
        driver.click("select");
        driver.drag({{0.8, 3000}});
        driver.waitFor([&] { return driver.editor().selection.shapes().size() == 2; });
        driver.drag({{2.7, 3600}}, Qt::ShiftModifier);
        driver.waitFor([&] { return driver.editor().selection.shapes().size() == 3; });
        driver.key(Qt::Key_M);
        driver.key(Qt::Key_Delete);
        QCOMPARE_LT(levelIn(driver.audio(), 6000, {0.5, 1.1}), -60);
        QCOMPARE_LT(levelIn(driver.audio(), 3600, {2.4, 3}), -60);
        QCOMPARE(qRound(levelIn(driver.audio(), 1100, {0, 3.5})), -20);
    }

    void aVerticalSeamRemovesAClick() {
        Signal sound = hiss(1e-3, 2);
        sound[kToneRate] = 0.9;
        Driver driver;
        driver.open(monoOf(sound));
        driver.key(Qt::Key_E);
        driver.click(driver.find("vertical")->findChild<QCheckBox*>(), {6, 8});
        awaitStep(driver, [&] { driver.drag({{1.008, 4000}}); });
        QCOMPARE_LT(std::ranges::max(samplesOf(driver.audio())), 0.02);
    }

    void partialsAreListedExportedAndRebuilt() {
        const auto mode = [](Hertz frequency, Seconds t60) {
            return glide(
                constantly(frequency), [=](Seconds t) { return 0.2 * std::pow(10, -3 * t / t60); }, 2);
        };
        Driver driver;
        driver.open(monoOf(sum(sum(mode(800, 2), mode(2200, 0.5)), hiss(1e-4, 2))));
        driver.choose("partialsPanelTab");
        driver.click("findPartialsButton");
        const QTreeWidget& list = awaitRows(driver, "partialsPanelList");
        QCOMPARE(list.topLevelItemCount(), 2);
        QCOMPARE(list.topLevelItem(0)->text(0), "800.0 Hz");
        QCOMPARE(list.topLevelItem(1)->text(2), "0.50 s");
        const auto exported = [&](const char* name) {
            driver.click("exportPartialsButton");
            driver.enter(qString(driver.path(name)));
            QFile file(qString(driver.path(name)));
            return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
        };
        QCOMPARE(exported("p.csv").count('\n'), 3);
        QCOMPARE(qRound(QJsonDocument::fromJson(exported("p.json"))["partials"][1]["hz"].toDouble()), 2200);

        driver.setNumber("semitones", "-12");
        driver.setNumber("stretch", "2");
        driver.click("previewResynthesisButton");
        QCOMPARE(driver.editor().monitor.audio().duration(), 4.0);
        driver.click("resynthesiseButton");
        QCOMPARE(driver.audio().duration(), 4.0);
        QCOMPARE_GT(levelIn(driver.audio(), 400, {0, 1}), levelIn(driver.audio(), 800, {0, 1}) + 50);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 2.0);
    }

    void untickedLinesOfHumStay() {
        Driver driver;
        driver.open(monoOf(sum(glide(constantly(60), constantly(0.01), 4, {1, 1, 1}), hiss(1e-4, 4))));
        driver.choose("humPanelTab");
        driver.click("findHumButton");
        QTreeWidget& list = awaitRows(driver, "humPanelList");
        QCOMPARE(list.topLevelItemCount(), 3);
        driver.click("previewHumButton");
        QCOMPARE_LT(levelIn(driver.editor().monitor.audio(), 120, {0, 4}), -90);
        const QRect row = list.visualItemRect(list.topLevelItem(1));
        driver.click(list.viewport(), {row.left() + 9, row.center().y()});
        QCOMPARE(qRound(levelIn(driver.editor().monitor.audio(), 120, {0, 4})), -40);
        QCOMPARE(driver.history().position(), 0);
        driver.click("removeHumButton");
        QCOMPARE(qRound(levelIn(driver.audio(), 120, {0, 4})), -40);
        QCOMPARE_LT(levelIn(driver.audio(), 180, {0, 4}), -90);
    }

    void aPickedLineBecomesTheFundamental() {
        Driver driver;
        driver.open(monoOf(sum(glide(constantly(777), constantly(0.01), 3, {1, 1}), hiss(1e-4, 3))));
        driver.choose("humPanelTab");
        driver.click("pickHumButton");
        driver.drag({{1.5, 800}});
        QCOMPARE(awaitRows(driver, "humPanelList").topLevelItem(1)->text(1), "2");
        QCOMPARE(driver.history().position(), 0);
        driver.click("removeHumButton");
        QCOMPARE_LT(levelIn(driver.audio(), 1554, {0, 3}), -90);
    }
};

AUDIOBRUSH_TEST(SeamTest)

} // namespace ab::test

#include "seam_test.moc"
