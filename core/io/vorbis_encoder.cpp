#include "core/io/vorbis_encoder.h"

#include "core/io/ogg_pages.h"

#include <vorbis/vorbisenc.h>

namespace ab::io {
namespace {

/// Frames in one call. libvorbis overflows the stack on very many.
constexpr int kVorbisStride = 4096;

Bytes bytesOfPacket(const ogg_packet& packet) {
    return copyOf(std::as_bytes(std::span(packet.packet, packet.bytes)));
}

/// A bit rate is a mean that is aimed at, with no bound on a single frame.
bool setUpVorbis(vorbis_info& info, const CodecSetting& setting, int rate, int channels) {
    if (setting.bitrate == 0) {
        return vorbis_encode_setup_vbr(&info, channels, rate,
                                       static_cast<float>(setting.quality.value_or(kVorbisQuality) / 10)) == 0;
    }
    return vorbis_encode_setup_managed(&info, channels, rate, -1, 1000 * setting.bitrate, -1) == 0;
}

class VorbisWriter final : public LossyEncoder {
public:
    VorbisWriter(File& file, const OggStreamSpec& spec) : file_(file), stream_(spec.serial) {
        vorbis_info_init(&info_);
        int coupled = spec.channels <= 2 || spec.surround ? 1 : 0;
        if (!setUpVorbis(info_, spec.setting, spec.rate, spec.channels) ||
            (coupled == 0 && vorbis_encode_ctl(&info_, OV_ECTL_COUPLING_SET, &coupled) != 0) ||
            vorbis_encode_setup_init(&info_) != 0) {
            vorbis_info_clear(&info_);
            throw Error(Text::tr("Vorbis has no mode for %1 channels at %2 Hz.").with(spec.channels, spec.rate));
        }
        vorbis_analysis_init(&state_, &info_);
        vorbis_block_init(&state_, &block_);
        vorbis_comment none{};
        ogg_packet identification{};
        ogg_packet unused{};
        ogg_packet codebooks{};
        vorbis_analysis_headerout(&state_, &none, &identification, &unused, &codebooks);
        Bytes comment = copyOf(viewOf(kVorbisCommentMagic));
        append(comment, spec.comment);
        append(comment, "\1");
        stream_.add(bytesOfPacket(identification));
        stream_.add(std::move(comment));
        stream_.add(bytesOfPacket(codebooks));
    }
    VorbisWriter(const VorbisWriter&) = delete;
    VorbisWriter& operator=(const VorbisWriter&) = delete;
    ~VorbisWriter() override {
        vorbis_block_clear(&block_);
        vorbis_dsp_clear(&state_);
        vorbis_info_clear(&info_);
    }

    void write(std::span<const float> interleaved) override {
        while (!interleaved.empty()) {
            const int count =
                static_cast<int>(std::min<int64_t>(std::ssize(interleaved) / info_.channels, kVorbisStride));
            float** planes = vorbis_analysis_buffer(&state_, count);
            for (int i = 0; i < count * info_.channels; ++i) {
                planes[i % info_.channels][i / info_.channels] = interleaved[i];
            }
            encode(count);
            interleaved = interleaved.subspan(static_cast<size_t>(count) * info_.channels);
        }
    }

    void finish() override {
        encode(0);
        stream_.writeTo(file_, true);
    }

private:
    void encode(int frames) {
        // The sound must begin on a page of its own.
        stream_.writeTo(file_, !std::exchange(begun_, true));
        vorbis_analysis_wrote(&state_, frames);
        while (vorbis_analysis_blockout(&state_, &block_) == 1) {
            vorbis_analysis(&block_, nullptr);
            vorbis_bitrate_addblock(&block_);
            for (ogg_packet packet{}; vorbis_bitrate_flushpacket(&state_, &packet) == 1;) {
                stream_.add(bytesOfPacket(packet), packet.granulepos, packet.e_o_s != 0);
            }
        }
    }

    File& file_;
    OggStream stream_;
    vorbis_info info_{};
    vorbis_dsp_state state_{};
    vorbis_block block_{};
    bool begun_ = false;
};

} // namespace

bool vorbisHasBitrate(int bitrate, int rate, int channels) {
    vorbis_info info{};
    vorbis_info_init(&info);
    const bool has = setUpVorbis(info, {bitrate}, rate, channels);
    vorbis_info_clear(&info);
    return has;
}

std::unique_ptr<LossyEncoder> vorbisEncoder(File& file, const OggStreamSpec& spec) {
    return std::make_unique<VorbisWriter>(file, spec);
}

} // namespace ab::io
