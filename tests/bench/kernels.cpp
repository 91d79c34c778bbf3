#include "core/display/pyramid/colour_map.h"
#include "core/display/pyramid/tile.h"
#include "core/transform/fft.h"
#include "tests/support/signals.h"

#include <benchmark/benchmark.h>

#include <chrono>

/// The inner loops, on one core.
namespace ab::test {
namespace {

constexpr int kKernelRate = 48000;

template <typename Work>
Seconds timeTaken(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// A tile of 512 rows against the bare FFTs in it, which are half-size from 8 spectra a column.
/// Takes the band, and the spectra in a column.
void gaborTile(benchmark::State& state) {
    static const Snapshot audio = snapshotOf({whiteNoise(0.1, Frames{200} * kKernelRate, 1)}, kKernelRate);
    const GaborFrame frame(kKernelRate, static_cast<Hertz>(state.range(0)));
    const TilePlace place{.view = gaborView(frame),
                          .rate = kKernelRate,
                          .columnPower = std::ilogb(state.range(1)),
                          .rowPower = 9,
                          .rows = {0, 512}};
    const int64_t spectra = (kTileColumns + 1) * state.range(1);
    const Frames hop = place.view->hop();
    RealFft<float> fft(static_cast<int>(GaborFrame::kOversampling * hop / (state.range(1) >= 8 ? 2 : 1)));
    audio.read(0, 0, fft.samples());
    const Progress progress;
    Seconds tiles = 0;
    Seconds bare = 0;
    while (state.KeepRunning()) {
        const Seconds one = timeTaken([&] { benchmark::DoNotOptimize(computeTile(place, audio, nullptr, progress)); });
        state.SetIterationTime(one);
        tiles += one;
        bare += timeTaken([&] {
            for (int64_t i = 0; i < spectra; ++i) {
                fft.forward();
            }
        });
    }
    state.counters["share_of_fft_rate"] = bare / tiles;
    state.counters["times_real_time"] = static_cast<double>(hop * spectra * state.iterations()) / kKernelRate / tiles;
}
BENCHMARK(gaborTile)->Args({22, 64})->Args({64, 64})->Args({64, 4})->Args({64, 1})->UseManualTime()->Unit(
    benchmark::kMillisecond);

void colouring(benchmark::State& state) {
    ShadeImage image(1920, 1080);
    std::ranges::generate(image.shades, [i = 0]() mutable { return static_cast<Shade>(++i % kShadeCount); });
    std::vector<uint32_t> pixels(image.shades.size());
    const ColourMap colours({});
    while (state.KeepRunning()) {
        colours.colour(image.shades, pixels.data(), 0);
        benchmark::ClobberMemory();
    }
}
BENCHMARK(colouring)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ab::test
