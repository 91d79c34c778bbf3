#include "core/io/audio_export.h"

#include "core/audio/resampler.h"
#include "core/base/hash.h"
#include "core/io/flac_file.h"
#include "core/io/format_chunk.h"
#include "core/io/metadata_transfer.h"
#include "core/io/ogg_file.h"
#include "core/io/unicode.h"

namespace ab {
namespace io {
namespace {

/// The rate at which a lossy codec takes a recording: its own, else the next one up, else the highest.
int codecRate(const std::string& encoding, int rate) {
    if (encoding == "vorbis") {
        return std::min(rate, 192000);
    }
    if (encoding == "mp3" && rate % 44100 == 0) {
        return 44100;
    }
    const std::vector<int> rates = encoding == "opus"
                                       ? std::vector{8000, 12000, 16000, 24000, 48000}
                                       : std::vector{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    return *std::lower_bound(rates.begin(), rates.end() - 1, rate);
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
            encodeLossy(file, {}, progress);
        } else {
            File encoded = File::scratch();
            encodeLossy(encoded, vorbisChannelOrder(audio_.channels()), progress);
            // Streams that are joined end to end need different serial numbers.
            const auto serial = static_cast<uint32_t>(mix(audio_.contentKey(0, range_), range_.begin) >> 33U);
            rewriteOgg(encoded, findItem(metadata_.items, kind::kVorbisComment), serial, file, progress);
        }
        appendItems(file, {kind::kApe, kind::kId3v1});
        completeReport();
        progress.throwIfCancelled();
        staged.commit();
        return report_;
    }

private:
    void warn(std::string sentence) { report_.warnings.push_back(std::move(sentence)); }

    void refuseTheImpossible() const {
        if (std::ranges::count(format_.encodings, report_.encoding) == 0) {
            throw UsageError(Text::tr("%1 has no encoding “%2”. Choose one of: %3.")
                                 .with(format_.title, report_.encoding, listText(format_.encodings)));
        }
        const int rate =
            encoding_.kind == SampleKind::Compressed ? codecRate(report_.encoding, audio_.rate()) : audio_.rate();
        if (range_.size() * rate < audio_.rate()) {
            throw Error(Text::tr("Cannot write “%1”: the range to export holds no audio.").with(path_));
        }
        const int most = format_.container == "flac"  ? kMaxFlacChannels
                         : format_.container == "mp3" ? 2
                                                      : audio_.channels();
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
        metadata_ =
            transferMetadata(source_, {format_, form, audio_.channels(), whole ? std::nullopt : std::optional(range_),
                                       untouched, audio_.rate(), options_});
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

    void encodeLossy(File& file, const ChannelOrder& order, Progress& progress) {
        const int channels = audio_.channels();
        const int rate = codecRate(report_.encoding, audio_.rate());
        std::optional<Resampler> resampler;
        if (rate != audio_.rate()) {
            resampler.emplace(audio_.rate(), rate, channels);
            warn(Text::tr("%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.")
                     .with(format_.title, audio_.rate(), rate));
        }
        SoundFile sound(file, report_.encoding, rate, channels);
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
