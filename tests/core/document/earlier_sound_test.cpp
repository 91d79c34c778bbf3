#include "core/base/error.h"
#include "core/document/document.h"
#include "core/document/earlier_sound.h"
#include "core/edit/recipe.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class EarlierSoundTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    static void apply(Document& document, std::string_view kind, const Arguments& arguments) {
        Progress progress;
        document.apply(Edit(editKind(kind), arguments), sharedStore(), progress);
    }

    /// Turned down by 6 dB, labelled, and then erased from 1 to 3 s.
    static Document worked() {
        Document document{History({"Original", {}, snapshotOf({whiteNoise(0.1, 5 * kRate, 1)}, kRate)})};
        apply(document, "gain", {{"db", -6.0}});
        document.setLabels({{"Here", {0.5, 0.5}}}, "Label");
        apply(document, "erase", {{"from", 1.0}, {"to", 3.0}});
        return document;
    }

    static Signal partOf(const Snapshot& audio, TimeRange time) { return slice(samplesOf(audio), time, kRate); }

private slots:
    void severalRestoringsBringBackTheSoundBeforeTheLastEdit() {
        Document document = worked();
        const Snapshot quieter = document.history.steps()[1]->audio;
        apply(document, "restore", {{"from", 1.0}, {"to", 1.8}, {"step", -1.0}});
        apply(document, "restore", {{"from", 2.2}, {"to", 3.0}, {"step", -1.0}});
        QVERIFY(partOf(document.audio(), {1.2, 1.6}) == partOf(quieter, {1.2, 1.6}));
        QVERIFY(partOf(document.audio(), {2.4, 2.8}) == partOf(quieter, {2.4, 2.8}));
        QVERIFY(soundAfter(document.history, kBeforeLastEdit).sameState(quieter));

        Document replay{History(*document.history.steps().front())}; // which has no step for the label
        Progress progress;
        for (const Edit& edit : parseRecipe(recipeText(document.history.recipeEntries()))) {
            replay.apply(edit, sharedStore(), progress);
        }
        QVERIFY(identical(replay.audio(), document.audio()));
    }

    void withoutAStepTheOriginalIsRestoredAndALackingOneIsRefused() {
        Document document = worked();
        apply(document, "restore", {{"from", 1.0}, {"to", 3.0}});
        QVERIFY(partOf(document.audio(), {1.5, 2.5}) == partOf(document.history.original(), {1.5, 2.5}));
        QVERIFY(failureOf<Error>([&] { apply(document, "restore", {{"step", 4.0}}); }).contains("the last is 3"));
    }

    void anEarlierSoundIsCutAsTheCurrentOneWas() {
        Document document = worked();
        const Snapshot quieter = document.history.steps()[1]->audio;
        apply(document, "cut", {{"from", 0.25}, {"to", 0.75}});
        const Snapshot earlier = soundAfter(document.history, 1);
        QCOMPARE(earlier.frames(), document.audio().frames());
        QVERIFY(partOf(earlier, {1, 2}) == partOf(quieter, {1.5, 2.5}));
    }

    void aStepTellsTheTimeThatItWasAimedAt() {
        const Document document = worked();
        const std::vector<StepPtr>& steps = document.history.steps();
        QCOMPARE(timeOf(*steps[1]), Box().time);
        QVERIFY(!timeOf(*steps[2]));
        QCOMPARE(timeOf(*steps[3]), (TimeRange{1, 3}));
    }
};

AUDIOBRUSH_TEST(EarlierSoundTest)

} // namespace ab::test

#include "earlier_sound_test.moc"
