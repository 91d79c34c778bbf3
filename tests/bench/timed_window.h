#pragma once

#include "ui/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>

namespace ab::test {

/// Times every event that the window's thread handles. All times are in milliseconds.
class TimedApplication : public QApplication {
public:
    TimedApplication(int& count, char** words) : QApplication(count, words) { clock_.start(); }
    static TimedApplication& get() { return *static_cast<TimedApplication*>(instance()); }

    bool notify(QObject* receiver, QEvent* event) override;
    double now() const { return static_cast<double>(clock_.nsecsElapsed()) / 1e6; }

    struct Log {
        std::vector<double> repaints;
        double longest = 0;
        double released = 0; ///< when a mouse button last came up
    };
    Log log;

private:
    QElapsedTimer clock_;
    int depth_ = 0;
};

/// The real window filling the X screen, driven by the server's own events, which xdotool asks for.
class TimedWindow {
public:
    /// `name` is a file in the folder that AUDIOBRUSH_BENCH_FILES names. Returns once its picture is exact.
    explicit TimedWindow(const char* name);
    static Path file(const char* name);

    Editor& editor() { return window_.editor(); }
    Canvas& canvas() { return window_.canvas(); }
    /// Runs one xdotool command line while the window goes on.
    static void send(const QString& line);
    static void waitFor(const std::function<bool()>& condition);
    void settle();
    /// The words that move the pointer to a point of the plane.
    QString moveTo(Seconds time, Hertz frequency);
    /// The words that drag through `points` of a line, one every `pause`.
    QString drag(PathPoint from, PathPoint to, int points, Seconds pause);
    /// Sends a drag, and gives the time from its release to the exact picture of the new sound.
    double stroke(const QString& line);
    int64_t storedBytes() const;

private:
    QTemporaryDir recovery_;
    MainWindow window_;
};

/// The most that this process has held so far.
double peakMegabytes();

} // namespace ab::test
