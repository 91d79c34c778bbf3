#include "core/transform/gabor_transform.h"

#include "core/base/vectorised.h"

namespace ab {

template <typename Real>
GaborAnalyser<Real>::GaborAnalyser(const GaborFrame& frame, const Snapshot& audio, int channel, int padding)
    : GaborAnalyser(
          frame, [audio, channel](Frames start, std::span<Real> samples) { audio.read(channel, start, samples); },
          padding) {}

template <typename Real>
GaborAnalyser<Real>::GaborAnalyser(const GaborFrame& frame, SampleSource<Real> source, int padding)
    : frame_(frame), window_(frame.window<Real>()), source_(std::move(source)), fft_(frame.size() * padding) {}

template <typename Real>
const Real* GaborAnalyser<Real>::samplesOf(FrameRange wanted) {
    if (!held_.covers(wanted)) {
        // Reading ahead pays only while the caller walks forward through the signal.
        const bool walking = held_.contains(wanted.begin);
        const Frames kept = walking ? held_.end - wanted.begin : 0;
        const Frames length = wanted.size() + (walking ? std::max<Frames>(kBlockFrames, 2 * frame_.size()) : 0);
        std::shift_left(buffer_.begin(), buffer_.begin() + held_.size(), held_.size() - kept);
        buffer_.resize(std::max<size_t>(length, buffer_.size()));
        held_ = {};
        source_(wanted.begin + kept, std::span(buffer_).subspan(kept, length - kept));
        held_ = {wanted.begin, wanted.begin + length};
    }
    return &buffer_[wanted.begin - held_.begin];
}

template <typename Real>
std::span<std::complex<Real>> GaborAnalyser<Real>::around(Frames centre) {
    const int size = frame_.size();
    const Real* before = samplesOf(frame_.windowAround(centre));
    const Real* after = before + size;
    const Real* rising = window_.data();
    const Real* falling = rising + size;
    Real* head = fft_.samples().data();
    if (fft_.size() == size) {
        vectorisedFor(size, [=](int i) { head[i] = falling[i] * after[i] + rising[i] * before[i]; });
    } else {
        std::transform(after, after + size, falling, head, std::multiplies());
        std::transform(before, after, rising, head + fft_.size() - size, std::multiplies());
    }
    fft_.forward();
    return fft_.spectrum();
}

template <typename Real>
GaborExpander<Real>::GaborExpander(const GaborFrame& frame)
    : frame_(frame), dual_(frame.dual<Real>()), fft_(frame.size()) {}

template <typename Real>
void GaborExpander<Real>::add(int64_t step, Frames start, std::span<Real> samples) {
    fft_.inverse();
    const Frames size = frame_.size();
    const FrameRange reach = frame_.reachOf({step, step + 1});
    const FrameRange written = reach.within({start, start + std::ssize(samples)});
    // The inverse FFT repeats with period M under the dual, which begins one and a half periods before its centre.
    for (Frames position = written.begin; position < written.end;) {
        const Frames phase = (position - reach.begin + size / 2) % size;
        const Frames count = std::min(size - phase, written.end - position);
        const Real* period = &fft_.samples()[phase];
        const Real* dual = &dual_[position - reach.begin];
        Real* out = &samples[position - start];
        vectorisedFor(count, [=](Frames i) { out[i] += dual[i] * period[i]; });
        position += count;
    }
}

template class GaborAnalyser<float>;
template class GaborAnalyser<double>;
template class GaborExpander<float>;
template class GaborExpander<double>;

} // namespace ab
