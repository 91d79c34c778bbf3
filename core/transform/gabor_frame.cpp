#include "core/transform/gabor_frame.h"

#include "core/transform/fft.h"

#include <deque>
#include <map>
#include <mutex>
#include <numbers>
#include <numeric>
#include <vector>

namespace ab {
namespace {

std::vector<double> gaussian(int hop) {
    const int size = GaborFrame::kOversampling * hop;
    const double area = std::sqrt(static_cast<double>(hop) * size);
    std::vector<double> window(2 * size);
    for (int t = -size; t < size; ++t) {
        window[size + t] = 2 / area * std::exp(-std::numbers::pi * (t / area) * (t / area));
    }
    return window;
}

/// Solves S d = g by Richardson's iteration, with the frame operator in Walnut's form:
/// (S d)(t) = G0(t) d(t) + G1(t) (d(t - M) + d(t + M)), where G0 and G1 have the period of the hop.
std::vector<double> canonicalDual(const std::vector<double>& window, int hop) {
    const int size = GaborFrame::kOversampling * hop;
    std::vector<double> direct(hop);
    std::vector<double> aliased(hop);
    for (int i = 0; i < 2 * size; ++i) {
        direct[i % hop] += size * window[i] * window[i];
        aliased[i % hop] += i < size ? size * window[i] * window[i + size] : 0;
    }
    const double bound = std::accumulate(direct.begin(), direct.end(), 0.0) / hop;

    // The frame is tight to 0.2%, so each pass gains over 50 dB. What limits the round trip is the length kept.
    constexpr int kPasses = 4;
    const int length = 3 * size;
    const int windowStart = size / 2;
    std::vector<double> dual(length);
    std::vector<double> next(length);
    for (int pass = 0; pass < kPasses; ++pass) {
        for (int i = 0, phase = hop / 2; i < length; ++i, phase = phase + 1 == hop ? 0 : phase + 1) {
            const double wanted = i >= windowStart && i < windowStart + 2 * size ? window[i - windowStart] : 0;
            const double folded = (i >= size ? dual[i - size] : 0) + (i + size < length ? dual[i + size] : 0);
            next[i] = dual[i] + (wanted - direct[phase] * dual[i] - aliased[phase] * folded) / bound;
        }
        dual.swap(next);
    }
    return dual;
}

/// A window in one precision, computed by the first thread to ask for it.
template <typename Real>
class LazyWindow {
public:
    template <typename Make>
    std::span<const Real> get(Make make) {
        std::call_once(made_, [&] {
            const std::vector<double> exact = make();
            values_.assign(exact.begin(), exact.end());
        });
        return values_;
    }

private:
    std::once_flag made_;
    std::vector<Real> values_;
};

} // namespace

struct GaborFrame::Windows {
    std::tuple<LazyWindow<float>, LazyWindow<double>> window;
    std::tuple<LazyWindow<float>, LazyWindow<double>> dual;
};

GaborFrame::GaborFrame(int rate, Hertz band)
    : rate_(rate), hop_(nearestFastSize(rate / (std::sqrt(double{kOversampling}) * band))) {
    // Frames of one hop share their windows. Those of the last few levels are kept even when nothing uses them, so that
    // each stroke and tile need not compute them again.
    constexpr size_t kLevelsKept = 4;
    static std::mutex guard;
    static std::map<int, std::weak_ptr<Windows>> inUse;
    static std::deque<std::shared_ptr<Windows>> recent;
    const std::scoped_lock lock(guard);
    windows_ = inUse[hop_].lock();
    if (!windows_) {
        inUse[hop_] = windows_ = std::make_shared<Windows>();
    }
    std::erase(recent, windows_);
    recent.push_front(windows_);
    recent.resize(std::min(recent.size(), kLevelsKept));
}

template <typename Real>
std::span<const Real> GaborFrame::window() const {
    return std::get<LazyWindow<Real>>(windows_->window).get([&] { return gaussian(hop_); });
}

template <typename Real>
std::span<const Real> GaborFrame::dual() const {
    return std::get<LazyWindow<Real>>(windows_->dual).get([&] { return canonicalDual(gaussian(hop_), hop_); });
}

template std::span<const float> GaborFrame::window() const;
template std::span<const double> GaborFrame::window() const;
template std::span<const float> GaborFrame::dual() const;
template std::span<const double> GaborFrame::dual() const;

Cell cellOfBand(Hertz band) {
    const double oversampling = std::sqrt(double{GaborFrame::kOversampling});
    return {1 / (oversampling * band), band / oversampling};
}

} // namespace ab
