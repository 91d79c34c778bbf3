#include "core/document/project_file.h"
#include "core/document/recipe_file.h"
#include "core/document/working_copy.h"
#include "tests/core/document/documents.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <cstring>
#include <random>

namespace ab::test {

/// What a change of length means for blocks, history, projects, recipes and cues.
class SpliceTest : public QObject {
    Q_OBJECT

    static void apply(Document& document, std::string_view kind, const Arguments& arguments,
                      BlockStore& store = sharedStore()) {
        Progress progress;
        document.apply(Edit(editKind(kind), arguments), store, progress);
    }

    static Document opened(const Path& path) {
        Progress progress;
        return openDocument(path, sharedStore(), progress).document;
    }

    static ExportReport exported(const Document& document, const Path& path) {
        Progress progress;
        return document.exportTo(path, {}, progress);
    }

    /// An edit, a cut through it, a meld, a trim and another edit.
    static void rearrange(Document& document, const SoundFolder& folder, BlockStore& store) {
        folder.save("next.wav",
                    {snapshotOf({sine(300, 0.1, 3, 8000), sine(500, 0.1, 3, 8000)}, 8000), {"wav", "pcm16"}});
        dip(document, store, 0.9);
        dip(document, store, 4.4);
        apply(document, "cut", {{"from", 1.0}, {"to", 1.3}}, store);
        apply(document, "meld", {{"with", std::vector{folder.path("next.wav").string()}}}, store);
        apply(document, "cut", {{"to", 0.1}}, store);
        dip(document, store, 2.5);
    }

    /// Two seconds with "Start" at frame 100 and "Café" from 400 to 800, and two loops.
    static std::string markedWave() {
        const auto loop = [](int first, int last) { return zeros(8) + little(first, 4) + little(last, 4) + zeros(8); };
        return waveFile(broadcastChunk(1000) + waveFormat(1, 1, 16) + chunk("data", randomBytes(32000)) + cueChunks() +
                        chunk("smpl", zeros(28) + little(2, 4) + zeros(4) + loop(210, 289) + loop(8000, 11999)));
    }

private slots:
    void splicedAudioHoldsTheSameBitsAsASplicedList() {
        std::mt19937 random(3);
        Signal expected = whiteNoise(0.1, 5 * kBlockFrames + 77, 1);
        expected[4 * kBlockFrames] = -0.0;
        expected.back() = std::numeric_limits<double>::infinity();
        Snapshot audio = snapshotOf({expected}, 8000, Precision::Double);
        for (int round = 0; round < 40; ++round) {
            const Frames from = random() % (expected.size() - 1);
            const Frames length = round % 5 == 0 ? kBlockFrames : random() % 3000;
            const Splice splice{{from, std::min(from + length, audio.frames() - 1)}, round % 2 == 0 ? 0 : 7000};
            expected.erase(expected.begin() + from, expected.begin() + splice.gone.end);
            expected.insert(expected.begin() + from, splice.added, 0.0);
            audio = spliced(audio, splice, Precision::Double);
            const Signal samples = samplesOf(audio);
            QCOMPARE(samples.size(), expected.size());
            QVERIFY(std::memcmp(samples.data(), expected.data(), samples.size() * sizeof(double)) == 0);
        }
    }

    void aCutStoresOnlyItsJoinAndKeepsAllOtherBits() {
        BlockStore store;
        Document document = noiseDocument(store);
        const Signal before = samplesOf(document.audio(), 1);
        const int64_t size = store.size();
        apply(document, "cut", {{"from", 0.5}, {"to", 0.75}}, store);
        QCOMPARE(store.size() - size, 2 * blockBytes(BlockEncoding::Float64));
        const Signal after = samplesOf(document.audio(), 1);
        QVERIFY(slice(after, {0, 0.2}, 8000) == slice(before, {0, 0.2}, 8000));
        QVERIFY(Signal(after.begin() + 6400, after.end()) == Signal(before.begin() + 8400, before.end()));
        QVERIFY(failureOf([&] { apply(document, "cut", {{"from", 0.0}}); }).contains("whole recording"));
    }

    void labelsMoveWithTheirSound() {
        Document document = noiseDocument(sharedStore());
        document.setLabels({{"before", {0.25, 0.5}},
                            {"into", {0.5, 1.5}},
                            {"around", {0.75, 3}},
                            {"within", {1.25, 1.75}},
                            {"moment", {1.5, 1.5}},
                            {"after", {4, 4.5}, FrequencyRange{100, 200}}},
                           "Label");
        apply(document, "cut", {{"from", 1.0}, {"to", 2.0}});
        const std::vector<Label> moved{{"before", {0.25, 0.5}},
                                       {"into", {0.5, 1}},
                                       {"around", {0.75, 2}},
                                       {"moment", {1, 1}},
                                       {"after", {3, 3.5}, FrequencyRange{100, 200}}};
        QVERIFY(document.labels() == moved);
        const History cut = document.history;
        document.history.moveTo(1);
        QCOMPARE(document.labels().size(), 6U);
        QVERIFY(document.history.splicesSince(cut) == std::vector{Splice({{8000, 8000}, 8000})});
    }

    void restoreBringsBackTheOriginalWithItsCutsAndJoins() {
        const SoundFolder folder;
        Document document = noiseDocument(sharedStore());
        rearrange(document, folder, sharedStore());
        Document unedited = noiseDocument(sharedStore());
        apply(unedited, "cut", {{"from", 1.0}, {"to", 1.3}});
        apply(unedited, "meld", {{"with", std::vector{folder.path("next.wav").string()}}});
        apply(unedited, "cut", {{"to", 0.1}});
        QCOMPARE_LT(snr(samplesOf(unedited.audio()), samplesOf(document.audio())), 25);
        apply(document, "restore", {});
        // The meld keeps the seam that it found in the edited sound.
        QVERIFY(slice(samplesOf(document.audio()), {0, 3}, 8000) == slice(samplesOf(unedited.audio()), {0, 3}, 8000));
        QCOMPARE_GT(snr(samplesOf(unedited.audio()), samplesOf(document.audio())), 30);
    }

    void projectsJournalsAndRecipesGiveTheSameSamples() {
        const SoundFolder folder;
        Progress progress;
        auto copy = std::make_unique<WorkingCopy>(folder.path("recovery"));
        Document document = noiseDocument(copy->store());
        rearrange(document, folder, copy->store());
        copy->record(document, false);
        copy.reset();
        saveProject(folder.path("a.abrush"), document, progress);
        for (const Document& again :
             {opened(folder.path("a.abrush")),
              WorkingCopy::abandoned(folder.path("recovery")).at(0)->recover(progress).document}) {
            QVERIFY(sameHistory(again.history, document.history));
            QVERIFY(identical(again.history.original(), document.history.original()));
            QVERIFY(again.history.splices() == document.history.splices());
            saveProject(folder.path("b.abrush"), again, progress);
            QVERIFY(sameHistory(opened(folder.path("b.abrush")).history, document.history));
        }

        // The recipe finds its song beside itself once both have moved.
        writeRecipeFile(folder.path("recovery/r.json"), document.history);
        std::filesystem::rename(folder.path("next.wav"), folder.path("recovery/next.wav"));
        const auto replayed = [&] {
            Document replay = noiseDocument(sharedStore());
            for (const Edit& edit : readRecipeFile(folder.path("recovery/r.json"))) {
                replay.apply(edit, sharedStore(), progress);
            }
            return replay.audio();
        };
        QVERIFY(identical(replayed(), document.audio()));
        std::filesystem::remove(folder.path("recovery/next.wav"));
        QVERIFY(failureOf(replayed).contains("next.wav"));
    }

    void cuesLoopsAndTheTimeReferenceMoveInTheExportedFile() {
        const SoundFolder folder;
        Document document = opened(folder.put("a.wav", markedWave()));
        apply(document, "cut", {{"from", 200.0 / 8000}, {"to", 300.0 / 8000}});
        apply(document, "cut", {{"to", 50.0 / 8000}});
        QCOMPARE(joined(exported(document, folder.path("b.wav")).warnings), "");
        const std::string bytes = folder.bytesOf("b.wav");
        QVERIFY(contains(bytes, chunk("cue ", little(2, 4) + cuePoint(1, 50) + cuePoint(2, 250))));
        QVERIFY(contains(bytes, cueChunks().substr(60))); // the names and the length
        QVERIFY(contains(bytes, chunk("smpl", zeros(28) + little(1, 4) + zeros(12) + little(7850, 4) +
                                                  little(11849, 4) + zeros(8))));
        QVERIFY(contains(bytes, broadcastChunk(1050)));
    }

    void editedLabelsBecomeCuesWhereTheFormatHasThem() {
        const SoundFolder folder;
        Document document = opened(folder.put("a.wav", markedWave()));
        exported(document, folder.path("same.wav"));
        QVERIFY(folder.bytesOf("same.wav") == markedWave());

        const std::vector<Label> labels{{"Renamed", {0.0125, 0.0125}}, {"Café", {0.5, 0.625}}, {"Nëw", {1, 1.5}}};
        document.setLabels(labels, "Label");
        for (const char* name : {"b.wav", "b.w64"}) {
            QVERIFY(exported(document, folder.path(name)).holdsLabels);
            QVERIFY(folder.open(name).labels == labels);
        }
        QVERIFY(contains(folder.bytesOf("b.wav"), cuePoint(1, 100) + cuePoint(2, 4000) + cuePoint(3, 8000)));
        QVERIFY(joined(exported(document, folder.path("b.aiff")).warnings).contains("lost their end"));
        QVERIFY(contains(folder.bytesOf("b.aiff"), big(8000, 4) + "\4Nëw" + zeros(1)));
        QVERIFY(joined(exported(document, folder.path("b.caf")).warnings).contains("Labels"));
        document.setLabels({}, "Label");
        exported(document, folder.path("b.wav"));
        QVERIFY(folder.open("b.wav").labels.empty());
    }
};

AUDIOBRUSH_TEST(SpliceTest)

} // namespace ab::test

#include "splice_test.moc"
