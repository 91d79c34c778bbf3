#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/menus/command_list.h"
#include "ui/text.h"

#include <QAccessible>
#include <QListWidget>
#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QTreeWidget>

#include <set>

namespace ab::test {

/// What holds for the window as a whole: its menus, keys, names and memory.
class WindowTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Snapshot toneInNoise() {
        return snapshotOf({sum(sine(3000, 0.25, 2, kRate), whiteNoise(0.001, 2 * kRate, 1))}, kRate);
    }

private slots:
    void everyActionIsInAMenuWithHelpAndAKeyOfItsOwn() {
        Driver driver;
        const std::vector<MenuEntry> entries = menuEntries(*driver.window().menuBar());
        std::set<QKeySequence> keys;
        for (const MenuEntry& entry : entries) {
            const QByteArray name = entry.action->objectName().toUtf8();
            QVERIFY2(!entry.action->statusTip().isEmpty(), name);
            QVERIFY2(entry.action->toolTip().contains(keyText(*entry.action).toHtmlEscaped()), name);
            for (const QKeySequence& key : entry.action->shortcuts()) {
                QVERIFY2(keys.insert(key).second, name);
            }
        }
        for (const QAction* action : driver.window().findChildren<QAction*>()) {
            const auto isIt = [action](const MenuEntry& entry) { return entry.action == action; };
            const bool qts = action->objectName().isEmpty() || action->objectName().startsWith("_q_");
            QVERIFY2(qts || std::ranges::any_of(entries, isIt), qPrintable(action->objectName()));
        }
    }

    void everyControlHasANameForScreenReaders() {
        Driver driver;
        driver.open(toneInNoise());
        QStringList nameless;
        int controls = 0;
        for (QWidget* widget : driver.window().centralWidget()->findChildren<QWidget*>()) {
            const bool control = widget->focusPolicy() != Qt::NoFocus || widget->inherits("QSlider");
            const QWidget* parent = widget->parentWidget();
            const bool part = parent->inherits("QAbstractSpinBox") || parent->inherits("QAbstractItemView") ||
                              widget->window() != &driver.window();
            if (control && !part) {
                ++controls;
                // On Linux, Qt names a combo box by its choice, and leaves its accessible name to the relations.
                const QString name = widget->inherits("QComboBox")
                                         ? widget->accessibleName()
                                         : QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                if (name.isEmpty()) {
                    nameless << QString("%1 %2 in %3")
                                    .arg(widget->metaObject()->className(), widget->objectName(),
                                         parent->metaObject()->className());
                }
            }
        }
        QVERIFY(controls > 100);
        QCOMPARE(nameless.join('\n'), QString());
    }

    void theCommandListFindsByAnyWordAndRuns() {
        Driver driver;
        driver.open(toneInNoise());
        const auto search = [&](const QString& words) {
            driver.key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
            driver.enter(words);
        };
        search("erase"); // nothing is selected
        QVERIFY(driver.find<CommandList>() != nullptr);
        driver.key(Qt::Key_Escape);
        search("no such thing");
        QVERIFY(driver.find<QTreeWidget>("commandList")->topLevelItem(0)->text(0).contains("No command matches"));
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.history().position(), 0);

        search("whistle REMOVE");
        QVERIFY(driver.find<CommandList>() == nullptr);
        QVERIFY(toneLevel(samplesOf(driver.audio()), 3000, kRate) < -50);
        search("noise reduction");
        QVERIFY(driver.find("noiseOrigin") != nullptr);
        search("de-click");
        QVERIFY(driver.find("sensitivity") != nullptr);
        search("back one step"); // from its help
        QCOMPARE(driver.history().position(), 0);
    }

    void aRegionIsMadeByKeysAlone() {
        Driver driver;
        driver.open(toneInNoise());
        const SelectionModel& selection = driver.editor().selection;
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.enter("0:00.5\t1.25 s\t2000 Hz\t4kHz");
        QCOMPARE(driver.history().position(), 0); // the letters were no shortcuts
        const Box typed{{0.5, 1.25}, {2000, 4000}};
        QCOMPARE(selection.bounds(), typed);

        driver.key(Qt::Key_Right, Qt::AltModifier);
        QVERIFY(selection.bounds().time.begin > 0.51);
        QVERIFY(std::abs(selection.bounds().time.size() - 0.75) < 1e-9);
        driver.key(Qt::Key_Up, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(std::abs(selection.bounds().band.begin - 2000) < 1e-6);
        QVERIFY(selection.bounds().band.end > 4010);

        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_Right);
        driver.key(Qt::Key_I, Qt::ShiftModifier);
        driver.key(Qt::Key_Right);
        driver.key(Qt::Key_Right);
        driver.key(Qt::Key_O, Qt::ShiftModifier);
        QCOMPARE(selection.bounds().time.begin, 0.1);
        QCOMPARE(selection.bounds().time.end, 0.3);
        driver.key(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(rms(slice(samplesOf(driver.audio()), {0.1, 0.3}, kRate)), 0.0);

        driver.key(Qt::Key_A, Qt::ShiftModifier);
        QCOMPARE(selection.bounds(), Box());
    }

    void aNumberBoxLeavesUndoToTheWindowAndEscGivesUpTyping() {
        Driver driver;
        driver.open(toneInNoise());
        driver.setNumber("from", "1");
        driver.key(Qt::Key_G);
        QCOMPARE(driver.history().position(), 1);
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.history().position(), 0);
        driver.key(Qt::Key_0);
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.editor().selection.bounds().time.begin, 1.0);
        driver.key(Qt::Key_Delete);
        QCOMPARE(driver.history().position(), 1);
    }

    void theFirstStartAloneGivesHints() {
        Driver driver;
        QSettings().clear();
        driver.restart();
        QVERIFY(driver.textOf("welcome").contains("wavy whistle"));
        driver.key(Qt::Key_J);
        driver.drag({{3, 5000}, {3.5, 5200}});
        QVERIFY(driver.textOf("welcome").contains("Hold C"));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.restart(driver.write("take.wav", toneInNoise()));
        QVERIFY(driver.find("welcome") == nullptr);

        driver.choose("firstSteps");
        driver.click("openDemoButton");
        QVERIFY(driver.textOf("welcome").contains("wavy whistle"));
        const TabId demonstration = driver.editor().session.frontTab();
        driver.key(Qt::Key_Tab, Qt::ControlModifier);
        driver.choose("openDemo");
        QCOMPARE(driver.editor().session.frontTab(), demonstration);
    }

    void theLayoutIsRememberedAndReset() {
        Driver driver;
        driver.open(toneInNoise());
        const int usual = driver.find("history")->width();
        QSplitterHandle* handle = driver.find<QSplitter>("sideBar")->handle(1);
        QTest::mousePress(handle, Qt::LeftButton);
        QTest::mouseMove(handle, handle->rect().center() - QPoint(120, 0));
        QTest::mouseRelease(handle, Qt::LeftButton);
        const int widened = driver.find("history")->width();
        QVERIFY(widened > usual + 100);
        driver.key(Qt::Key_F4);
        driver.key(Qt::Key_Q, Qt::ControlModifier);

        driver.restart(driver.path("take.wav"));
        QVERIFY(driver.find("history") == nullptr);
        driver.key(Qt::Key_2, Qt::AltModifier); // a panel brings the side bar back
        QCOMPARE(driver.find("history")->width(), widened);
        driver.choose("resetLayout");
        QCOMPARE(driver.find("history")->width(), usual);

        driver.choose("denoise"); // its four buttons are the widest row of all
        const int needed = driver.find("history")->width();
        driver.key(Qt::Key_Q, Qt::ControlModifier);
        driver.restart(driver.path("take.wav"));
        QCOMPARE(driver.find("history")->width(), needed);
    }
};

AUDIOBRUSH_TEST(WindowTest)

} // namespace ab::test

#include "window_test.moc"
