#include "core/io/channel_layout.h"
#include "ui/menus/menus.h"
#include "ui/model/live_input.h"
#include "ui/text.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QKeyEvent>

namespace ab {
namespace {

/// Compares for as long as C is held, which a shortcut cannot do.
class CompareKey final : public QObject {
public:
    CompareKey(Monitor& monitor, QWidget* window) : QObject(&monitor), monitor_(monitor), window_(window) {
        qApp->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::WindowDeactivate && watched == window_) {
            monitor_.setComparing(false); // the release would go to another window
        }
        if (event->type() != QEvent::KeyPress && event->type() != QEvent::KeyRelease) {
            return false;
        }
        const auto* key = static_cast<QKeyEvent*>(event);
        const auto* target = qobject_cast<QWidget*>(watched);
        const bool pressed = event->type() == QEvent::KeyPress;
        const bool ours = target != nullptr && target->window() == window_ && !target->inherits("QLineEdit") &&
                          key->modifiers() == Qt::NoModifier;
        if (key->key() != Qt::Key_C || (pressed && !ours)) {
            return false;
        }
        if (!key->isAutoRepeat()) {
            monitor_.setComparing(pressed);
        }
        return pressed;
    }

private:
    Monitor& monitor_;
    QWidget* window_;
};

class PlayMenu {
    Q_DECLARE_TR_FUNCTIONS(PlayMenu)

public:
    static void addTransport(const Workbench& bench) {
        QMenu& menu = bench.playMenu;
        Transport& transport = bench.editor.transport;
        Viewport& viewport = bench.editor.viewport;
        LiveInput& input = *bench.editor.input;
        QAction* play = addCommand(
            menu,
            {"play", tr("&Play or Stop"), tr("Plays from the playhead, or the selection."), {Qt::Key_Space}, "play"},
            [&transport, &input] { input.inFront() ? input.finish() : transport.toggle(); });
        play->setAutoRepeat(false);
        const auto follow = [&transport, &input, &session = bench.editor.session, play] {
            play->setEnabled(session.isOpen() || input.inFront());
            play->setIcon(themeIcon(transport.playing() || input.inFront() ? "stop" : "play"));
        };
        QObject::connect(&transport, &Transport::changed, play, follow);
        QObject::connect(&input, &LiveInput::changed, play, follow);
        follow();
        const auto go = [&transport, &viewport](Seconds time) {
            transport.seek(time);
            if (const Raster& view = viewport.goal(); !view.time.contains(transport.cursor())) {
                viewport.pan(view.xOf(transport.cursor()) - view.width / 2, 0, Viewport::Motion::Glide);
            }
        };
        const auto step = [go, &transport, &viewport](double views) {
            return [=, &transport, &viewport] { go(transport.position() + views * viewport.goal().time.size()); };
        };
        addCommand(menu,
                   {"rewind", tr("To the &Start"), tr("Moves the playhead to the start."), {Qt::Key_Home}, "rewind"},
                   [go] { go(0); });
        addCommand(menu, {"stepBack", tr("Step &Back"), tr("Moves the playhead a little earlier."), {Qt::Key_Left}},
                   step(-0.05));
        addCommand(menu,
                   {"stepForward", tr("Step &Forward"), tr("Moves the playhead a little later."), {Qt::Key_Right}},
                   step(0.05));
        addSwitch(menu,
                  {"loop", tr("&Loop"), tr("Repeats the selection, or the whole recording."), {Qt::Key_L}, "loop"},
                  [&transport](bool on) { transport.setLooping(on); });
    }

    static void addSpeeds(QMenu& parent, Transport& transport) {
        static constexpr std::array kSpeeds{0.25, 0.5, 0.75, 1.0, 1.5, 2.0};
        QMenu& menu = *parent.addMenu(tr("Speed"));
        menu.setObjectName("speedMenu");
        const QString help = tr("Plays at this speed. As on a tape, the pitch goes with it.");
        for (const double speed : kSpeeds) {
            const std::string name = "speed" + std::to_string(qRound(100 * speed));
            QAction* action = addSwitch(menu, {name.c_str(), tr("Speed %1").arg(speedText(speed)), help},
                                        [&transport, speed](bool) { transport.setSpeed(speed); });
            action->setChecked(speed == transport.speed());
            QObject::connect(&transport, &Transport::changed, action,
                             [&transport, action, speed] { action->setChecked(speed == transport.speed()); });
        }
        const auto step = [&transport](int by) {
            return [&transport, by] {
                const auto index = std::ranges::find(kSpeeds, transport.speed()) - kSpeeds.begin();
                transport.setSpeed(kSpeeds[std::clamp<ptrdiff_t>(index + by, 0, std::ssize(kSpeeds) - 1)]);
            };
        };
        menu.addSeparator();
        addCommand(menu, {"slower", tr("&Slower"), tr("Plays more slowly, and lower."), {Qt::CTRL | Qt::Key_Comma}},
                   step(-1));
        addCommand(menu, {"faster", tr("&Faster"), tr("Plays faster, and higher."), {Qt::CTRL | Qt::Key_Period}},
                   step(1));
        addSwitch(parent,
                  {"scrubs", tr("Scr&ub When Dragging"),
                   tr("A drag in the time ruler plays what it passes over, as it always does with Ctrl held.")},
                  [&transport](bool on) { transport.setScrubsAlways(on); })
            ->setChecked(transport.scrubsAlways());
    }

    static void addMonitoring(const Workbench& bench) {
        QMenu& menu = bench.playMenu;
        Monitor& monitor = bench.editor.monitor;
        addSwitch(menu,
                  {"selectionOnly",
                   tr("Selection &Only"),
                   tr("Plays only what lies inside the selection."),
                   {Qt::SHIFT | Qt::Key_S}},
                  [&transport = bench.editor.transport](bool on) { transport.setSelectionOnly(on); });
        QAction* removed = addSwitch(
            menu,
            {"removedOnly", tr("&Removed Only"), tr("Shows and plays only what the last edit took out."), {Qt::Key_R}},
            [&monitor](bool on) { monitor.setRemovedOnly(on); });
        QAction* compare =
            addSwitch(menu, {"compare", tr("&Compare\thold C"), tr("Shows and plays the sound before the last edit.")},
                      [&monitor](bool on) { monitor.setComparing(on); });
        QObject::connect(&monitor, &Monitor::changed, removed, [&monitor, removed, compare] {
            removed->setChecked(monitor.removedOnly());
            compare->setChecked(monitor.comparing());
        });
        new CompareKey(monitor, bench.canvas.window());
        addReferences(*menu.addMenu(tr("Compare &With")), monitor);
    }

    static void addReferences(QMenu& menu, Monitor& monitor) {
        const QString help =
            tr("What Compare, Removed Only and Restore refer to. A right click in History chooses any step.");
        const auto add = [&](const char* name, const QString& text, int edits) {
            QAction* action =
                addSwitch(menu, {name, text, help}, [&monitor, edits](bool) { monitor.setReference(edits); });
            action->setChecked(monitor.reference() == edits);
            QObject::connect(&monitor, &Monitor::changed, action,
                             [&monitor, action, edits] { action->setChecked(monitor.reference() == edits); });
        };
        add("compareWithLast", tr("The Step &Before"), kBeforeLastEdit);
        add("compareWithOriginal", tr("The &Original"), 0);
    }

    /// A switch for each channel, which mutes or solos it.
    static void addChannels(QMenu& menu, Editor& editor, bool solos) {
        Transport& transport = editor.transport;
        menu.menuAction()->setEnabled(false);
        QObject::connect(&editor.session, &Session::replaced, &menu, [&menu, &editor, &transport, solos] {
            menu.clear();
            const int count = editor.session.audio().channels();
            menu.menuAction()->setEnabled(count > 1);
            const std::vector<std::string> names = channelNamesOf(*editor.session.document().format, count);
            for (int channel = 0; channel < count && count > 1; ++channel) {
                const std::string name = (solos ? "solo" : "mute") + std::to_string(channel + 1);
                QAction* action = addSwitch(
                    menu,
                    {name.c_str(), plainMenuText(qString(names[channel])), LaneSwitches::hintOf({channel, solos})},
                    [&transport, channel, solos](bool on) {
                        solos ? transport.setSoloed(channel, on) : transport.setMuted(channel, on);
                    });
                QObject::connect(&transport, &Transport::changed, action, [&transport, action, channel, solos] {
                    action->setChecked(solos ? transport.soloed(channel) : transport.muted(channel));
                });
            }
        });
    }

    static void addChannels(const Workbench& bench) {
        addChannels(*bench.playMenu.addMenu(tr("&Mute")), bench.editor, false);
        addChannels(*bench.playMenu.addMenu(tr("Solo")), bench.editor, true);
    }

    static void addDevices(QMenu& parent, Transport& transport) {
        QMenu* menu = parent.addMenu(tr("&Device"));
        menu->setObjectName("deviceMenu");
        // The search takes about as long as moving the pointer down to the list.
        QObject::connect(&parent, &QMenu::aboutToShow, menu, [&transport] { transport.player().findDevices(); });
        QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &transport] {
            menu->clear();
            QStringList names{QString()};
            const std::vector<SoundDevice> devices = transport.player().devices();
            const SoundDevice* present = findDevice(devices, transport.device().toStdString());
            const QString chosen = present != nullptr ? qString(present->name) : transport.device();
            for (const SoundDevice& device : devices) {
                names << qString(device.name);
            }
            const bool none = names.size() == 1;
            names << chosen;
            names.removeDuplicates();
            for (const QString& name : names) {
                addSwitch(*menu,
                          {"device", name.isEmpty() ? tr("System Default") : plainMenuText(name),
                           tr("Plays through this device.")},
                          [&transport, name](bool) { transport.setDevice(name); })
                    ->setChecked(name == chosen);
            }
            if (none) {
                menu->addAction(tr("No device was found"))->setEnabled(false);
            }
        });
    }
};

} // namespace

void fillPlayMenu(const Workbench& bench) {
    PlayMenu::addTransport(bench);
    PlayMenu::addSpeeds(bench.playMenu, bench.editor.transport);
    bench.playMenu.addSeparator();
    PlayMenu::addMonitoring(bench);
    bench.playMenu.addSeparator();
    PlayMenu::addChannels(bench);
    PlayMenu::addDevices(bench.playMenu, bench.editor.transport);
}

} // namespace ab
