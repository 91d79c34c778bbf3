#pragma once

#include "tests/support/signals.h"
#include "ui/main_window.h"

#include <QTemporaryDir>
#include <QTest>

namespace ab::test {

/// The real window with fresh settings, driven by mouse and key events as a user would.
/// A wait that runs out throws, which fails the test.
class Driver {
public:
    /// Fresh ones are those of the second start.
    enum class Settings { Fresh, Kept };
    explicit Driver(Settings settings = Settings::Fresh);
    /// Fails the test unless the history, as a recipe, leads from the original to the very same samples.
    ~Driver();

    MainWindow& window() { return *window_; }
    Editor& editor() { return window_->editor(); }
    Canvas& canvas() { return window_->canvas(); }
    const Snapshot& audio() { return editor().session.audio(); }
    const History& history() { return editor().session.document().history; }

    /// Files in a temporary folder.
    Path path(const std::string& name) const;
    Path write(const std::string& name, const Snapshot& sound, const std::string& encoding = "pcm24") const;
    Snapshot read(const std::string& name) const;

    /// Writes take.wav and starts the window on it.
    void open(const Snapshot& sound, const std::string& encoding = "pcm24");
    /// Destroys the window without closing it, as a crash would, and starts another on `file`.
    void restart(const Path& file = {});

    /// Waits for the jobs, any glide, and the exact picture.
    void settle();
    void waitFor(const std::function<bool()>& condition);

    /// To the window or dialog that has the keys. These and the drags below settle afterwards.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Types a text and Enter where the focus is.
    void enter(const QString& text);
    /// Types into the number box of the visible control with this parameter key.
    void setNumber(const char* key, const QString& text);
    /// Opens the menu that holds the action of this name, and clicks it.
    void choose(const QString& action);
    void choose(QMenu* menu, QAction* entry);
    void click(const char* name);
    void click(QWidget* widget, QPoint position = {});

    QPoint pointOf(PathPoint point, int lane = 0);
    void press(QPoint position, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void move(QPoint position, Qt::KeyboardModifiers modifiers = {});
    void release(QPoint position, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    /// Presses at the first point and releases at the last; one point makes a click.
    void drag(const std::vector<PathPoint>& points, Qt::KeyboardModifiers modifiers = {}, int lane = 0);
    void wheel(QPoint position, int notches, Qt::KeyboardModifiers modifiers);

    /// The visible child of this name, in the window or a dialog.
    template <typename Widget = QWidget>
    Widget* find(const QString& name = {}) {
        for (Widget* widget :
             name.isEmpty() ? window_->findChildren<Widget*>() : window_->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return widget;
            }
        }
        return nullptr;
    }
    /// The visible flat button of the action of this name.
    QWidget* buttonOf(const char* action);
    /// The texts of all labels within the visible widgets of this name, such as "notice" or "readout".
    QString textOf(const char* name);
    /// How light the canvas is at a point, 0 to 255.
    int lightnessAt(PathPoint point, int lane = 0);

private:
    void show();
    QWidget* keyTarget();
    void send(QEvent::Type type, QPoint position, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
    Qt::MouseButtons buttons_;
};

} // namespace ab::test
