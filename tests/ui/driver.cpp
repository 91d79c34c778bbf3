#include "tests/ui/driver.h"

#include "core/edit/recipe.h"
#include "core/io/audio_import.h"
#include "ui/text.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QSettings>

namespace ab::test {

Driver::Driver(Settings settings) {
    if (settings == Settings::Fresh) {
        QSettings().clear();
        QSettings().setValue("window/greeted", true);
    }
    show();
}

Driver::~Driver() {
    Document replay = editor().session.document();
    const std::string recipe = recipeText(replay.history.recipeEntries());
    replay.history = History(*replay.history.steps().front());
    try {
        Progress progress;
        for (const Edit& edit : parseRecipe(recipe)) {
            replay.apply(edit, sharedStore(), progress);
        }
        if (!identical(replay.audio(), audio())) {
            throw std::runtime_error("the recipe gives other samples than the window did");
        }
    } catch (const std::exception& failure) {
        QTest::qFail(failure.what(), __FILE__, __LINE__);
    }
}

void Driver::show() {
    window_ = std::make_unique<MainWindow>(path("recovery"));
    window_->resize(1280, 720);
    window_->show();
    waitFor([&] { return window_->isActiveWindow(); });
}

Path Driver::path(const std::string& name) const {
    return pathOf(folder_.path()) / name;
}

Path Driver::write(const std::string& name, const Snapshot& sound, const std::string& encoding) const {
    Progress progress;
    exportAudio(path(name), sound, {"wav", encoding, {}}, {}, progress);
    return path(name);
}

Snapshot Driver::read(const std::string& name) const {
    Progress progress;
    return importAudio(path(name), sharedStore(), progress).audio;
}

void Driver::open(const Snapshot& sound, const std::string& encoding) {
    window_->start(write("take.wav", sound, encoding));
    settle();
}

void Driver::restart(const Path& file) {
    window_.reset();
    show();
    window_->start(file);
    settle();
}

void Driver::waitFor(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 60000)) {
        throw std::runtime_error("the window did not get there in time");
    }
}

void Driver::settle() {
    int calm = 0;
    waitFor([&] {
        const bool busy = editor().session.jobs().busy() || editor().viewChoice.busy() ||
                          editor().monitor.previewJobs().busy() ||
                          editor().viewport.raster() != editor().viewport.goal();
        if (!busy && window_->isVisible()) {
            canvas().repaint();
        }
        const bool drawn = !editor().session.isOpen() || !window_->isVisible() ||
                           (canvas().layer().exact() && canvas().updatesEnabled() && !canvas().waveform().busy());
        calm = !busy && drawn ? calm + 1 : 0;
        return calm > 1;
    });
}

QWidget* Driver::keyTarget() {
    QWidget* modal = QApplication::activeModalWidget();
    QWidget* top = modal != nullptr ? modal : window_.get();
    top->activateWindow();
    waitFor([&] { return QApplication::activeWindow() == top; });
    return top->focusWidget() != nullptr ? top->focusWidget() : top;
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(keyTarget(), key, modifiers);
    settle();
}

void Driver::enter(const QString& text) {
    for (const QChar letter : text) {
        QTest::keyClicks(keyTarget(), letter);
    }
    QTest::keyClick(keyTarget(), Qt::Key_Return);
    settle();
}

void Driver::setNumber(const char* key, const QString& text) {
    auto* box = find(key)->findChild<QAbstractSpinBox*>();
    keyTarget();
    click(box);

    enter(text);
}

void Driver::choose(const QString& action) {
    auto* entry = window_->findChild<QAction*>(action);
    if (entry == nullptr) {
        throw std::runtime_error("there is no such action to choose");
    }
    choose(qobject_cast<QMenu*>(entry->parent()), entry);
}

void Driver::choose(QMenu* menu, QAction* entry) {
    if (!menu->isVisible()) {
        menu->popup(window_->pos());
    }
    // From Qt 6.8 on, a menu ignores a click unless the pointer has moved since it opened.
    const QPoint target = menu->actionGeometry(entry).center();
    for (int distance = 8; distance >= 0; --distance) {
        QTest::mouseMove(menu->windowHandle(), target - QPoint(distance, 0));
    }
    click(menu, target);
}

void Driver::click(const char* name) {
    click(find(name));
}

void Driver::click(QWidget* widget, QPoint position) {
    if (widget == nullptr) {
        throw std::runtime_error("there is no such widget to click");
    }
    QTest::mouseClick(widget, Qt::LeftButton, {}, position);
    settle();
}

QPoint Driver::pointOf(PathPoint point, int lane) {
    return canvas().positionOf(point.time, point.frequency, lane).toPoint();
}

void Driver::send(QEvent::Type type, QPoint position, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    QMouseEvent event(type, position, canvas().mapToGlobal(position), button, buttons_, modifiers);
    QApplication::sendEvent(&canvas(), &event);
}

void Driver::press(QPoint position, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    move(position, modifiers);
    buttons_.setFlag(button);
    send(QEvent::MouseButtonPress, position, button, modifiers);
}

void Driver::move(QPoint position, Qt::KeyboardModifiers modifiers) {
    send(QEvent::MouseMove, position, Qt::NoButton, modifiers);
}

void Driver::release(QPoint position, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    buttons_.setFlag(button, false);
    send(QEvent::MouseButtonRelease, position, button, modifiers);
}

void Driver::drag(const std::vector<PathPoint>& points, Qt::KeyboardModifiers modifiers, int lane) {
    press(pointOf(points.front(), lane), modifiers);
    for (const PathPoint& point : points) {
        move(pointOf(point, lane), modifiers);
    }
    release(pointOf(points.back(), lane), modifiers);
    settle();
}

void Driver::wheel(QPoint position, int notches, Qt::KeyboardModifiers modifiers) {
    QWheelEvent event(position, canvas().mapToGlobal(position), {}, {0, 120 * notches}, {}, modifiers,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas(), &event);
    settle();
}

QWidget* Driver::buttonOf(const char* action) {
    for (QToolButton* button : window_->findChildren<QToolButton*>()) {
        if (button->isVisible() && button->defaultAction() != nullptr &&
            button->defaultAction()->objectName() == action) {
            return button;
        }
    }
    return nullptr;
}

QString Driver::textOf(const char* name) {
    QStringList texts;
    for (const QWidget* widget : window_->findChildren<QWidget*>(name)) {
        for (const QLabel* label : widget->findChildren<QLabel*>()) {
            texts << (label->isVisible() ? label->text() : QString());
        }
    }
    return texts.join(' ');
}

int Driver::lightnessAt(PathPoint point, int lane) {
    return qGray(canvas().grab(QRect(pointOf(point, lane), QSize(1, 1))).toImage().pixel(0, 0));
}

} // namespace ab::test
