#include "core/io/ffmpeg_decoder.h"

#include "core/audio/snapshot_builder.h"
#include "core/base/limits.h"
#include "core/io/channel_layout.h"
#include "core/io/chapters.h"
#include "core/io/encoding.h"
#include "core/io/ffmpeg_probe.h"
#include "core/io/sound_file.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

namespace ab::io {
namespace {

/// The filter that keeps a video's sound in step: silence fills its delay at the start, and each gap of over 20 ms.
constexpr const char* kKeepTime = "aresample=async=1:first_pts=0:min_hard_comp=0.02:internal_sample_fmt=dblp";
/// Each picture costs one run of ffmpeg.
constexpr size_t kMaxFfmpegPictures = 8;

/// Lossless codecs are named by their depth, as FLAC is.
std::string probedEncoding(ProbeSection& stream) {
    const std::string& codec = stream["codec_name"];
    const std::string& samples = stream["sample_fmt"];
    if (codec == "pcm_alaw" || codec == "pcm_mulaw") {
        return codec.substr(4);
    }
    if (codec.starts_with("adpcm")) {
        return "adpcm";
    }
    if (samples.starts_with("s32")) {
        const auto bits = static_cast<int>(probedNumber(stream, "bits_per_raw_sample"));
        return integerEncoding(bits > 0 ? bits : 32);
    }
    if (samples.starts_with("s16") || samples.starts_with("u8")) {
        return samples.starts_with("u8") ? "pcm8" : "pcm16";
    }
    if (codec.starts_with("pcm_") || codec == "wavpack") {
        return samples.starts_with("flt") ? "float32" : "float64";
    }
    return codec;
}

void addProbedTags(const ProbeSection& section, Tags& tags) {
    for (const auto& [key, value] : section) {
        const std::string name = key.starts_with("tags/") ? upperCase(key.substr(5)) : "";
        if (!value.empty() && !isAmong(name, {"", "MAJOR_BRAND", "MINOR_VERSION", "COMPATIBLE_BRANDS", "ITUNSMPB",
                                              "DURATION", "ENCODER", "HANDLER_NAME", "VENDOR_ID", "LANGUAGE"})) {
            tags.fields.insert({commonTagName(name), {value}});
        }
    }
}

void surveyWithFfmpeg(const Path& path, Probe& found, ProbeSection& track, FileSurvey& survey,
                      const Progress& progress) {
    static const std::map<std::string, uint32_t> masks{{"2.1", 0xb},
                                                       {"3.0", 0x7},
                                                       {"quad", 0x33},
                                                       {"4.0", 0x107},
                                                       {"5.0", 0x37},
                                                       {"3.1", 0xf},
                                                       {"4.1", 0x10f},
                                                       {"quad(side)", 0x603},
                                                       {"3.0(back)", 0x103},
                                                       {"6.0", 0x707},
                                                       {"7.0", 0x637},
                                                       {"7.1(wide)", 0xff},
                                                       {"7.1(wide-side)", 0x6cf},
                                                       {"5.0(side)", 0x607},
                                                       {"5.1(side)", 0x60f},
                                                       {"5.1", 0x3f},
                                                       {"6.1", 0x70f},
                                                       {"7.1", 0x63f}};
    // TagLib knows more of MP4's tags than ffprobe shows.
    Tags tags = (found.format["format_name"].starts_with("mov") ? readMp4Tags(path) : std::nullopt).value_or(Tags());
    if (tags.fields.empty()) {
        addProbedTags(found.format, tags);
        addProbedTags(track, tags);
    }
    if (const auto mask = masks.find(track["channel_layout"]); mask != masks.end()) {
        tags.fields[kChannelMaskTag] = {channelMaskText(mask->second)};
    }
    std::vector<std::string> unspeakable;
    survey.metadata.push_back({kind::kVorbisComment, {}, vorbisComment(tags, false, unspeakable)});
    std::vector<Label> chapters;
    chapters.reserve(found.chapters.size());
    for (ProbeSection& chapter : found.chapters) {
        chapters.push_back({chapter[chapter.contains("tags/title") ? "tags/title" : "tags/TITLE"],
                            {probedNumber(chapter, "start_time"), probedNumber(chapter, "end_time")}});
    }
    if (!chapters.empty()) {
        survey.metadataLost |= !setChapters(survey.metadata.back(), chapters, limits::kMaxHours * 3600.0);
    }
    survey.metadataLost |= !unspeakable.empty();
    for (ProbeSection& stream : found.streams) {
        if (stream["disposition/attached_pic"] != "1") {
            continue;
        }
        Bytes image;
        if (survey.metadata.size() <= kMaxFfmpegPictures) {
            image = ChildProcess(commandFor("ffmpeg", path,
                                            {"-map", "0:" + stream["index"], "-c", "copy", "-f", "image2pipe", "-"}))
                        .readOutput(kMaxMetadataBytes / kMaxFfmpegPictures, progress);
        }
        if (image.empty()) {
            survey.metadataLost = true;
        } else {
            const std::string type = stream["codec_name"] == "mjpeg" ? "jpeg" : stream["codec_name"];
            survey.metadata.push_back({kind::kPicture, {}, coverPicture(image, "image/" + type)});
        }
    }
}

} // namespace

std::optional<DecodedAudio> decodeWithFfmpeg(const Path& path, FileSurvey& survey, BlockStore& store,
                                             Progress& progress) {
    const Progress unstoppable; // for a caller that only asks whether the file holds sound
    std::optional<Probe> found = probe(path, progress.cancelled() ? unstoppable : progress);
    if (!found) {
        return {};
    }
    const auto track = std::ranges::find_if(found->streams, isSound);
    if (track == found->streams.end()) {
        throw Error(Text::tr("it has no sound track"));
    }
    survey.soundTracks = static_cast<int>(std::ranges::count_if(found->streams, isSound));

    const bool hasPicture = std::ranges::any_of(found->streams, isPicture);
    // AU is the plainest stream that states its own rate and channels, and its length may be left open.
    std::vector<std::string> words =
        commandFor("ffmpeg", path,
                   {"-map", "0:a:0", "-map_metadata", "-1", "-af", hasPicture ? kKeepTime : "anull", "-c:a",
                    "pcm_f64be", "-f", "au", "-"});
    if (hasPicture && found->format["format_name"].starts_with("mpeg")) {
        // In an MPEG stream, FFmpeg counts time from the first of the tracks that it is asked for.
        words.insert(words.end(), {"-map", "0:V:0", "-c", "copy", "-frames:v", "1", "-f", "null", "-"});
    }
    ChildProcess ffmpeg(std::move(words));
    requireStarted(ffmpeg);
    ffmpeg.awaitOutput(progress);
    std::optional<SoundFile> sound(std::in_place, ffmpeg.output());
    if (!sound->isOpen()) {
        ffmpeg.finish();
        if (probedNumber(*track, "channels") == 0) {
            return {};
        }
        throw Error(Text::tr("FFmpeg cannot decode its sound: %1").with(chunkText(ffmpeg.complaint())));
    }
    AudioShape shape = sound->shape();
    shape.frames = static_cast<Frames>(probedNumber(found->format, "duration") * shape.rate);
    checkLimits(shape);
    SnapshotBuilder<double> builder(shape.rate, shape.channels, store);
    sound->decode([&](auto samples) { builder.append(samples); }, shape.frames, progress);
    sound.reset();
    const bool clean = ffmpeg.finish() && ffmpeg.complaint().empty();
    progress.throwIfCancelled();
    if (!clean && survey.fault == Fault::None) {
        survey.fault = Fault::Damaged;
    }
    if (survey.metadata.empty()) {
        surveyWithFfmpeg(path, *found, *track, survey, progress);
    }
    if (hasPicture) {
        survey.metadata.push_back({kind::kHasPicture});
    }
    const std::string container = found->format["format_name"].substr(0, found->format["format_name"].find(','));
    return DecodedAudio{builder.finish(), container == "mov" ? "mp4" : container, probedEncoding(*track)};
}

} // namespace ab::io
