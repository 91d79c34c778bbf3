#include "ui/model/live_input.h"

#include "core/base/numbers.h"
#include "tests/bench/timed_window.h"
#include "tests/support/microphone.h"

#include <benchmark/benchmark.h>

/// Five minutes of a take in four live panes, from an ALSA device that is paced by the clock.
namespace ab::test {
namespace {

void livePanes(benchmark::State& state, std::array<const char*, 4> views) {
    constexpr int kRate = 48000;
    const auto channel = [](unsigned seed) {
        return sum(sine(1000, 0.2, 20, kRate), whiteNoise(0.02, Frames{20} * kRate, seed));
    };
    const Microphone microphone(snapshotOf({channel(1), channel(2)}, kRate));
    TimedWindow window("minute.wav");
    Editor& editor = window.editor();
    const LiveInput& input = *editor.input;
    TimedWindow::send("key F12 sleep 1 key 4");
    for (int pane = 0; pane < 4; ++pane) {
        editor.viewChoice.choose(pane, {{"view", std::string(views[pane])}});
    }
    TimedWindow::waitFor([&] { return input.sound().now() > 3; });

    // A sound waits longest if it comes just after the newest that a picture shows, so each delay is counted from
    // there to the end of the next picture's repaint.
    std::vector<float> delays;
    Seconds shown = 0;
    const auto painted = [&] {
        const Seconds newest = editor.monitor.live()->now();
        if (window.canvas().layer().exact() && newest > shown) {
            if (shown > 0) {
                delays.push_back(static_cast<float>(1000 * (microphone.elapsed() - shown)));
            }
            shown = newest;
        }
    };
    QObject watcher;
    QObject::connect(&window.canvas(), &Canvas::pointed, &watcher, painted, Qt::QueuedConnection);
    const Seconds length = qEnvironmentVariable("AUDIOBRUSH_BENCH_LIVE_SECONDS", "300").toDouble();
    while (state.KeepRunning()) {
        TimedWindow::waitFor([&] { return !input.isOpen() || input.sound().now() > length; });
    }
    state.counters["recorded_s"] = input.sound().now();
    state.counters["overruns"] = static_cast<double>(input.sound().labels.size());
    state.counters["pictures_a_second"] = static_cast<double>(delays.size()) / (length - 3);
    state.counters["delay_median_ms"] = quantileOf(delays, 0.5);
    state.counters["delay_p99_ms"] = quantileOf(delays, 0.99);
    state.counters["peak_mb"] = peakMegabytes();
}
BENCHMARK_CAPTURE(livePanes, standard, {"gabor", "gabor", "gabor", "gabor"})->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(livePanes, mixed, {"reassigned", "adaptive", "constant-q", "tonalness"})
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

} // namespace
} // namespace ab::test
