#include "tests/support/plugins.h"
#include "tests/support/rooms.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QComboBox>
#include <QListView>

namespace ab::test {

/// Plug-ins and the repairs of a voice, in the window.
class PluginsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static int change(const Snapshot& audio, Hertz tone, TimeRange time) {
        return qRound(toneLevel(slice(samplesOf(audio), time, kRate), tone, kRate) + 20);
    }

    static void openWith(Driver& driver, const char* id) {
        driver.open(snapshotOf({sum(sine(200, 0.1, 4, kRate), sine(1000, 0.1, 4, kRate))}, kRate));
        driver.key(Qt::Key_G, Qt::ShiftModifier);
        auto* list = driver.find<QComboBox>("plugins");
        driver.waitFor([&] { return list->count() > 0; });
        list->setFocus();
        QTest::keyClicks(list, list->itemText(list->findData(id)));
        QTest::keyClick(list, Qt::Key_Return);
        driver.settle();
    }

private slots:
    void initTestCase() { useTrialPlugins(); }

    void aPluginIsPreviewedAppliedAndChangedLater() {
        Driver driver;
        openWith(driver, kAmplifier);
        QTest::keyClick(driver.find("presets"), Qt::Key_Down);
        driver.drag({{1, 700}, {2, 2000}});
        driver.click("previewPluginButton");
        const Monitor& monitor = driver.editor().monitor;
        driver.waitFor([&] { return !monitor.showsDocument(); });
        QCOMPARE(change(monitor.audio(), 1000, {1.1, 1.9}), -20);
        driver.setNumber("port-gain", "-6");
        QCOMPARE(driver.find<QComboBox>("presets")->currentIndex(), -1); // they are no longer the preset's values
        driver.click("applyPluginButton");
        QCOMPARE(std::pair(change(driver.audio(), 1000, {1.1, 1.9}), change(driver.audio(), 200, {1.1, 1.9})),
                 std::pair(-6, 0));

        const auto* steps = driver.find<QListView>("historyList");
        driver.click(steps->viewport(), steps->visualRect(steps->model()->index(1, 0)).center());
        driver.choose("changeStep");
        driver.waitFor([&] { return driver.find("port-gain") != nullptr; });
        driver.setNumber("port-gain", "-12");
        driver.click("stepApply");
        QCOMPARE(change(driver.audio(), 1000, {1.1, 1.9}), -12);
    }

    void everyShortRepairPageShowsWholeAfterAShorterOne() {
        Driver driver;
        driver.open(snapshotOf({sine(200, 0.1, 1, kRate)}, kRate));
        for (const char* page : {"healEntry", "liftEntry", "dereverbEntry", "deplosiveEntry", "deessEntry"}) {
            driver.click("dewhistleEntry");
            driver.click(page);
            const QWidget* panel = driver.find("repairPanel");
            QVERIFY2(panel->height() <= panel->parentWidget()->height(), page);
        }
    }

    void anEqualiserIsPaintedOn() {
        Driver driver;
        openWith(driver, kEqualiser);
        driver.setNumber("port-mid", "-20");
        driver.click("pluginBrushButton");
        driver.drag({{1, 1000}, {2, 1000}});
        QCOMPARE_LT(change(driver.audio(), 1000, {1.1, 1.9}), -15);
        QCOMPARE(std::pair(change(driver.audio(), 1000, {2.5, 4}), change(driver.audio(), 200, {1.1, 1.9})),
                 std::pair(0, 0));
    }

    void aCrashingPluginIsNamedAndLosesNothing() {
        Driver driver;
        openWith(driver, "ladspa:1");
        driver.click("applyPluginButton");
        const Snapshot before = driver.audio();
        driver.setNumber("port-fault", "1");
        driver.click("applyPluginButton");
        QVERIFY(driver.textOf("notice").contains("“Faulty <b>half” crashed"));
        QVERIFY(driver.audio().sameState(before) && driver.history().position() == 1);
    }

    void theRoomIsTakenOffFromTheRepairPanel() {
        const Signal voice = glidingTalk(8, 8000);
        Driver driver;
        driver.open(snapshotOf({sum(voice, lateEchoOf(voice, 0.7, 8000, 1))}, 8000));
        driver.click("dereverbEntry");
        driver.key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE_GT(snr(voice, samplesOf(driver.audio())), 4);
    }
};

AUDIOBRUSH_TEST(PluginsTest)

} // namespace ab::test

#include "plugins_test.moc"
