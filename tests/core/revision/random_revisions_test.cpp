#include "core/base/error.h"
#include "core/document/working_copy.h"
#include "tests/core/io/sound_folder.h"
#include "tests/core/revision/revising.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {
namespace {

class RandomReviser {
public:
    explicit RandomReviser(unsigned seed) : random_(seed) {}

    int below(size_t count) { return static_cast<int>(random_() % count); }

    Edit edit(const History& history) {
        const Seconds length = history.current().audio.duration();
        const Seconds from = share() * (length - 1);
        const Seconds to = from + 0.1 + 0.8 * share();
        const Arguments stretch{{"from", from}, {"to", to}};
        const auto with = [](Arguments arguments, const Arguments& more) {
            arguments.merge(more);
            return arguments;
        };
        const auto brush = [&](const char* mode) {
            return Edit(editKind("brush"), {{"path", std::vector<PathPoint>{{from, 400}, {to, 900}, {from, 1200}}},
                                            {"mode", std::string(mode)},
                                            {"db", -20.0},
                                            {"step", -1.0},
                                            {"radius_s", 0.03},
                                            {"radius_hz", 150.0}});
        };
        const std::vector<Edit> edits{
            brush("gain"),
            brush("gain"),
            brush("blend"),
            brush("restore"),
            {editKind("gain"),
             with(stretch, {{"db", -9.0}, {"high", 1500.0}, {"channels", std::vector{1 + below(2)}}})},
            {editKind("gain"), {{"db", -2.0}, {"from", from}, {"low", 2000.0}}},
            {editKind("erase"), {{"shapes", std::vector{shapeWithin({{from, 300}, {to, 600}, {from, 900}})}}}},
            {editKind("erase"), stretch},
            {editKind("restore"),
             with(stretch, {{"step", static_cast<double>(below(history.recipeEntries().size() + 1))}})},
            {editKind("heal"), {{"from", from}, {"to", from + 0.02}}},
            {editKind("clone"), with(stretch, {{"shift_s", from - share() * (length - 1)}})},
            {editKind("denoise"), with(stretch, {{"noise_from", 1.4}, {"noise_to", 1.9}})},
            {editKind("declick"), with(stretch, {{"sensitivity", 1.0}})},
            {editKind("separate"), {{"noise_db", -9.0}, {"from", from}}},
            {editKind("gain"), {{"db", -4.0}, {"affect", std::string("tonal")}}},
            {editKind("roomtone"), stretch},
            {editKind("generate"), stretch},
            {editKind("paste"), {{"at", from}, {"sound", clipOf(history.current().audio, {0, 2000})}}},
            {editKind("remove"),
             {{"template", clipOf(history.current().audio, {0, 2000})},
              {"action", std::string("gain")},
              {"db", -6.0},
              {"matches", std::vector<Placement>{{from}, {share() * (length - 1)}}}}},
            {editKind("fade"), {{"out", 0.5}}},
            {editKind("highpass"), {}},
            {editKind("normalize"), {{"peak", -3.0 - below(6)}}},
            {editKind("cut"), with(stretch, {{"length", 0.1}})},
            {editKind("cut"), {{"from", from}, {"to", std::min(from + 3, length - 0.5)}, {"length", 0.1}}},
            {editKind("trim"), {{"from", 0.5 * share()}, {"to", length - share()}}},
            {editKind("insert"), {{"at", from}, {"seconds", 0.2 + 2 * share()}, {"fill", std::string("room")}}},
            {editKind("insert"), {{"at", share() * length}, {"copy_from", from}, {"copy_to", from + 1}}}};
        return edits[below(edits.size())];
    }

    Revision revision(const History& history) {
        Revision revision{.step = 1 + below(history.steps().size() - 1)};
        const Step& step = *history.steps()[revision.step];
        const int roll = below(10);
        const Arguments arguments =
            step.recipeEntry.empty() ? Arguments() : editOfStep(history, revision.step).arguments();
        if (roll == 0) {
            revision.drop = true;
        } else if (roll < 3 && arguments.has("to")) {
            revision.settings = {{"to", arguments.number("to") + share()}};
        } else if (roll < 5 && step.isEdit() && step.splices.empty()) {
            revision.settings = {{"amount", share()}};
        } else {
            revision.on = step.standing.state == StepState::Off;
        }
        return revision;
    }

private:
    double share() { return below(1000) / 1000.0; }

    std::mt19937 random_;
};

} // namespace

class RandomRevisionsTest : public QObject {
    Q_OBJECT

    /// An edit may be refused, such as one that has come to lie past the end.
    static void tryTo(const std::function<void()>& change, const History& history) {
        const std::vector<StepChangePtr> before = history.changes();
        try {
            change();
        } catch (const Error&) {
            QVERIFY(history.changes() == before);
        }
    }

private slots:
    /// AUDIOBRUSH_SEED gives other runs.
    void theSoundIsAlwaysThatOfTheRecipe_data() {
        QTest::addColumn<int>("seed");
        const int first = qEnvironmentVariableIntValue("AUDIOBRUSH_SEED");
        for (int seed = first; seed < first + 3; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void theSoundIsAlwaysThatOfTheRecipe() {
        QFETCH(int, seed);
        RandomReviser user(seed);
        Revising work;
        History& history = work.document.history;
        const SoundFolder folder;
        std::optional<WorkingCopy> copy(folder.path(""));
        work.document = {
            History({"Original",
                     {},
                     copiedInto(copy->store(), work.document.audio(), work.document.audio().whole(), work.progress)})};
        for (int action = 0; action < 32; ++action) {
            const int roll = history.steps().size() < 6 ? 0 : user.below(10);
            if (roll < 3) {
                tryTo([&] { work.document.apply(user.edit(history), copy->store(), work.progress); }, history);
            } else if (roll == 3) {
                std::vector<Label> labels = work.document.labels();
                labels.push_back({std::to_string(action), {action / 4.0, action / 4.0 + 0.5}});
                work.document.setLabels(labels, "Label");
            } else if (roll == 4) {
                const History before = history;
                history.undo();
                QVERIFY(work.matchesItsRecipe());
                history.redo();
                QVERIFY(sameHistory(history, before));
                history.undo();
            } else {
                tryTo([&] { revise(work.document, user.revision(history), copy->store(), work.progress); }, history);
                QVERIFY(work.matchesItsRecipe());
            }
            copy->record(work.document, false);
        }
        QCOMPARE_GE(history.edition(), 3);

        copy.reset();
        History recovered = WorkingCopy::abandoned(folder.path("")).at(0)->recover(work.progress).document.history;
        for (; history.canUndo(); history.undo(), recovered.undo()) {
            QVERIFY(sameHistory(recovered, history));
        }
    }
};

AUDIOBRUSH_TEST(RandomRevisionsTest)

} // namespace ab::test

#include "random_revisions_test.moc"
