#include "core/audio/resampler.h"

#include "core/base/error.h"

#include <soxr.h>

namespace ab {

Resampler::Resampler(double fromRate, double toRate, int channels, bool steep)
    : state_(nullptr, soxr_delete), ratio_(toRate / fromRate), channels_(channels) {
    soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    quality.passband_end = steep ? 0.99 : quality.passband_end;
    state_.reset(soxr_create(fromRate, toRate, channels, nullptr, nullptr, &quality, nullptr));
    if (!state_) {
        throw Error(Text::tr("Cannot convert from %1 Hz to %2 Hz.").with(fromRate, toRate));
    }
}

std::span<const float> Resampler::process(std::span<const float> interleaved) {
    const size_t frames = interleaved.size() / channels_;
    const auto room = static_cast<size_t>(static_cast<double>(frames) * ratio_ + soxr_delay(state_.get())) + 16;
    output_.resize(room * channels_);
    size_t made = 0;
    if (const char* failure = soxr_process(state_.get(), frames == 0 ? nullptr : interleaved.data(), frames, nullptr,
                                           output_.data(), room, &made)) {
        throw std::runtime_error(failure);
    }
    return std::span(output_).first(made * channels_);
}

} // namespace ab
