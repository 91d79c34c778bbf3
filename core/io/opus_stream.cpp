#include "core/io/opus_stream.h"

#include "core/io/ogg_pages.h"

#include <opus_multistream.h>

#include <array>

namespace ab::io {
namespace {

/// Time stamps count at this rate, whatever the sound's.
constexpr int kOpusClock = 48000;
constexpr int kPacketsPerSecond = 50;
constexpr int kLongestPacketMilliseconds = 120;
/// The mapping families: mono or stereo, speakers in Vorbis order, and separate tracks.
enum OpusFamily { Plain = 0, Surround = 1, Separate = 255 };

const unsigned char* opusBytes(ByteView bytes) {
    return reinterpret_cast<const unsigned char*>(bytes.data());
}

/// The rate at which to give sound that had `rate`. 0 stands for one that is not known.
int opusRateFor(int64_t rate) {
    return rate == 0 ? kOpusClock : codecRate("opus", static_cast<int>(std::min<int64_t>(rate, kOpusClock)));
}

class OpusLinkReader {
public:
    explicit OpusLinkReader(ByteView head)
        : channels_(static_cast<int>(kLittle.get(head, 9, 1))), rate_(opusRateFor(kLittle.get(head, 12, 4))),
          family_(static_cast<int>(kLittle.get(head, 18, 1))), unskipped_(framesOf(kLittle.get(head, 10, 2))) {
        constexpr std::array<std::byte, 2> kPlainMapping{std::byte{0}, std::byte{1}};
        const bool plain = family_ == Plain;
        const ByteView mapping = plain ? kPlainMapping : part(head, 21);
        // Family 3 has a matrix in place of the mapping.
        if (channels_ > 0 && std::ssize(mapping) >= channels_ && family_ != 3) {
            decoder_.reset(opus_multistream_decoder_create(
                rate_, channels_, plain ? 1 : static_cast<int>(kLittle.get(head, 19, 1)),
                plain ? channels_ - 1 : static_cast<int>(kLittle.get(head, 20, 1)), opusBytes(mapping), nullptr));
        }
        if (decoder_) {
            opus_multistream_decoder_ctl(decoder_.get(), OPUS_SET_GAIN_REQUEST,
                                         opus_int32{static_cast<int16_t>(kLittle.get(head, 16, 2))});
        }
    }

    bool usable() const { return decoder_ != nullptr; }
    bool beginPartOf(JoinedSound& sound) const {
        return sound.beginPart(rate_, channels_, family_ == Surround ? vorbisChannelOrder(channels_) : ChannelOrder());
    }

    /// Only the last page's time stamp counts: by its step from the one before, it says how much is padding.
    bool addPage(const std::vector<Bytes>& packets, int64_t granule, bool last, JoinedSound& sound) {
        constexpr int64_t kLongestStep = int64_t{1} << 40;
        const auto step = static_cast<int64_t>(static_cast<uint64_t>(granule) - static_cast<uint64_t>(granule_));
        granule_ = packets.empty() ? granule_ : granule;
        Frames left = last && step > 0 && step < kLongestStep ? framesOf(step) : kLongestStep;
        const int most = rate_ / 1000 * kLongestPacketMilliseconds;
        samples_.resize(static_cast<size_t>(most) * channels_);
        bool clean = true;
        for (const Bytes& packet : packets) {
            const int count = packet.empty() ? -1
                                             : opus_multistream_decode_float(decoder_.get(), opusBytes(packet),
                                                                             static_cast<opus_int32>(packet.size()),
                                                                             samples_.data(), most, 0);
            clean = clean && (count >= 0 || packet.empty());
            const Frames kept = std::clamp<Frames>(count, 0, left);
            const Frames skipped = std::min(kept, unskipped_);
            sound.append(std::span(samples_).subspan(skipped * channels_, (kept - skipped) * channels_));
            left -= kept;
            unskipped_ -= skipped;
        }
        return clean;
    }

private:
    Frames framesOf(int64_t ticks) const { return ticks / (kOpusClock / rate_); }

    int channels_;
    int rate_;
    int family_;
    Frames unskipped_;
    int64_t granule_ = 0;
    std::vector<float> samples_;
    std::unique_ptr<OpusMSDecoder, void (*)(OpusMSDecoder*)> decoder_{nullptr, opus_multistream_decoder_destroy};
};

class OpusWriter final : public LossyEncoder {
public:
    OpusWriter(File& file, const OggStreamSpec& spec)
        : file_(file), stream_(spec.serial), channels_(spec.channels), ticksPerFrame_(kOpusClock / spec.rate),
          packetFrames_(spec.rate / kPacketsPerSecond) {
        const int family = channels_ <= 2 ? Plain : spec.surround ? Surround : Separate;
        int streams = 0;
        int coupled = 0;
        int status = OPUS_OK;
        Bytes mapping(channels_);
        encoder_.reset(opus_multistream_surround_encoder_create(spec.rate, channels_, family, &streams, &coupled,
                                                                reinterpret_cast<unsigned char*>(mapping.data()),
                                                                OPUS_APPLICATION_AUDIO, &status));
        check(status);
        check(opus_multistream_encoder_ctl(encoder_.get(), OPUS_SET_BITRATE_REQUEST,
                                           1000 * bitrateFor("opus", spec.setting, spec.rate, channels_)));
        check(opus_multistream_encoder_ctl(encoder_.get(), OPUS_GET_LOOKAHEAD_REQUEST, &delay_));

        Bytes head = copyOf(viewOf("OpusHead\1"));
        kLittle.add(head, 1, channels_);
        kLittle.add(head, 2, delay_ * ticksPerFrame_);
        kLittle.add(head, 4, spec.rate);
        kLittle.add(head, 2, 0);
        kLittle.add(head, 1, family);
        if (family != Plain) {
            kLittle.add(head, 1, streams);
            kLittle.add(head, 1, coupled);
            append(head, mapping);
        }
        Bytes comment = copyOf(viewOf(kOpusCommentMagic));
        append(comment, spec.comment);
        stream_.add(std::move(head));
        stream_.add(std::move(comment));
        stream_.writeTo(file_, true);
    }

    void write(std::span<const float> interleaved) override {
        pending_.insert(pending_.end(), interleaved.begin(), interleaved.end());
        given_ += std::ssize(interleaved) / channels_;
        encodePending(INT64_MAX);
    }

    void finish() override {
        const Frames end = given_ + delay_;
        pending_.resize(ceilDiv(end - encoded_, packetFrames_) * packetFrames_ * channels_);
        encodePending(end);
        stream_.writeTo(file_, true);
    }

private:
    static void check(int status) {
        if (status < 0) {
            throw Error(Text::tr("The encoder failed: %1").with(opus_strerror(status)));
        }
    }

    void encodePending(Frames end) {
        constexpr size_t kMostBytesPerChannel = 1500;
        int64_t used = 0;
        for (; used + packetFrames_ * channels_ <= std::ssize(pending_); used += packetFrames_ * channels_) {
            Bytes packet(kMostBytesPerChannel * channels_);
            const int size = opus_multistream_encode_float(
                encoder_.get(), &pending_[used], static_cast<int>(packetFrames_),
                reinterpret_cast<unsigned char*>(packet.data()), static_cast<opus_int32>(packet.size()));
            check(size);
            packet.resize(size);
            encoded_ += packetFrames_;
            stream_.add(std::move(packet), std::min(encoded_, end) * ticksPerFrame_, encoded_ >= end);
            stream_.writeTo(file_, false);
        }
        pending_.erase(pending_.begin(), pending_.begin() + used);
    }

    File& file_;
    OggStream stream_;
    int channels_;
    int64_t ticksPerFrame_;
    Frames packetFrames_;
    opus_int32 delay_ = 0;
    Frames given_ = 0;
    Frames encoded_ = 0;
    std::vector<float> pending_;
    std::unique_ptr<OpusMSEncoder, void (*)(OpusMSEncoder*)> encoder_{nullptr, opus_multistream_encoder_destroy};
};

} // namespace

Fault decodeOpusLink(const File& file, ByteRange link, JoinedSound& sound, Progress& progress) {
    OggPages pages(file, link, progress);
    ogg_page* page = pages.next();
    if (page == nullptr) {
        return Fault::Damaged;
    }
    OggStream stream(ogg_page_serialno(page));
    std::vector<Bytes> packets;
    stream.unpack(*page, packets);
    OpusLinkReader reader(packets.empty() ? ByteView() : packets.front());
    if (!reader.usable()) {
        return Fault::Damaged;
    }
    if (!reader.beginPartOf(sound)) {
        return Fault::PartsLeftOut;
    }
    bool clean = true;
    while ((page = pages.next()) != nullptr) {
        packets.clear();
        stream.unpack(*page, packets);
        std::erase_if(packets, [](const Bytes& packet) { return textAt(packet).starts_with(kOpusCommentMagic); });
        clean = reader.addPage(packets, ogg_page_granulepos(page), ogg_page_eos(page) != 0, sound) && clean;
        progress.report(static_cast<double>(pages.place().end - link.begin) / static_cast<double>(link.size()));
    }
    return clean ? Fault::None : Fault::Damaged;
}

std::unique_ptr<LossyEncoder> opusEncoder(File& file, const OggStreamSpec& spec) {
    return std::make_unique<OpusWriter>(file, spec);
}

} // namespace ab::io
