#include "core/io/audio_export.h"

#include "core/audio/resampler.h"
#include "core/base/hash.h"
#include "core/io/flac_file.h"
#include "core/io/format_chunk.h"
#include "core/io/metadata_transfer.h"
#include "core/io/opus_stream.h"
#include "core/io/sound_file.h"
#include "core/io/unicode.h"
#include "core/io/vorbis_comment.h"
#include "core/io/vorbis_encoder.h"

namespace ab {
namespace io {
namespace {

/// The rate at which a lossy codec takes a recording: its own, else the next one up, else the highest.
int codecRate(const std::string& encoding, int rate) {
    if (encoding == "vorbis") {
        return std::clamp(rate, 8000, 192000);
    }
    if (encoding == "mp3" && rate % 44100 == 0) {
        return 44100;
    }
    if (encoding == "opus") {
        return opusRateFor(rate);
    }
    constexpr std::array kMp3Rates{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    return *std::lower_bound(kMp3Rates.begin(), kMp3Rates.end() - 1, rate);
}

/// One export. Construction plans it and refuses what is impossible, before any file is made.
class Exporter {
public:
    Exporter(const Path& path, const Snapshot& audio, const SourceFormat& source, const ExportOptions& options)
        : path_(path), audio_(audio), source_(source), options_(options), format_(exportFormatFor(path)),
          range_(options.range.value_or(audio.whole()).within(audio.whole())),
          report_{options.encoding.empty() ? defaultEncoding(format_, source) : options.encoding},
          encoding_(encodingNamed(report_.encoding)),
          samples_(audio, range_, options.dither && reducesDepth(source, report_.encoding)) {
        refuseTheImpossible();
        plan(preferredForm());
        if (form_ != nullptr && !frame_) {
            if (format_.container != "wav") {
                throw Error(Text::tr("Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.")
                                .with(path));
            }
            plan(chunkFormNamed("RF64"));
        }
        const bool lossless = encodingNamed(source.encoding).kind != SampleKind::Compressed;
        if (options.encoding.empty() && lossless && reducesDepth(source, report_.encoding)) {
            warn(Text::tr("The samples were rounded from %1 to %2 for %3.")
                     .with(encodingTitle(source.encoding), encoding_.title, format_.title));
        }
    }

    ExportReport write(Progress& progress) {
        progress.throwIfCancelled();
        StagedFile staged(path_);
        File& file = staged.file();
        appendItems(file, {kind::kId3v2});
        if (frame_) {
            file.write(0, frame_->head);
            writePcm(file, std::ssize(frame_->head), layout_, samples_, progress);
            file.write(file.size(), frame_->tail);
        } else if (format_.container == "flac") {
            writeFlac(file, metadata_.items, encoding_.bits, samples_, progress);
        } else if (format_.container == "mp3") {
            SoundFile encoder(file, rate(), audio_.channels());
            encodeLossy(encoder, {}, progress);
        } else {
            writeOgg(file, progress);
        }
        appendItems(file, {kind::kApe, kind::kId3v1});
        completeReport();
        progress.throwIfCancelled();
        staged.commit();
        return report_;
    }

private:
    void warn(std::string sentence) { report_.warnings.push_back(std::move(sentence)); }

    int rate() const {
        return encoding_.kind == SampleKind::Compressed ? codecRate(report_.encoding, audio_.rate()) : audio_.rate();
    }

    void refuseTheImpossible() const {
        if (std::ranges::count(format_.encodings, report_.encoding) == 0) {
            throw UsageError(Text::tr("%1 has no encoding “%2”. Choose one of: %3.")
                                 .with(format_.title, report_.encoding, listText(format_.encodings)));
        }
        if (range_.size() * rate() < audio_.rate()) {
            throw Error(Text::tr("Cannot write “%1”: the range to export holds no audio.").with(path_));
        }
        const bool flac = format_.container == "flac" || (format_.container == "ogg" && report_.encoding != "vorbis");
        const int most = flac ? kMaxFlacChannels : format_.container == "mp3" ? 2 : audio_.channels();
        if (audio_.channels() > most) {
            throw Error(
                Text::tr(
                    "Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.")
                    .with(path_, format_.title, most, audio_.channels()));
        }
    }

    /// The source's variant of the container, unless the extension or the encoding needs another. Null without chunks.
    const ChunkForm* preferredForm() const {
        const std::string extension = lowerCase(path_.extension().string());
        const std::string& container = format_.container;
        if (extension == ".aifc" || (container == "aiff" && encoding_.kind != SampleKind::Integer)) {
            return chunkFormNamed("AIFC");
        }
        const MetadataItem* item = findItem(source_.metadata, kind::kForm);
        const ChunkForm* earlier = item != nullptr ? chunkFormNamed(item->name) : nullptr;
        if (earlier != nullptr && earlier->container == container && extension != ".rf64") {
            return earlier;
        }
        return chunkFormNamed(extension == ".rf64" ? "RF64" : container == "wav" ? "RIFF" : upperCase(container));
    }

    void plan(const ChunkForm* form) {
        form_ = form;
        const bool whole = range_ == audio_.whole();
        const MetadataItem* fingerprint = findItem(source_.metadata, kind::kFingerprint);
        const bool untouched = whole && report_.encoding == source_.encoding && fingerprint != nullptr &&
                               *fingerprint == fingerprintOf(audio_);
        metadata_ = transferMetadata(source_, {format_,
                                               form,
                                               audio_.channels(),
                                               untouched,
                                               {options_.splices, range_, audio_.frames(), audio_.rate(), rate()},
                                               options_.labels});
        if (form != nullptr) {
            layout_ = {audio_.rate(), audio_.channels(), report_.encoding};
            writeFormatChunk(*form, range_.size(), metadata_.channelMask, untouched, layout_, metadata_.items);
            frame_ = frameChunks(*form, metadata_.items, range_.size(), range_.size() * layout_.frameBytes());
        }
    }

    void appendItems(File& file, std::initializer_list<std::string_view> kinds) const {
        for (const MetadataItem& item : metadata_.items) {
            if (isAmong(item.kind, kinds)) {
                file.write(file.size(), item.bytes);
            }
        }
    }

    void writeOgg(File& file, Progress& progress) {
        const MetadataItem* comment = findItem(metadata_.items, kind::kVorbisComment);
        // Streams that are joined end to end need different serial numbers.
        const OggStreamSpec spec{rate(), audio_.channels(),
                                 fitsOggLayout(speakersOf(source_, audio_.channels()), audio_.channels()),
                                 comment != nullptr ? comment->bytes : VorbisComment().bytes(),
                                 static_cast<int>(mix(audio_.contentKey(0, range_), range_.begin) >> 33U)};
        if (report_.encoding == "opus") {
            encodeLossy(*opusEncoder(file, spec), spec.surround ? vorbisChannelOrder(spec.channels) : ChannelOrder(),
                        progress);
        } else if (report_.encoding == "vorbis") {
            // Its readers reorder the channels even of separate tracks.
            encodeLossy(*vorbisEncoder(file, spec), vorbisChannelOrder(spec.channels), progress);
        } else {
            writeOggFlac(file, spec, encoding_.bits, samples_, progress);
        }
    }

    void encodeLossy(LossyEncoder& sound, const ChannelOrder& order, Progress& progress) {
        const int channels = audio_.channels();
        std::optional<Resampler> resampler;
        if (rate() != audio_.rate()) {
            resampler.emplace(audio_.rate(), rate(), channels);
            warn(Text::tr("%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.")
                     .with(format_.title, audio_.rate(), rate()));
        }
        for (Frames start = range_.begin; start < range_.end; start += kBlockFrames) {
            std::vector<float> samples(std::min(kBlockFrames, range_.end - start));
            std::vector<float> interleaved(samples.size() * channels);
            for (int channel = 0; channel < channels; ++channel) {
                samples_.readFloats(order.empty() ? channel : order[channel], start, samples);
                for (size_t i = 0; i < samples.size(); ++i) {
                    interleaved[i * channels + channel] = samples[i];
                }
            }
            sound.write(resampler ? resampler->process(interleaved) : interleaved);
            progress.report(static_cast<double>(start + std::ssize(samples) - range_.begin) /
                            static_cast<double>(range_.size()));
        }
        if (resampler) {
            sound.write(resampler->finish());
        }
        sound.finish();
    }

    void completeReport() {
        report_.clampedSamples = samples_.clamped();
        const bool linear = encoding_.kind == SampleKind::Integer || encoding_.kind == SampleKind::Float;
        const bool deepEnough = linear
                                    ? encoding_.bits >= 24 || !reducesDepth(source_, report_.encoding)
                                    : encoding_.kind != SampleKind::Compressed && report_.encoding == source_.encoding;
        report_.holdsSound = deepEnough && report_.clampedSamples == 0 && range_ == audio_.whole();
        report_.holdsLabels = metadata_.holdsLabels;
        if (report_.clampedSamples > 0) {
            warn(Text::tr("Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float "
                          "WAV, to avoid that.")
                     .with(report_.clampedSamples));
        }
        if (const int64_t count = encoding_.kind == SampleKind::Float ? 0 : countNonFinite(audio_, range_); count > 0) {
            warn(Text::tr("NaN and infinite samples were written as silence (%1).").with(count));
        }
        std::ranges::copy(metadata_.warnings, std::back_inserter(report_.warnings));
    }

    const Path& path_;
    const Snapshot& audio_;
    const SourceFormat& source_;
    const ExportOptions& options_;
    const ExportFormat& format_;
    FrameRange range_;
    ExportReport report_;
    const Encoding& encoding_;
    Quantiser samples_;
    TransferredMetadata metadata_;
    const ChunkForm* form_ = nullptr;
    PcmLayout layout_;
    std::optional<ChunkFrame> frame_;
};

} // namespace
} // namespace io

ExportReport exportAudio(const Path& path, const Snapshot& audio, const SourceFormat& source,
                         const ExportOptions& options, Progress& progress) {
    return io::Exporter(path, audio, source, options).write(progress);
}

void checkExport(const Path& path, const Snapshot& audio, const SourceFormat& source, const ExportOptions& options) {
    const io::Exporter planned(path, audio, source, options);
}

} // namespace ab
