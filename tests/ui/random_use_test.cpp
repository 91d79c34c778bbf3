#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/menus/command_list.h"
#include "ui/text.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QListView>
#include <QMenuBar>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

#include <random>

namespace ab::test {
namespace {

/// Presses, drags, types and clicks at random, without waiting for the window's jobs.
class RandomUser {
public:
    RandomUser(Driver& driver, unsigned seed) : driver_(driver), random_(seed) {}

    void act() {
        const int roll = below(100);
        if (roll < 30) {
            useMenus();
        } else if (roll < 70) {
            usePointer();
        } else if (roll < 75) {
            const QPoint at = somewhereOn(driver_.canvas());
            QWheelEvent wheel(at, at, {}, {0, 120 * (below(7) - 3)}, {}, modifiers(), Qt::NoScrollPhase, false);
            QApplication::sendEvent(&driver_.canvas(), &wheel);
        } else {
            useControls();
        }
        if (below(3) == 0) { // drawing takes most of the time
            QApplication::processEvents();
        }
        closeDialogs();
    }

    /// Works the switch of a step, or opens it, so that its settings are among the controls.
    void reviseAStep() {
        auto* list = driver_.window().findChild<QListView*>("historyList");
        if (const int rows = list->model()->rowCount(); rows > 1) {
            const QModelIndex index = list->model()->index(1 + below(rows - 1), 0);
            list->scrollTo(index);
            const QRect row = list->visualRect(index);
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {row.left() + 10, row.center().y()});
            if (below(2) == 0) {
                QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, row.center());
                QTest::mouseDClick(list->viewport(), Qt::LeftButton, {}, row.center());
            }
        }
    }

    void letGo() {
        if (held_ != Qt::NoButton) {
            driver_.release(pointer_, {}, std::exchange(held_, Qt::NoButton));
        }
    }

    /// A tool's own job may yet bring an edit, a name that is being typed becomes a step, and a dialog that has been
    /// closed may still take the keys from the window.
    void comeToRest() {
        const auto* jobs = driver_.window().findChild<JobIndicator*>();
        for (int round = 0; round < 3; ++round) {
            QApplication::processEvents();
            driver_.waitFor([&] { return !jobs->busy(); });
            closeDialogs();
            driver_.canvas().setFocus();
        }
    }

    void closeDialogs() {
        for (QWidget* top : QApplication::topLevelWidgets()) {
            if (top != &driver_.window() && top->isVisible()) {
                QTest::keyClick(top, Qt::Key_Escape);
                top->close();
            }
        }
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (!driver_.window().isActiveWindow()) {
            driver_.window().activateWindow();
            driver_.waitFor([&] { return driver_.window().isActiveWindow(); });
        }
    }

private:
    int below(qsizetype count) { return static_cast<int>(random_() % count); }
    QPoint somewhereOn(const QWidget& widget) { return {below(widget.width() + 1), below(widget.height() + 1)}; }

    Qt::KeyboardModifiers modifiers() {
        constexpr std::array kKeys{Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier};
        return below(4) == 0 ? kKeys.at(below(kKeys.size())) : Qt::NoModifier;
    }

    /// Whether it would put another recording, or none, in place of the one that is to come back.
    static bool leaves(const QString& action) {
        return action.startsWith("lesson-") || action.startsWith("newSi") || action.startsWith("openDemo") ||
               action == "quit" || action == "close" || action == "recentFile";
    }

    void useMenus() {
        std::vector<MenuEntry> entries = menuEntries(*driver_.window().menuBar());
        std::erase_if(entries, [](const MenuEntry& entry) {
            return !entry.action->isEnabled() || leaves(entry.action->objectName());
        });
        // Most actions only move the view, so the tools and the edits get more than their share.
        if (below(2) == 0) {
            std::erase_if(entries, [](const MenuEntry& entry) {
                return !QStringList{"Edit", "Repair", "Tools"}.contains(entry.menus.front());
            });
        }
        QAction* action = entries[below(std::ssize(entries))].action;
        if (action->shortcut().isEmpty()) {
            auto* menu = qobject_cast<QMenu*>(action->parent());
            menu->popup(driver_.window().pos());
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        } else {
            QWidget* focus = QApplication::focusWidget();
            QTest::keySequence(focus != nullptr ? focus : &driver_.window(), action->shortcut());
        }
    }

    /// One part of a drag, so that keys and clicks fall in the middle of it too.
    void usePointer() {
        if (held_ == Qt::NoButton) {
            pointer_ = somewhereOn(driver_.canvas());
            held_ = below(10) == 0 ? Qt::MiddleButton : Qt::LeftButton;
            driver_.press(pointer_, modifiers(), held_);
        } else if (below(2) == 0) {
            pointer_ += QPoint(below(301) - 150, below(201) - 100);
            driver_.move(pointer_, modifiers());
        } else {
            letGo();
        }
    }

    void useControls() {
        QList<QWidget*> controls = driver_.window().centralWidget()->findChildren<QWidget*>();
        controls.removeIf([](const QWidget* widget) {
            const bool control = widget->inherits("QAbstractButton") || widget->focusPolicy() != Qt::NoFocus ||
                                 widget->inherits("QSlider") || widget->hasMouseTracking();
            return !control || !widget->isVisible() || !widget->isEnabled() || leaves(widget->objectName());
        });
        QWidget* control = controls[below(controls.size())];
        if (auto* box = qobject_cast<QAbstractSpinBox*>(control)) {
            const QStringList numbers{"0", "0.001", "0.3", "0:00.5", "1",    "2",
                                      "7", "-20",   "50",  "440",    "3999", "999999"};
            box->setFocus();
            QTest::keyClicks(box, numbers[below(numbers.size())]);
            QTest::keyClick(box, Qt::Key_Return);
        } else if (qobject_cast<QComboBox*>(control) != nullptr) {
            QTest::keyClick(control, below(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        } else if (const auto* button = qobject_cast<QPushButton*>(control);
                   button != nullptr && button->menu() != nullptr) {
            // The click does not return until the button's menu has closed.
            QMenu* menu = button->menu();
            QTimer::singleShot(0, menu, [this, menu] {
                QTest::mouseClick(menu, Qt::LeftButton, {}, somewhereOn(*menu));
                menu->close();
            });
            QTest::mouseClick(control, Qt::LeftButton);
        } else {
            const auto* list = qobject_cast<QAbstractItemView*>(control);
            QWidget* target = list != nullptr ? list->viewport() : control;
            QTest::mouseClick(target, Qt::LeftButton, {}, somewhereOn(*target));
        }
    }

    Driver& driver_;
    std::mt19937 random_;
    QPoint pointer_;
    Qt::MouseButton held_ = Qt::NoButton;
};

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

    /// A second of hum, a beep that comes twice, a whistle and noise.
    static Snapshot take() {
        constexpr int kRate = 8000;
        Signal left = sum(sum(sine(50, 0.1, 1, kRate), sine(2300, 0.05, 1, kRate)), whiteNoise(0.01, kRate, 1));
        const Signal beep = sine(1000, 0.3, 0.1, kRate);
        for (const int start : {1000, 5000}) {
            std::transform(beep.begin(), beep.end(), left.begin() + start, left.begin() + start, std::plus());
        }
        return snapshotOf({left, sum(scaled(left, 0.5), whiteNoise(0.01, kRate, 2))}, kRate);
    }

private slots:
    /// AUDIOBRUSH_SEED gives other runs.
    void undoLeadsBackToTheVeryOriginal_data() {
        QTest::addColumn<int>("seed");
        const int first = qEnvironmentVariableIntValue("AUDIOBRUSH_SEED");
        for (int seed = first; seed < first + 4; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void undoLeadsBackToTheVeryOriginal() {
        constexpr int kActions = 600;
        QFETCH(int, seed);
        Driver driver;
        driver.window().resize(900, 640);
        driver.open(take(), "pcm16");
        const Snapshot original = driver.audio();
        const Session& session = driver.editor().session;
        int changes = 0;
        int revisions = 0;
        const auto counting = connect(&session, &Session::changed, [&] {
            ++changes;
            revisions += driver.history().undoesRevision() ? 1 : 0;
        });

        RandomUser user(driver, seed);
        for (int done = 1; done <= kActions; ++done) {
            user.act();
            if (done % 20 == 0) {
                user.reviseAStep();
            }
            if (done % 10 == 0) { // or Esc would cancel most edits while they wait
                driver.waitFor([&] { return !driver.editor().session.jobs().busy(); });
            }
        }
        user.letGo();
        user.comeToRest();
        disconnect(counting);
        QCOMPARE_GE(changes, 5);
        QCOMPARE_GE(revisions, 1);

        const Snapshot reached = driver.audio();
        const auto press = [&](Qt::KeyboardModifiers modifiers) {
            user.closeDialogs();
            QTest::keyClick(&driver.canvas(), Qt::Key_Z, modifiers);
            driver.waitFor([&] { return !driver.editor().session.jobs().busy(); });
        };
        int undone = 0;
        for (; driver.history().canUndo() && undone < kActions; ++undone) {
            press(Qt::ControlModifier);
        }
        QCOMPARE(driver.history().position(), 0);
        QVERIFY(identical(driver.audio(), original));
        QVERIFY(session.document().labels().empty());
        QVERIFY(!session.hasUnsavedWork());
        for (; undone > 0; --undone) {
            press(Qt::ControlModifier | Qt::ShiftModifier);
        }
        QVERIFY(identical(driver.audio(), reached));
    }
};

AUDIOBRUSH_TEST(RandomUseTest)

} // namespace ab::test

#include "random_use_test.moc"
