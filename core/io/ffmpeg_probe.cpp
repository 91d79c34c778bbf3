#include "core/io/ffmpeg_probe.h"

#include "core/io/metadata.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace ab::io {
namespace {

/// Containers that hold their own sound and are known by their content. Playlists, which would make FFmpeg open other
/// files, are not among them, nor are headerless formats that it would pick by a name's extension.
constexpr const char* kFfmpegFormats =
    "mov,matroska,avi,asf,flv,mpeg,mpegts,mxf,dv,rm,ogg,aac,loas,ac3,eac3,dts,truehd,"
    "amr,ape,wv,tta,tak,shn,mpc,mpc8,dsf,oma,wav,w64,aiff,caf,au,flac,mp3";

} // namespace

std::vector<std::string> commandFor(const char* program, const Path& path, std::initializer_list<std::string> rest) {
    std::vector<std::string> words{program,
                                   "-v",
                                   "error",
                                   "-protocol_whitelist",
                                   "file",
                                   "-format_whitelist",
                                   kFfmpegFormats,
                                   "-i",
                                   "file:" + path.string()};
    words.insert(words.end(), rest);
    return words;
}

void requireStarted(const ChildProcess& process) {
    if (!process.started()) {
        throw Error(
            Text::tr("it is not a format that opens without FFmpeg. For M4A, video and others, install the ffmpeg "
                     "and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg)"));
    }
}

std::optional<Probe> probe(const Path& path, const Progress& progress) {
    ChildProcess ffprobe(
        commandFor("ffprobe", path, {"-show_streams", "-show_format", "-show_chapters", "-of", "json"}));
    requireStarted(ffprobe);
    const Bytes output = ffprobe.readOutput(kMaxMetadataBytes, progress);
    const nlohmann::json answer = nlohmann::json::parse(textAt(output), nullptr, false);
    if (!ffprobe.finish() || !answer.contains("streams") || !answer.contains("format")) {
        return {};
    }
    const auto sectionOf = [](const nlohmann::json& object) {
        ProbeSection section;
        const nlohmann::json flat = object.flatten();
        for (const auto& [pointer, value] : flat.items()) {
            section[pointer.substr(pointer.empty() ? 0 : 1)] =
                value.is_string() ? value.get<std::string>() : value.dump();
        }
        return section;
    };
    Probe result{{}, sectionOf(answer["format"])};
    for (const nlohmann::json& stream : answer["streams"]) {
        result.streams.push_back(sectionOf(stream));
    }
    for (const nlohmann::json& chapter : answer.value("chapters", nlohmann::json::array())) {
        result.chapters.push_back(sectionOf(chapter));
    }
    return result;
}

double probedNumber(ProbeSection& section, const std::string& key) {
    const std::string& text = section[key];
    double value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value > 0 ? std::min(value, 1e9) : 0;
}

bool isSound(ProbeSection& stream) {
    return stream["codec_type"] == "audio";
}

bool isPicture(ProbeSection& stream) {
    return stream["codec_type"] == "video" && stream["disposition/attached_pic"] != "1";
}

} // namespace ab::io
