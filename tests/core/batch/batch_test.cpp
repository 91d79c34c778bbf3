#include "core/base/json.h"
#include "core/batch/batch_report.h"
#include "core/batch/resume_record.h"
#include "core/edit/recipe.h"
#include "core/io/audio_import.h"
#include "tests/support/failure.h"
#include "tests/support/full_disk.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <random>

namespace ab::test {
namespace {

namespace fs = std::filesystem;

/// A folder "in" of tones at -12 dB, and a batch that turns them down into "out".
class Archive {
public:
    ~Archive() {
        std::error_code ignored;
        fs::remove_all(*this / "", ignored); // Qt cannot name a file that is not named in UTF-8
    }

    Path operator/(const Path& name) const { return Path(folder_.path().toStdString()) / name; }

    void put(const Path& name, const std::string& bytes) const {
        fs::create_directories((*this / name).parent_path());
        std::ofstream(*this / name) << bytes;
    }

    std::string bytesOf(const Path& name) const {
        std::ifstream file(*this / name);
        return {std::istreambuf_iterator<char>(file), {}};
    }

    /// A WAV file, unless the extension names another format that can be written.
    void record(const Path& name, double amplitude = 0.25, Seconds length = 0.25) const {
        const Path plain = name.extension() == ".flac" ? "tone.flac" : "tone.wav";
        Progress progress;
        exportAudio(*this / plain, snapshotOf({sine(500, amplitude, length, 8000)}, 8000), {"wav", "pcm16", {}}, {},
                    progress);
        put(name, bytesOf(plain));
    }

    int levelOf(const Path& name) const {
        Progress progress;
        return qRound(toneLevel(samplesOf(importAudio(*this / name, sharedStore(), progress).audio), 500, 8000));
    }

    /// Returns a line for each file: its state, and the place of its result or else its name.
    QStringList run() {
        Progress progress;
        files = planBatch(request, progress);
        runBatch(request, parseRecipe(recipeText({edit})), files, progress, [&](size_t, const BatchFile& file) {
            if (stopAfterOne && file.state == BatchFile::State::Done) {
                progress.cancel();
            }
        });
        QStringList lines;
        for (const BatchFile& file : files) {
            lines << QString::fromStdString(titleOf(file.state).str() + ' ' +
                                            (file.place.empty() ? file.input.filename() : file.place).string());
        }
        return lines;
    }

private:
    QTemporaryDir folder_;

public:
    BatchRequest request{.inputs = {*this / "in"}, .outDir = *this / "out", .jobs = 2};
    std::string edit = R"({"tool": "gain", "db": -6})";
    bool stopAfterOne = false;
    std::vector<BatchFile> files;
};

} // namespace

class BatchTest : public QObject {
    Q_OBJECT

    using Lines = QStringList;

private slots:
    void aFolderIsMirroredPastBadAndForeignFiles() {
        Archive archive;
        archive.put("in/a.wav", "not sound");
        archive.record("in/b.WAV");
        archive.put("in/notes.txt", "words");
        archive.put("in/._b.wav", "hidden");
        archive.record("in/sub/c.flac");
        archive.record("in/sub/d.au");
        fs::create_directory_symlink(archive / "in", archive / "in/loop");
        QCOMPARE(archive.run(), Lines({"Failed a.wav", "Done b.WAV", "Skipped loop", "Skipped notes.txt",
                                       "Done sub/c.flac", "Done sub/d.wav"}));
        QVERIFY(archive.files[0].message.ends_with("it holds text, not sound."));
        QVERIFY(!fs::exists(archive / "out/a.wav"));
        QVERIFY(archive.bytesOf("out/sub/c.flac").starts_with("fLaC"));
        for (const char* name : {"out/b.WAV", "out/sub/c.flac", "out/sub/d.wav"}) {
            QCOMPARE(archive.levelOf(name), -18);
        }
    }

    void inputsOfOneNameAreKeptApart() {
        Archive archive;
        archive.record("in/x/take.wav", 0.5);
        archive.record("in/y/take.wav");
        archive.record("in/y/solo.wav");
        archive.record("in/y/solo.flac");
        archive.request.inputs = {archive / "in/x/take.wav", archive / "in/y/take.wav", archive / "in/y/solo.flac",
                                  archive / "in/y/solo.wav", archive / "in/y/../y/solo.wav"};
        archive.request.format = "wav";
        QCOMPARE(archive.run(), Lines({"Done x/take.wav", "Done y/take.wav", "Done solo.flac.wav", "Done solo.wav"}));

        archive.request.inputs = {archive / "in/x/take.wav"};
        QCOMPARE(archive.run(), Lines{"Done take.wav"});
        archive.request.inputs = {archive / "in/y/take.wav"};
        QCOMPARE(archive.run(), Lines{"Failed take.wav"});
        QCOMPARE(archive.levelOf("out/take.wav"), -12);
        archive.request.baseDir = archive / "in/";
        QCOMPARE(archive.run(), Lines{"Already done y/take.wav"});
        archive.request.baseDir = archive / "in/x";
        QCOMPARE(archive.run(), Lines{"Failed take.wav"});
    }

    void aResultThatWasChangedIsKeptAside() {
        Archive archive;
        archive.record("in/a.wav");
        archive.run();
        for (const char* work : {"first", "second"}) {
            archive.put("out/a.wav", work);
            QCOMPARE(archive.run(), Lines{"Done a.wav"});
        }
        QVERIFY(archive.bytesOf("out/a.wav.changed-1") == "first");
        QVERIFY(archive.bytesOf("out/a.wav.changed-2") == "second");
        QVERIFY(archive.files[0].warnings.back().find("a.wav.changed-2") != std::string::npos);
        QCOMPARE(archive.run(), Lines{"Already done a.wav"});
    }

    void noInputAndNoStrangerIsReplaced() {
        Archive archive;
        archive.record("in/a.wav");
        archive.put("out/a.wav", "mine");
        QCOMPARE(archive.run(), Lines{"Failed a.wav"});
        QCOMPARE(archive.run(), Lines{"Failed a.wav"});
        QVERIFY(archive.bytesOf("out/a.wav") == "mine");
        archive.request.overwrite = true;
        QCOMPARE(archive.run(), Lines{"Done a.wav"});
        fs::create_directory_symlink(archive / "in", archive / "link");
        archive.request.outDir = archive / "link";
        QCOMPARE(archive.run(), Lines{"Failed a.wav"});
        QCOMPARE(archive.levelOf("in/a.wav"), -12);
    }

    void resultsAmongTheInputsAreNotTakenForInputs() {
        Archive archive;
        archive.record("in/a.wav");
        archive.request.outDir = archive / "in/out/";
        QCOMPARE(archive.run(), Lines{"Done a.wav"});
        QCOMPARE(archive.run(), Lines{"Already done a.wav"});
        archive.request.outDir = archive / "in";
        archive.request.format = "flac";
        QCOMPARE(archive.run(), Lines({"Done a.flac", "Skipped out"}));
        QCOMPARE(archive.run(), Lines({"Already done a.flac", "Skipped out"}));
    }

    /// A model of the rule, against random changes.
    void exactlyWhatIsOutOfDateIsRedone() {
        Archive archive;
        const std::array<std::string, 2> names{"a.wav", "b\xff\n.wav"};
        std::array amplitudes{0.25, 0.25};
        int db = -6;
        std::ranges::for_each(names, [&](const std::string& name) { archive.record("in/" + name); });
        archive.run();
        std::mt19937 random(1);
        for (int round = 0; round < 28; ++round) {
            const size_t which = random() % 2;
            const Path input = "in/" + names[which];
            const Path output = "out/" + names[which];
            std::array<bool, 2> stale{};
            const int change = round < 7 ? round : static_cast<int>(random() % 7);
            stale[which] = change < 5;
            stale[1 - which] = change < 2;
            if (change == 0) {
                archive.edit = R"({"tool": "gain", "db": )" + std::to_string(--db) + "}";
            } else if (change == 1) {
                archive.request.options.encoding = archive.request.options.encoding.empty() ? "pcm24" : "";
            } else if (change == 2) { // to the same size and date
                const fs::file_time_type date = fs::last_write_time(archive / input);
                archive.record(input, amplitudes[which] = 0.75 - amplitudes[which]);
                fs::last_write_time(archive / input, date);
            } else if (change == 3) {
                fs::remove(archive / output);
            } else if (change == 4) {
                archive.record(output, 0.9);
            } else { // written again with the same bytes
                archive.put(change == 5 ? input : output, archive.bytesOf(change == 5 ? input : output));
            }
            archive.run();
            for (size_t i = 0; i < names.size(); ++i) {
                QCOMPARE(archive.files[i].state, stale[i] ? BatchFile::State::Done : BatchFile::State::AlreadyDone);
                QCOMPARE(archive.levelOf("out/" + names[i]), qRound(decibelsOf(amplitudes[i]) + db));
            }
        }
    }

    void aChangedSoundThatTheRecipeNamesRedoesItsResults() {
        Archive archive;
        archive.record("in/a.wav");
        archive.record("beep.wav", 0.1, 0.1);
        archive.edit = jsonText({{"tool", "paste"}, {"at", 0}, {"sound", (archive / "beep.wav").string()}});
        QCOMPARE(archive.run(), Lines{"Done a.wav"});
        QCOMPARE(archive.run(), Lines{"Already done a.wav"});
        archive.record("beep.wav", 0.2, 0.1);
        QCOMPARE(archive.run(), Lines{"Done a.wav"});
    }

    void aRecordCutAnywhereNeverCountsAsDone() {
        Archive archive;
        archive.record("in/a.wav");
        archive.run();
        const Path record = *fs::directory_iterator(ResumeRecord::folderIn(archive / "out"));
        const std::string whole = archive.bytesOf(record);
        for (size_t size = 0; size < whole.size(); size += 41) {
            archive.put(record, whole.substr(0, size));
            if (size < whole.rfind('\n')) { // the result is only written once the first line is whole
                fs::remove(archive / "out/a.wav");
            }
            QCOMPARE(archive.run(), Lines{"Done a.wav"});
            QCOMPARE(archive.run(), Lines{"Already done a.wav"});
        }
    }

    void aStoppedBatchResumes() {
        Archive archive;
        archive.record("in/a.wav");
        archive.record("in/b.wav");
        archive.request.jobs = 1;
        archive.stopAfterOne = true;
        QCOMPARE(archive.run(), Lines({"Done a.wav", "Pending b.wav"}));
        QCOMPARE(archive.run(), Lines({"Already done a.wav", "Done b.wav"}));
    }

    void aFullDiskLeavesNoHalfFileAndNoClaim() {
        Archive archive;
        archive.record("in/long.wav", 0.25, 2);
        archive.record("in/short.wav");
        archive.request.options.encoding = "float64";
        {
            const FullDisk full(120'000); // room for the samples at work, but not for 16,000 of eight bytes
            QCOMPARE(archive.run(), Lines({"Failed long.wav", "Done short.wav"}));
        }
        QVERIFY(archive.files[0].message.find("out/long.wav") != std::string::npos);
        QCOMPARE(std::distance(fs::directory_iterator(archive / "out"), {}), 2);
        QVERIFY(!ResumeRecord::exists(archive / "out", "long.wav"));
        QCOMPARE(archive.run(), Lines({"Done long.wav", "Already done short.wav"}));
    }

    void eachResultHasOnlyItsOwnTagsAndTheSameBytesAtAnyJobs() {
        Archive archive;
        for (int i = 0; i < 6; ++i) {
            const Path name = "in/" + std::to_string(i) + ".wav";
            archive.record(name);
            std::string bytes = archive.bytesOf(name);
            if (i % 2 == 0) {
                bytes += std::string("LIST\x14\0\0\0INFOINAM\x08\0\0\0Title-", 26) + std::to_string(i) + '\0';
                bytes[4] = static_cast<char>((bytes.size() - 8) % 256);
                bytes[5] = static_cast<char>((bytes.size() - 8) / 256);
            }
            archive.put(name, bytes);
        }
        for (const std::string format : {"wav", "flac", "ogg", "mp3"}) {
            archive.request.format = format;
            for (const int jobs : {1, 6}) {
                archive.request.jobs = jobs;
                archive.request.outDir = archive / std::to_string(jobs);
                archive.run();
            }
            for (int i = 0; i < 6; ++i) {
                const std::string bytes = archive.bytesOf("6/" + std::to_string(i) + "." + format);
                QVERIFY(!bytes.empty() && bytes == archive.bytesOf("1/" + std::to_string(i) + "." + format));
                for (int other = 0; other < 6; ++other) {
                    QCOMPARE(bytes.find("Title-" + std::to_string(other)) != std::string::npos,
                             other == i && i % 2 == 0);
                }
            }
        }
    }

    void optionsThatSuitNoFileAreRefusedAtOnce() {
        Archive archive;
        archive.request.options.encoding = "pcm17";
        QVERIFY(failureOf<UsageError>([&] { archive.run(); }).contains("pcm17"));
        archive.request.options.encoding = "float32";
        archive.request.format = "flac";
        QVERIFY(failureOf<UsageError>([&] { archive.run(); }).contains("FLAC cannot hold"));
    }

    /// The fixture is the output folder of a batch that turned project-1.abrush down by 6 dB.
    void aRecordOfVersion1StillCounts() {
        Archive archive;
        fs::copy(FIXTURES_DIR "/batch-1", archive / "out", fs::copy_options::recursive);
        archive.request.inputs = {FIXTURES_DIR "/project-1.abrush"};
        archive.request.format = "flac";
        QCOMPARE(archive.run(), Lines{"Already done project-1.flac"});
        QVERIFY(batchReportJson({}, archive.files)["files"][0]["edits"][0]["tool"] == "gain");
    }
};

AUDIOBRUSH_TEST(BatchTest)

} // namespace ab::test

#include "batch_test.moc"
