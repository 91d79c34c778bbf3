#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/runner.h"

#include <QScopeGuard>
#include <QStandardPaths>
#include <QTest>

namespace ab::test {

class AudioImportTest : public QObject {
    Q_OBJECT

    SoundFolder folder_;
    const std::string samples_ = randomBytes(4000);
    const std::string plain_ = waveFile(waveFormat(1, 1, 16) + chunk("data", samples_));
    const ImportedAudio noise_{snapshotOf({whiteNoise(0.1, 80000, 1)}, 16000), {"wav", "pcm16"}};

    static void addFile(const char* name, const std::string& bytes, const char* expected) {
        QTest::newRow(name) << QByteArray::fromStdString(bytes) << expected;
    }

    static void addFileColumns() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
    }

    static std::string patched(std::string bytes, size_t offset, const std::string& patch) {
        return bytes.replace(offset, patch.size(), patch);
    }

private slots:
    void aGlimpseReadsWhatAnImportWouldAndOnlyOfUncompressedFiles() {
        const QTemporaryDir folder;
        const Snapshot sound = snapshotOf({whiteNoise(0.2, 40000, 1), sine(440, 0.5, 5, 8000)}, 8000);
        Progress progress;
        for (const auto& [name, encoding] :
             {std::pair{"a.wav", "pcm16"}, {"b.aiff", "pcm24"}, {"c.wav", "float64"}, {"d.flac", "pcm16"}}) {
            const Path path = folder.filePath(name).toStdString();
            exportAudio(path, sound, {"wav", encoding, {}}, {}, progress);
            const std::optional<Snapshot> glimpsed = glimpseAudio(path);
            QCOMPARE(glimpsed.has_value(), path.extension() != ".flac");
            QVERIFY(!glimpsed ||
                    samplesOf(*glimpsed, 1) == samplesOf(importAudio(path, sharedStore(), progress).audio, 1));
        }
        QVERIFY(!glimpseAudio(folder.filePath("missing.wav").toStdString()));
        const Path cutShort = folder.filePath("a.wav").toStdString();
        QVERIFY(glimpseAudio(cutShort, true));
        std::filesystem::resize_file(cutShort, 50000);
        QVERIFY(glimpseAudio(cutShort) && !glimpseAudio(cutShort, true));
    }

    void aFaultyHeaderStillGivesEverySample_data() {
        addFileColumns();
        const std::string format = waveFormat(1, 1, 16);
        const std::string data = chunk("data", samples_);
        std::string swapped = samples_;
        for (size_t i = 0; i < swapped.size(); i += 2) {
            std::swap(swapped[i], swapped[i + 1]);
        }
        const auto sized = [&](uint32_t form, uint32_t audio) {
            return patched(patched(plain_, 4, little(form, 4)), 40, little(audio, 4));
        };
        addFile("sizes never written", sized(36, 0), "unfinished");
        addFile("sizes last written midway", sized(1036, 1000), "unfinished");
        addFile("written to a pipe", sized(0xffffffff, 0xffffffff), "unfinished");
        addFile("cut off", sized(9036, 9000), "truncated");
        addFile("cut off inside a frame", sized(9036, 9000) + "x", "truncated");
        addFile("cut off in later metadata", waveFile(format + data + cueChunks()).substr(0, 4070), "metadata");
        addFile("outer size wrong", sized(7, 4000), "");
        addFile("zeros after the end", plain_ + zeros(5000), "");
        addFile("tags at both ends", id3Tag() + plain_ + trailingTags(), "");
        addFile("no pad byte", waveFile(format + "odd!" + little(3, 4) + "abc" + data), "");
        addFile("format after the audio", waveFile(data + format), "");
        addFile("frame size wrong", patched(plain_, 32, little(1, 2)), "");
        addFile("short peak chunk", waveFile(format + chunk("PEAK", "abcd") + data), "");
        addFile("huge empty list", waveFile(format + chunk("LIST", zeros(400000)) + data), "");
        addFile("big-endian",
                chunk("RIFX", "WAVE" + waveFormat(1, 1, 16, 8000, big) + chunk("data", swapped, big), big), "");
        addFile("RF64 unfinished",
                "RF64" + little(-1, 4) + "WAVE" + chunk("ds64", zeros(28)) + format + "data" + little(-1, 4) + samples_,
                "unfinished");
        addFile("AIFF unfinished", aiffFile("", "") + swapped, "unfinished");
        addFile("AIFF-C little-endian", aiffFile(samples_, "", true), "");
        addFile("AU cut off", ".snd" + big(24, 4) + big(9000, 4) + big(3, 4) + big(8000, 4) + big(1, 4) + swapped,
                "truncated");
        addFile("CAF of open length", patched(cafFile(swapped, ""), 56, big(-1, 8)), "");
    }

    void aFaultyHeaderStillGivesEverySample() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        const ImportedAudio sound = folder_.openBytes(bytes.toStdString());
        folder_.put("plain.wav", plain_);
        QVERIFY(samplesOf(sound.audio) == folder_.readIndependently("plain.wav").at(0));
        QCOMPARE(sound.warnings.size(), expected.isEmpty() ? 0U : 1U);
        QVERIFY2(joined(sound.warnings).contains(expected), qPrintable(joined(sound.warnings)));
    }

    void whatCannotOpenIsNamedWithItsCause_data() {
        addFileColumns();
        const auto wave = [&](int channels, int rate) {
            return waveFile(waveFormat(1, channels, 16, rate) + chunk("data", samples_));
        };
        addFile("empty", "", "empty");
        addFile("text", "Dear reader,\nthis is no sound.\n", "text, not sound");
        addFile("no frames", waveFile(waveFormat(1, 1, 16) + chunk("data", "") + cueChunks()), "no audio");
        addFile("only a tag", id3Tag(), "no audio");
        addFile("half a header", plain_.substr(0, 30), "header");
        addFile("no audio chunk", plain_.substr(0, 36), "before its audio");
        addFile("FLAC without frames", "fLaC" + zeros(100), "no intact audio");
        addFile("too many channels", wave(129, 8000), "129 channels");
        addFile("no channels", wave(0, 8000), "0 channels");
        addFile("rate too low", wave(1, 999), "999 Hz");
        addFile("rate too high", wave(1, 768001), "768001 Hz");
    }

    void whatCannotOpenIsNamedWithItsCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        const QString message = failureOf([&] { folder_.openBytes(bytes.toStdString()); });
        QVERIFY2(message.contains("-some 音.dat") && message.contains(expected), qPrintable(message));
    }

    void aFolderIsRefused() {
        QVERIFY(failureOf([&] { folder_.open(""); }).contains("folder"));
    }

    void aFileBeyondTheLengthLimitIsRefusedUnread() {
        const Path path = folder_.put("long.wav", waveFile(waveFormat(1, 1, 8) + chunk("data", "")));
        std::filesystem::resize_file(path, int64_t{49} * 3600 * 8000);
        const int64_t stored = sharedStore().size();
        QVERIFY(failureOf([&] { folder_.open("long.wav"); }).contains("48 hours"));
        QCOMPARE(sharedStore().size(), stored);
    }

    void nonFiniteSamplesAreCountedAndKept() {
        const std::string floats = little(0x7fc00000, 4) + little(0x3f000000, 4) + little(0xff800000, 4);
        const ImportedAudio sound = folder_.openBytes(waveFile(waveFormat(3, 1, 32) + chunk("data", floats)));
        QVERIFY(joined(sound.warnings).contains("infinite samples (2)"));
        QVERIFY(folder_.exported(sound, "wav").ends_with(floats));
        QVERIFY(joined(folder_.save("out.flac", sound).warnings).contains("silence (2)"));
        QVERIFY(folder_.readIndependently("out.flac").at(0) == (Signal{0, 0.5, 0}));
    }

    void cuesAndMarkersBecomeLabels() {
        const std::vector<Label> cues{{"Start", {0.0125, 0.0125}}, {"Café", {0.05, 0.1}}};
        QVERIFY(folder_.openBytes(richWaveFile(samples_)).labels == cues);
        const std::string marks =
            big(2, 2) + big(7, 2) + big(800, 4) + "\2hi" + zeros(1) + big(3, 2) + big(80, 4) + "\1a";
        const std::vector<Label> markers{{"a", {0.01, 0.01}}, {"hi", {0.1, 0.1}}};
        QVERIFY(folder_.openBytes(aiffFile(samples_, chunk("MARK", marks, big))).labels == markers);
    }

    void aCompressedFileThatIsCutOrDamagedOpensWithAWarning_data() {
        QTest::addColumn<QString>("extension");
        for (const char* extension : {"flac", "ogg", "opus", "mp3"}) {
            QTest::newRow(extension) << extension;
        }
    }

    void aCompressedFileThatIsCutOrDamagedOpensWithAWarning() {
        QFETCH(QString, extension);
        const std::string bytes = folder_.exported(noise_, extension.toStdString());
        const ImportedAudio whole = folder_.openBytes(bytes);
        QCOMPARE(whole.audio.frames(), 80000);
        QCOMPARE(joined(whole.warnings), "");

        const ImportedAudio cut = folder_.openBytes(bytes.substr(0, bytes.size() * 3 / 4));
        QVERIFY2(joined(cut.warnings).contains("is truncated"), qPrintable(joined(cut.warnings)));
        QVERIFY(cut.audio.frames() > 40000 && cut.audio.frames() < 64000);
        QVERIFY(slice(samplesOf(cut.audio), {0, 2.5}, 16000) == slice(samplesOf(whole.audio), {0, 2.5}, 16000));

        const ImportedAudio holed = folder_.openBytes(patched(bytes, bytes.size() / 2, zeros(1500)));
        QVERIFY2(joined(holed.warnings).contains("damaged"), qPrintable(joined(holed.warnings)));
        QVERIFY2(holed.audio.frames() > 60000, qPrintable(QString::number(holed.audio.frames())));
    }

    void flacOfUnknownLengthOpensWhole() {
        const std::string bytes = folder_.exported(noise_, "flac");
        QVERIFY(identical(folder_.openBytes(patched(bytes, 22, zeros(4))).audio, folder_.openBytes(bytes).audio));
    }

    void variableRateMp3WithoutAHeaderOpensWhole() {
        // Loud and then silent, so that a length guessed from the first frame falls short.
        Signal signal = whiteNoise(0.2, 8000, 2);
        signal.resize(160000);
        const std::string bytes = folder_.exported({snapshotOf({signal}, 32000)}, "mp3");
        const size_t secondFrame = bytes.find(bytes.substr(0, 2), bytes.find("LAME") + 36);
        const Frames frames = folder_.openBytes(bytes.substr(secondFrame)).audio.frames();
        QVERIFY(frames >= 160000 && frames <= 160000 + 3 * 1152);
    }

    void joinedStreamsOpenWhole() {
        const auto part = [&](const char* extension, FrameRange range) {
            return folder_.exported(noise_, extension, {.range = range});
        };
        const ImportedAudio chain = folder_.openBytes(part("ogg", {0, 9000}) + part("ogg", {9000, 20000}));
        QCOMPARE(chain.audio.frames(), 20000);
        QCOMPARE(joined(chain.warnings), "");
        QVERIFY(folder_.openBytes(part("mp3", {0, 9000}) + id3Tag() + part("mp3", {9000, 20000})).audio.frames() >=
                20000);
    }

    void aJoinedStreamOfAnotherRateIsReported() {
        const ImportedAudio faster{snapshotOf({whiteNoise(0.1, 9000, 1)}, 24000)};
        for (const char* extension : {"ogg", "mp3"}) {
            const std::string first = folder_.exported(noise_, extension, {.range = FrameRange{0, 9000}});
            const ImportedAudio sound = folder_.openBytes(first + folder_.exported(faster, extension));
            QVERIFY2(joined(sound.warnings).contains("another sample rate"), extension);
        }
    }

    void adpcmWithAnUnfinishedHeaderOpens() {
        // Each block of 256 bytes starts from silence and holds 505 samples.
        const std::string format = chunk("fmt ", patched(waveFormat(0x11, 1, 4).substr(8), 12, little(256, 2)) +
                                                     little(2, 2) + little(505, 2));
        const std::string block = zeros(4) + randomBytes(252);
        folder_.put("adpcm.wav", waveFile(format + chunk("data", block + block)));
        const ImportedAudio sound = folder_.openBytes(waveFile(format + chunk("data", "")) + block + block);
        QCOMPARE(sound.audio.frames(), 1010);
        QVERIFY(samplesOf(sound.audio) == folder_.readIndependently("adpcm.wav").at(0));
    }

    void m4aAndVideoOpenThroughFfmpeg() {
        if (QStandardPaths::findExecutable("ffmpeg").isEmpty()) {
            QSKIP("ffmpeg is not installed");
        }
        folder_.save("in.wav", noise_, {"pcm24"});
        QVERIFY(runFfmpegIn(
            folder_.path(""),
            "-i in.wav -f lavfi -i color=s=16x16:d=0.04 -map 0 -map 1 -c:a alac -c:v png -disposition:v attached_pic "
            "-metadata title=Dawn a.m4a -map 0 -map 0 -map 1 -c:a flac -c:v mpeg4 b.mkv -map 1 -c:v mpeg4 c.mkv"));
        const ImportedAudio m4a = folder_.openBytes(folder_.bytesOf("a.m4a"));
        QVERIFY(identical(m4a.audio, folder_.open("in.wav").audio));
        QCOMPARE(m4a.format.encoding, "pcm24");
        const std::string flac = folder_.exported(m4a, "flac");
        QVERIFY(contains(flac, "TITLE=Dawn") && contains(flac, "\x89PNG"));
        const ImportedAudio video = folder_.open("b.mkv");
        QVERIFY(identical(video.audio, m4a.audio));
        QVERIFY(joined(video.warnings).contains("2 sound tracks"));
        QVERIFY(failureOf([&] { folder_.open("c.mkv"); }).contains("no sound track"));
        QVERIFY(failureOf([&] { folder_.openBytes(randomBytes(3000)); }).contains("not a sound file"));
    }

    void withoutFfmpegTheMessageSaysWhatToInstall() {
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", folder_.path("").c_str());
        QVERIFY(failureOf([&] { folder_.openBytes(big(24, 4) + "ftypM4A " + zeros(100)); }).contains("install ffmpeg"));
    }

    void aCancelStopsEveryDecoder() {
        for (const char* extension : {"wav", "flac", "ogg", "mp3"}) {
            const Path path = folder_.put("in", folder_.exported(noise_, extension, {.range = FrameRange{0, 9000}}));
            Progress progress;
            progress.cancel();
            QCOMPARE(failureOf<Cancelled>([&] { importAudio(path, sharedStore(), progress); }), "cancelled");
        }
    }
};

AUDIOBRUSH_TEST(AudioImportTest)

} // namespace ab::test

#include "audio_import_test.moc"
