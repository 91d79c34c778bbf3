#include "core/io/audio_export.h"

#include "core/audio/conversion.h"
#include "core/base/hash.h"
#include "core/io/audio_import.h"
#include "core/io/export_parts.h"
#include "core/io/ffmpeg_encoder.h"
#include "core/io/flac_file.h"
#include "core/io/format_chunk.h"
#include "core/io/metadata_transfer.h"
#include "core/io/mp3_encoder.h"
#include "core/io/opus_stream.h"
#include "core/io/stale_metadata.h"
#include "core/io/unicode.h"
#include "core/io/vorbis_comment.h"
#include "core/io/vorbis_encoder.h"
#include "core/level/level_keeper.h"

namespace ab {
namespace io {
namespace {

/// How often a lossy file is coded at most, to get it to its loudness and under its ceiling.
constexpr int kMostCodings = 5;

TagChanges tagChangesOf(const ExportOptions& options) {
    return {options.tags, options.cover.empty() ? std::nullopt : std::optional(readCover(options.cover))};
}

/// One file of an export. Construction plans it and refuses what is impossible, before any file is made.
class Exporter {
public:
    Exporter(const ExportPart& part, const Snapshot& audio, SourceFormat source)
        : path_(part.path), audio_(audio), source_(std::move(source)), options_(part.options),
          format_(exportFormatFor(path_)), range_(options_.range.value_or(audio.whole()).within(audio.whole())),
          report_{options_.encoding.empty() ? defaultEncoding(format_, source_) : options_.encoding},
          encoding_(encodingNamed(report_.encoding)), sourceSpeakers_(speakersOf(source_, audio.channels())),
          picked_(options_.picked.empty() ? everyChannelOf(audio) : options_.picked),
          channels_(options_.channelCount > 0 ? options_.channelCount : static_cast<int>(picked_.size())),
          rate_(options_.rate > 0 ? options_.rate : codecRate(report_.encoding, audio.rate())),
          frames_((range_.size() * rate_ + audio.rate() / 2) / audio.rate()), tagChanges_(tagChangesOf(options_)) {
        if (changesChannels()) {
            dropChannelMetadata(source_, mixes() ? std::vector<int>() : picked_);
        }
        if (changesChannels() || options_.level) {
            dropLoudnessMetadata(source_);
        }
        refuseTheImpossible();
        plan(preferredForm());
        if (form_ != nullptr && !frame_) {
            if (format_.container != "wav") {
                throw Error(Text::tr("Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.")
                                .with(path_));
            }
            plan(chunkFormNamed("RF64"));
        }
        const bool lossless = encodingNamed(source_.encoding).kind != SampleKind::Compressed;
        if (options_.encoding.empty() && lossless && reducesDepth(source_, report_.encoding)) {
            warn(Text::tr("The samples were rounded from %1 to %2 for %3.")
                     .with(encodingTitle(source_.encoding), encoding_.title, format_.title));
        }
        if (options_.rate == 0 && rate_ != audio.rate()) {
            warn(Text::tr("%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.")
                     .with(format_.title, audio.rate(), rate_));
        }
    }

    void check() const {
        if (format_.external) {
            checkFfmpegExport(ffmpegExport());
        }
    }

    ExportReport write(Progress& progress) {
        progress.throwIfCancelled();
        const bool lossy = isLossy(report_.encoding);
        const bool keepsLevel = options_.level && (converts() || lossy);
        BlockStore scratch;
        Progress converting(progress, 0, converts() ? 0.15 : 0);
        const Excerpt sound = convertedSound(scratch, converting);
        Progress unseen = progress.unseen();
        std::optional<LevelKeeper> keeper;
        if (keepsLevel) {
            keeper.emplace(*options_.level, Excerpt{audio_, range_}, sourceSpeakers_, unseen);
        }
        for (int coding = 1;; ++coding) {
            BlockStore store;
            const bool asItIs = !keeper || (coding == 1 && !converts());
            const Excerpt levelled = asItIs ? sound : keeper->levelled(sound, speakers(), store, unseen);
            Quantiser samples(levelled.audio, levelled.range, dithers());
            StagedFile staged(path_);
            Progress writing(progress, converts() ? 0.15 : 0, 1);
            const std::vector<std::string> warnings = encode(staged, samples, writing);
            if (!keeper || !lossy ||
                keeper->accepts(importAudio(staged.path(), store, unseen).audio, speakers(), unseen) ||
                coding == kMostCodings) {
                std::ranges::copy(warnings, std::back_inserter(report_.warnings));
                completeReport(samples, keeper);
                progress.throwIfCancelled();
                staged.commit();
                return report_;
            }
        }
    }

private:
    void warn(std::string sentence) { report_.warnings.push_back(std::move(sentence)); }

    bool mixes() const { return channels_ != std::ssize(picked_); }
    bool changesChannels() const { return mixes() || picked_ != everyChannelOf(audio_); }
    bool converts() const { return changesChannels() || rate_ != audio_.rate(); }
    bool dithers() const {
        return options_.dither && (reducesDepth(source_, report_.encoding) || mixes() || rate_ != audio_.rate());
    }
    Speakers speakers() const { return changesChannels() ? 0 : sourceSpeakers_; }

    Excerpt convertedSound(BlockStore& store, Progress& progress) const {
        const bool all = picked_ == everyChannelOf(audio_);
        Excerpt sound{all ? audio_ : channelsPicked(audio_, picked_), range_};
        if (!mixes() && rate_ == audio_.rate()) {
            return sound;
        }
        const Snapshot result = converted(
            sound, channelMixFor(sound.audio.channels(), all ? sourceSpeakers_ : 0, channels_), rate_, store, progress);
        return {joined({{result, {0, frames_}}}, result.shape().precision), {0, frames_}};
    }

    void refuseTheImpossible() const {
        if (std::ranges::count(format_.encodings, report_.encoding) == 0) {
            throw UsageError(Text::tr("%1 has no encoding “%2”. Choose one of: %3.")
                                 .with(format_.title, report_.encoding, listText(format_.encodings)));
        }
        if (range_.size() * rate_ < audio_.rate()) {
            throw Error(Text::tr("Cannot write “%1”: the range to export holds no audio.").with(path_));
        }
        const bool flac = format_.container == "flac" || (format_.container == "ogg" && report_.encoding != "vorbis");
        // FFmpeg would take separate tracks for surround, and keep only the bass of one.
        const bool stereoOnly =
            format_.container == "mp3" || (format_.external && isLossy(report_.encoding) && speakers() == 0);
        const int most = stereoOnly ? 2 : flac || format_.external ? kMaxFlacChannels : channels_;
        if (channels_ > most) {
            throw Error(
                Text::tr(
                    "Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.")
                    .with(path_, format_.title, most, channels_));
        }
        if (isLossy(report_.encoding)) {
            checkCodec(report_.encoding, options_.codec, rate_, channels_);
        } else if (options_.codec.bitrate != 0 || options_.codec.quality) {
            throw UsageError(Text::tr("A bit rate or quality is for lossy formats, and %1 in %2 is none.")
                                 .with(encoding_.title, format_.title));
        }
        if (format_.video && (range_ != audio_.whole() || !options_.cover.empty())) {
            throw UsageError(
                Text::tr("Cannot write “%1”: a video takes the whole of the sound, and no cover.").with(path_));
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
        const bool untouched = whole && !converts() && report_.encoding == source_.encoding && fingerprint != nullptr &&
                               *fingerprint == fingerprintOf(audio_);
        metadata_ = transferMetadata(source_, {format_,
                                               form,
                                               channels_,
                                               untouched,
                                               {options_.splices, range_, audio_.frames(), audio_.rate(), rate_},
                                               options_.labels,
                                               tagChanges_});
        if (form != nullptr) {
            layout_ = {rate_, channels_, report_.encoding};
            writeFormatChunk(*form, frames_, metadata_.channelMask, untouched, layout_, metadata_.items);
            frame_ = frameChunks(*form, metadata_.items, frames_, frames_ * layout_.frameBytes());
        }
    }

    FfmpegExport ffmpegExport() const {
        return {path_,      format_,         report_.encoding, options_.codec,
                speakers(), metadata_.items, options_.video,   options_.tags};
    }

    /// Returns warnings.
    std::vector<std::string> encode(StagedFile& staged, Quantiser& samples, Progress& progress) const {
        if (format_.external) {
            return writeWithFfmpeg(staged.path(), ffmpegExport(), samples, progress);
        }
        File& file = staged.file();
        appendItems(file, {kind::kId3v2});
        if (frame_) {
            file.write(0, frame_->head);
            writePcm(file, std::ssize(frame_->head), layout_, samples, progress);
            file.write(file.size(), frame_->tail);
        } else if (format_.container == "flac") {
            writeFlac(file, metadata_.items, encoding_.bits, samples, progress);
        } else if (format_.container == "mp3") {
            encodeLossy(*mp3Encoder(file, rate_, channels_, options_.codec), {}, samples, progress);
        } else {
            writeOgg(file, samples, progress);
        }
        appendItems(file, {kind::kApe, kind::kId3v1});
        return {};
    }

    void appendItems(File& file, std::initializer_list<std::string_view> kinds) const {
        for (const MetadataItem& item : metadata_.items) {
            if (isAmong(item.kind, kinds)) {
                file.write(file.size(), item.bytes);
            }
        }
    }

    void writeOgg(File& file, Quantiser& samples, Progress& progress) const {
        const MetadataItem* comment = findItem(metadata_.items, kind::kVorbisComment);
        // Streams that are joined end to end need different serial numbers.
        const OggStreamSpec spec{rate_,
                                 channels_,
                                 fitsOggLayout(speakers(), channels_),
                                 comment != nullptr ? comment->bytes : VorbisComment().bytes(),
                                 static_cast<int>(mix(audio_.contentKey(picked_.front(), range_), range_.begin) >> 33U),
                                 options_.codec};
        if (report_.encoding == "opus") {
            encodeLossy(*opusEncoder(file, spec), spec.surround ? vorbisChannelOrder(spec.channels) : ChannelOrder(),
                        samples, progress);
        } else if (report_.encoding == "vorbis") {
            // Its readers reorder the channels even of separate tracks.
            encodeLossy(*vorbisEncoder(file, spec), vorbisChannelOrder(spec.channels), samples, progress);
        } else {
            writeOggFlac(file, spec, encoding_.bits, samples, progress);
        }
    }

    void encodeLossy(LossyEncoder& encoder, const ChannelOrder& order, Quantiser& samples, Progress& progress) const {
        const FrameRange range = samples.range();
        for (Frames start = range.begin; start < range.end; start += kBlockFrames) {
            std::vector<float> plane(std::min(kBlockFrames, range.end - start));
            std::vector<float> interleaved(plane.size() * channels_);
            for (int channel = 0; channel < channels_; ++channel) {
                samples.readFloats(order.empty() ? channel : order[channel], start, plane);
                for (size_t i = 0; i < plane.size(); ++i) {
                    interleaved[i * channels_ + channel] = plane[i];
                }
            }
            encoder.write(interleaved);
            progress.report(static_cast<double>(start + std::ssize(plane) - range.begin) /
                            static_cast<double>(range.size()));
        }
        encoder.finish();
    }

    void completeReport(const Quantiser& samples, const std::optional<LevelKeeper>& keeper) {
        report_.files = {path_};
        report_.clampedSamples = samples.clamped();
        const bool linear = encoding_.kind == SampleKind::Integer || encoding_.kind == SampleKind::Float;
        const bool deepEnough = linear
                                    ? encoding_.bits >= 24 || !reducesDepth(source_, report_.encoding)
                                    : encoding_.kind != SampleKind::Compressed && report_.encoding == source_.encoding;
        report_.holdsSound = deepEnough && report_.clampedSamples == 0 && range_ == audio_.whole() && !converts();
        report_.holdsLabels = metadata_.holdsLabels;
        if (report_.clampedSamples > 0) {
            warn(Text::tr("Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float "
                          "WAV, to avoid that.")
                     .with(report_.clampedSamples));
        }
        if (const int64_t count =
                encoding_.kind == SampleKind::Float && !converts() ? 0 : countNonFinite(audio_, range_);
            count > 0) {
            warn(Text::tr("NaN and infinite samples were written as silence (%1).").with(count));
        }
        report_.loudness = keeper ? keeper->loudness() : std::nullopt;
        if (keeper && !keeper->complaint().empty()) {
            warn(keeper->complaint());
        }
        std::ranges::copy(metadata_.warnings, std::back_inserter(report_.warnings));
    }

    const Path& path_;
    const Snapshot& audio_;
    SourceFormat source_;
    const ExportOptions& options_;
    const ExportFormat& format_;
    FrameRange range_;
    ExportReport report_;
    const Encoding& encoding_;
    Speakers sourceSpeakers_;
    std::vector<int> picked_;
    int channels_; ///< this and the next two are the file's
    int rate_;
    Frames frames_;
    TagChanges tagChanges_;
    TransferredMetadata metadata_;
    const ChunkForm* form_ = nullptr;
    PcmLayout layout_;
    std::optional<ChunkFrame> frame_;
};

} // namespace
} // namespace io

std::map<std::string, std::string> tagsOf(const SourceFormat& source) {
    std::map<std::string, std::string> tags;
    for (const auto& [name, texts] : io::readTags(source.metadata).fields) {
        tags[name] = listText(texts);
    }
    return tags;
}

ExportReport exportAudio(const Path& path, const Snapshot& audio, const SourceFormat& source,
                         const ExportOptions& options, Progress& progress) {
    const std::vector<io::ExportPart> parts = io::partsOf(path, audio, source, options);
    if (options.split == Split::None) {
        io::Exporter exporter(parts.front(), audio, source);
        exporter.check();
        return exporter.write(progress);
    }
    checkExport(path, audio, source, options);
    ExportReport all;
    for (const io::ExportPart& part : parts) {
        const auto count = static_cast<double>(parts.size());
        const auto done = static_cast<double>(all.files.size());
        Progress own(progress, done / count, (done + 1) / count);
        const ExportReport report = io::Exporter(part, audio, source).write(own);
        all.encoding = report.encoding;
        all.clampedSamples += report.clampedSamples;
        all.files.push_back(part.path);
        std::ranges::copy_if(report.warnings, std::back_inserter(all.warnings), [&](const std::string& warning) {
            return std::ranges::count(all.warnings, warning) == 0;
        });
    }
    return all;
}

std::vector<Path> checkExport(const Path& path, const Snapshot& audio, const SourceFormat& source,
                              const ExportOptions& options) {
    std::vector<Path> files;
    for (const io::ExportPart& part : io::partsOf(path, audio, source, options)) {
        const io::Exporter planned(part, audio, source);
        if (files.empty()) {
            planned.check();
        }
        files.push_back(part.path);
    }
    return files;
}

} // namespace ab
