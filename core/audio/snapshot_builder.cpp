#include "core/audio/snapshot_builder.h"

namespace ab {

template <typename Real>
SnapshotBuilder<Real>::SnapshotBuilder(int rate, int channels, BlockStore& store)
    : shape_{rate, channels, 0, std::same_as<Real, float> ? Precision::Single : Precision::Double}, store_(store) {
    checkLimits(shape_);
    pending_.resize(channels * kBlockFrames);
}

template <typename Real>
void SnapshotBuilder<Real>::append(std::span<const Real> interleaved) {
    const int channels = shape_.channels;
    while (std::ssize(interleaved) >= channels) {
        const Frames filled = shape_.frames % kBlockFrames;
        const Frames count = std::min(kBlockFrames - filled, std::ssize(interleaved) / channels);
        for (int channel = 0; channel < channels; ++channel) {
            Real* destination = &pending_[channel * kBlockFrames + filled];
            for (Frames i = 0; i < count; ++i) {
                destination[i] = interleaved[i * channels + channel];
            }
        }
        interleaved = interleaved.subspan(count * channels);
        shape_.frames += count;
        if (filled + count == kBlockFrames) {
            storePending(kBlockFrames);
        }
    }
}

template <typename Real>
void SnapshotBuilder<Real>::storePending(Frames count) {
    checkLimits(shape_);
    for (int channel = 0; channel < shape_.channels; ++channel) {
        const auto samples = std::span<const Real>(pending_).subspan(channel * kBlockFrames, count);
        blocks_.push_back({channel, (shape_.frames - 1) / kBlockFrames, store_.add(samples)});
    }
}

template <typename Real>
Snapshot SnapshotBuilder<Real>::finish() {
    if (shape_.frames % kBlockFrames != 0) {
        storePending(shape_.frames % kBlockFrames);
    }
    return Snapshot(shape_).with(blocks_);
}

template class SnapshotBuilder<float>;
template class SnapshotBuilder<double>;

} // namespace ab
