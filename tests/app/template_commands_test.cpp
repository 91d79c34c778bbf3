#include "tests/app/program.h"
#include "tests/support/barks.h"
#include "tests/support/runner.h"

#include <QDir>
#include <QJsonDocument>
#include <QTest>

namespace ab::test {

class TemplateCommandsTest : public QObject {
    Q_OBJECT

    static void writeSounds(const Program& program) {
        program.write("a.wav", snapshotOf({sum(melody(3, 1), chirps({{0.5}, {2, 1.02}}, 3))}, kChirpRate), "float32");
        program.write("t.wav", snapshotOf({chirps({{}}, kChirpLength, 22050)}, 22050));
    }

private slots:
    void whatFindPrintsCanBeGivenToRemove() {
        const Program program;
        writeSounds(program);
        const QJsonArray matches =
            program.ask({"find", "a.wav", "--template", "t.wav", "--labels", "l.txt"})["matches"].toArray();
        QCOMPARE(matches.size(), 2);
        QCOMPARE(matches[1].toObject().keys(),
                 QStringList({"db", "from", "high", "low", "score", "semitones", "speed", "to"}));
        QCOMPARE_LT(std::abs(matches[1]["to"].toDouble() - 2 - kChirpLength / 1.02), 0.003);
        QCOMPARE(program.ask({"labels", "l.txt"})["labels"].toArray().size(), 2);
        program.ask({"remove", "a.wav", "-o", "b.wav", "--template", "t.wav"});
        program.ask(
            {"remove", "a.wav", "-o", "c.wav", "--template", "t.wav", "--matches", QJsonDocument(matches).toJson()});
        QCOMPARE_GT(snr(melody(3, 1), samplesOf(program.read("b.wav"))), 25);
        QVERIFY(identical(program.read("b.wav"), program.read("c.wav")));
        QCOMPARE(program.ask({"remove", "b.wav", "-o", "d.wav", "--template", "t.wav"})["changed"], false);
    }

    void findAndRemoveTakeSeveralExamplesAndVerdicts() {
        const Program program;
        writeSounds(program);
        const Signal mixed = sum(melody(5, 1), sum(chirps({{0.3}, {2.3}}, 5), barks({{1.3}, {3.3}}, 5, 1)));
        program.write("b.wav", snapshotOf({mixed}, kChirpRate), "float32");
        program.write("bark.wav", snapshotOf({barks({{0.02}}, 0.3, 7)}, kChirpRate));
        const QJsonArray matches =
            program.ask({"find", "b.wav", "--example", "t.wav", "--example", "bark.wav"})["matches"].toArray();
        QCOMPARE(matches.size(), 4);
        QCOMPARE(matches[3]["example"], 1);
        const QJsonObject taught =
            program.ask({"find", "b.wav", "--template", "t.wav", "--example-boxes", R"([{"from": 1.28, "to": 1.6}])",
                         "--reject", QJsonDocument(QJsonArray{matches[2]}).toJson()});
        QCOMPARE(taught["matches"].toArray().size(), 3);
        QVERIFY(taught["borderline"].isArray());

        QStringList removal{"remove",     "b.wav", "-o",        "c.wav",
                            "--template", "t.wav", "--matches", QJsonDocument(matches).toJson()};
        QVERIFY(program.run(removal).errors.contains("example 1"));
        program.ask(removal << "--example"
                            << "bark.wav");
        QCOMPARE_GT(snr(melody(5, 1), samplesOf(program.read("c.wav"))), snr(melody(5, 1), mixed) + 10);
        QVERIFY(
            program.run({"find", "b.wav", "--template", "t.wav", "--example", "none.wav"}).errors.contains("none.wav"));
    }

    void aRecipeFindsItsFileBesideItAndItsHistoryNeedsNone() {
        const Program program;
        writeSounds(program);
        QVERIFY(QDir(program.path(".")).mkdir("kit") &&
                QFile::rename(program.path("t.wav"), program.path("kit/t.wav")));
        program.writeText("kit/r.json", R"({"version": 1, "edits": [{"tool": "remove", "template": "t.wav"}]})");
        program.ask({"apply", "a.wav", "-o", "p.abrush", "--recipe", "kit/r.json"});
        QVERIFY(QDir(program.path("kit")).removeRecursively());
        program.ask({"history", "p.abrush", "-o", "own.json"});
        program.ask({"convert", "p.abrush", "-o", "b.wav"});
        QCOMPARE(program.ask({"apply", "a.wav", "-o", "c.wav", "--recipe", "own.json"})["edits"][0]["changed"], true);
        QVERIFY(identical(program.read("b.wav"), program.read("c.wav")));
    }

    void keptTemplatesAreFoundByName() {
        const Program program;
        writeSounds(program);
        program.ask({"templates", "--keep", "bird", "--template", "t.wav"});
        program.ask({"templates", "a.wav", "-o", "p.abrush", "--keep", "own", "--template-from", "0.5", "--template-to",
                     "0.9", "--template-low", "1100"});
        const QJsonObject listed = program.ask({"templates", "p.abrush"});
        QCOMPARE(listed["project"][0]["name"], "own");
        QCOMPARE(listed["library"][0]["name"], "bird");
        for (const char* name : {"own", "bird"}) {
            QCOMPARE(program.ask({"find", "p.abrush", "--template", name})["matches"].toArray().size(), 2);
        }
        program.ask({"templates", "--drop", "bird"});
        QVERIFY(program.run({"find", "a.wav", "--template", "bird"}).errors.contains("no template of that name"));
        QCOMPARE(program.run({"find", "a.wav", "--template-from", "1"}).status, 2);
    }

    void theWandsShapesSuitAnyEdit() {
        const Program program;
        program.write("a.wav", snapshotOf({sum(sine(500, 0.25, 1, 8000), sine(3000, 0.25, 1, 8000))}, 8000));
        program.ask({"erase", "a.wav", "-o", "b.wav", "--shapes",
                     program.run({"wand", "a.wav", "--at", "0.5", "--hz", "3000"}).output});
        const Signal after = slice(samplesOf(program.read("b.wav")), {0.2, 0.8}, 8000);
        QCOMPARE_LT(toneLevel(after, 3000, 8000), -45);
        QCOMPARE_GT(toneLevel(after, 500, 8000), -12.1);
    }
};

AUDIOBRUSH_TEST(TemplateCommandsTest)

} // namespace ab::test

#include "template_commands_test.moc"
