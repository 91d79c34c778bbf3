#include "tests/core/io/sound_folder.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class MetadataTest : public QObject {
    Q_OBJECT

    SoundFolder folder_;
    const std::string samples_ = randomBytes(4000);
    const ImportedAudio rich_ = folder_.openBytes(richWaveFile(samples_));

    static ImportedAudio edited(ImportedAudio sound) {
        sound.audio = sound.audio.with({{0, 0, nullptr}});
        return sound;
    }

    static std::string vorbisComment(const std::string& field) {
        return little(6, 4) + "vendor" + little(1, 4) + little(field.size(), 4) + field;
    }

private slots:
    void anEditChangesOnlyTheSamplesOfAChunkedFile() {
        using Maker = std::function<std::string(const std::string&)>;
        const std::string wave64 = folder_.exported(rich_, "w64");
        const std::string rf64 = folder_.exported(rich_, "rf64");
        const auto refill = [&](const std::string& file) {
            return [&, file](const std::string& samples) {
                return std::string(file).replace(file.find(samples_), samples.size(), samples);
            };
        };
        const std::vector<std::pair<const char*, Maker>> makers{
            {"wav", richWaveFile},
            {"wav", refill(rf64)},
            {"w64", refill(wave64)},
            {"wav",
             [](auto& data) { return waveFile(extensibleFormat(1, 0x8) + chunk("data", data)) + trailingTags(); }},
            {"wav",
             [](auto& data) {
                 return chunk("RIFX",
                              "WAVE" + waveFormat(1, 1, 16, 8000, big) + chunk("data", data, big) +
                                  chunk("what", "x", big),
                              big);
             }},
            {"aif",
             [](auto& data) { return aiffFile(data, chunk("APPL", "stoc1", big) + chunk("ID3 ", id3Tag(), big)); }},
            {"aif", [](auto& data) { return aiffFile(data, chunk("NAME", "Dawn", big), true); }},
            {"caf", [](auto& data) { return cafFile(data, "uuid" + big(17, 8) + std::string(17, 'u')); }},
        };
        for (const auto& [extension, make] : makers) {
            QVERIFY2(folder_.exported(edited(folder_.openBytes(make(samples_))), extension) == make(zeros(4000)),
                     extension);
        }
        QVERIFY(rf64.starts_with("RF64") && contains(rf64, cueChunks()));
        QVERIFY(contains(folder_.exported(folder_.openBytes(wave64), "wav"), cueChunks()));
    }

    void flacBlocksSurviveByteForByte() {
        const std::string comment = vorbisComment("my Key=Ünï");
        const std::string blocks =
            "\4" + big(comment.size(), 3) + comment + "\2" + big(7, 3) + "testabc" + "\x86" + big(32, 3) + zeros(32);
        // What follows the stream's description in a bare export is a seek table of one point.
        std::string bytes = folder_.exported({rich_.audio, {"wav", "pcm16"}}, "flac");
        bytes = id3Tag() + bytes.replace(42, 22, blocks) + trailingTags();
        const std::string copy = folder_.exported(edited(folder_.openBytes(bytes)), "flac");
        QVERIFY(contains(copy, blocks) && copy.starts_with(id3Tag()) && copy.ends_with(trailingTags()));
    }

    void tagsOfLossyFilesSurviveByteForByte() {
        const std::string mp3 = id3Tag() + folder_.exported({rich_.audio}, "mp3") + trailingTags();
        const ImportedAudio sound = folder_.openBytes(mp3);
        QCOMPARE(joined(sound.warnings), "");
        const std::string copy = folder_.exported(sound, "mp3");
        QVERIFY(copy.starts_with(id3Tag() + "\xff") && copy.ends_with(trailingTags()));
        const std::string flac = folder_.exported(sound, "flac");
        QVERIFY(contains(flac, "TITLE=Dawn") && contains(flac, "ALBUM=Woods") && contains(flac, "ARTIST=Robin"));

        for (const char* container : {"ogg", "opus"}) {
            // Longer than a page, so that the later pages must be renumbered.
            const std::string comment = vorbisComment("my Key=" + std::string(70000, 'x'));
            const auto bytes = std::as_bytes(std::span(comment));
            const MetadataItem item{"vorbis-comment", {}, {bytes.begin(), bytes.end()}};
            const ImportedAudio again =
                folder_.openBytes(folder_.exported({rich_.audio, {container, "vorbis", {item}}}, container));
            QVERIFY(again.format.metadata.front() == item);
            QCOMPARE(joined(again.warnings), "");
            QCOMPARE(again.audio.frames(), 2000);
        }
    }

    void tagsAndCoverArtCrossEveryContainer() {
        for (const std::string extension : {"aiff", "flac", "w64", "caf", "ogg", "opus", "mp3"}) {
            const ImportedAudio moved = folder_.openBytes(folder_.exported(rich_, extension));
            const std::string flac = folder_.exported(moved, "flac");
            QVERIFY2(contains(flac, "TITLE=Dawn") && contains(flac, "ARTIST=Robin"), extension.c_str());
            QCOMPARE(contains(flac, kCoverBytes), extension != "caf");
            const std::string wave = folder_.exported(moved, "wav");
            QVERIFY2(contains(wave, chunk("IART", "Robin" + zeros(1))) && contains(wave, "TIT2"), extension.c_str());
            QCOMPARE(contains(wave, kCoverBytes), extension != "caf");
        }
    }

    void otherProgramsStillReadAFileWithALargePicture() {
        const std::string picture =
            big(3, 4) + big(9, 4) + "image/png" + zeros(20) + big(60001, 4) + randomBytes(60001);
        const auto bytes = std::as_bytes(std::span(picture));
        const ImportedAudio sound{rich_.audio, {"flac", "pcm16", {{"picture", {}, {bytes.begin(), bytes.end()}}}}};
        for (const std::string name : {"a.wav", "a.aiff", "a.w64", "a.caf", "a.flac"}) {
            folder_.save(name, sound);
            QVERIFY2(folder_.readIndependently(name) == std::vector<Signal>{samplesOf(sound.audio)}, name.c_str());
        }
    }

    void whatAContainerCannotHoldIsNamed() {
        const QString flac = joined(folder_.save("a.flac", rich_).warnings);
        for (const char* name : {"bext", "iXML", "odd!", "PRIV"}) {
            QVERIFY2(flac.contains(name), name);
        }
        QVERIFY(!joined(folder_.save("a.mp3", rich_).warnings).contains("PRIV"));
        QVERIFY(joined(folder_.save("a.caf", rich_).warnings).contains("cover art"));
        QCOMPARE(joined(folder_.save("a.wav", edited(rich_), {"float32"}).warnings), "");
    }

    void theChannelMaskCrossesContainers() {
        const ImportedAudio sound = folder_.openBytes(waveFile(extensibleFormat(4, 0x107) + chunk("data", samples_)));
        for (const char* extension : {"flac", "aiff", "caf", "w64"}) {
            const ImportedAudio moved = folder_.openBytes(folder_.exported(sound, extension));
            QVERIFY2(contains(folder_.exported(moved, "wav"), extensibleFormat(4, 0x107)), extension);
        }
        QCOMPARE(folder_.exported(sound, "wav", {"pcm24"}).substr(40, 4), little(0x107, 4));
        QVERIFY(joined(folder_.save("a.ogg", sound).warnings).contains("speaker positions"));
    }

    void aPeakChunkLastsOnlyWhileItIsTrue() {
        const std::string peak = chunk("PEAK", little(1, 4) + zeros(12));
        const ImportedAudio sound = folder_.openBytes(waveFile(waveFormat(1, 1, 16) + peak + chunk("data", samples_)));
        QVERIFY(contains(folder_.exported(sound, "wav"), peak));
        QVERIFY(!contains(folder_.exported(edited(sound), "wav"), "PEAK"));
        QVERIFY(!contains(folder_.exported(sound, "wav", {.range = FrameRange{0, 9}}), "PEAK"));
    }

    void aRangeMovesCuesAndTimeReferences() {
        const std::string start =
            waveFormat(1, 1, 16) + broadcastChunk(0xffffffff) + ixmlChunk(0, 0xffffffff) + cueChunks();
        const std::string unmovable = chunk("acid", "loop") + chunk("_PMX", "xmpDM:startTime");
        const ImportedAudio sound = folder_.openBytes(waveFile(start + unmovable + chunk("data", samples_)));
        const QString warnings = joined(folder_.save("a.wav", sound, {.range = FrameRange{480, 720}}).warnings);
        QVERIFY(warnings.contains("acid") && warnings.contains("XMP"));
        const std::string bytes = folder_.bytesOf("a.wav");
        QVERIFY(contains(bytes, broadcastChunk(0x100000000 + 479)) && contains(bytes, ixmlChunk(1, 479)));
        QVERIFY(!contains(bytes, "acid") && !contains(bytes, "xmpDM") && !contains(bytes, "Start"));
        QVERIFY(folder_.open("a.wav").labels == (std::vector<Label>{{"Café", {0, 0.03}}}));

        const std::vector<Label> moved{{"Start", {0.0025, 0.0025}}, {"Café", {0.04, 0.09}}};
        QVERIFY(folder_.openBytes(folder_.exported(sound, "wav", {.range = FrameRange{80, 900}})).labels == moved);
    }

    void aRangeMovesAiffMarkersAndEndsALoopThatLostOne() {
        const std::string marks = big(2, 2) + big(1, 2) + big(80, 4) + "\1a" + big(2, 2) + big(800, 4) + "\1b";
        const std::string instrument = chunk("INST", zeros(8) + big(0x000100010002, 6) + zeros(6), big);
        const ImportedAudio sound = folder_.openBytes(aiffFile(samples_, chunk("MARK", marks, big) + instrument));
        const std::string bytes = folder_.exported(sound, "aiff", {.range = FrameRange{400, 1000}});
        QVERIFY(folder_.openBytes(bytes).labels == (std::vector<Label>{{"b", {0.05, 0.05}}}));
        QVERIFY(contains(bytes, chunk("INST", zeros(20), big)));
    }
};

AUDIOBRUSH_TEST(MetadataTest)

} // namespace ab::test

#include "metadata_test.moc"
