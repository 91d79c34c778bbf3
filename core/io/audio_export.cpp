#include "core/io/audio_export.h"

#include <sndfile.h>

#include <map>

namespace ab {
namespace {

int bitsOf(const std::string& encoding) {
    return encoding.starts_with("pcm") ? std::stoi(encoding.substr(3)) : 64;
}

} // namespace

const std::vector<ExportFormat>& exportFormats() {
    static const std::vector<ExportFormat> formats{
        {"wav", "WAV", {"wav"}, {"pcm16", "pcm24", "pcm32", "float32", "float64"}},
        {"aiff", "AIFF", {"aiff", "aif"}, {"pcm16", "pcm24", "pcm32", "float32", "float64"}},
        {"flac", "FLAC", {"flac"}, {"pcm16", "pcm24"}}};
    return formats;
}

const ExportFormat& exportFormatFor(const Path& path) {
    for (const ExportFormat& format : exportFormats()) {
        for (const std::string& extension : format.extensions) {
            if (path.extension() == "." + extension) {
                return format;
            }
        }
    }
    throw UsageError(Text::tr("The name “%1” must end in one of: %2.").with(path, ".wav, .aiff, .flac"));
}

std::string defaultEncoding(const ExportFormat& format, const SourceFormat& source) {
    return std::ranges::count(format.encodings, source.encoding) > 0 ? source.encoding : "pcm24";
}

bool reducesDepth(const SourceFormat& source, const std::string& encoding) {
    return bitsOf(encoding) < bitsOf(source.encoding);
}

std::string encodingTitle(const std::string& encoding) {
    return encoding.starts_with("pcm") ? Text::tr("%1-bit integer").with(bitsOf(encoding)) : encoding;
}

ExportReport exportAudio(const Path& path, const Snapshot& audio, const SourceFormat& source,
                         const ExportOptions& options, Progress& progress) {
    const ExportFormat& format = exportFormatFor(path);
    ExportReport report{options.encoding.empty() ? defaultEncoding(format, source) : options.encoding};
    std::map<std::string, int> codes{{"wav", SF_FORMAT_WAV},       {"aiff", SF_FORMAT_AIFF},
                                     {"flac", SF_FORMAT_FLAC},     {"pcm16", SF_FORMAT_PCM_16},
                                     {"pcm24", SF_FORMAT_PCM_24},  {"pcm32", SF_FORMAT_PCM_32},
                                     {"float32", SF_FORMAT_FLOAT}, {"float64", SF_FORMAT_DOUBLE}};
    StagedFile staged(path);
    SF_INFO info{0, audio.rate(), audio.channels(), codes[format.container] | codes[report.encoding]};
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> sound(sf_open(staged.path().c_str(), SFM_WRITE, &info), sf_close);
    const auto check = [&](bool done) {
        if (!done) {
            throw Error(Text::tr("Cannot write “%1”: %2").with(path, sf_strerror(sound.get())));
        }
    };
    check(sound != nullptr);
    sf_command(sound.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    sf_command(sound.get(), SFC_SET_NORM_DOUBLE, nullptr, SF_FALSE);
    const int bits = bitsOf(report.encoding);
    const double scale = std::ldexp(1, bits - 1);
    const FrameRange range = options.range.value_or(audio.whole());
    for (Frames start = range.begin; start < range.end; start += kBlockFrames) {
        std::vector<double> samples(std::min(kBlockFrames, range.end - start));
        std::vector<double> frames(samples.size() * audio.channels());
        for (int channel = 0; channel < audio.channels(); ++channel) {
            audio.read(channel, start, std::span(samples));
            for (size_t i = 0; i < samples.size(); ++i) {
                double value = samples[i];
                if (bits <= 32) {
                    const double rounded = std::rint(value * scale);
                    value = std::clamp(rounded, -scale, scale - 1);
                    report.clampedSamples += value != rounded ? 1 : 0;
                }
                frames[i * audio.channels() + channel] = value;
            }
        }
        check(sf_write_double(sound.get(), frames.data(), std::ssize(frames)) == std::ssize(frames));
        progress.report(static_cast<double>(start - range.begin) / static_cast<double>(range.size()));
    }
    check(sf_close(sound.release()) == 0);
    staged.commit();
    if (report.clampedSamples > 0) {
        report.warnings.push_back(Text::tr("Samples clamped to full scale: %1.").with(report.clampedSamples));
    }
    return report;
}

} // namespace ab
