#include "core/base/numbers.h"
#include "core/base/system.h"
#include "core/revision/revision.h"
#include "tests/bench/timed_window.h"
#include "tests/support/captured_device.h"
#include "ui/text.h"
#include "ui/widgets/theme.h"

#include <QProcess>
#include <QScreen>
#include <QThread>

#include <benchmark/benchmark.h>

/// The window's figures. scripts/bench gives them an X server, and minute.wav and hour.wav.
namespace ab::test {
namespace {

double quantile(std::span<const double> values, double share) {
    return quantileOf({values.begin(), values.end()}, share);
}

void reportRepaints(benchmark::State& state, const std::string& during) {
    const TimedApplication::Log log = std::exchange(TimedApplication::get().log, {});
    state.counters[during + "_p95_ms"] = quantile(log.repaints, 0.95);
    state.counters[during + "_longest_ms"] = log.longest;
}

void showTenSeconds(TimedWindow& window, Seconds from) {
    TimedWindow::send("key b");
    window.editor().viewport.show({from, from + 10}, window.editor().viewport.wholeBand());
    window.settle();
}

/// One second long, at one of many places in the ten from `from`.
QString strokeNumber(TimedWindow& window, Seconds from, int number, int points) {
    const PathPoint start{from + 0.3 + number * 37 % 84 / 10.0, 600.0 + number * 53 % 190 * 100};
    return window.drag(start, {start.time + 1, start.frequency + 1500}, points, 0.008);
}

/// From starting the program itself until a line across the screen's upper lane is lit all along.
void firstPicture(benchmark::State& state) {
    const auto lit = [] {
        QThread::msleep(10); // or looking would take a core from the program
        const QImage line = QApplication::primaryScreen()->grabWindow(0, 200, 400, 900, 1).toImage();
        int coloured = 0;
        for (int x = 0; x < line.width(); ++x) {
            coloured += line.pixelColor(x, 0).saturation() > 75 ? 1 : 0;
        }
        return coloured > 0.95 * line.width();
    };
    while (state.KeepRunning()) {
        const QTemporaryDir home(qString(TimedWindow::file("state-XXXXXX")));
        qputenv("XDG_STATE_HOME", QFile::encodeName(home.path()));
        TimedWindow::waitFor(std::not_fn(lit));
        QProcess program;
        const double start = TimedApplication::get().now();
        program.start(PROGRAM, {qString(TimedWindow::file("hour.wav"))});
        TimedWindow::waitFor(lit);
        state.SetIterationTime((TimedApplication::get().now() - start) / 1000);
        program.kill();
        program.waitForFinished();
    }
}
BENCHMARK(firstPicture)->Iterations(5)->UseManualTime()->Unit(benchmark::kMillisecond);

/// From making the window until the whole file is drawn exactly.
void exactPicture(benchmark::State& state) {
    while (state.KeepRunning()) {
        const double start = TimedApplication::get().now();
        const TimedWindow window("hour.wav");
        state.SetIterationTime((TimedApplication::get().now() - start) / 1000);
    }
}
BENCHMARK(exactPicture)->Iterations(5)->UseManualTime()->Unit(benchmark::kMillisecond);

void strokeDelay(benchmark::State& state, const char* name, Seconds from) {
    TimedWindow window(name);
    showTenSeconds(window, from);
    std::vector<double> delays;
    while (state.KeepRunning()) {
        delays.push_back(window.stroke(strokeNumber(window, from, static_cast<int>(delays.size()), 20)));
        state.SetIterationTime(delays.back() / 1000);
    }
    state.counters["median_ms"] = quantile(delays, 0.5);
    state.counters["p95_ms"] = quantile(delays, 0.95);
}
BENCHMARK_CAPTURE(strokeDelay, minute, "minute.wav", 25)
    ->Iterations(30)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(strokeDelay, hour, "hour.wav", 1800)->Iterations(30)->UseManualTime()->Unit(benchmark::kMillisecond);

void repaints(benchmark::State& state) {
    while (state.KeepRunning()) {
        TimedWindow window("hour.wav");
        TimedApplication::get().log = {};
        const QString in = " keydown ctrl click --repeat 40 --delay 50 4 keyup ctrl";
        const QString out = " keydown ctrl click --repeat 40 --delay 50 5 keyup ctrl";
        TimedWindow::send(window.moveTo(1800, 9000) + in + out + window.moveTo(900, 9000) + in);
        reportRepaints(state, "zoom");

        showTenSeconds(window, 1800);
        TimedApplication::get().log = {};
        TimedWindow::send("key p" + window.drag({1809.5, 9000}, {1800.5, 9000}, 100, 0.008).repeated(6));
        reportRepaints(state, "pan");

        showTenSeconds(window, 600);
        TimedApplication::get().log = {};
        for (int number = 0; number < 6; ++number) {
            window.stroke(window.drag({601, 2000.0 + 3000 * number}, {609, 4000.0 + 3000 * number}, 100, 0.008));
        }
        reportRepaints(state, "paint");
        state.counters["peak_mb"] = peakMegabytes();
    }
}
BENCHMARK(repaints)->Iterations(1)->Unit(benchmark::kSecond);

/// Switches off twenty of the steps, from the first on, each until it is in the document and the journal.
void reportRevisions(benchmark::State& state, TimedWindow& window) {
    constexpr int kRevisions = 20;
    Session& session = window.editor().session;
    const int apart = session.document().history.position() / kRevisions;
    const int64_t before = window.storedBytes();
    std::vector<double> delays;
    for (int number = 0; number < kRevisions; ++number) {
        const double start = TimedApplication::get().now();
        session.revise(session.document().history.steps()[1 + number * apart + number % apart]->standing.id,
                       {.on = false}, [&](bool) { delays.push_back(TimedApplication::get().now() - start); });
        window.settle();
    }
    state.counters["switch_median_ms"] = quantile(delays, 0.5);
    state.counters["switch_longest_ms"] = std::ranges::max(delays);
    state.counters["switch_kb"] = static_cast<double>(window.storedBytes() - before) / 1024 / kRevisions;
}

void thousandStrokes(benchmark::State& state) {
    constexpr int kCompared = 100;
    TimedWindow window("hour.wav");
    const int64_t before = window.storedBytes();
    std::vector<double> delays;
    double early = 0;
    Seconds from = 0;
    while (state.KeepRunning()) {
        const auto number = static_cast<int>(delays.size());
        if (number % kCompared == 0) {
            showTenSeconds(window, from += 300);
        }
        delays.push_back(window.stroke(strokeNumber(window, from, number, 2)));
        state.SetIterationTime(delays.back() / 1000);
        early = number + 1 == kCompared ? static_cast<double>(window.storedBytes() - before) : early;
    }
    state.counters["first_100_ms"] = quantile(std::span(delays).first(kCompared), 0.5);
    state.counters["last_100_ms"] = quantile(std::span(delays).last(kCompared), 0.5);
    state.counters["first_100_mb"] = early / (1 << 20);
    state.counters["all_mb"] = static_cast<double>(window.storedBytes() - before) / (1 << 20);
    state.counters["peak_mb"] = peakMegabytes();
    reportRevisions(state, window);
}
BENCHMARK(thousandStrokes)->Iterations(1000)->UseManualTime()->Unit(benchmark::kMillisecond);

/// From asking for an edit of a few seconds until it is in the document and the journal.
void timeEdit(benchmark::State& state, const char* kind, Arguments (*argumentsAt)(Seconds)) {
    TimedWindow window("hour.wav");
    Session& session = window.editor().session;
    const int64_t before = window.storedBytes();
    std::vector<double> delays;
    while (state.KeepRunning()) {
        const Seconds place = 20 + 31.7 * static_cast<double>(delays.size());
        showTenSeconds(window, place - 3);
        const double start = TimedApplication::get().now();
        session.apply(Edit(editKind(kind), argumentsAt(place)),
                      [&](bool) { delays.push_back(TimedApplication::get().now() - start); });
        window.settle();
        state.SetIterationTime(delays.back() / 1000);
    }
    state.counters["median_ms"] = quantile(delays, 0.5);
    state.counters["longest_ms"] = std::ranges::max(delays);
    state.counters["stored_kb"] =
        static_cast<double>(window.storedBytes() - before) / 1024 / static_cast<double>(delays.size());
}

const auto kTimeEdits = [] {
    const auto add = [](const char* name, const char* kind, Arguments (*argumentsAt)(Seconds)) {
        return benchmark::RegisterBenchmark(name, timeEdit, kind, argumentsAt)
            ->Iterations(10)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    };
    return std::array{add("timeEdit/cut", "cut",
                          [](Seconds at) {
                              return Arguments{{"from", at}, {"to", at + 3}};
                          }),
                      add("timeEdit/trim", "trim",
                          [](Seconds at) {
                              return Arguments{{"from", at / 10}};
                          }),
                      add("timeEdit/paste", "insert",
                          [](Seconds at) {
                              return Arguments{{"at", at}, {"copy_from", 1000.0}, {"copy_to", 1060.0}};
                          }),
                      add("timeEdit/silence", "insert",
                          [](Seconds at) {
                              return Arguments{{"at", at}, {"seconds", 2.0}};
                          }),
                      add("timeEdit/roomTone", "insert",
                          [](Seconds at) {
                              return Arguments{{"at", at}, {"seconds", 2.0}, {"fill", std::string("room")}};
                          }),
                      add("timeEdit/fade", "fade", [](Seconds at) {
                          return Arguments{{"from", at}, {"in", 3.0}};
                      })};
}();

/// Each is looked at whole and near, and has a stroke.
void fiveHours(benchmark::State& state) {
    while (state.KeepRunning()) {
        TimedWindow window("hour.wav");
        for (int number = 0; number < 5; ++number) {
            if (number > 0) {
                window.editor().session.open(TimedWindow::file("hour.wav"));
                window.settle();
            }
            showTenSeconds(window, 600.0 * number);
            window.stroke(strokeNumber(window, 600.0 * number, number, 20));
        }
        state.counters["tabs"] = static_cast<double>(window.editor().session.tabs().size());
        state.counters["peak_mb"] = peakMegabytes();
    }
}
BENCHMARK(fiveHours)->Iterations(1)->Unit(benchmark::kSecond);

/// Strokes and repairs of the whole hour take turns for five minutes, during playback.
void playback(benchmark::State& state) {
    const CapturedDevice device(48000);
    TimedWindow window("hour.wav");
    Editor& editor = window.editor();
    showTenSeconds(window, 0);
    while (state.KeepRunning()) {
        editor.transport.setLooping(true); // or the view would follow the playhead
        TimedWindow::send(window.moveTo(5, 9000) + " key space sleep 1");
        const int64_t gaps = device.gaps();
        TimedApplication::get().log = {};
        const double end = TimedApplication::get().now() + 300'000;
        for (int round = 0; TimedApplication::get().now() < end; ++round) {
            for (int number = 0; number < 40; ++number) {
                window.stroke(strokeNumber(window, 0, 40 * round + number, 60));
            }
            editor.session.apply(Edit(editKind(std::array{"denoise", "declick", "dehum"}[round % 3]), {}));
            TimedWindow::waitFor([&] { return !editor.session.jobs().busy() || TimedApplication::get().now() > end; });
        }
        const Player::Status status = editor.transport.player().poll();
        if (!status.playing) {
            state.SkipWithError("playback stopped");
        }
        state.counters["played_s"] = static_cast<double>(status.position) / 48000;
        state.counters["underruns"] = static_cast<double>(status.underruns);
        state.counters["device_gaps"] = static_cast<double>(device.gaps() - gaps);
        reportRepaints(state, "repaint");
        state.counters["peak_mb"] = peakMegabytes();
    }
}
BENCHMARK(playback)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace ab::test

int main(int argc, char** argv) {
    ab::keepFreedMemory();
    benchmark::Initialize(&argc, argv);
    if (qEnvironmentVariableIsEmpty("AUDIOBRUSH_BENCH_FILES")) {
        qWarning("Run this through scripts/bench, which makes its files and its display.");
        return 2;
    }
    QApplication::setOrganizationName("audiobrush");
    QApplication::setApplicationName("audiobrush");
    const ab::test::TimedApplication application(argc, argv);
    ab::applyTheme();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
