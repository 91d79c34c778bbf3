#include "core/document/document.h"
#include "core/io/channel_layout.h"
#include "core/io/tags.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/runner.h"
#include "tests/support/talk.h"

#include <QTest>

namespace ab::test {

/// Rates, channels, bit rates, tags, parts, M4A and video.
class DeliveryTest : public QObject {
    Q_OBJECT

    static ImportedAudio twoTones(int rate = 48000) {
        return {snapshotOf({sine(500, 0.4, 1, rate), sine(1500, 0.2, 1, rate)}, rate), {"wav", "pcm24"}};
    }

    static Document opened(const Path& path) {
        Progress progress;
        return openDocument(path, sharedStore(), progress).document;
    }

    static void apply(Document& document, std::string_view kind, const Arguments& arguments) {
        Progress progress;
        document.apply(Edit(editKind(kind), arguments), sharedStore(), progress);
    }

    static ExportReport exported(const Document& document, const Path& path, const ExportOptions& options = {}) {
        Progress progress;
        return document.exportTo(path, options, progress);
    }

    /// Where a click lies, in seconds.
    static Seconds clickIn(const Snapshot& audio) {
        const Signal samples = samplesOf(audio);
        return static_cast<double>(std::ranges::max_element(samples) - samples.begin()) / audio.rate();
    }

private slots:
    void anotherRateKeepsThePitchTheLengthAndThePlaceOfCues() {
        const SoundFolder folder;
        const std::vector<Label> labels{{"cue", {0.5, 0.5}}};
        QVERIFY(!folder.save("a.wav", twoTones(), {.labels = labels, .rate = 44100}).holdsSound);
        const ImportedAudio result = folder.open("a.wav");
        QCOMPARE(result.audio.rate(), 44100);
        QCOMPARE(result.audio.frames(), 44100);
        QCOMPARE_GT(snr(slice(sine(1500, 0.2, 1, 44100), {0.1, 0.9}, 44100),
                        slice(samplesOf(result.audio, 1), {0.1, 0.9}, 44100)),
                    100);
        QVERIFY(result.labels == labels);
    }

    void channelsAreMixedPickedOrSplit() {
        const SoundFolder folder;
        folder.save("stereo.wav", twoTones());
        const ImportedAudio sound = folder.open("stereo.wav");
        const std::vector<Signal> sides = folder.readIndependently("stereo.wav");
        folder.save("mono.wav", sound, {.channelCount = 1});
        QCOMPARE_GT(snr(scaled(sum(sides[0], sides[1]), 0.5), folder.readIndependently("mono.wav").at(0)), 120);
        folder.save("right.flac", sound, {.picked = {1}, .channelCount = 2});
        QVERIFY(folder.readIndependently("right.flac") == std::vector(2, sides[1]));
        QCOMPARE(folder.save("take.wav", sound, {.split = Split::ByChannel}).files.size(), 2U);
        QVERIFY(folder.readIndependently("take-1-L.wav") == std::vector(1, sides[0]));
        QVERIFY(folder.readIndependently("take-2-R.wav") == std::vector(1, sides[1]));
    }

    void surroundFoldsDownByItsSpeakersAndForgetsThem() {
        const SoundFolder folder;
        std::vector<Signal> tones(6);
        std::ranges::generate(tones, [tone = 0.0]() mutable { return sine(tone += 300, 0.5, 0.5, 8000); });
        folder.save("six.flac", {snapshotOf(tones, 8000), {"flac", "pcm24"}});
        folder.save("six.wav", folder.open("six.flac"));
        folder.save("two.wav", folder.open("six.wav"), {.channelCount = 2});
        const ImportedAudio result = folder.open("two.wav");
        const auto against = [&](int channel) {
            const Signal left = samplesOf(result.audio);
            return std::max(qRound(toneLevel(left, 300 * (channel + 1), 8000) - toneLevel(left, 300, 8000)), -99);
        };
        QCOMPARE((std::array{against(1), against(2), against(3), against(4), against(5)}),
                 (std::array{-99, -3, -99, -3, -99}));
        QCOMPARE(speakersOf(result.format, 2) & ~3U, 0U);
    }

    void eachLabelGivesAFileThatItNamesAndTitles() {
        const SoundFolder folder;
        const ImportedAudio sound = twoTones(8000);
        const std::vector<Label> labels{{"../Side A", {0, 0}}, {"", {0.25, 0.5}}, {"Café", {0.75, 0.75}}};
        folder.save("album.flac", sound, {.labels = labels, .split = Split::ByLabel});
        QCOMPARE(folder.fileCount(), 3);
        QCOMPARE(folder.open("album-1-.._Side A.flac").audio.duration(), 0.25);
        QCOMPARE(folder.open("album-2.flac").audio.duration(), 0.25);
        const ImportedAudio last = folder.open("album-3-Café.flac");
        QCOMPARE_GT(snr(slice(samplesOf(sound.audio), {0.75, 1}, 8000), samplesOf(last.audio)), 120);
        QCOMPARE(tagsOf(last.format)["TITLE"], "Café");
        QCOMPARE(tagsOf(last.format)["TRACKNUMBER"], "3");
        QVERIFY(failureOf([&] { folder.save("none.wav", sound, {.split = Split::ByLabel}); }).contains("has none"));
    }

    void aBitRateIsKeptToAndLeavesTheLevelAlone() {
        const SoundFolder folder;
        const Signal hiss = sum(whiteNoise(0.03, 3 * 48000, 1), sine(500, 0.25, 3, 48000));
        const ImportedAudio sound{snapshotOf({hiss}, 48000), {"wav", "pcm16"}};
        for (const std::string name : {"a.mp3", "a.ogg", "a.opus", "a.m4a"}) {
            folder.save(name, sound, {.codec = {64}});
            const auto bytes = static_cast<double>(folder.bytesOf(name).size());
            QVERIFY2(std::abs(bytes * 8 / 3 / 64000 - 1) < 0.3, name.c_str());
            QCOMPARE_LT(std::abs(toneLevel(samplesOf(folder.open(name).audio), 500, 48000) - decibelsOf(0.25)), 0.2);
            QCOMPARE_LT(folder.exported(sound, name.substr(2), {.codec = {0, 1}}).size(),
                        folder.exported(sound, name.substr(2), {.codec = {0, 7}}).size());
        }
    }

    void anImpossibleRateOrBitRateIsNamedAndNothingIsWritten() {
        const SoundFolder folder;
        const auto failure = [&](const std::string& name, const ExportOptions& options) {
            return failureOf([&] { folder.save(name, twoTones(), options); });
        };
        QVERIFY(failure("a.mp3", {.rate = 96000}).contains("96000 Hz"));
        QVERIFY(failure("a.opus", {.rate = 44100}).contains("44100 Hz"));
        QVERIFY(failure("a.mp3", {.codec = {100}}).contains("100 kbit/s"));
        QVERIFY(failure("a.mp3", {.rate = 22050, .codec = {320}}).contains("320 kbit/s"));
        QVERIFY(failure("a.ogg", {.codec = {8}}).contains("8 kbit/s"));
        QVERIFY(failure("a.m4a", {.codec = {900}}).contains("900 kbit/s"));
        QVERIFY(failure("a.flac", {.codec = {128}}).contains("lossy"));
        QVERIFY(failure("a.wav", {.picked = {2}}).contains("channel 3"));
        QVERIFY(failure("a.mp4", {}).contains("video"));
        QCOMPARE(folder.fileCount(), 0);
        QVERIFY(failure("a.mp3", {.cover = folder.put("cover.jpg", "no picture")}).contains("neither a JPEG"));
    }

    void tagsAndACoverAreSetChangedAndTakenAwayInEveryFormat() {
        const SoundFolder folder;
        QVERIFY(runFfmpegIn(folder.path(""), "-f lavfi -i color=red:16x16 -frames:v 1 cover.png"));
        for (const std::string name : {"a.wav", "a.aiff", "a.flac", "a.ogg", "a.opus", "a.mp3", "a.m4a"}) {
            folder.save(name, twoTones(),
                        {.tags = {{"title", "Old"}, {"artist", "Zoë = 音"}, {"album", "Gone"}, {"Show", "Mine"}},
                         .cover = folder.path("cover.png")});
            folder.save(name, folder.open(name), {.tags = {{"TITLE", "New"}, {"album", ""}}});
            io::Tags tags = io::readTags(folder.open(name).format.metadata);
            using Texts = std::vector<std::string>;
            QVERIFY2(tags.fields["TITLE"] == Texts{"New"} && tags.fields["ARTIST"] == Texts{"Zoë = 音"}, name.c_str());
            QVERIFY2(!tags.fields.contains("ALBUM") && tags.fields["SHOW"] == Texts{"Mine"}, name.c_str());
            QVERIFY2(tags.pictures.size() == 1 && io::textAt(tags.pictures[0]).ends_with(folder.bytesOf("cover.png")),
                     name.c_str());
            QVERIFY(askFfprobeIn(folder.path(""), "-show_entries format_tags:stream_tags " + QString(name.c_str()))
                        .contains("New"));
        }
    }

    void m4aHasNoDelayHoldsChaptersAndCanBeLossless() {
        const SoundFolder folder;
        Signal click(48000);
        click[30000] = 0.5;
        const ImportedAudio sound{snapshotOf({click}, 48000), {"wav", "pcm16"}};
        folder.save("a.m4a", sound, {.labels = std::vector<Label>{{"One", {0, 0}}, {"Two; = #", {0.5, 0.5}}}});
        const ImportedAudio result = folder.open("a.m4a");
        QCOMPARE(result.format.encoding, "aac");
        QCOMPARE(clickIn(result.audio), 30000.0 / 48000);
        QCOMPARE(result.labels.at(1).name, "Two; = #");
        QCOMPARE(result.labels.at(1).time.begin, 0.5);
        folder.save("b.m4a", sound, {"pcm16"});
        QVERIFY(identical(folder.open("b.m4a").audio, sound.audio));
    }

    void theSoundGoesBackBesideTheUntouchedPictureAndOtherTracksInStep() {
        const SoundFolder folder;
        Signal click = sine(300, 0.05, 2, 48000);
        click[48000] = 0.9;
        folder.save("click.wav", {snapshotOf({click}, 48000), {"wav", "pcm16"}});
        for (const QString extension : {"mp4", "mov", "mkv"}) {
            QVERIFY(
                runFfmpegIn(folder.path(""),
                            "-f lavfi -i testsrc=s=64x48:r=10:d=2.4 -itsoffset 0.3 -i click.wav -f lavfi -i sine=d=2 "
                            "-map 0 -map 1 -map 2 -c:v mpeg4 -c:a aac -b:a 200k -metadata:s:1 language=deu in." +
                                extension));
            Document document = opened(folder.path("in." + extension.toStdString()));
            apply(document, "erase", {{"high", 600.0}});
            const Path target = folder.path("out." + extension.toStdString());
            QCOMPARE(document.warningOfDrift(target), "");
            QCOMPARE(joined(exported(document, target).warnings), "");
            const auto ask = [&](const QString& words, const char* file) {
                return askFfprobeIn(folder.path(""), words + ' ' + file + extension);
            };
            for (const QString words : {"-select_streams v -show_data_hash md5 -show_entries packet=data_hash",
                                        "-select_streams a:1 -show_data_hash md5 -show_entries packet=data_hash",
                                        "-show_entries stream=codec_name:stream_tags=language"}) {
                QVERIFY(!ask(words, "in.").isEmpty());
                QCOMPARE(ask(words, "out."), ask(words, "in."));
            }
            const auto clickAfterPicture = [&](const Snapshot& audio, const char* file) {
                return clickIn(audio) + ask("-show_entries format=start_time", file).toDouble() -
                       ask("-select_streams v -show_entries stream=start_time", file).toDouble();
            };
            const Snapshot result = opened(target).audio();
            QCOMPARE_LT(std::abs(clickAfterPicture(result, "out.") - clickAfterPicture(document.audio(), "in.")),
                        0.002);
            QCOMPARE_LT(toneLevel(samplesOf(result), 300, 48000), -70);
            apply(document, "cut", {{"to", 0.5}});
            QVERIFY(contains(document.warningOfDrift(target), "0.5 s shorter"));
        }
    }

    void aNormalisedRecordingKeepsItsLoudnessAndCeilingAsMonoAndAsMp3() {
        const SoundFolder folder;
        const Signal voice = sum(talk(6, 44100), whiteNoise(3e-4, 6 * 44100, 1));
        folder.save("in.flac", {snapshotOf({voice, scaled(voice, 0.7)}, 44100), {"wav", "pcm24"}},
                    {.tags = {{"REPLAYGAIN_TRACK_GAIN", "+9 dB"}}});
        Document document = opened(folder.path("in.flac"));
        apply(document, "normalize", {{"lufs", -16.0}});
        const std::vector<std::pair<std::string, ExportOptions>> exports{{"a.wav", {}},
                                                                         {"b.wav", {.rate = 22050, .channelCount = 1}},
                                                                         {"c.mp3", {.channelCount = 1, .codec = {48}}},
                                                                         {"d.m4a", {}}};
        for (const auto& [name, options] : exports) {
            QCOMPARE(joined(exported(document, folder.path(name), options).warnings), "");
            const IndependentLevels levels = levelsByFfmpeg(folder.path(name));
            QCOMPARE_LT(std::abs(levels.loudness + 16), 0.15);
            QCOMPARE_LE(levels.truePeak, -1);
            QVERIFY(!tagsOf(folder.open(name).format).contains("REPLAYGAIN_TRACK_GAIN"));
        }
    }
};

AUDIOBRUSH_TEST(DeliveryTest)

} // namespace ab::test

#include "delivery_test.moc"
