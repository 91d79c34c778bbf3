#include "core/document/earlier_sound.h"
#include "core/document/project_file.h"
#include "core/document/recipe_file.h"
#include "core/edit/recipe.h"
#include "core/features/clone/clone.h"
#include "tests/core/document/documents.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class TimeEditsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    static Document documentOf(const Snapshot& audio, const std::vector<Label>& labels = {}) {
        return {History({"Original", {}, audio, std::make_shared<const std::vector<Label>>(labels)})};
    }

    static Snapshot hiss(Seconds length, unsigned seed = 1) {
        return snapshotOf({whiteNoise(0.1, static_cast<Frames>(length * kRate), seed)}, kRate);
    }

    static void apply(Document& document, std::string_view kind, const Arguments& arguments,
                      BlockStore& store = sharedStore()) {
        Progress progress;
        document.apply(Edit(editKind(kind), arguments), store, progress);
    }

    /// Whether `length` seconds from `at` on have the bits that `source` has from `from` on.
    static bool holds(const Snapshot& audio, Seconds at, const Snapshot& source, Seconds from, Seconds length) {
        return slice(samplesOf(audio), {at, at + length}, kRate) ==
               slice(samplesOf(source), {from, from + length}, kRate);
    }

    static QString listed(const Document& document) {
        QStringList lines;
        for (const Label& label : document.labels()) {
            lines << QString("%1 %2-%3").arg(label.name.c_str()).arg(label.time.begin).arg(label.time.end);
        }
        return lines.join(", ");
    }

    static void makeRandomEdit(Document& document, std::mt19937& random, const Path& file) {
        const auto moment = [&](const Snapshot& audio) {
            return static_cast<double>(random() % audio.frames()) / kRate;
        };
        const Seconds at = moment(document.audio());
        const Seconds length = document.audio().duration();
        const int ago = static_cast<int>(random() % (1 + editsUpTo(document.history, document.history.position())));
        const Seconds from = moment(stateBefore(document.history, ago).audio);
        const std::vector<std::pair<const char*, Arguments>> edits{
            {"gain", {{"db", -6.0}, {"from", at}, {"to", at + 0.3}}},
            {"cut", {{"from", at}, {"to", at + length / 5}, {"length", 0.05}}},
            {"trim", {{"from", at / 8}, {"to", length * 0.9}}},
            {"insert", {{"at", at}, {"seconds", 0.3}}},
            {"insert", {{"at", at}, {"to", at + 0.1}, {"sound", file.string()}, {"length", 0.05}}},
            {"insert",
             {{"at", at}, {"copy_from", from}, {"copy_to", from + 5}, {"edits_ago", 1.0 * ago}, {"length", 0.05}}}};
        const auto& [kind, arguments] = edits[random() % edits.size()];
        apply(document, kind, arguments);
    }

private slots:
    void trimKeepsTheVeryBitsAndTheLabelsOfItsStretch() {
        const Snapshot audio = hiss(6);
        Document document = documentOf(audio, {{"a", {0.5, 0.5}}, {"b", {0.75, 2}}, {"c", {3, 3}}, {"d", {5, 5.5}}});
        apply(document, "trim", {{"from", 1.0}, {"to", 4.5}});
        QCOMPARE(document.audio().duration(), 3.5);
        QVERIFY(holds(document.audio(), 0, audio, 1, 3.5));
        QCOMPARE(listed(document), "b 0-1, c 2-2");
        QCOMPARE(document.history.position(), 1);
    }

    void insertedSilenceIsDigitalAndWhatFollowsMovesOn() {
        const Snapshot audio = hiss(3);
        Document document = documentOf(audio, {{"before", {0.5, 1}}, {"across", {0.75, 2}}, {"after", {1, 1.5}}});
        apply(document, "insert", {{"at", 1.0}, {"seconds", 0.5}});
        QCOMPARE(document.audio().duration(), 3.5);
        QCOMPARE(rms(slice(samplesOf(document.audio()), {1, 1.5}, kRate)), 0);
        QVERIFY(holds(document.audio(), 0, audio, 0, 0.99));
        QVERIFY(holds(document.audio(), 1.51, audio, 1.01, 1.99));
        QCOMPARE_LT(std::abs(samplesOf(document.audio())[kRate - 1]), 0.002);
        QCOMPARE(listed(document), "before 0.5-1, across 0.75-2.5, after 1.5-2");

        document = documentOf(audio);
        apply(document, "insert", {{"at", 0.0}, {"seconds", 1.0}});
        QVERIFY(holds(document.audio(), 1, audio, 0, 3));
    }

    void aMovedStretchTakesItsLabelsAlongAndStoresOnlyItsJoins() {
        const Snapshot audio = hiss(100);
        Document document = documentOf(audio, {{"cue", {20, 20}}, {"sentence", {30, 40}}, {"end", {90, 90}}});
        BlockStore store;
        apply(document, "cut", {{"from", 10.0}, {"to", 70.0}, {"drop_labels", true}}, store);
        apply(document, "insert", {{"at", 25.0}, {"copy_from", 10.0}, {"copy_to", 70.0}, {"edits_ago", 1.0}}, store);
        QCOMPARE(document.audio().duration(), 100);
        QVERIFY(holds(document.audio(), 10.5, audio, 70.5, 14.25));
        QVERIFY(holds(document.audio(), 25.125, audio, 10.125, 59.75));
        QVERIFY(holds(document.audio(), 85.125, audio, 85.125, 14.875));
        QCOMPARE(listed(document), "cue 35-35, sentence 45-55, end 90-90");
        QCOMPARE_LE(store.size(), 6 * 4 * kBlockFrames);

        const SoundFolder folder;
        Progress progress;
        saveProject(folder.path("moved.abrush"), document, progress);
        QCOMPARE_LT(std::ssize(folder.bytesOf("moved.abrush")), 4 * (audio.frames() + 8 * kBlockFrames));
    }

    void theJoinsOfAnInsertionMakeNoClick() {
        const Snapshot tone = snapshotOf({sine(220, 0.5, 2, kRate)}, kRate);
        Document document = documentOf(tone);
        apply(document, "insert", {{"at", 1.001}, {"copy_from", 0.2034}, {"copy_to", 0.7123}});
        const Signal result = samplesOf(document.audio());
        const double steepest = 0.5 * 2 * std::numbers::pi * 220 / kRate;
        for (size_t i = 1; i < result.size(); ++i) {
            QCOMPARE_LT(std::abs(result[i] - result[i - 1]), 1.5 * steepest);
        }
    }

    void aFileOfAnotherShapeIsConvertedAndDeepensTheEncoding() {
        const SoundFolder folder;
        folder.save("in.wav",
                    {snapshotOf({sine(500, 0.2, 1, 16000), sine(500, 0.4, 1, 16000)}, 16000), {"wav", "pcm24"}},
                    {.labels = std::vector<Label>{{"own", {0.5, 0.5}}}});
        Document document = documentOf(hiss(2));
        document.format = std::make_shared<const SourceFormat>(SourceFormat{"wav", "pcm16"});
        apply(document, "insert", {{"at", 1.0}, {"to", 1.5}, {"sound", folder.path("in.wav").string()}});
        QCOMPARE(document.audio().duration(), 2.5);
        QCOMPARE_LT(
            std::abs(toneLevel(slice(samplesOf(document.audio()), {1.1, 1.9}, kRate), 500, kRate) - decibelsOf(0.3)),
            0.01);
        QCOMPARE(document.currentFormat().encoding, "pcm24");
        QCOMPARE(listed(document), "own 1.5-1.5");
    }

    void restoringAMovedStretchBringsBackItsOwnOriginal() {
        const Snapshot audio = hiss(6);
        Document document = documentOf(audio);
        apply(document, "erase", {{"from", 1.25}, {"to", 1.75}});
        apply(document, "cut", {{"from", 0.5}, {"to", 2.5}});
        apply(document, "insert", {{"at", 3.0}, {"copy_from", 0.5}, {"copy_to", 2.5}, {"edits_ago", 1.0}});
        QVERIFY(!holds(document.audio(), 3.75, audio, 1.25, 0.5));
        QVERIFY(holds(document.history.original(), 3.75, audio, 1.25, 0.5));
    }

    void aLongCopyFromElsewhereIsPastedAndSavedButMakesNoRecipe() {
        const Snapshot other = hiss(40, 2);
        Document document = documentOf(hiss(2));
        apply(document, "insert", {{"at", 1.0}, {"sound", std::make_shared<const Song>(Song{"other", other})}});
        QVERIFY(holds(document.audio(), 1.125, other, 0.125, 39.75));
        const SoundFolder folder;
        Progress progress;
        saveProject(folder.path("a.abrush"), document, progress);
        QVERIFY(sameHistory(openDocument(folder.path("a.abrush"), sharedStore(), progress).document.history,
                            document.history));
        QVERIFY(
            failureOf([&] { writeRecipeFile(folder.path("a.json"), document.history); }).contains("insert the file"));

        const Copy band{snapshotOf({sine(500, 0.2, 35, kRate)}, kRate), {Shape{{{0, 35}, {300, 700}}}}};
        document.apply(pasteOf(band, document.audio(), 1, 0, {}), sharedStore(), progress);
        QCOMPARE_LT(
            std::abs(toneLevel(slice(samplesOf(document.audio()), {32, 35}, kRate), 500, kRate) - decibelsOf(0.2)),
            0.01);
    }

    void randomTimeEditsComeBackFromAProjectAndFromTheirRecipe() {
        const SoundFolder folder;
        folder.save("in.wav", {hiss(4.3, 9), {"wav", "pcm16"}});
        for (unsigned seed = 0; seed < 4; ++seed) {
            std::mt19937 random(seed);
            Document document = documentOf(hiss(9), {{"a", {2, 2}}, {"b", {4, 6}}});
            Document replay = document;
            for (int round = 0; round < 8; ++round) {
                makeRandomEdit(document, random, folder.path("in.wav"));
            }
            Progress progress;
            saveProject(folder.path("a.abrush"), document, progress);
            const Document opened = openDocument(folder.path("a.abrush"), sharedStore(), progress).document;
            QVERIFY(sameHistory(opened.history, document.history));
            QVERIFY(identical(opened.history.original(), document.history.original()));
            QCOMPARE(soundAfter(document.history, 1).frames(), document.audio().frames());
            for (const Edit& edit : parseRecipe(recipeText(opened.history.recipeEntries()))) {
                replay.apply(edit, sharedStore(), progress);
            }
            QVERIFY(sameHistory(replay.history, document.history));
        }
    }

    void aFadeFollowsItsCurveAndLeavesTheRestAlone() {
        const Snapshot steady = snapshotOf({Signal(4 * kRate, 0.5)}, kRate);
        const std::map<std::string, double> atAQuarter{{"linear", 0.25},
                                                       {"smooth", (2 - std::numbers::sqrt2) / 4},
                                                       {"power", std::sin(std::numbers::pi / 8)},
                                                       {"exponential", (std::pow(10, 0.75) - 1) / 999}};
        for (const auto& [curve, gain] : atAQuarter) {
            const Snapshot result = edited(steady, "fade", {{"in", 1.0}, {"out", 0.5}, {"curve", curve}});
            const Signal samples = samplesOf(result);
            QCOMPARE(samples.front(), 0);
            QCOMPARE(samples.back(), 0);
            QCOMPARE_LT(std::abs(samples[kRate / 4] - 0.5 * gain), 1e-7);
            QCOMPARE_LT(std::abs(samples[4 * kRate - 1 - kRate / 8] - 0.5 * gain), 1e-7);
            QVERIFY(holds(result, 1, steady, 1, 2.5));
        }
        QCOMPARE(changedTime(steady, edited(steady, "fade", {{"out", 0.5}, {"from", 1.0}, {"to", 3.0}})),
                 (TimeRange{2.5, 3}));
    }

    void anImpossibleRangeIsNamed() {
        const auto failure = [](std::string_view kind, const Arguments& arguments) {
            Document document = documentOf(hiss(2));
            return failureOf([&] { apply(document, kind, arguments); });
        };
        QVERIFY(failure("trim", {{"from", 3.0}}).contains("starts at 3 s"));
        QVERIFY(failure("trim", {{"from", 1.0}, {"to", 0.5}}).contains("(0.5 s)"));
        QVERIFY(failure("insert", {{"at", 2.5}, {"seconds", 1.0}}).contains("at 2.5 s"));
        QVERIFY(failure("insert", {{"at", 1.0}, {"to", 0.5}, {"seconds", 1.0}}).contains("(0.5 s)"));
        QVERIFY(failure("insert", {{"at", 1.0}, {"seconds", 172800.0}}).contains("48 hours"));
        QVERIFY(failure("insert", {{"at", 1.0}}).contains("“seconds”"));
        QVERIFY(failure("insert", {{"at", 1.0}, {"copy_from", 7.0}}).contains("from 7 s"));
        QVERIFY(failure("insert", {{"at", 1.0}, {"copy_to", 1.0}, {"edits_ago", 2.0}}).contains("2 edits ago"));
        QVERIFY(failure("fade", {{"in", 2.5}}).contains("2.5 s"));
    }
};

AUDIOBRUSH_TEST(TimeEditsTest)

} // namespace ab::test

#include "time_edits_test.moc"
