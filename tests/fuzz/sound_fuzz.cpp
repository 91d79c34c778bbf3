#include "core/io/audio_export.h"
#include "core/io/audio_import.h"
#include "core/io/chapters.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"
#include "core/io/vorbis_comment.h"
#include "tests/core/io/sound_fixtures.h"
#include "tests/fuzz/fuzz_target.h"

namespace ab::fuzz {
namespace {

using namespace ab::test;

ImportedAudio importBytes(const std::string& bytes) {
    BlockStore store(File::openOrCreate(MemoryFile().path()));
    Progress progress;
    return importAudio(MemoryFile(bytes).path(), store, progress);
}

/// Planning an export parses the metadata that an import only carries.
void importAndPlanExports(const std::string& input) {
    const ImportedAudio sound = importBytes(input);
    for (const Label& label : sound.labels) {
        require(io::validUtf8Length(label.name) == label.name.size(), "a label's name is UTF-8");
    }
    const Splice cut{{sound.audio.frames() / 4, sound.audio.frames() / 2}};
    const ExportOptions excerpt{.range = FrameRange{sound.audio.frames() / 3, sound.audio.frames()},
                                .splices = std::vector(input.size() % 3, cut)};
    for (const char* name : {"a.wav", "a.aiff", "a.w64", "a.caf", "a.ogg", "a.flac", "a.mp3"}) {
        checkExport(name, sound.audio, sound.format, input.size() % 2 == 0 ? excerpt : ExportOptions());
    }
}

std::string seedSamples() {
    return std::string(40, '\x11');
}

std::string richFileAs(const std::string& name) {
    const ImportedAudio sound = importBytes(richWaveFile(seedSamples()));
    return writtenBytes(name, [&](const Path& path) {
        Progress progress;
        exportAudio(path, sound.audio, sound.format, {}, progress);
    });
}

std::vector<std::string> chunkSeeds() {
    const std::string data = chunk("data", seedSamples());
    const std::string marks =
        chunk("MARK", big(1, 2) + big(1, 2) + big(9, 4) + "\1a", big) + chunk("INST", zeros(20), big);
    return {richWaveFile(seedSamples()),
            waveFile(extensibleFormat(2, 3) + data + cueChunks()) + trailingTags(),
            waveFile(waveFormat(3, 1, 32) + chunk("PEAK", zeros(16)) + chunk("data", "")) + seedSamples(),
            chunk("RIFX", "WAVE" + waveFormat(7, 1, 8, 8000, big) + chunk("data", seedSamples(), big), big),
            aiffFile(seedSamples(), marks + chunk("ANNO", "note", big), true),
            richFileAs("a.aiff"),
            richFileAs("a.rf64"),
            richFileAs("a.w64"),
            richFileAs("a.caf")};
}

std::vector<std::string> streamSeeds() {
    return {richFileAs("a.flac"), id3Tag() + richFileAs("a.flac") + trailingTags(), richFileAs("a.ogg"),
            richFileAs("a.opus") + richFileAs("a.opus"), richFileAs("a.mp3") + trailingTags()};
}

/// Tags alone, which in a whole file the checksums of Ogg and the bulk of the sound would shield.
void retimeTags(const std::string& input) {
    const Snapshot audio({96000, 1, 96000});
    for (const auto& [container, itemKind] :
         {std::pair("ogg", io::kind::kVorbisComment), {"mp3", io::kind::kId3v2}, {"mp3", io::kind::kApe}}) {
        const SourceFormat source{container, "vorbis", {{itemKind, {}, io::copyOf(io::viewOf(input))}}};
        for (const Label& chapter : io::chaptersOf(source.metadata, 1)) {
            require(chapter.time.begin >= 0 && chapter.time.size() >= 0, "a chapter does not end before it begins");
        }
        for (const char* name : {"a.ogg", "a.mp3", "a.wav"}) {
            checkExport(name, audio, source, {.range = FrameRange{100, 90000}, .splices = {{{500, 900}}}});
        }
    }
}

std::vector<std::string> tagSeeds() {
    io::VorbisComment comment;
    comment.fields = {"CHAPTER001=00:00:00.250", "CHAPTER001NAME=One", "TIME_REFERENCE=99", "LOOPSTART=1000",
                      "LOOPLENGTH=50"};
    MetadataItem id3{
        io::kind::kId3v2, {}, io::id3v2Tag(io::readTags({{io::kind::kVorbisComment, {}, comment.bytes()}}))};
    io::setChapters(id3, {{"One", {0, 0.5}}, {"Two", {0.5, 1}}}, 1);
    return {std::string(io::textAt(comment.bytes())), std::string(io::textAt(id3.bytes)), id3Tag(),
            trailingTags().substr(0, trailingTags().size() - 128)};
}

const bool addedTags = addTarget("tags", {retimeTags, tagSeeds});
const bool addedChunks = addTarget("chunks", {importAndPlanExports, chunkSeeds});
const bool addedStreams = addTarget("streams", {importAndPlanExports, streamSeeds});

} // namespace
} // namespace ab::fuzz
