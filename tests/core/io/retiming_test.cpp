#include "core/io/chapters.h"
#include "core/io/tags.h"
#include "core/io/vorbis_comment.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class RetimingTest : public QObject {
    Q_OBJECT

    SoundFolder folder_;

    /// Two seconds, as if from a FLAC file with these comments.
    static ImportedAudio tagged(const std::vector<std::string>& fields, int rate = 8000) {
        io::VorbisComment comment;
        comment.fields = fields;
        return {snapshotOf({whiteNoise(0.1, 2 * rate, 1)}, rate),
                {"flac", "pcm16", {{io::kind::kVorbisComment, {}, comment.bytes()}}}};
    }

    static std::string fieldOf(const ImportedAudio& sound, const std::string& name) {
        const io::Tags tags = io::readTags(sound.format.metadata);
        return tags.fields.contains(name) ? tags.fields.at(name).front() : "none";
    }

    ImportedAudio through(const ImportedAudio& sound, const std::string& extension,
                          const ExportOptions& options = {}) const {
        return folder_.openBytes(folder_.exported(sound, extension, options));
    }

    static ImportedAudio cutOut(ImportedAudio sound, const Splice& cut) {
        sound.audio = spliced(sound.audio, cut, Precision::Single);
        return sound;
    }

    const std::vector<Label> chapters_{{"Één", {0, 0.5}}, {std::string(200, 't'), {0.5, 1.25}}, {"Three", {1.25, 2}}};

private slots:
    void aTimeReferenceAndALoopFollowAnExcerptInEveryContainer() {
        const ImportedAudio source = tagged({"TIME_REFERENCE=1000000", "LoopStart=9000", "LOOPLENGTH=4000"});
        for (const char* extension : {"flac", "aiff", "caf", "ogg", "opus", "mp3", "wav"}) {
            const ImportedAudio part =
                through(through(source, extension), extension, {.range = FrameRange{8000, 12000}});
            QCOMPARE(fieldOf(part, "TIME_REFERENCE"), "1008000");
            QCOMPARE(fieldOf(part, "LOOPSTART"), "1000");
            QCOMPARE(fieldOf(part, "LOOPLENGTH"), "3000");
        }
    }

    void countsOfSamplesFollowAChangeOfRate() {
        const ImportedAudio mp3 =
            through(tagged({"TIME_REFERENCE=345600000", "LOOP_START=96000", "LOOP_END=144000"}, 96000), "mp3");
        QCOMPARE(fieldOf(mp3, "TIME_REFERENCE"), "172800000");
        QCOMPARE(fieldOf(mp3, "LOOP_START"), "48000");
        QCOMPARE(fieldOf(mp3, "LOOP_END"), "72000");
    }

    void theTimeReferenceIsThatOfTheFirstSampleAfterAnyCutAndExcerpt() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            std::mt19937 random(seed);
            const Frames from = random() % 3 * 1000;
            const Splice cut{{from, from + 1 + static_cast<Frames>(random() % 5000)}};
            const Frames first = random() % 4 * 1000;
            const ImportedAudio source = through(tagged({"TIME_REFERENCE=500"}), "flac");
            const ImportedAudio part =
                through(cutOut(source, cut), "flac", {.range = FrameRange{first, first + 50}, .splices = {cut}});
            QCOMPARE(samplesOf(part.audio).front(),
                     samplesOf(source.audio)[std::stoi(fieldOf(part, "TIME_REFERENCE")) - 500]);
        }
    }

    void whatCannotFollowIsLeftOutAndNamed() {
        ImportedAudio source = tagged({"CUESHEET=TRACK 01", "LOOPSTART=10", "LOOPLENGTH=20", "TITLE=Dawn"});
        source.format.metadata.push_back({io::kind::kFlac, "2", io::copyOf(io::viewOf("riffbext"))});
        QVERIFY(contains(folder_.exported(source, "flac"), "riffbext"));
        const QString warned = joined(folder_.save("a.flac", source, {.range = FrameRange{100, 900}}).warnings);
        QVERIFY(warned.contains("CUESHEET") && warned.contains("LOOPSTART") && warned.contains("FLAC block"));
        const std::string flac = folder_.bytesOf("a.flac");
        QVERIFY(contains(flac, "TITLE=Dawn") && !contains(flac, "LOOP") && !contains(flac, "CUE") &&
                !contains(flac, "bext"));
    }

    void anotherEncodersGaplessTagIsDroppedAndAStatedLengthIsCorrected() {
        ImportedAudio mp3 = through(tagged({}), "mp3");
        const io::Tags tags{{{"COMMENT:ITUNSMPB", {" 00000000 00000240"}}, {"LENGTH", {"2000"}}}};
        mp3.format.metadata.push_back({io::kind::kId3v2, {}, io::id3v2Tag(tags)});
        QVERIFY(fieldOf(mp3, "COMMENT:ITUNSMPB") != "none");
        const ImportedAudio part = through(mp3, "mp3", {.range = FrameRange{0, 4000}});
        QCOMPARE(fieldOf(part, "COMMENT:ITUNSMPB"), "none");
        QCOMPARE(fieldOf(part, "LENGTH"), "500");
    }

    void chaptersAreLabelsInEveryContainerAndFollowACut() {
        const Splice cut{{2000, 4000}};
        for (const char* extension : {"mp3", "ogg", "opus", "flac"}) {
            const ImportedAudio book = through(tagged({}), extension, {.labels = chapters_});
            QVERIFY2(book.labels == chapters_ && through(book, "wav").labels == chapters_, extension);
            const ImportedAudio shorter =
                through(cutOut(book, cut), extension, {.range = FrameRange{4000, 14000}, .splices = {cut}});
            QVERIFY2(shorter.labels == (std::vector<Label>{{chapters_[1].name, {0, 0.5}}, {"Three", {0.5, 1.25}}}),
                     extension);
            QVERIFY(through(book, extension, {.labels = std::vector<Label>()}).labels.empty());
        }
    }

    void chaptersCrossToAndFromFfmpeg() {
        folder_.save("a.mp3", tagged({}), {.labels = chapters_});
        QVERIFY(runFfmpegIn(folder_.path(""), "-i a.mp3 b.m4b -c:a flac c.mka"));
        for (const char* name : {"b.m4b", "c.mka"}) {
            const std::vector<Label> labels = folder_.open(name).labels;
            QVERIFY2(std::ranges::equal(labels, chapters_, {}, &Label::name, &Label::name), name);
            QCOMPARE_LT(std::abs(labels[2].time.begin - 1.25), 0.15);
        }
    }

    void aProjectFromBeforeChaptersWereLabelsStillExportsThem() {
        const ImportedAudio old =
            tagged({"CHAPTER001=00:00:00.000", "CHAPTER001NAME=One", "CHAPTER002=0:01.5", "CHAPTER002NAME=Two"});
        QVERIFY(through(old, "mp3", {.labels = std::vector<Label>()}).labels ==
                (std::vector<Label>{{"One", {0, 1.5}}, {"Two", {1.5, 2}}}));
    }
};

AUDIOBRUSH_TEST(RetimingTest)

} // namespace ab::test

#include "retiming_test.moc"
