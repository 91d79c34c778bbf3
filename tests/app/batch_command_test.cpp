#include "core/batch/paths.h"
#include "core/batch/resume_record.h"
#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>
#include <QTest>

#include <future>

namespace ab::test {

class BatchCommandTest : public QObject {
    Q_OBJECT

    static QStringList batch(const QStringList& more = {}) {
        return QStringList{"apply", "in", "--out-dir", "out", "--recipe", "r.json"} + more;
    }

    static void prepare(const Program& program, int count) {
        QDir().mkpath(program.path("in"));
        for (int i = 0; i < count; ++i) {
            program.write(QString("in/%1.wav").arg(i), snapshotOf({whiteNoise(0.1, 8000, i)}, 8000));
        }
        program.writeText("r.json", R"({"version": 1, "edits": [{"tool": "gain", "db": -6, "low": 900}]})");
    }

private slots:
    void theReportNamesEveryFileAndAFailureSetsTheStatus() {
        const Program program;
        prepare(program, 1);
        program.writeText("in/bad.wav", "words");
        const Program::Result text = program.run(batch());
        QCOMPARE(text.status, 1);
        QVERIFY(text.output.startsWith("Done\tin/0.wav\tout/0.wav\nFailed\tin/bad.wav\n\tCannot open"));
        QVERIFY(text.output.endsWith("Done: 1. Failed: 1.\n"));
        QVERIFY(text.errors.contains("in/bad.wav"));

        const Program::Result json = program.run(batch({"--json"}));
        const QJsonObject report = QJsonDocument::fromJson(json.output.toUtf8()).object();
        QCOMPARE(json.status, 1);
        QCOMPARE(report["already_done"], 1);
        QCOMPARE(report["files"][1]["state"], "failed");
        const QJsonObject single = program.ask({"apply", "in/0.wav", "-o", "one.wav", "--recipe", "r.json"});
        QCOMPARE(report["files"][0]["edits"], single["edits"]);
        QCOMPARE(program.bytesOf("out/0.wav"), program.bytesOf("one.wav"));
    }

    void optionsOfOneFileAndOfManyDoNotMix() {
        const Program program;
        prepare(program, 2);
        for (const char* words : {"in/0.wav", "in/0.wav in/1.wav -o a.wav", "in -o a.wav --out-dir out",
                                  "in/0.wav -o a.wav --jobs 2", "in --out-dir out --removed a.wav"}) {
            QCOMPARE(program.run(("apply --recipe r.json " + QString(words)).split(' ')).status, 2);
        }
        QVERIFY(!QFile::exists(program.path("a.wav")) && !QFile::exists(program.path("out")));
    }

    void processesOnOneFolderDoEachFileOnce() {
        const Program program;
        prepare(program, 12);
        std::array<std::future<QJsonObject>, 3> runs;
        for (std::future<QJsonObject>& run : runs) {
            run = std::async(std::launch::async, [&] { return program.ask(batch()); });
        }
        int done = 0;
        for (std::future<QJsonObject>& run : runs) {
            const QJsonObject report = run.get();
            QCOMPARE(report["done"].toInt() + report["already_done"].toInt(), 12);
            done += report["done"].toInt();
        }
        QCOMPARE(done, 12);
    }

    void anInterruptedBatchReportsWhatIsLeft() {
        const Program program;
        prepare(program, 2);
        const Path outDir = program.path("out").toStdString();
        makeFolder(ResumeRecord::folderIn(outDir));
        std::optional<ResumeRecord> taken(std::in_place, outDir, "0.wav");
        QVERIFY(taken->tryLock());
        QProcess process;
        process.setWorkingDirectory(program.path("."));
        process.start(PROGRAM, batch({"--json"}));
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(program.path("out/1.wav")), 60000);
        process.terminate();
        QVERIFY(process.waitForFinished(60000));
        QCOMPARE(process.exitCode(), 1);
        const QJsonObject report = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        QCOMPARE(report["pending"], 1);
        QCOMPARE(report["done"], 1);
        taken.reset();
        QCOMPARE(program.ask(batch())["done"], 1);
    }
};

AUDIOBRUSH_TEST(BatchCommandTest)

} // namespace ab::test

#include "batch_command_test.moc"
