#include "core/io/ffmpeg_encoder.h"

#include "core/io/channel_layout.h"
#include "core/io/chapters.h"
#include "core/io/lossy_codecs.h"
#include "core/io/pcm.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

namespace ab::io {
namespace {

using Words = std::vector<std::string>;

void addWords(Words& words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
}

[[noreturn]] void refuseWithoutFfmpeg(const FfmpegExport& job) {
    throw Error(Text::tr("Cannot write “%1”: %2 needs the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt "
                         "install ffmpeg).")
                    .with(job.target, job.format.title));
}

Probe probedVideo(const FfmpegExport& job) {
    if (std::error_code ignored; !job.video.empty() && !std::filesystem::is_regular_file(job.video, ignored)) {
        throw Error(Text::tr("Cannot write “%1”: its picture comes from “%2”, which is no longer there.")
                        .with(job.target, job.video));
    }
    std::optional<Probe> found = job.video.empty() ? std::nullopt : probe(job.video, Progress());
    if (!found || std::ranges::none_of(found->streams, isPicture) || std::ranges::none_of(found->streams, isSound)) {
        throw Error(
            Text::tr("Cannot write “%1”: the recording does not come from a video. For sound alone, end the name "
                     "in .m4a or .opus.")
                .with(job.target));
    }
    return *found;
}

/// In FFmpeg's metadata format.
std::string chapterList(const std::vector<Label>& chapters) {
    std::string text = ";FFMETADATA1\n";
    for (const Label& chapter : chapters) {
        text += "[CHAPTER]\nTIMEBASE=1/1000\nSTART=" + std::to_string(std::llround(1000 * chapter.time.begin)) +
                "\nEND=" + std::to_string(std::llround(1000 * chapter.time.end)) + "\ntitle=";
        for (const char letter : chapter.name) {
            text.append(std::string_view("=;#\\\n").find(letter) != std::string_view::npos ? 1 : 0, '\\') += letter;
        }
        text += '\n';
    }
    return text;
}

/// For output stream `index`.
Words codecWords(const FfmpegExport& job, const Snapshot& audio, const std::string& index) {
    const std::string& container = job.format.container;
    if (job.encoding == "vorbis" && job.setting.bitrate == 0) {
        return {"-c:" + index, "libvorbis", "-q:" + index, numberText(job.setting.quality.value_or(kVorbisQuality))};
    }
    if (encodingNamed(job.encoding).kind == SampleKind::Compressed) {
        return {"-c:" + index, job.encoding == "aac" ? "aac" : "lib" + job.encoding, "-b:" + index,
                std::to_string(bitrateFor(job.encoding, job.setting, audio.rate(), audio.channels())) + "k"};
    }
    return {"-c:" + index, container == "mkv"        ? "flac"
                           : container != "mov"      ? "alac"
                           : job.encoding == "pcm16" ? "pcm_s16le"
                                                     : "pcm_s24le"};
}

/// Text subtitles have another coding in each container.
std::string subtitleCodec(const std::string& codec, const std::string& container) {
    const std::string own = container == "webm" ? "webvtt" : container == "mkv" ? "subrip" : "mov_text";
    const bool text = isAmong(codec, {"mov_text", "subrip", "webvtt", "ass", "ssa"});
    return !text || codec == own || (container == "mkv" && codec != "mov_text") ? "copy" : own;
}

/// The video's streams in their order, with input 1 in the place of its first sound track.
Words streamWords(const FfmpegExport& job, const Snapshot& audio, std::vector<std::string>& warnings) {
    Probe found = probedVideo(job);
    const auto sound = std::ranges::find_if(found.streams, isSound);
    const std::string& container = job.format.container;
    Words words{"-c", "copy", "-map_metadata", "0"};
    int count = 0;
    for (ProbeSection& stream : found.streams) {
        const std::string& type = stream["codec_type"];
        const std::string& tag = stream["codec_tag_string"];
        const bool carried = type == "attachment" ? container == "mkv"
                             : type == "data"     ? tag == "gpmd" && isAmong(container, {"mp4", "mov"})
                                                  : isAmong(type, {"audio", "video", "subtitle"});
        if (!carried) {
            // Timecode and chapter tracks are made anew from the tags and labels.
            if (!isAmong(tag, {"tmcd", "text"})) {
                warnings.push_back(
                    Text::tr("Track %1 of the video holds data that has no place in %2, and was left out.")
                        .with(1 + static_cast<int>(probedNumber(stream, "index")), job.format.title));
            }
            continue;
        }
        const std::string index = std::to_string(count++);
        const bool replaced = &stream == &*sound;
        addWords(words, {"-map", replaced ? "1:0" : "0:" + stream["index"], "-map_metadata:s:" + index,
                         "0:s:" + stream["index"]});
        if (replaced) {
            addWords(words, codecWords(job, audio, index));
            addWords(words, {"-disposition:" + index, stream["disposition/default"] == "1" ? "default" : "0"});
        } else if (type == "subtitle") {
            addWords(words, {"-c:" + index, subtitleCodec(stream["codec_name"], container)});
        }
    }
    for (const auto& [name, text] : job.newTags) {
        addWords(words, {"-metadata", lowerCase(name) + '=' + text});
    }
    return words;
}

void awaitFfmpeg(ChildProcess& ffmpeg, const FfmpegExport& job, Seconds length, Progress& progress) {
    constexpr std::string_view kKey = "out_time_us=";
    for (std::string news = ffmpeg.readSome(progress); !news.empty(); news = ffmpeg.readSome(progress)) {
        if (const size_t place = news.rfind(kKey); place != std::string::npos) {
            const auto microseconds = static_cast<double>(std::strtoll(&news[place + kKey.size()], nullptr, 10));
            progress.report(std::clamp(microseconds / 1e6 / length, 0.0, 1.0));
        }
    }
    const bool done = ffmpeg.finish();
    progress.throwIfCancelled();
    // It can end well after it has failed to write the end of the file.
    if (const std::string complaint = chunkText(ffmpeg.complaint());
        !done || complaint.find("Error writing") != std::string::npos) {
        throw Error(Text::tr("FFmpeg cannot write “%1”: %2").with(job.target, complaint));
    }
}

} // namespace

void checkFfmpegExport(const FfmpegExport& job) {
    if (!ChildProcess({"ffprobe", "-version"}).started()) {
        refuseWithoutFfmpeg(job);
    }
    if (job.format.video) {
        probedVideo(job);
    }
}

std::vector<std::string> writeWithFfmpeg(const Path& staged, const FfmpegExport& job, Quantiser& samples,
                                         Progress& progress) {
    const Snapshot& audio = samples.audio();
    const Seconds length = static_cast<Seconds>(samples.range().size()) / audio.rate();
    const bool lossy = encodingNamed(job.encoding).kind == SampleKind::Compressed;
    File sound = File::scratch();
    Progress packing(progress, 0, 0.1);
    writePcm(sound, 0, {audio.rate(), audio.channels(), lossy ? "float32" : job.encoding}, samples, packing);
    File chapters = File::scratch();
    chapters.write(0, viewOf(chapterList(chaptersOf(job.tags, length))));

    std::vector<std::string> warnings;
    Words words = job.format.video ? commandFor("ffmpeg", job.video, {}) : Words{"ffmpeg", "-v", "error"};
    if (audio.channels() > 2 && job.speakers != 0) {
        addWords(words, {"-channel_layout", channelMaskText(job.speakers)});
    }
    addWords(words, {"-protocol_whitelist", "pipe", "-f",
                     lossy                     ? "f32le"
                     : job.encoding == "pcm16" ? "s16le"
                                               : "s24le",
                     "-ar", std::to_string(audio.rate()), "-ac", std::to_string(audio.channels()), "-i", "pipe:0",
                     "-protocol_whitelist", "pipe", "-f", "ffmetadata", "-i", "pipe:3"});
    addWords(words, job.format.video ? streamWords(job, audio, warnings) : codecWords(job, audio, "0"));
    const std::string& container = job.format.container;
    if (!isAmong(container, {"mkv", "webm"})) {
        addWords(words, {"-movflags", "+faststart"});
    }
    addWords(words, {"-map_chapters", job.format.video ? "2" : "1", "-fflags", "+bitexact", "-flags:a", "+bitexact",
                     "-nostdin", "-progress", "pipe:1", "-f",
                     container == "m4a"   ? "ipod"
                     : container == "mkv" ? "matroska"
                                          : container,
                     "-y", "file:" + staged.string()});
    ChildProcess ffmpeg(std::move(words), &sound, &chapters);
    if (!ffmpeg.started()) {
        refuseWithoutFfmpeg(job);
    }
    Progress coding(progress, 0.1, 1);
    awaitFfmpeg(ffmpeg, job, length, coding);

    Tags tags = readTags(job.tags);
    std::erase_if(tags.fields, [](const auto& field) { return field.first.starts_with("CHAPTER"); });
    if (!job.format.video && !tags.empty() && !writeMp4Tags(staged, tags)) {
        throw Error(Text::tr("Cannot write the tags of “%1”.").with(job.target));
    }
    return warnings;
}

} // namespace ab::io
