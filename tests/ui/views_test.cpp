#include "core/edit/recipe.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

namespace ab::test {

class ViewsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    static Arguments lastArguments(Driver& driver) {
        return parseRecipe(recipeText(driver.history().recipeEntries())).back().arguments();
    }

    static void choose(Driver& driver, Qt::Key key) {
        driver.key(key, Qt::ControlModifier);
        driver.waitFor([&] { return !driver.editor().viewChoice.jobs().busy(); });
        driver.settle();
    }

private slots:
    void theBrushOnTheConstantQViewTakesOutOneBassNoteAndAProjectKeepsTheView() {
        Driver driver;
        driver.open(snapshotOf({sum(sine(55, 0.2, 4, kRate), sine(82.4, 0.2, 4, kRate))}, kRate));
        const auto keyboardLightness = [&] {
            const QPoint onC = driver.pointOf({0, 523.3});
            return qGray(driver.canvas().grab().toImage().pixel(onC - QPoint(9, 0)));
        };
        QCOMPARE_LT(keyboardLightness(), 150);
        choose(driver, Qt::Key_3);
        QCOMPARE(driver.editor().viewport.raster().scale, FrequencyScale::Log);
        QCOMPARE_GT(keyboardLightness(), 150);

        driver.key(Qt::Key_B);
        driver.setNumber("size", "40");
        driver.drag({{0.5, 82.4}, {3.5, 82.4}});
        QCOMPARE(lastArguments(driver).word("frame"), "constant-q");
        const Signal after = slice(samplesOf(driver.audio()), {1.5, 2.5}, kRate);
        QCOMPARE_LT(toneLevel(after, 82.4, kRate), -60);
        QCOMPARE_LT(std::abs(toneLevel(after, 55, kRate) - decibelsOf(0.2)), 0.1);

        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.enter(QString::fromStdString(driver.path("bass.abrush")));
        driver.restart(driver.path("bass.abrush"));
        QCOMPARE(driver.editor().viewChoice.chosen().word("view"), "constant-q");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), driver.history().original()));
    }

    void aSelectionIsErasedInTheAdaptiveFrameWhoseWindowsCanBeShown() {
        Signal signal = sine(300, 0.1, 1, kRate);
        signal[kRate / 2] += 0.8;
        Driver driver;
        driver.open(snapshotOf({signal}, kRate));
        choose(driver, Qt::Key_4);
        const auto markOverTheClick = [&] {
            const QPoint top(driver.pointOf({0.5, 0}).x(), qRound(driver.canvas().plots().top()) + 2);
            const QImage image = driver.canvas().grab().toImage();
            return std::max({qBlue(image.pixel(top - QPoint(1, 0))), qBlue(image.pixel(top)),
                             qBlue(image.pixel(top + QPoint(1, 0)))});
        };
        QCOMPARE_LT(markOverTheClick(), 125);
        driver.key(Qt::Key_3, Qt::AltModifier);
        driver.click(driver.find("windows")->findChild<QAbstractButton*>(), {8, 8});
        driver.waitFor([&] { return markOverTheClick() > 130; });

        driver.key(Qt::Key_M);
        driver.drag({{0.49, 1000}, {0.51, 3500}});
        driver.key(Qt::Key_Delete);
        QCOMPARE(lastArguments(driver).word("frame"), "adaptive");
        QVERIFY((TimeRange{0.45, 0.55}.covers(changedTime(driver.history().original(), driver.audio()))));
    }

    void strokesOnTheReassignedViewGoToTheLevelBeneath() {
        Driver driver;
        driver.open(snapshotOf({sine(1000, 0.3, 2, kRate)}, kRate));
        choose(driver, Qt::Key_5);
        QCOMPARE(driver.editor().viewChoice.chosen().word("view"), "reassigned");
        driver.key(Qt::Key_B);
        driver.drag({{0.5, 1000}, {1.5, 1000}});
        QCOMPARE(lastArguments(driver).word("frame"), "gabor");
        QCOMPARE(lastArguments(driver).number("band"), driver.editor().viewport.band());
        QCOMPARE_LT(toneLevel(slice(samplesOf(driver.audio()), {0.7, 1.3}, kRate), 1000, kRate), -50);
    }
};

AUDIOBRUSH_TEST(ViewsTest)

} // namespace ab::test

#include "views_test.moc"
