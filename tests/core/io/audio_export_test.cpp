#include "core/io/format_chunk.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/full_disk.h"
#include "tests/support/runner.h"

#include <QScopeGuard>
#include <QTest>

#include <unistd.h>

namespace ab::test {

class AudioExportTest : public QObject {
    Q_OBJECT

    /// Silence that cancels a job when it is read.
    class CancellingBlock final : public Block {
    public:
        explicit CancellingBlock(Progress& progress) : Block({}), progress_(progress) {}
        void read(Frames, std::span<float> samples) const override { cancel(samples); }
        void read(Frames, std::span<double> samples) const override { cancel(samples); }

    private:
        template <typename Real>
        void cancel(std::span<Real> samples) const {
            std::ranges::fill(samples, 0);
            progress_.cancel();
        }

        Progress& progress_;
    };

    SoundFolder folder_;

    static ImportedAudio floats(const std::vector<Signal>& channels, int rate = 48000) {
        return {snapshotOf(channels, rate), {"wav", "float32"}};
    }

    static void addEveryFormat() {
        QTest::addColumn<QString>("extension");
        for (const ExportFormat& format : exportFormats()) {
            if (!format.video) {
                QTest::newRow(format.container.c_str()) << QString::fromStdString(format.extensions.front());
            }
        }
    }

private slots:
    void samplesComeBackBitIdenticalThroughEveryLosslessFormat_data() {
        QTest::addColumn<int>("tag");
        QTest::addColumn<int>("bits");
        for (const auto& [tag, bits] : {std::pair{1, 8}, {1, 16}, {1, 24}, {1, 32}, {3, 32}, {3, 64}, {6, 8}, {7, 8}}) {
            QTest::addRow("tag %d, %d bits", tag, bits) << tag << bits;
        }
    }

    void samplesComeBackBitIdenticalThroughEveryLosslessFormat() {
        QFETCH(int, tag);
        QFETCH(int, bits);
        const int channels = 1 + (tag + bits / 8) % 3;
        std::string samples = randomBytes((kBlockFrames + 1002) * channels * bits / 8, bits);
        for (size_t i = bits / 8 - 1; tag == 3 && i < samples.size(); i += bits / 8) {
            samples[i] &= ~0x40; // finite
        }
        const std::string original = waveFile(waveFormat(tag, channels, bits) + chunk("data", samples));
        folder_.put("in.wav", original);
        const std::vector<Signal> expected = folder_.readIndependently("in.wav");
        const ImportedAudio sound = folder_.open("in.wav");
        QVERIFY(samplesOf(sound.audio, channels - 1) == expected.at(channels - 1));
        QVERIFY(folder_.exported(sound, "wav") == original);
        for (const std::string name : {"a.aiff", "a.aifc", "a.W64", "a.caf", "a.rf64", "a.flac"}) {
            if (name == "a.flac" && bits > 24) {
                continue;
            }
            QCOMPARE(joined(folder_.save(name, sound).warnings), "");
            QVERIFY2(folder_.readIndependently(name) == expected, name.c_str());
            const bool widened = name == "a.flac" && tag != 1;
            QVERIFY2(widened || contains(folder_.exported(folder_.open(name), "wav"), samples), name.c_str());
        }
    }

    void flacTakesThirtyTwoBitsOnlyWhenAsked() {
        const ImportedAudio sound =
            folder_.openBytes(waveFile(waveFormat(1, 1, 32) + chunk("data", randomBytes(4000))));
        QVERIFY(joined(folder_.save("a.flac", sound).warnings).contains("32-bit integer to 24-bit"));
        if (exportFormatFor("a.flac").encodings.back() == "pcm32") {
            const ImportedAudio wide = folder_.openBytes(folder_.exported(sound, "flac", {"pcm32"}));
            QVERIFY(identical(folder_.openBytes(folder_.exported(wide, "flac")).audio, sound.audio));
        }
    }

    void samplesRoundToNearestAndOverRangeIsClampedAndCounted() {
        const double step = 0x1p-15;
        const ImportedAudio sound = floats({{1.5, -7, 1, -1, 0.6 * step, -0.6 * step, 0.4 * step, 1e30}});
        for (const std::string name : {"a.wav", "a.aiff", "a.flac"}) {
            const ExportReport report = folder_.save(name, sound, {"pcm16"});
            QCOMPARE(report.clampedSamples, 3);
            QVERIFY(joined(report.warnings).contains("clamped (3)"));
            QVERIFY(folder_.readIndependently(name).at(0) ==
                    (Signal{1 - step, -1, 1 - step, -1, step, -step, 0, 1 - step}));
        }
        QCOMPARE(folder_.save("a.wav", sound, {"pcm32", true}).clampedSamples, 3);
        QCOMPARE(folder_.readIndependently("a.wav").at(0).at(0), 1 - 0x1p-31);
        QCOMPARE(folder_.save("a.wav", sound).clampedSamples, 0);
    }

    void ditherKeepsAToneBelowTheLastBitAndLeavesSilenceSilent() {
        const double step = 0x1p-15;
        const Signal tone = sine(997, 0.4 * step, 1, 48000);
        Signal signal = tone;
        signal.resize(60000);
        folder_.save("a.wav", floats({signal}), {"pcm16", true});
        const Signal written = folder_.readIndependently("a.wav").at(0);
        const Signal start = slice(written, {0, 1}, 48000);
        QVERIFY(std::abs(toneLevel(start, 997, 48000) - decibelsOf(0.4 * step)) < 0.3);
        // Triangular dither and rounding together have a variance of a quarter of a step squared.
        QVERIFY(std::abs(rms(sum(start, scaled(tone, -1))) / step - 0.5) < 0.01);
        QCOMPARE(rms(slice(written, {1, 1.25}, 48000)), 0.0);

        const ImportedAudio sixteen = folder_.open("a.wav");
        QVERIFY(folder_.exported(sixteen, "wav", {.dither = true}) == folder_.bytesOf("a.wav"));
    }

    void lossyFormatsKeepLengthTimingAndPitch_data() {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("writtenRate");
        QTest::newRow("Vorbis") << "ogg" << 44100 << 44100;
        QTest::newRow("Vorbis at 384 kHz") << "ogg" << 384000 << 192000;
        QTest::newRow("Opus") << "opus" << 44100 << 48000;
        QTest::newRow("MP3") << "mp3" << 44100 << 44100;
        QTest::newRow("MP3 at 96 kHz") << "mp3" << 96000 << 48000;
    }

    void lossyFormatsKeepLengthTimingAndPitch() {
        QFETCH(QString, extension);
        QFETCH(int, rate);
        QFETCH(int, writtenRate);
        const std::string name = "a." + extension.toStdString();
        const ExportReport report =
            folder_.save(name, floats({sine(440, 0.5, 0.5, rate), sine(1000, 0.25, 0.5, rate)}, rate));
        QCOMPARE(joined(report.warnings).contains("resampled"), rate != writtenRate);
        const Snapshot audio = folder_.open(name).audio;
        QCOMPARE(audio.rate(), writtenRate);
        QCOMPARE(audio.frames(), writtenRate / 2);
        QVERIFY(snr(sine(440, 0.5, 0.5, writtenRate), samplesOf(audio, 0)) > 20);
        QVERIFY(snr(sine(1000, 0.25, 0.5, writtenRate), samplesOf(audio, 1)) > 20);
    }

    void surroundIsReorderedForOggAndBack() {
        // Not six: libvorbisenc 1.3.7 leaks 3 kB when it sets up 5.1, which the sanitizer would report.
        std::vector<Signal> channels(7, Signal(9600));
        channels[2] = sine(440, 0.5, 0.2, 48000); // the centre, which Ogg puts second
        for (const std::string name : {"a.ogg", "a.opus"}) {
            folder_.save(name, {floats(channels).audio, {"flac", "pcm24"}}); // whose count implies the speakers
            QVERIFY(rms(folder_.readIndependently(name).at(1)) > 0.3);
            QVERIFY(rms(samplesOf(folder_.open(name).audio, 2)) > 0.3);
        }
    }

    void aRangeHoldsExactlyItsSamples() {
        const ImportedAudio sound =
            folder_.openBytes(waveFile(waveFormat(1, 1, 16) + chunk("data", randomBytes(80000))));
        const Signal all = samplesOf(sound.audio);
        for (const std::string name : {"a.wav", "a.flac"}) {
            folder_.save(name, sound, {.range = FrameRange{777, 35000}});
            QVERIFY(folder_.readIndependently(name).at(0) == Signal(all.begin() + 777, all.begin() + 35000));
        }
    }

    void theImpossibleIsRefusedBeforeAnythingIsWritten() {
        const SoundFolder folder;
        const ImportedAudio nine{Snapshot({48000, 9, 100})};
        QVERIFY(failureOf([&] { folder.save("a.flac", nine); }).contains("at most 8 channels"));
        QVERIFY(failureOf([&] { folder.save("a.mp3", nine); }).contains("at most 2 channels"));
        QVERIFY(failureOf([&] { folder.save("a.wav", nine, {.range = FrameRange{100, 200}}); }).contains("no audio"));
        QVERIFY(failureOf([&] { folder.save("a.aiff", {Snapshot({48000, 2, 720'000'000})}); }).contains("4 GiB"));
        QVERIFY(failureOf([&] { folder.save("a.mp3", {Snapshot({384000, 1, 3})}); }).contains("no audio"));
        QVERIFY(failureOf<UsageError>([&] { folder.save("a.txt", nine); }).contains(".wav"));
        QVERIFY(failureOf<UsageError>([&] { folder.save("a.flac", nine, {"float32"}); }).contains("pcm24"));
        QCOMPARE(folder.fileCount(), 0);
    }

    void rf64StatesSizesThatWavCannot() {
        const Frames frames = 0x80000000;
        io::Metadata items;
        io::PcmLayout layout{8000, 1, "pcm16"};
        io::writeFormatChunk(*io::chunkFormNamed("RF64"), frames, 0, false, layout, items);
        QVERIFY(io::frameChunks(*io::chunkFormNamed("RIFF"), items, frames - 32, 2 * frames - 64));
        QVERIFY(!io::frameChunks(*io::chunkFormNamed("RIFF"), items, frames - 16, 2 * frames - 32));
        const std::string sizes = little(2 * frames + 72, 8) + little(2 * frames, 8) + little(frames, 8) + zeros(4);
        QCOMPARE(io::textAt(io::frameChunks(*io::chunkFormNamed("RF64"), items, frames, 2 * frames)->head),
                 "RF64" + little(-1, 4) + "WAVE" + chunk("ds64", sizes) + waveFormat(1, 1, 16) + "data" +
                     little(-1, 4));
    }

    void theSameExportGivesTheSameBytes_data() { addEveryFormat(); }

    void theSameExportGivesTheSameBytes() {
        QFETCH(QString, extension);
        const ImportedAudio sound = floats({whiteNoise(0.1, 20000, 1)});
        const ExportOptions options{.dither = true};
        QVERIFY(folder_.exported(sound, extension.toStdString(), options) ==
                folder_.exported(sound, extension.toStdString(), options));
    }

    void aFullDiskOrACancelLeavesTheEarlierFileAndNoLitter_data() { addEveryFormat(); }

    void aFullDiskOrACancelLeavesTheEarlierFileAndNoLitter() {
        QFETCH(QString, extension);
        const SoundFolder folder;
        const std::string name = "a." + extension.toStdString();
        const Path path = folder.put(name, "earlier");
        const ImportedAudio sound = floats({whiteNoise(0.1, 3 * kBlockFrames, 1)});
        QString message;
        {
            const FullDisk full(6000);
            message = failureOf([&] { folder.save(name, sound); });
        }
        QVERIFY2(message.contains("Cannot write"), qPrintable(message));

        Progress progress;
        const Snapshot cancelling = sound.audio.with({{0, 1, std::make_shared<CancellingBlock>(progress)}});
        QCOMPARE(failureOf<Cancelled>([&] { exportAudio(path, cancelling, sound.format, {}, progress); }), "cancelled");
        QCOMPARE(folder.bytesOf(name), "earlier");
        QCOMPARE(folder.fileCount(), 1);
    }

    void aReadOnlyFolderLeavesTheEarlierFile() {
        using std::filesystem::perms;
        const SoundFolder folder;
        const ImportedAudio sound = floats({{0.5}});
        std::filesystem::permissions(folder.put("a.wav", "earlier"), perms::all);
        std::filesystem::permissions(folder.path(""),
                                     perms::all & ~(perms::owner_write | perms::group_write | perms::others_write));
        // Root may write anywhere, so it tries as somebody else.
        const uid_t user = geteuid();
        const bool ordinary = user != 0 || seteuid(65534) == 0;
        const QString message = failureOf([&] { folder.save("a.wav", sound); });
        QCOMPARE(seteuid(user), 0);
        std::filesystem::permissions(folder.path(""), perms::owner_all);
        if (!ordinary) {
            QSKIP("There is no user but root");
        }
        QVERIFY2(message.contains("a.wav"), qPrintable(message));
        QCOMPARE(folder.bytesOf("a.wav"), "earlier");
    }

    void theSourceFileCanBeWrittenOver() {
        const std::string original = richWaveFile(randomBytes(4000));
        folder_.put("a.wav", original);
        const ImportedAudio sound = folder_.open("a.wav");
        folder_.save("a.wav", sound, {"pcm8"});
        folder_.save("a.wav", sound);
        QVERIFY(folder_.bytesOf("a.wav") == original);
    }
};

AUDIOBRUSH_TEST(AudioExportTest)

} // namespace ab::test

#include "audio_export_test.moc"
