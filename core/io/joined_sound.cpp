#include "core/io/joined_sound.h"

namespace ab::io {

bool JoinedSound::beginPart(int rate, int channels, ChannelOrder order) {
    if (!builder_) {
        builder_.emplace(rate, channels, store_);
        part_ = whole_ = {rate, channels};
    }
    if (channels != whole_.channels && channels > 1 && whole_.channels > 1) {
        return false;
    }
    checkLimits({rate, channels});
    if (rate != part_.rate) {
        flush();
        if (rate != whole_.rate) {
            resampler_.emplace(rate, whole_.rate, whole_.channels);
        }
    }
    part_ = {rate, channels};
    order_ = std::move(order);
    converted_ = converted_ || part_ != whole_;
    return true;
}

void JoinedSound::append(std::span<const float> interleaved) {
    std::vector<float> fitted;
    if (part_.channels != whole_.channels || !order_.empty()) {
        const size_t frames = interleaved.size() / part_.channels;
        const float share = whole_.channels == 1 ? 1 / static_cast<float>(part_.channels) : 1;
        fitted.resize(frames * whole_.channels);
        for (int channel = 0; channel < std::max(part_.channels, whole_.channels); ++channel) {
            const int from = channel % part_.channels;
            const int to = (order_.empty() ? channel : order_[channel]) % whole_.channels;
            for (size_t i = 0; i < frames; ++i) {
                fitted[i * whole_.channels + to] += share * interleaved[i * part_.channels + from];
            }
        }
        interleaved = fitted;
    }
    if (!interleaved.empty()) {
        builder_.value().append(resampler_ ? resampler_->process(interleaved) : interleaved);
    }
}

void JoinedSound::flush() {
    if (resampler_) {
        builder_.value().append(resampler_->finish());
        resampler_.reset();
    }
}

Snapshot JoinedSound::finish() {
    flush();
    return builder_.value().finish();
}

} // namespace ab::io
