#include "core/transform/staggered_power.h"

#include "core/base/lanes.h"
#include "core/base/numbers.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// Sample `i` of the window's content wrapped onto half a period, with every other lap times `sign`. Where the laps
/// begin changes only phases.
float wrappedAt(const float* samples, const float* window, int half, int i, float sign) {
    const auto lap = [=](int number) { return samples[i + number * half] * window[i + number * half]; };
    return (lap(0) + lap(2)) + sign * (lap(1) + lap(3));
}

/// `raiseToPower`, in half the time.
void raiseQuickly(const std::complex<float>* cells, std::span<float> most) {
    constexpr size_t kWidth = Lanes<float>::kCount;
    const size_t inLanes = widestVectors() == Vectors::Plain ? 0 : most.size() / kWidth * kWidth;
    vectorised([inLanes, parts = reinterpret_cast<const float*>(cells), out = most.data()] {
        for (size_t i = 0; i < inLanes; i += kWidth) {
            const Floats first = lanesAt(parts + 2 * i).values * lanesAt(parts + 2 * i).values;
            const Floats second = lanesAt(parts + 2 * i + kWidth).values * lanesAt(parts + 2 * i + kWidth).values;
            // Shuffles within each half are the quick ones, so the order is mended once, after the sum.
            const auto pairs =
                reinterpret_cast<Doubles>(__builtin_shufflevector(first, second, 0, 2, 8, 10, 4, 6, 12, 14) +
                                          __builtin_shufflevector(first, second, 1, 3, 9, 11, 5, 7, 13, 15));
            const auto now = reinterpret_cast<Floats>(__builtin_shufflevector(pairs, pairs, 0, 2, 1, 3));
            const Floats before = lanesAt(out + i).values;
            lanesAt(out + i).values = now > before ? now : before;
        }
    });
    raiseToPower(cells + inLanes, most.subspan(inLanes));
}

} // namespace

StaggeredPower::StaggeredPower(const GaborFrame& frame, SampleSource<float> source)
    : frame_(frame), source_(frame, std::move(source)), even_(frame.size() / 2), odd_(frame.size() / 4),
      evenPower_(frame.size() / 4 + 1), oddPower_(frame.size() / 4) {
    for (int i = 0; i < frame.size() / 4; ++i) {
        cosines_.push_back(static_cast<float>(std::cos(kFullTurn * i / frame.size())));
        sines_.push_back(static_cast<float>(std::sin(kFullTurn * i / frame.size())));
    }
}

void StaggeredPower::takeEven(const float* samples) {
    vectorisedFor(even_.size(),
                  [samples, window = frame_.window<float>().data(), half = even_.size(),
                   out = even_.samples().data()](int i) { out[i] = wrappedAt(samples, window, half, i, 1); });
    even_.forward();
    raiseQuickly(even_.spectrum().data(), evenPower_);
}

void StaggeredPower::takeOdd(const float* samples) {
    // The two quarters are the parts of one complex signal, shifted down by a bin.
    vectorisedFor(even_.size() / 2,
                  [samples, window = frame_.window<float>().data(), half = even_.size(), cosines = cosines_.data(),
                   sines = sines_.data(), out = reinterpret_cast<float*>(odd_.values().data())](int i) {
                      const float first = wrappedAt(samples, window, half, i, -1);
                      const float second = wrappedAt(samples, window, half, i + half / 2, -1);
                      out[2 * i] = first * cosines[i] - second * sines[i];
                      out[2 * i + 1] = -(first * sines[i] + second * cosines[i]);
                  });
    odd_.forward();
    raiseQuickly(odd_.values().data(), oddPower_);
}

void StaggeredPower::raise(StepRange steps, int firstBin, std::span<float> power) {
    std::ranges::fill(evenPower_, 0.0F);
    std::ranges::fill(oddPower_, 0.0F);
    for (int64_t step = steps.begin; step < steps.end; ++step) {
        const float* samples = source_.samplesOf(frame_.windowAround(step * frame_.hop()));
        step % 2 == 0 ? takeEven(samples) : takeOdd(samples);
    }
    for (int bin = firstBin; float& most : power) {
        const int place = bin % 4 == 1 ? bin : frame_.size() - bin;
        most = std::max(most, bin % 2 == 0 ? evenPower_[bin / 2] : oddPower_[place / 4]);
        ++bin;
    }
}

} // namespace ab
