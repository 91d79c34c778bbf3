#include "core/display/waveform/wave_trace.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class WaveTraceTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static WaveTrace traced(const Snapshot& audio, Frames step, const WaveTrace& earlier = {}) {
        Progress progress;
        return traceOf(audio, {{0}, audio.whole(), step}, earlier, progress);
    }

private slots:
    void oneSampleShowsAtAnyStepAlsoAfterAnEdit() {
        const Signal quiet(40 * kBlockFrames, 0.125);
        std::mt19937 random(1);
        for (const Frames step : {1, 8, 512, 16384, 65536}) {
            Signal click = quiet;
            const auto at = static_cast<Frames>(random() % (30 * kBlockFrames));
            click[at] = -0.75;
            const WaveTrace trace = traced(snapshotOf({click}, kRate), step, traced(snapshotOf({quiet}, kRate), step));
            QCOMPARE(trace.over(0, {at, at + 1}).low, -0.75F);
            QCOMPARE(trace.over(0, {at + step, 40 * kBlockFrames}).high, 0.125F);
        }
    }

    void theCurveIsTheBandLimitedOneThatPassesAboveTheSamples() {
        Signal signal(400);
        const auto wave = [](double at) { return 0.5 * std::sin(std::numbers::pi * (at / 2 + 0.25)); };
        std::ranges::generate(signal, [&, at = 0]() mutable { return wave(at++); });
        const WaveTrace trace = traced(snapshotOf({signal}, kRate), 1);
        for (int tenth = 1000; tenth < 1100; ++tenth) {
            QCOMPARE_LT(std::abs(trace.curveAt(0, tenth / 10.0) - wave(tenth / 10.0)), 0.002);
        }
    }

    void clippedSamplesAreMarkedAlsoBelowFullScale() {
        Signal signal = sine(101.3, 0.2, 2, kRate);
        std::transform(signal.begin() + kRate, signal.end(), signal.begin() + kRate,
                       [](double sample) { return std::clamp(3 * sample, -0.5, 0.5); });
        const WaveTrace trace = traced(snapshotOf({signal}, kRate), 1);
        for (Frames at = 0; at < 2 * kRate; ++at) {
            QCOMPARE(trace.over(0, {at, at + 1}).clipped, std::abs(signal[at]) == 0.5);
        }
    }
};

AUDIOBRUSH_TEST(WaveTraceTest)

} // namespace ab::test

#include "wave_trace_test.moc"
