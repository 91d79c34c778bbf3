#pragma once

/// Hot loops are written once, in plain C++, and compiled for each width of vector that an x86-64 processor may have.
/// Other processors get the compiler's usual code. Core is built without fused multiply-adds, and no loop here sums
/// floats out of order, so all widths give the same bits.
namespace ab {

enum class Vectors { Plain, Avx2, Avx512 };

/// The widest that this processor has, or narrower ones if AUDIOBRUSH_VECTORS is "plain" or "avx2".
Vectors widestVectors();

#if defined(__x86_64__) && defined(__GNUC__)
template <typename Loop>
[[gnu::target("avx2"), gnu::flatten]] auto withAvx2(Loop loop) {
    return loop();
}

template <typename Loop>
[[gnu::target("avx512f,avx512bw,avx512dq,avx512vl"), gnu::flatten]] auto withAvx512(Loop loop) {
    return loop();
}
#endif

/// Runs `loop` with the widest vectors. It should capture by value: a reference to a number could be changed by any
/// store, which keeps the compiler from vectorising.
template <typename Loop>
[[gnu::flatten]] auto vectorised(Loop loop) {
#if defined(__x86_64__) && defined(__GNUC__)
    if (const Vectors widest = widestVectors(); widest != Vectors::Plain) {
        return widest == Vectors::Avx2 ? withAvx2(loop) : withAvx512(loop);
    }
#endif
    return loop();
}

/// `vectorised` for a loop that does `step(i)` for each i below `count`. No step may read what another writes.
template <typename Count, typename Step>
void vectorisedFor(Count count, Step step) {
    vectorised([=] {
#ifndef __clang__
#pragma GCC ivdep
#endif
        for (Count i = 0; i < count; ++i) {
            step(i);
        }
    });
}

} // namespace ab
