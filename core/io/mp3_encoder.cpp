#include "core/io/mp3_encoder.h"

#include "core/base/error.h"

#include <lame/lame.h>

#include <mutex>

namespace ab::io {
namespace {

using Lame = std::unique_ptr<lame_global_flags, int (*)(lame_global_flags*)>;

Lame makeLame(int rate, int channels, const CodecSetting& setting, float scale) {
    static std::mutex guard; // starting one writes the library's tables anew
    const std::scoped_lock lock(guard);
    Lame lame(lame_init(), lame_close);
    if (!lame) {
        throw std::bad_alloc();
    }
    lame_set_in_samplerate(lame.get(), rate);
    lame_set_out_samplerate(lame.get(), rate);
    lame_set_num_channels(lame.get(), channels);
    lame_set_scale(lame.get(), scale);
    lame_set_write_id3tag_automatic(lame.get(), 0);
    if (setting.bitrate != 0) {
        lame_set_brate(lame.get(), setting.bitrate);
    } else {
        lame_set_VBR(lame.get(), vbr_default);
        lame_set_VBR_quality(lame.get(), static_cast<float>(0.9 * (10 - setting.quality.value_or(10))));
    }
    if (lame_init_params(lame.get()) < 0) {
        throw Error(Text::tr("MP3 has no mode for %1 channels at %2 Hz.").with(channels, rate));
    }
    return lame;
}

class Mp3Writer final : public LossyEncoder {
public:
    // At most constant bit rates LAME turns the sound down by up to 0.45 dB. A first start tells by how much.
    Mp3Writer(File& file, int rate, int channels, const CodecSetting& setting)
        : file_(file), start_(file.size()), channels_(channels),
          lame_(makeLame(rate, channels, setting, 1 / lame_get_scale(makeLame(rate, channels, setting, 1).get()))) {}

    void write(std::span<const float> interleaved) override {
        const auto frames = static_cast<int>(std::ssize(interleaved) / channels_);
        const int room = makeRoom(frames);
        put(file_.size(), channels_ == 1
                              ? lame_encode_buffer_ieee_float(lame_.get(), interleaved.data(), interleaved.data(),
                                                              frames, coded_.data(), room)
                              : lame_encode_buffer_interleaved_ieee_float(lame_.get(), interleaved.data(), frames,
                                                                          coded_.data(), room));
    }

    /// The first frame was left empty for the length, the delay and the seek table.
    void finish() override {
        const int room = makeRoom(0);
        put(file_.size(), lame_encode_flush(lame_.get(), coded_.data(), room));
        put(start_, static_cast<int>(lame_get_lametag_frame(lame_.get(), coded_.data(), room)));
    }

private:
    /// At 8 kHz and 64 kbit/s a sample takes one byte, and the encoder holds back a few frames.
    int makeRoom(int frames) {
        coded_.resize(2 * frames + 16384);
        return static_cast<int>(coded_.size());
    }

    void put(int64_t position, int count) {
        if (count < 0) {
            throw Error(Text::tr("The encoder failed: %1").with(count));
        }
        file_.write(position, std::as_bytes(std::span(coded_).first(count)));
    }

    File& file_;
    int64_t start_;
    int channels_;
    Lame lame_;
    std::vector<unsigned char> coded_;
};

} // namespace

std::unique_ptr<LossyEncoder> mp3Encoder(File& file, int rate, int channels, const CodecSetting& setting) {
    return std::make_unique<Mp3Writer>(file, rate, channels, setting);
}

} // namespace ab::io
