#pragma once

#include "core/audio/block_store.h"
#include "core/audio/snapshot.h"

#include <vector>

/// Test signals, and measures of them that do not use the code under test.
namespace ab::test {

using Signal = std::vector<double>;

Signal sine(Hertz frequency, double amplitude, Seconds length, int rate);
/// Gaussian white noise with the given deviation.
Signal whiteNoise(double deviation, Frames length, unsigned seed);
Signal sum(Signal left, const Signal& right);
Signal scaled(Signal signal, double factor);
/// The part from `time.begin` to `time.end`.
Signal slice(const Signal& signal, TimeRange time, int rate);

double rms(const Signal& signal);
/// How far the difference lies below `reference`.
Decibels snr(const Signal& reference, const Signal& estimate);
/// The level of the sinusoid at `frequency` against full scale, by projection under a Hann window.
Decibels toneLevel(const Signal& signal, Hertz frequency, int rate);

/// A store that lasts as long as the test program.
BlockStore& sharedStore();
Snapshot snapshotOf(const std::vector<Signal>& channels, int rate, Precision precision = Precision::Single);
/// One channel exactly as it is stored.
Signal samplesOf(const Snapshot& audio, int channel = 0);
/// Whether the shapes and all bits of all samples agree.
bool identical(const Snapshot& left, const Snapshot& right);

} // namespace ab::test
