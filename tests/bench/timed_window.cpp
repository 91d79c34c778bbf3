#include "tests/bench/timed_window.h"

#include "ui/text.h"

#include <QProcess>
#include <QScreen>
#include <QThread>

#include <sys/resource.h>

namespace ab::test {

bool TimedApplication::notify(QObject* receiver, QEvent* event) {
    if (QThread::currentThread() != thread()) {
        return QApplication::notify(receiver, event);
    }
    const QEvent::Type type = event->type();
    const double start = now();
    log.released = type == QEvent::MouseButtonRelease && depth_ == 0 ? start : log.released;
    ++depth_;
    const bool handled = QApplication::notify(receiver, event);
    if (--depth_ == 0) {
        log.longest = std::max(log.longest, now() - start);
        if (type == QEvent::UpdateRequest) {
            log.repaints.push_back(now() - start);
        }
    }
    return handled;
}

TimedWindow::TimedWindow(const char* name)
    : recovery_(qString(file("recovery-XXXXXX"))), window_(pathOf(recovery_.path())) {
    window_.setGeometry(QApplication::primaryScreen()->geometry());
    window_.show();
    window_.start(file(name));
    send(QString("windowfocus --sync %1").arg(window_.winId()));
    settle();
}

Path TimedWindow::file(const char* name) {
    return pathOf(qEnvironmentVariable("AUDIOBRUSH_BENCH_FILES")) / name;
}

void TimedWindow::send(const QString& line) {
    QProcess tool;
    tool.start("xdotool", line.split(' ', Qt::SkipEmptyParts));
    waitFor([&] { return tool.state() == QProcess::NotRunning; });
    if (tool.error() == QProcess::FailedToStart || tool.exitCode() != 0) {
        throw std::runtime_error("xdotool failed: " + tool.readAllStandardError().toStdString());
    }
}

void TimedWindow::waitFor(const std::function<bool()>& condition) {
    constexpr double kPatience = 600'000;
    QTimer waker;
    waker.start(20);
    for (const double start = TimedApplication::get().now(); !condition();) {
        if (TimedApplication::get().now() > start + kPatience) {
            throw std::runtime_error("the window did not get there in time");
        }
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void TimedWindow::settle() {
    waitFor(
        [this] { return !editor().session.jobs().busy() && editor().viewport.raster() == editor().viewport.goal(); });
    window_.canvas().repaint();
    waitFor([this] { return window_.canvas().layer().exact(); });
}

QString TimedWindow::moveTo(Seconds time, Hertz frequency) {
    const QPoint point = window_.canvas().mapToGlobal(window_.canvas().positionOf(time, frequency).toPoint());
    return QString(" mousemove %1 %2").arg(point.x()).arg(point.y());
}

QString TimedWindow::drag(PathPoint from, PathPoint to, int points, Seconds pause) {
    QString line = moveTo(from.time, from.frequency) + " mousedown 1";
    for (int i = 1; i <= points; ++i) {
        const double share = static_cast<double>(i) / points;
        line += moveTo(std::lerp(from.time, to.time, share), std::lerp(from.frequency, to.frequency, share)) +
                QString(" sleep %1").arg(pause);
    }
    return line + " mouseup 1";
}

double TimedWindow::stroke(const QString& line) {
    const Snapshot before = editor().monitor.audio();
    std::optional<double> shown;
    const QObject watcher;
    // The canvas says this at the end of each painting.
    QObject::connect(&window_.canvas(), &Canvas::pointed, &watcher, [&] {
        if (!shown && !editor().monitor.audio().sameState(before) && window_.canvas().layer().exact()) {
            shown = TimedApplication::get().now();
        }
    });
    send(line);
    waitFor([&] { return shown.has_value(); });
    return shown.value_or(0) - TimedApplication::get().log.released;
}

int64_t TimedWindow::storedBytes() const {
    int64_t bytes = 0;
    for (const auto& entry : std::filesystem::directory_iterator(pathOf(recovery_.path()))) {
        bytes += static_cast<int64_t>(entry.file_size());
    }
    return bytes;
}

double peakMegabytes() {
    rusage usage{};
    ::getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

} // namespace ab::test
