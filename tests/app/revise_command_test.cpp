#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QJsonArray>

namespace ab::test {

class ReviseCommandTest : public QObject {
    Q_OBJECT

    static void makeProject(const Program& program) {
        program.write("a.wav", snapshotOf({sine(500, 0.1, 4, 8000)}, 8000));
        program.ask(
            {"apply", "a.wav", "-o", "a.abrush", "--recipe",
             R"({"version": 1, "edits": [{"tool": "cut", "to": 1}, {"tool": "gain", "db": -20, "from": 1, "to": 2}]})"});
    }

    static int changeIn(const Snapshot& audio, TimeRange time) {
        return qRound(toneLevel(slice(samplesOf(audio), time, 8000), 500, 8000) + 20);
    }

private slots:
    void aRevisedProjectListsItsStatesAndExportsItsRecipe() {
        const Program program;
        makeProject(program);
        QCOMPARE(program.ask({"revise", "a.abrush", "-o", "a.abrush", "--step", "1", "--off"})["rerun"], 1);
        program.ask({"revise", "a.abrush", "-o", "a.abrush", "--step", "2", "--set", R"({"db": -6, "to": null})",
                     "--rename", "Tail"});
        const QJsonArray steps = program.ask({"history", "a.abrush", "-o", "r.json"})["steps"].toArray();
        QCOMPARE(steps[1].toObject()["state"], "off");
        QCOMPARE(steps[2].toObject()["title"], "Tail");
        program.ask({"apply", "a.wav", "-o", "recipe.wav", "--recipe", "r.json"});
        program.ask({"convert", "a.abrush", "-o", "project.wav"});
        QVERIFY(identical(program.read("recipe.wav"), program.read("project.wav")));
        QCOMPARE(changeIn(program.read("project.wav"), {1, 1.9}), 0);
        QCOMPARE(changeIn(program.read("project.wav"), {2.1, 4}), -6);

        const QJsonObject gone = program.ask({"revise", "a.abrush", "-o", "b.wav", "--step", "2", "--drop"});
        QCOMPARE(gone["skipped"], QJsonArray());
        QVERIFY(identical(program.read("b.wav"), program.read("a.wav")));
    }

    void whatIsWrongIsNamed_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("message");
        QTest::newRow("nothing") << QStringList{"1"} << "--drop alone";
        QTest::newRow("both") << QStringList{"1", "--on", "--off"} << "--drop alone";
        QTest::newRow("no step") << QStringList{"7", "--off"} << "no step 7";
        QTest::newRow("no key") << QStringList{"2", "--set", R"({"dB2": 1})"} << "dB2";
        QTest::newRow("no object") << QStringList{"2", "--set", "[1]"} << "JSON object";
        QTest::newRow("required") << QStringList{"2", "--set", R"({"db": null})"} << "db";
        QTest::newRow("no amount") << QStringList{"1", "--amount", "0.5"} << "no amount";
    }

    void whatIsWrongIsNamed() {
        QFETCH(QStringList, options);
        QFETCH(QString, message);
        const Program program;
        makeProject(program);
        const Program::Result result =
            program.run(QStringList{"revise", "a.abrush", "-o", "b.wav", "--step"} + options);
        QVERIFY2(result.status != 0 && result.errors.contains(message), qPrintable(result.errors));
        QVERIFY(!QFile::exists(program.path("b.wav")));
    }
};

AUDIOBRUSH_TEST(ReviseCommandTest)

} // namespace ab::test

#include "revise_command_test.moc"
