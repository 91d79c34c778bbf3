#include "core/document/ledger.h"
#include "core/document/project_file.h"
#include "core/document/working_copy.h"
#include "core/revision/revision.h"
#include "tests/core/document/documents.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/full_disk.h"
#include "tests/support/runner.h"

#include <QTest>

#include <sys/wait.h>
#include <unistd.h>

#include <random>
#include <thread>

namespace ab::test {

class RecoveryTest : public QObject {
    Q_OBJECT

    using Clock = std::chrono::steady_clock;

    /// Open, edit, save, undo, label and revise, as the window does them.
    static constexpr std::string_view kActions = "oeseeulrseruue";

    static void work(const Path& folder, const std::function<void(const Document&)>& committed) {
        WorkingCopy copy(folder / "recovery");
        Document document = noiseDocument(copy.store());
        Progress progress;
        Seconds at = 0;
        for (const char action : kActions) {
            if (action == 'e') {
                dip(document, copy.store(), at += 1.01);
            } else if (action == 'u') {
                document.history.undo();
            } else if (action == 'r') {
                revise(document, {.step = 1, .settings = {{"db", -at}}}, copy.store(), progress);
            } else if (action == 'l') {
                document.setLabels({{"here", {at, at}}}, "Label");
            } else if (action == 's') {
                saveProject(folder / "work.abrush", document, progress);
            }
            copy.record(document, action == 'o' || action == 's');
            committed(document);
        }
    }

    /// Kills a process that works in `folder`, some time after it has committed `actions`. Returns how many it had.
    static size_t workAndDie(const Path& folder, size_t actions, Clock::duration delay) {
        std::array<int, 2> ends{};
        const pid_t child = ::pipe(ends.data()) == 0 ? ::fork() : -1;
        if (child == 0) {
            work(folder, [&](const Document&) { std::ignore = ::write(ends[1], "x", 1); });
            ::_exit(0);
        }
        ::close(ends[1]);
        size_t committed = 0;
        const auto readUpTo = [&](size_t count) {
            for (char mark = 0; committed < count && ::read(ends[0], &mark, 1) == 1;) {
                ++committed;
            }
        };
        readUpTo(actions);
        std::this_thread::sleep_for(delay);
        if (child > 0) {
            ::kill(child, SIGKILL);
            ::waitpid(child, nullptr, 0);
        }
        readUpTo(kActions.size());
        ::close(ends[0]);
        return committed;
    }

    /// Leaves a working copy with two unsaved edits, and returns the path of its file with this extension.
    static Path crash(const SoundFolder& folder, const char* extension, std::optional<Document>& document) {
        WorkingCopy copy(folder.path(""));
        document = noiseDocument(copy.store());
        for (const Seconds at : {1, 3}) {
            dip(*document, copy.store(), at);
            copy.record(*document, false);
        }
        return Path(std::filesystem::directory_iterator(folder.path(""))->path()).replace_extension(extension);
    }

    static OpenedDocument recoverFrom(const Path& folder) {
        Progress progress;
        return WorkingCopy::abandoned(folder).at(0)->recover(progress);
    }

private slots:
    void aKillAtAnyMomentLosesNoCommittedEdit() {
        std::vector<History> states;
        std::vector<Clock::duration> durations;
        const SoundFolder rehearsal;
        Clock::time_point last = Clock::now();
        work(rehearsal.path(""), [&](const Document& document) {
            states.push_back(document.history);
            durations.push_back(Clock::now() - std::exchange(last, Clock::now()));
        });

        std::mt19937 random(7);
        int interrupted = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const SoundFolder folder;
            const size_t during = trial % kActions.size();
            const size_t committed = workAndDie(folder.path(""), during, durations[during] * (random() % 1100) / 1000);
            interrupted += committed < kActions.size() ? 1 : 0;
            // The action under way may have been committed just before the kill, without having been reported.
            const auto isLatest = [&](const History& history) {
                return (committed > 0 && sameHistory(history, states[committed - 1])) ||
                       (committed < states.size() && sameHistory(history, states[committed]));
            };

            Progress progress;
            BlockStore store;
            std::optional<OpenedDocument> project;
            if (committed > kActions.find('s') || std::filesystem::exists(folder.path("work.abrush"))) {
                project = openDocument(folder.path("work.abrush"), store, progress);
                QCOMPARE(joined(project->warnings), "");
                QVERIFY(sameHistory(project->document.history, states[kActions.rfind('s')]) ||
                        (committed <= kActions.rfind('s') &&
                         sameHistory(project->document.history, states[kActions.find('s')])));
            }
            const auto offered = WorkingCopy::abandoned(folder.path("recovery"));
            if (offered.empty()) {
                QVERIFY(committed <= 1 || (project && isLatest(project->document.history)));
            } else {
                const OpenedDocument recovered = offered.front()->recover(progress);
                QCOMPARE(joined(recovered.warnings), "");
                QVERIFY(isLatest(recovered.document.history));
            }
        }
        QCOMPARE_GE(interrupted, 100);
    }

    void recoveredWorkSurvivesASecondCrash() {
        const SoundFolder folder;
        std::optional<Document> document;
        File journal = File::openOrCreate(crash(folder, ".journal", document));
        journal.write(journal.size(), std::as_bytes(std::span("0123 {\"half a li")));
        {
            Progress progress;
            const std::shared_ptr<WorkingCopy> copy = WorkingCopy::abandoned(folder.path("")).at(0);
            QCOMPARE(copy->summary().steps, 2);
            document = copy->recover(progress).document;
            document->history.moveTo(1);
            dip(*document, copy->store(), 4);
            copy->record(*document, false);
        }
        QVERIFY(sameHistory(recoverFrom(folder.path("")).document.history, document->history));
    }

    void aRunningCopyIsLeftAloneAndFinishedWorkIsCleanedUp() {
        const SoundFolder folder;
        for (const bool saved : {true, false}) {
            WorkingCopy copy(folder.path(""));
            Document document = noiseDocument(copy.store());
            dip(document, copy.store(), 1);
            copy.record(document, false);
            QVERIFY(WorkingCopy::abandoned(folder.path("")).empty());
            QCOMPARE(folder.fileCount(), 2);
            saved ? copy.record(document, true) : copy.discard();
        }
        QCOMPARE(folder.fileCount(), 0);
    }

    void aCorruptedBlockIsNamed() {
        const SoundFolder folder;
        std::optional<Document> document;
        File::openOrCreate(crash(folder, ".blocks", document)).write(100, std::as_bytes(std::span("damage")));
        QVERIFY(joined(recoverFrom(folder.path("")).warnings).contains("channel 1 from 0 to 2.048 s"));
    }

    void aDamagedJournalGivesTheStepsBeforeTheDamage() {
        const SoundFolder folder;
        std::optional<Document> document;
        const Path journal = crash(folder, ".journal", document);
        std::string text = folder.bytesOf(journal.filename());
        text[text.find("\"number\":2")] = '?';
        folder.put(journal.filename(), text);
        const OpenedDocument recovered = recoverFrom(folder.path(""));
        QVERIFY(joined(recovered.warnings).contains("history is damaged"));
        QVERIFY(identical(recovered.document.audio(), document->history.steps()[1]->audio));

        folder.put(journal.filename(), randomBytes(5000));
        QVERIFY(failureOf([&] { recoverFrom(folder.path("")); }).contains("too damaged"));
        WorkingCopy::abandoned(folder.path("")).at(0)->discard();
        QCOMPARE(folder.fileCount(), 0);
    }

    void aNewerReleasesWorkIsLeftAsItIs() {
        const SoundFolder folder;
        folder.put("a.journal", sealedLine(R"({"record":"document","version":5})"));
        folder.put("a.blocks", "");
        QVERIFY(WorkingCopy::abandoned(folder.path("")).empty());
        QCOMPARE(folder.fileCount(), 2);
    }

    void afterAFullDiskTheDocumentIsWholeAndTheJournalCatchesUp() {
        const SoundFolder folder;
        std::optional<WorkingCopy> copy(folder.path(""));
        Document document = noiseDocument(copy->store());
        copy->record(document, true);
        dip(document, copy->store(), 1);
        const History before = document.history;
        QString editFailure;
        QString journalFailure;
        {
            const FullDisk full(900);
            editFailure = failureOf([&] { dip(document, copy->store(), 3); });
            journalFailure = failureOf([&] { copy->record(document, false); });
        }
        QVERIFY(editFailure.contains("Cannot write") && journalFailure.contains("Cannot write"));
        QVERIFY(document.history == before);
        dip(document, copy->store(), 3);
        copy->record(document, false);
        copy.reset();
        QVERIFY(sameHistory(recoverFrom(folder.path("")).document.history, document.history));
    }
};

AUDIOBRUSH_TEST(RecoveryTest)

} // namespace ab::test

#include "recovery_test.moc"
