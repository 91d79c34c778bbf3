#include "core/io/audio_export.h"
#include "core/io/encoding.h"
#include "core/io/flac_file.h"
#include "core/io/metadata.h"
#include "core/io/unicode.h"

namespace ab {
namespace {

/// Whether every sample that `from` can give is also one of `to`.
bool holdsEverySample(const io::Encoding& to, const io::Encoding& from) {
    if (to.name == from.name || to.name == "float64") {
        return true;
    }
    if (to.name == "float32") {
        return from.bits <= 24 && from.name != "float64";
    }
    return to.kind == io::SampleKind::Integer && from.bits != 0 && from.bits <= to.bits;
}

} // namespace

const std::vector<ExportFormat>& exportFormats() {
    static const std::vector<std::string> uncompressed{"pcm8",    "pcm16",   "pcm24", "pcm32",
                                                       "float32", "float64", "alaw",  "mulaw"};
    static const std::vector<ExportFormat> formats{
        {"wav", "WAV", {"wav", "wave", "bwf", "rf64"}, uncompressed},
        {"aiff", "AIFF", {"aiff", "aif", "aifc"}, uncompressed},
        {"flac", "FLAC", {"flac"}, io::flacEncodings()},
        {"w64", "Wave64", {"w64"}, uncompressed},
        {"caf", "CAF", {"caf"}, uncompressed},
        {"ogg", "Ogg", {"ogg", "oga"}, {"vorbis", "pcm8", "pcm16", "pcm24"}},
        {"opus", "Opus", {"opus"}, {"opus"}},
        {"mp3", "MP3", {"mp3"}, {"mp3"}},
        {"m4a", "M4A", {"m4a", "m4b"}, {"aac", "pcm16", "pcm24"}, true},
        {"mp4", "MP4", {"mp4", "m4v"}, {"aac", "pcm16", "pcm24"}, true, true},
        {"mov", "QuickTime", {"mov"}, {"aac", "pcm16", "pcm24"}, true, true},
        {"mkv", "Matroska", {"mkv"}, {"aac", "opus", "vorbis", "pcm16", "pcm24"}, true, true},
        {"webm", "WebM", {"webm"}, {"opus", "vorbis"}, true, true},
    };
    return formats;
}

bool hasPicture(const SourceFormat& source) {
    return io::findItem(source.metadata, io::kind::kHasPicture) != nullptr;
}

const ExportFormat* findExportFormat(const Path& path) {
    const std::string wanted = lowerCase(path.extension().string());
    const auto found = std::ranges::find_if(exportFormats(), [&](const ExportFormat& format) {
        return !wanted.empty() && std::ranges::count(format.extensions, wanted.substr(1)) > 0;
    });
    return found == exportFormats().end() ? nullptr : &*found;
}

const ExportFormat& exportFormatFor(const Path& path) {
    if (const ExportFormat* format = findExportFormat(path)) {
        return *format;
    }
    std::vector<std::string> usual;
    for (const ExportFormat& format : exportFormats()) {
        usual.push_back("." + format.extensions.front());
    }
    throw UsageError(
        Text::tr("Cannot tell which format to write “%1” in. End its name in one of: %2.").with(path, listText(usual)));
}

std::string defaultEncoding(const ExportFormat& format, const SourceFormat& source) {
    if (format.external) { // a video's sound keeps its coding, and so does Apple Lossless
        const bool own = format.video || source.container == "mp4";
        const bool deep = io::isAmong(source.encoding, {"pcm32", "float32", "float64"});
        return own && std::ranges::count(format.encodings, source.encoding) > 0 ? source.encoding
               : format.video && deep && format.container != "webm"             ? "pcm24"
                                                                                : format.encodings.front();
    }
    // Only a recording that came as Ogg FLAC stays lossless in Ogg unasked.
    const bool cameAsOggFlac =
        source.container == "ogg" && io::encodingNamed(source.encoding).kind == io::SampleKind::Integer;
    if (format.encodings.size() == 1 || (format.container == "ogg" && !cameAsOggFlac)) {
        return format.encodings.front();
    }
    const io::Encoding& from = io::encodingNamed(source.encoding);
    // Few programs read 32-bit FLAC or floating-point AIFF, so a recording is not moved into them without need.
    const bool rarelyRead = (format.container == "flac" && source.container != "flac" && from.bits > 24) ||
                            (format.container == "aiff" && from.kind == io::SampleKind::Compressed && from.bits == 0);
    if (!rarelyRead) {
        if (std::ranges::count(format.encodings, source.encoding) > 0) {
            return source.encoding;
        }
        for (const std::string& encoding : format.encodings) {
            if (holdsEverySample(io::encodingNamed(encoding), from)) {
                return encoding;
            }
        }
    }
    return "pcm24";
}

std::string encodingForBoth(const std::string& one, const std::string& other) {
    const io::Encoding& first = io::encodingNamed(one);
    const io::Encoding& second = io::encodingNamed(other);
    if (one == other) {
        return one;
    }
    if (first.bits > 0 && second.bits > 0) {
        return io::integerEncoding(std::max(first.bits, second.bits));
    }
    if (first.bits > 24 || second.bits > 24 || one == "float64" || other == "float64") {
        return "float64";
    }
    // A lossy codec's name stands for floats that may be rounded to 24 bits without a warning.
    return one == "float32" || other == "float32" ? "float32" : first.bits == 0 ? one : other;
}

bool reducesDepth(const SourceFormat& source, const std::string& encoding) {
    const io::Encoding& to = io::encodingNamed(encoding);
    return to.kind == io::SampleKind::Integer && !holdsEverySample(to, io::encodingNamed(source.encoding));
}

std::string encodingTitle(const std::string& encoding) {
    const io::Encoding& known = io::encodingNamed(encoding);
    return known.name.empty() ? io::upperCase(encoding) : known.title.str();
}

} // namespace ab
