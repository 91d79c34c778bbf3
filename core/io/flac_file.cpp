#include "core/io/flac_file.h"

#include "core/audio/snapshot_builder.h"
#include "core/io/callback_guard.h"
#include "core/io/encoding.h"
#include "core/io/ogg_pages.h"

#include <FLAC/stream_decoder.h>
#include <FLAC/stream_encoder.h>

#include <charconv>

namespace ab::io {
namespace {

/// The `flac` program's default: higher levels take twice the time to save about one part in a hundred.
constexpr unsigned kFlacLevel = 5;
/// Closer points make seeking in players quicker and the table longer.
constexpr int kSecondsPerSeekPoint = 10;
constexpr size_t kSeekPointBytes = 18;
/// No stream packs more frames than this into a byte: 65,535 of silence take at least ten.
constexpr int64_t kMaxFramesPerFlacByte = 6554;

class FlacReader {
public:
    FlacReader(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress)
        : file_(file), survey_(survey), store_(store), progress_(progress), position_(survey.body.begin) {}

    std::optional<DecodedAudio> run() {
        const std::unique_ptr<FLAC__StreamDecoder, void (*)(FLAC__StreamDecoder*)> decoder(FLAC__stream_decoder_new(),
                                                                                           FLAC__stream_decoder_delete);
        FLAC__stream_decoder_set_md5_checking(decoder.get(), 1);
        FLAC__stream_decoder_init_stream(decoder.get(), onRead, nullptr, nullptr, nullptr, nullptr, onFrame, onInfo,
                                         onError, this);
        FLAC__stream_decoder_process_until_end_of_stream(decoder.get());
        guard_.rethrow();
        if (!builder_) {
            return {};
        }
        const bool stoppedEarly = position_ < survey_.body.end;
        const bool complete = builder_->frames() == declaredFrames_;
        if (gapInside_ || stoppedEarly) {
            survey_.fault = Fault::Damaged;
        } else if (builder_->frames() < declaredFrames_ || (errorPending_ && !complete)) {
            survey_.fault = Fault::Truncated;
        } else if (FLAC__stream_decoder_finish(decoder.get()) == 0) {
            survey_.fault = Fault::WrongChecksum;
        }
        return DecodedAudio{builder_->finish(), "flac", integerEncoding(bits_)};
    }

private:
    static FLAC__StreamDecoderReadStatus onRead(const FLAC__StreamDecoder*, FLAC__byte* buffer, size_t* count,
                                                void* self) {
        auto& reader = *static_cast<FlacReader*>(self);
        const bool done = reader.guard_.attempt([&] {
            const ByteRange body = reader.survey_.body;
            const size_t wanted = std::min<size_t>(*count, body.end - reader.position_);
            *count = reader.file_.readSome(reader.position_, std::as_writable_bytes(std::span(buffer, wanted)));
            reader.position_ += static_cast<int64_t>(*count);
            reader.progress_.report(static_cast<double>(reader.position_) / static_cast<double>(body.end));
        });
        return !done         ? FLAC__STREAM_DECODER_READ_STATUS_ABORT
               : *count == 0 ? FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM
                             : FLAC__STREAM_DECODER_READ_STATUS_CONTINUE;
    }

    static FLAC__StreamDecoderWriteStatus onFrame(const FLAC__StreamDecoder*, const FLAC__Frame* frame,
                                                  const FLAC__int32* const* channels, void* self) {
        auto& reader = *static_cast<FlacReader*>(self);
        return reader.guard_.attempt([&] { reader.add(frame->header, channels); })
                   ? FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE
                   : FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    }

    static void onInfo(const FLAC__StreamDecoder*, const FLAC__StreamMetadata* block, void* self) {
        static_cast<FlacReader*>(self)->declaredFrames_ = static_cast<Frames>(block->data.stream_info.total_samples);
    }

    static void onError(const FLAC__StreamDecoder*, FLAC__StreamDecoderErrorStatus, void* self) {
        static_cast<FlacReader*>(self)->errorPending_ = true;
    }

    void add(const FLAC__FrameHeader& header, const FLAC__int32* const* channels) {
        const AudioShape shape{static_cast<int>(header.sample_rate), static_cast<int>(header.channels)};
        if (!builder_) {
            // A length that the file is too small to hold is a fault in the header, not a reason to refuse it.
            const bool credible = declaredFrames_ / kMaxFramesPerFlacByte <= survey_.body.size();
            checkLimits({shape.rate, shape.channels, credible ? declaredFrames_ : 0});
            builder_.emplace(shape.rate, shape.channels, store_);
            shape_ = shape;
        }
        gapInside_ |= std::exchange(errorPending_, false) || shape != shape_;
        if (shape != shape_) {
            return;
        }
        bits_ = std::max(bits_, static_cast<int>(header.bits_per_sample));
        const double step = std::ldexp(1.0, 1 - static_cast<int>(header.bits_per_sample));
        interleaved_.resize(size_t{header.blocksize} * header.channels);
        for (size_t channel = 0; channel < header.channels; ++channel) {
            for (size_t i = 0; i < header.blocksize; ++i) {
                interleaved_[i * header.channels + channel] = channels[channel][i] * step;
            }
        }
        builder_->append(interleaved_);
    }

    const File& file_;
    FileSurvey& survey_;
    BlockStore& store_;
    Progress& progress_;
    int64_t position_;
    CallbackGuard guard_;
    std::optional<SnapshotBuilder<double>> builder_;
    std::vector<double> interleaved_;
    AudioShape shape_;
    int bits_ = 0;
    Frames declaredFrames_ = 0; ///< 0 if the stream does not say
    bool errorPending_ = false; ///< since the last good frame
    bool gapInside_ = false;
};

/// Takes only the frames from libFLAC and writes the blocks itself, because the encoder would rewrite the comments.
class FlacWriter {
public:
    FlacWriter(File& file, const Metadata& items, Quantiser& samples)
        : file_(file), items_(items), samples_(samples), start_(file.size()),
          seekSpacing_(Frames{kSecondsPerSeekPoint} * samples.audio().rate()),
          seekTable_(ceilDiv(samples.range().size(), seekSpacing_) * kSeekPointBytes) {}

    void run(int bits, Progress& progress) {
        firstFrame_ = position_ = start_ + std::ssize(header());
        const Snapshot& audio = samples_.audio();
        const FrameRange range = samples_.range();
        const std::unique_ptr<FLAC__StreamEncoder, void (*)(FLAC__StreamEncoder*)> encoder(FLAC__stream_encoder_new(),
                                                                                           FLAC__stream_encoder_delete);
        FLAC__stream_encoder_set_channels(encoder.get(), audio.channels());
        FLAC__stream_encoder_set_sample_rate(encoder.get(), audio.rate());
        FLAC__stream_encoder_set_bits_per_sample(encoder.get(), bits);
        FLAC__stream_encoder_set_compression_level(encoder.get(), kFlacLevel);
        FLAC__stream_encoder_set_streamable_subset(encoder.get(), 0); // or unusual rates would be refused
        const auto check = [&](bool succeeded) {
            guard_.rethrow();
            if (!succeeded) {
                throw Error(Text::tr("Cannot write “%1”: %2.")
                                .with(file_.name(), FLAC__stream_encoder_get_resolved_state_string(encoder.get())));
            }
        };
        check(FLAC__stream_encoder_init_stream(encoder.get(), onWrite, nullptr, nullptr, onInfo, this) ==
              FLAC__STREAM_ENCODER_INIT_STATUS_OK);
        std::vector<int32_t> integers(kBlockFrames * audio.channels());
        std::vector<const int32_t*> channels(audio.channels());
        for (Frames start = range.begin; start < range.end; start += kBlockFrames) {
            const Frames count = std::min(kBlockFrames, range.end - start);
            for (int channel = 0; channel < audio.channels(); ++channel) {
                const auto piece = std::span(integers).subspan(channel * kBlockFrames, count);
                samples_.readIntegers(channel, start, bits, piece);
                channels[channel] = piece.data();
            }
            check(FLAC__stream_encoder_process(encoder.get(), channels.data(), count) != 0);
            progress.report(static_cast<double>(start + count - range.begin) / static_cast<double>(range.size()));
        }
        check(FLAC__stream_encoder_finish(encoder.get()) != 0);
        file_.write(start_, header());
    }

    /// Repacks what `run` wrote.
    void copyAsOgg(File& target, const OggStreamSpec& spec) const {
        constexpr uint64_t kLastBlock = 0x80;
        Bytes first = copyOf(viewOf("\x7f"
                                    "FLAC"));
        kBig.add(first, 4, 0x01000001); // version 1.0 of the mapping, and one more header
        append(first, "fLaC");
        kBig.add(first, 4, FLAC__STREAM_METADATA_STREAMINFO_LENGTH);
        append(first, streamInfo());
        Bytes comment;
        addBlock(comment, kLastBlock | FLAC__METADATA_TYPE_VORBIS_COMMENT, spec.comment);
        OggStream stream(spec.serial);
        stream.add(std::move(first));
        stream.add(std::move(comment));
        stream.writeTo(target, true);
        int64_t position = firstFrame_;
        Frames done = 0;
        for (const uint32_t size : frameSizes_) {
            done = std::min<Frames>(done + info_.max_blocksize, written_);
            stream.add(readBytes(file_, position, size), done, done == written_);
            stream.writeTo(target, done == written_);
            position += size;
        }
    }

private:
    static FLAC__StreamEncoderWriteStatus onWrite(const FLAC__StreamEncoder*, const FLAC__byte* buffer, size_t count,
                                                  uint32_t frames, uint32_t, void* self) {
        auto& writer = *static_cast<FlacWriter*>(self);
        const auto add = [&] { writer.addFrame(std::as_bytes(std::span(buffer, count)), frames); };
        return frames == 0 || writer.guard_.attempt(add) ? FLAC__STREAM_ENCODER_WRITE_STATUS_OK
                                                         : FLAC__STREAM_ENCODER_WRITE_STATUS_FATAL_ERROR;
    }

    static void onInfo(const FLAC__StreamEncoder*, const FLAC__StreamMetadata* block, void* self) {
        static_cast<FlacWriter*>(self)->info_ = block->data.stream_info;
    }

    void addFrame(ByteView bytes, Frames frames) {
        if (const int64_t point = ceilDiv(written_, seekSpacing_); point * seekSpacing_ < written_ + frames) {
            kBig.set(seekTable_, point * kSeekPointBytes, 8, written_);
            kBig.set(seekTable_, point * kSeekPointBytes + 8, 8, position_ - firstFrame_);
            kBig.set(seekTable_, point * kSeekPointBytes + 16, 2, frames);
        }
        file_.write(position_, bytes);
        position_ += std::ssize(bytes);
        frameSizes_.push_back(bytes.size());
        written_ += frames;
    }

    Bytes streamInfo() const {
        Bytes bytes;
        kBig.add(bytes, 2, info_.min_blocksize);
        kBig.add(bytes, 2, info_.max_blocksize);
        kBig.add(bytes, 3, info_.min_framesize);
        kBig.add(bytes, 3, info_.max_framesize);
        kBig.add(bytes, 8,
                 uint64_t{info_.sample_rate} << 44U | uint64_t{info_.channels - 1} << 41U |
                     uint64_t{info_.bits_per_sample - 1} << 36U | static_cast<uint64_t>(written_));
        append(bytes, std::as_bytes(std::span(info_.md5sum)));
        return bytes;
    }

    void addBlock(Bytes& bytes, uint64_t type, ByteView content) const {
        if (content.size() > kMaxFlacBlockBytes) {
            throw Error(Text::tr("Cannot write “%1”: the tags are too large for FLAC.").with(file_.name()));
        }
        kBig.add(bytes, 1, type);
        kBig.add(bytes, 3, content.size());
        append(bytes, content);
    }

    /// Its length does not depend on what has been encoded.
    Bytes header() const {
        Bytes bytes = copyOf(viewOf("fLaC"));
        size_t lastBlock = 0;
        const auto add = [&](uint8_t type, ByteView content) {
            lastBlock = bytes.size();
            addBlock(bytes, type, content);
        };
        add(FLAC__METADATA_TYPE_STREAMINFO, streamInfo());
        add(FLAC__METADATA_TYPE_SEEKTABLE, seekTable_);
        for (const MetadataItem& item : items_) {
            if (item.kind == kind::kVorbisComment) {
                add(FLAC__METADATA_TYPE_VORBIS_COMMENT, item.bytes);
            } else if (item.kind == kind::kPicture) {
                add(FLAC__METADATA_TYPE_PICTURE, item.bytes);
            } else if (item.kind == kind::kFlac) {
                uint8_t type = FLAC__METADATA_TYPE_PADDING;
                std::from_chars(item.name.data(), item.name.data() + item.name.size(), type);
                add(type, item.bytes);
            }
        }
        bytes[lastBlock] |= std::byte{0x80};
        return bytes;
    }

    File& file_;
    const Metadata& items_;
    Quantiser& samples_;
    int64_t start_;
    Frames seekSpacing_;
    Bytes seekTable_;
    int64_t firstFrame_ = 0;
    int64_t position_ = 0;
    Frames written_ = 0;
    std::vector<uint32_t> frameSizes_;
    FLAC__StreamMetadata_StreamInfo info_{};
    CallbackGuard guard_;
};

} // namespace

std::vector<std::string> flacEncodings() {
    std::vector<std::string> encodings;
    for (int bits = 8; bits <= static_cast<int>(FLAC__REFERENCE_CODEC_MAX_BITS_PER_SAMPLE); bits += 8) {
        encodings.push_back(integerEncoding(bits));
    }
    return encodings;
}

void surveyFlacBlocks(const File& file, FileSurvey& survey) {
    int64_t position = survey.body.begin + 4;
    for (size_t count = 0; count < kMaxMetadataItems; ++count) {
        const Bytes header = readBytes(file, position, 4);
        const uint64_t type = kBig.get(header, 0, 1) & 0x7fU;
        if (header.size() < 4 || type > FLAC__MAX_METADATA_TYPE_CODE) {
            break;
        }
        const ByteRange content{position + 4, position + 4 + static_cast<int64_t>(kBig.get(header, 1, 3))};
        if (type == FLAC__METADATA_TYPE_VORBIS_COMMENT || type == FLAC__METADATA_TYPE_PICTURE) {
            survey.keep(file, type == FLAC__METADATA_TYPE_PICTURE ? kind::kPicture : kind::kVorbisComment, {}, content);
        } else if (type != FLAC__METADATA_TYPE_STREAMINFO && type != FLAC__METADATA_TYPE_SEEKTABLE) {
            survey.keep(file, kind::kFlac, std::to_string(type), content);
        }
        if (kBig.get(header, 0, 1) >= 0x80) {
            return;
        }
        position = content.end;
    }
    survey.metadataLost = true;
}

std::optional<DecodedAudio> decodeFlac(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress) {
    return FlacReader(file, survey, store, progress).run();
}

void writeFlac(File& file, const Metadata& items, int bits, Quantiser& samples, Progress& progress) {
    FlacWriter(file, items, samples).run(bits, progress);
}

void writeOggFlac(File& file, const OggStreamSpec& spec, int bits, Quantiser& samples, Progress& progress) {
    // The first page states what is known only at the end.
    File plain = File::scratch();
    const Metadata none;
    FlacWriter writer(plain, none, samples);
    writer.run(bits, progress);
    writer.copyAsOgg(file, spec);
}

} // namespace ab::io
