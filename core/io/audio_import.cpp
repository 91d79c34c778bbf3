#include "core/io/audio_import.h"

#include "core/audio/snapshot_builder.h"
#include "core/io/borrowed_pcm.h"
#include "core/io/chapters.h"
#include "core/io/ffmpeg_decoder.h"
#include "core/io/flac_file.h"
#include "core/io/format_chunk.h"
#include "core/io/markers.h"
#include "core/io/metadata_transfer.h"
#include "core/io/mpeg_decoder.h"
#include "core/io/ogg_file.h"
#include "core/io/sound_file.h"

namespace ab {
namespace io {
namespace {

/// Enough of a file's start to tell its format, and text from sound.
constexpr int64_t kSniffBytes = 512;

bool looksLikeText(ByteView head) {
    const auto isControl = [](std::byte value) {
        return value < std::byte{' '} && (value < std::byte{'\t'} || value > std::byte{'\r'});
    };
    const bool amr = textAt(head).starts_with("#!AMR");
    return !amr && std::ranges::none_of(head, isControl);
}

/// Takes the file's name and the seconds that were opened.
Text faultWarning(Fault fault) {
    switch (fault) {
    case Fault::Truncated:
        return Text::tr("“%1” is truncated. The %2 s of audio that are there were opened.");
    case Fault::UnfinishedHeader:
        return Text::tr(
            "The header of “%1” is unfinished or gives the wrong length. All %2 s of audio in the file were opened.");
    case Fault::PartsLeftOut:
        return Text::tr("Parts of “%1” have another sample rate or channel count than its start, and were left out. "
                        "The other %2 s were opened.");
    case Fault::PartsConverted:
        return Text::tr("Parts of “%1” have another sample rate or channel count than its start, and were converted. "
                        "All %2 s were opened.");
    case Fault::WrongChecksum:
        return Text::tr("The samples of “%1” do not match its checksum, so it may be damaged. All %2 s were opened.");
    default:
        return Text::tr("“%1” is damaged or truncated. The %2 s of audio that could be read were opened.");
    }
}

/// Tries the decoders that suit a file's content. Its errors give only the cause.
class Importer {
public:
    /// With a `loan`, which is the same file, uncompressed samples are borrowed from it.
    Importer(const File& file, std::shared_ptr<const File> loan, BlockStore& store, Progress& progress)
        : file_(file), loan_(std::move(loan)), store_(store), progress_(progress), survey_(surveyLeadingTags(file)) {}

    ImportedAudio run() {
        const DecodedAudio decoded = decode();
        if (decoded.audio.frames() == 0) {
            throw Error(Text::tr("it holds no audio"));
        }
        AudioShape shape = decoded.audio.shape();
        shape.precision = isAmong(decoded.encoding, {"pcm32", "float64"}) ? Precision::Double : Precision::Single;
        ImportedAudio result{shape == decoded.audio.shape() ? decoded.audio
                                                            : Snapshot(shape).with(decoded.audio.changesSince({})),
                             {decoded.container, decoded.encoding, std::move(survey_.metadata)}};
        result.format.metadata.push_back(fingerprintOf(result.audio));
        if (markerLabels(result.format.metadata, shape.rate).empty() &&
            !chaptersOf(result.format.metadata, result.audio.duration()).empty()) {
            result.format.metadata.push_back({kind::kChaptersRead});
        }
        result.labels = labelsIn(result.format.metadata, shape);
        result.warnings = warnings(result.audio);
        return result;
    }

private:
    DecodedAudio decode() {
        const Bytes head = readBytes(file_, survey_.body.begin, kSniffBytes);
        if (head.empty()) {
            throw Error(file_.size() == 0 ? Text::tr("the file is empty") : Text::tr("it holds no audio"));
        }
        const std::string_view magic = textAt(head, 0, 4);
        const FileSurvey leadingTags = survey_;
        std::optional<DecodedAudio> decoded;
        if (const ChunkForm* form = sniffChunkForm(head)) {
            return decodeChunks(*form);
        }
        if (magic == "OggS") {
            decoded = decodeOgg(file_, survey_, store_, progress_);
        } else if (magic == "fLaC") {
            surveyTrailingTags(file_, survey_.body.begin, survey_);
            surveyFlacBlocks(file_, survey_);
            decoded = decodeFlac(file_, survey_, store_, progress_);
            if (!decoded) {
                throw Error(Text::tr("it is a FLAC file with no intact audio"));
            }
        } else if (beginsMpegFrame(head)) {
            surveyTrailingTags(file_, survey_.body.begin, survey_);
            decoded = decodeMpeg(file_, survey_.body, survey_.fault, store_, progress_);
        } else {
            decoded = decodeWithSndfile(survey_.body); // some of its formats have a header of text
            if (!decoded && looksLikeText(head)) {
                throw Error(Text::tr("it holds text, not sound"));
            }
        }
        if (!decoded) {
            survey_ = leadingTags;
            decoded = decodeWithFfmpeg(file_.name(), survey_, store_, progress_);
        }
        if (!decoded) {
            const bool known = magic == "OggS" || textAt(head, 4, 4) == "ftyp";
            throw Error(known ? Text::tr("it is damaged or was cut off, and its index or header is missing")
                              : Text::tr("it is not a sound file in any known format"));
        }
        return *decoded;
    }

    DecodedAudio decodeChunks(const ChunkForm& form) {
        std::optional<ByteRange> samples = surveyChunks(file_, form, survey_);
        const std::optional<SampleDescription> description = readFormatChunk(form, survey_.metadata);
        if (!description || !samples) {
            throw Error(description ? Text::tr("it ends or is damaged before its audio begins")
                                    : Text::tr("the header that describes its samples is missing or damaged"));
        }
        const PcmLayout& layout = description->layout;
        checkLimits({layout.rate, layout.channels});
        if (!layout.encoding.empty()) {
            // Some writers count an AIFF file's pad byte as audio.
            samples->end -= samples->size() == description->frames * layout.frameBytes() + 1 ? 1 : 0;
            return {loan_ ? borrowPcm(loan_, *samples, layout, store_, progress_)
                          : readPcm(file_, *samples, layout, store_, progress_),
                    form.container, layout.encoding};
        }
        std::optional<DecodedAudio> decoded;
        if (description->mpeg) {
            decoded = decodeMpeg(file_, *samples, survey_.fault, store_, progress_);
        } else if (const Bytes head = mendedHeader(form, *samples); !head.empty()) {
            decoded = decodeWithSndfile(*samples, head);
        }
        decoded = decoded ? decoded : decodeWithFfmpeg(file_.name(), survey_, store_, progress_);
        if (!decoded) {
            throw Error(
                survey_.fault == Fault::None && !survey_.metadataLost
                    ? Text::tr("its samples are compressed in an unknown way")
                    : Text::tr("it is truncated, and what is left of its compressed samples cannot be decoded"));
        }
        return {decoded->audio, form.container, decoded->encoding};
    }

    /// A header with true sizes and only what a codec needs, since libsndfile trips over odd chunks.
    Bytes mendedHeader(const ChunkForm& form, ByteRange samples) const {
        Metadata needed;
        for (const char* id : {form.formatId, "fact", "kuki", "pakt", form.audioId}) {
            if (const MetadataItem* chunk = findItem(survey_.metadata, form.kind, id)) {
                needed.push_back(*chunk);
            }
        }
        return frameChunks(form, needed, 0, samples.size()).value_or(ChunkFrame()).head;
    }

    std::optional<DecodedAudio> decodeWithSndfile(ByteRange range, const Bytes& head = {}) {
        SoundFile sound(file_, range, head);
        if (!sound.isOpen()) {
            return {};
        }
        const AudioShape& shape = sound.shape();
        SnapshotBuilder<double> builder(shape.rate, shape.channels, store_);
        const bool clean = sound.decode([&](auto samples) { builder.append(samples); }, shape.frames, progress_);
        if (survey_.fault == Fault::None &&
            (!clean || builder.frames() < shape.frames || (head.empty() && sound.isCutShort()))) {
            survey_.fault = clean ? Fault::Truncated : Fault::Damaged;
        }
        return DecodedAudio{builder.finish(), sound.container(), sound.encoding()};
    }

    std::vector<std::string> warnings(const Snapshot& audio) const {
        std::vector<std::string> sentences;
        const auto warnIf = [&](bool condition, const Text& text, auto value) {
            if (condition) {
                sentences.push_back(text.with(file_.name().filename(), value));
            }
        };
        warnIf(survey_.fault != Fault::None, faultWarning(survey_.fault), audio.duration());
        warnIf(survey_.soundTracks > 1, Text::tr("“%1” has %2 sound tracks. The first was opened."),
               survey_.soundTracks);
        warnIf(survey_.metadataLost,
               Text::tr(
                   "Some metadata of “%1” is damaged or beyond the limit of %2 MB, and will be missing from exports."),
               kMaxMetadataBytes >> 20);
        const int64_t nonFinite = countNonFinite(audio, audio.whole());
        warnIf(nonFinite > 0,
               Text::tr("“%1” has NaN or infinite samples (%2). They are shown, played and edited as silence."),
               nonFinite);
        return sentences;
    }

    const File& file_;
    std::shared_ptr<const File> loan_;
    BlockStore& store_;
    Progress& progress_;
    FileSurvey survey_;
};

} // namespace
} // namespace io

ImportedAudio importAudio(const Path& path, BlockStore& store, Progress& progress, Copying copying) {
    const auto file = std::make_shared<const File>(File::open(path));
    try {
        return io::Importer(*file, copying == Copying::WhenRead ? file : nullptr, store, progress).run();
    } catch (const Error& failure) {
        std::string_view cause = failure.what();
        cause.remove_suffix(cause.ends_with('.') ? 1 : 0);
        throw Error(Text::tr("Cannot open “%1”: %2.").with(path, cause));
    }
}

std::optional<Snapshot> glimpseAudio(const Path& path, bool flawlessOnly, SourceFormat* format) {
    try {
        const auto file = std::make_shared<const File>(File::open(path));
        io::FileSurvey survey = io::surveyLeadingTags(*file);
        const io::ChunkForm* form = io::sniffChunkForm(io::readBytes(*file, survey.body.begin, io::kSniffBytes));
        const auto samples = form != nullptr ? io::surveyChunks(*file, *form, survey) : std::nullopt;
        const auto description = samples ? io::readFormatChunk(*form, survey.metadata) : std::nullopt;
        if (!samples || !description || description->layout.encoding.empty()) {
            return std::nullopt;
        }
        const Snapshot audio = io::pcmInPlace(file, *samples, description->layout);
        const bool flawless = survey.fault == io::Fault::None && !survey.metadataLost &&
                              io::encodingNamed(description->layout.encoding).kind == io::SampleKind::Integer;
        if (format != nullptr) {
            format->metadata = std::move(survey.metadata);
        }
        return audio.frames() > 0 && (flawless || !flawlessOnly) ? std::optional(audio) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt; // importing it will say why
    }
}

} // namespace ab
