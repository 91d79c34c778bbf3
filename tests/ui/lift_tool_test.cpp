#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"
#include "tests/ui/driver.h"
#include "ui/model/clipboard.h"
#include "ui/model/template_model.h"

namespace ab::test {

class LiftToolTest : public QObject {
    Q_OBJECT

    /// A voice, with a ring from 1.2 to 1.6 s and a beep from 3.6 to 4 s.
    static Snapshot rung() {
        return monoOf(
            sum(babble(5), sum(ring({1.2, 1.6}, 0.03, 5), glide(constantly(2900), during({3.6, 4}, 0.03), 5))));
    }

    /// Against the ring's level.
    static Decibels lineOf(const Snapshot& audio, Hertz line, TimeRange time = {1.25, 1.55}) {
        return toneLevel(slice(samplesOf(audio), time, kToneRate), line, kToneRate) - decibelsOf(0.03);
    }

    static void along(Driver& driver, Hertz line, Qt::KeyboardModifiers modifiers = {}) {
        driver.drag({{1.2, line}, {1.4, line}, {1.6, line}}, modifiers);
    }

    /// Covers the ring with one wide stroke.
    static void liftRing(Driver& driver) {
        driver.open(rung());
        driver.key(Qt::Key_J);
        driver.setNumber("size", "130");
        driver.drag({{1.4, 1100}, {1.4, 2000}, {1.4, 3400}});
    }

private slots:
    void theToolLiftsWhatALooseStrokeCovers() {
        Driver driver;
        liftRing(driver);
        QCOMPARE(driver.history().current().title, "Lift");
        QCOMPARE_LT(lineOf(driver.audio(), 2470), -20);
        const TimeRange time{1.1, 1.7};
        QCOMPARE_GT(snr(slice(babble(5), time, kToneRate), slice(samplesOf(driver.audio()), time, kToneRate)), 10);
        QVERIFY(TimeRange({0.8, 2}).covers(changedTime(driver.history().original(), driver.audio())));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.audio().sameState(driver.history().original()));
    }

    void strokesAndTheStrengthRefineTheSameStep() {
        Driver driver;
        driver.open(rung());
        driver.key(Qt::Key_J);
        driver.setNumber("size", "24");
        along(driver, 2470);
        QCOMPARE_LT(lineOf(driver.audio(), 2470), -15);
        QCOMPARE_GT(lineOf(driver.audio(), 3310), -0.5);
        along(driver, 1690);
        along(driver, 3310, Qt::ShiftModifier);
        along(driver, 2470, Qt::ControlModifier);
        QCOMPARE_GT(lineOf(driver.audio(), 2470), -0.5);
        QCOMPARE_LT(lineOf(driver.audio(), 3310), -15);
        along(driver, 2470, Qt::ShiftModifier);
        QCOMPARE_LT(lineOf(driver.audio(), 2470), -15);
        QCOMPARE_LT(lineOf(driver.audio(), 1690), -15);

        const Decibels usual = lineOf(driver.audio(), 1690);
        driver.setNumber("strength", "5");
        driver.waitFor([&] { return lineOf(driver.audio(), 1690) > usual + 6; });
        QCOMPARE(driver.history().steps().size(), size_t{2});

        const Snapshot refined = driver.audio();
        driver.restart();
        driver.key(Qt::Key_Return);
        QVERIFY(identical(driver.audio(), refined));
        QCOMPARE(driver.history().steps().size(), size_t{2});
    }

    void anotherSoundOrEscBeginsAnotherStep() {
        Driver driver;
        liftRing(driver);
        driver.drag({{3.8, 1100}, {3.8, 3400}});
        QCOMPARE(driver.history().position(), 2);
        driver.key(Qt::Key_Escape);
        driver.drag({{3.8, 2470}}, Qt::ShiftModifier);
        QVERIFY(driver.textOf("notice").contains("Lift a sound first"));
        driver.drag({{3.8, 2470}});
        QCOMPARE(driver.history().position(), 3);
    }

    void theLiftedSoundIsTurnedDownSoloedCopiedAndMadeATemplate() {
        Driver driver;
        liftRing(driver);
        driver.choose("liftSolo");
        QCOMPARE(rms(slice(samplesOf(driver.audio()), {2.5, 5}, kToneRate)), 0.0);
        driver.choose("liftDown12");
        QCOMPARE_LT(std::abs(lineOf(driver.audio(), 2470) + 12), 1.5);
        driver.choose("liftRemove");
        QCOMPARE(driver.history().steps().size(), size_t{2});

        const TemplateModel& templates = *driver.editor().templates;
        driver.choose("liftTemplate");
        driver.waitFor([&] { return templates.searched() && !templates.searching(); });
        const std::vector<float> marked = templates.clip().mono();
        QCOMPARE_GT(toneLevel({marked.begin(), marked.end()}, 2470, kToneRate), decibelsOf(0.03) - 6);

        driver.choose("liftCopy");
        driver.waitFor([&] { return driver.editor().clipboard->copy().has_value(); });
        const Seconds later = 2.2 - driver.editor().clipboard->copy()->bounds().time.begin;
        driver.editor().transport.seek(2.2);
        driver.key(Qt::Key_V, Qt::ControlModifier);
        const TimeRange pasted{1.25 + later, 1.55 + later};
        QCOMPARE_GT(lineOf(driver.audio(), 2470, pasted), -1);
        const Signal voice = slice(babble(5), pasted, kToneRate);
        const Signal heard = slice(samplesOf(driver.audio()), pasted, kToneRate);
        QCOMPARE_GT(std::inner_product(voice.begin(), voice.end(), heard.begin(), 0.0),
                    0.8 * std::inner_product(voice.begin(), voice.end(), voice.begin(), 0.0));
    }

    void theRepairPanelPreviewsALiftOfTheSelection() {
        Driver driver;
        driver.open(rung());
        driver.key(Qt::Key_J);
        const Monitor& monitor = driver.editor().monitor;
        driver.key(Qt::Key_J, Qt::ShiftModifier);
        QVERIFY(!driver.find("applyRepairButton")->isEnabled());
        driver.key(Qt::Key_M);
        driver.drag({{1.1, 800}, {1.7, 4000}});
        driver.key(Qt::Key_P, Qt::ShiftModifier);
        QVERIFY(lineOf(monitor.audio(), 2470) < -20 && !driver.history().canUndo());
        driver.key(Qt::Key_R);
        QCOMPARE_GT(lineOf(monitor.audio(), 2470), -1);
        driver.click("applyRepairButton");

        driver.key(Qt::Key_J);
        driver.setNumber("size", "24");
        along(driver, 2470, Qt::ControlModifier);
        QCOMPARE_GT(lineOf(driver.audio(), 2470), -0.5);
        QCOMPARE_LT(lineOf(driver.audio(), 3310), -20);
        QCOMPARE(driver.history().position(), 1);
    }
};

AUDIOBRUSH_TEST(LiftToolTest)

} // namespace ab::test

#include "lift_tool_test.moc"
