#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QDir>
#include <QJsonArray>
#include <QTest>

namespace ab::test {

class SafekeepingTest : public QObject {
    Q_OBJECT

    static Snapshot toneOf(Seconds length) { return snapshotOf({sine(440, 0.3, length, 8000)}, 8000); }

    static QString warningsOf(const QJsonObject& answer) {
        return answer["warnings"].toVariant().toStringList().join('\n');
    }

private slots:
    void aRecipeNamesEveryFileThatItReadsAndWarnsOfThoseOutside() {
        const Program program;
        QVERIFY(QDir(program.path(".")).mkdir("kit") &&
                QFile::link(program.path("secret.wav"), program.path("kit/link.wav")));
        for (const char* name : {"a.wav", "secret.wav", "kit/own.wav"}) {
            program.write(name, toneOf(0.5));
        }
        program.writeText("kit/r.json", R"({"version": 1, "edits": [{"tool": "paste", "sound": "own.wav", "at": 0},
                                                                    {"tool": "paste", "sound": "link.wav", "at": 0}]})");
        const QJsonObject answer = program.ask({"apply", "a.wav", "-o", "b.wav", "--recipe", "kit/r.json"});
        QCOMPARE(answer["files_read"].toArray().size(), 2);
        QVERIFY(warningsOf(answer).contains("secret.wav") && !warningsOf(answer).contains("own.wav"));
    }

    void aProjectHoldsNoWholePathAndItsRecipeStillRuns() {
        const Program program;
        QVERIFY(QDir(program.path(".")).mkdir("songs") && QDir(program.path(".")).mkdir("recipes"));
        program.write("a.wav", toneOf(3));
        program.write("songs/b.wav", toneOf(3));
        program.ask({"meld", "a.wav", program.path("songs/b.wav"), "-o", "p.abrush"});
        QVERIFY(!program.bytesOf("p.abrush").contains(program.path("songs").toUtf8()));
        program.ask({"history", "p.abrush", "-o", "recipes/r.json"});
        program.ask({"apply", "a.wav", "-o", "c.wav", "--recipe", "recipes/r.json"});
        QCOMPARE_GT(program.read("c.wav").duration(), 3);
    }

    void aProjectKeepsALabelsChannel() {
        const Program program;
        program.write("a.wav", toneOf(1));
        program.writeText("l.txt", "Channel\tBegin Time (s)\tEnd Time (s)\n2\t0.25\t0.5\n");
        program.ask({"convert", "a.wav", "--labels", "l.txt", "-o", "p.abrush"});
        QCOMPARE(program.ask({"labels", "p.abrush"})["labels"][0]["channel"], 2);
    }

    void aPastePastTheEndIsNamedOrGivenRoom() {
        const Program program;
        program.write("a.wav", toneOf(1));
        const QStringList paste{"paste", "a.wav", "-o", "b.wav", "--sound", "a.wav", "--at", "0.75"};
        QVERIFY(warningsOf(program.ask(paste)).contains("last 0.75 s"));
        QCOMPARE(warningsOf(program.ask(paste + QStringList{"--extend"})), "");
        QCOMPARE(slice(samplesOf(program.read("b.wav")), {1, 1.6}, 8000),
                 slice(samplesOf(program.read("a.wav")), {0.25, 0.85}, 8000));
        QCOMPARE(program.read("b.wav").duration(), 1.75);
    }

    void whatIsRemovedHasTheEncodingThatWasAskedFor() {
        const Program program;
        program.write("a.wav", toneOf(0.2));
        program.ask({"gain", "a.wav", "-o", "b.wav", "--db", "-3", "--removed", "r.wav", "--encoding", "float32"});
        QCOMPARE(program.ask({"info", "r.wav"})["encoding"], "float32");
    }

    void anOverloadIsStatedAsTheOutputHasIt() {
        const Program program;
        Signal clipped = sine(100, 1.8, 0.5, 8000);
        std::ranges::for_each(clipped, [](double& sample) { sample = std::clamp(sample, -0.99, 0.99); });
        program.write("a.wav", snapshotOf({clipped}, 8000), "float32");
        const auto warningsAfter = [&](const QString& decibels) {
            return warningsOf(program.ask(
                {"apply", "a.wav", "-o", "b.wav", "--recipe",
                 R"({"version": 1, "edits": [{"tool": "declip"}, {"tool": "gain", "db": )" + decibels + "}]}"}));
        };
        QCOMPARE(warningsAfter("-12"), "");
        const QString warned = warningsAfter("-1");
        const double peak = std::ceil(10 * decibelsOf(std::ranges::max(samplesOf(program.read("b.wav"))))) / 10;
        QVERIFY2(warned.contains(QString("are now %1 dB").arg(peak)), qPrintable(warned));
    }
};

AUDIOBRUSH_TEST(SafekeepingTest)

} // namespace ab::test

#include "safekeeping_test.moc"
