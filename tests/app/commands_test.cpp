#include "tests/app/program.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"

#include <QDir>
#include <QImage>
#include <QTest>

namespace ab::test {

class CommandsTest : public QObject {
    Q_OBJECT

    static Snapshot twoTones() { return snapshotOf({sum(sine(500, 0.25, 2, 8000), sine(3000, 0.25, 2, 8000))}, 8000); }

private slots:
    void theDemonstrationIsDescribedAndConverted() {
        const Program program;
        program.ask({"demo", "-o", "demo.wav"});
        program.ask({"convert", "demo.wav", "-o", "-a ü.flac"});
        const QJsonObject info = program.ask({"info", "--", "-a ü.flac"});
        QCOMPARE(info["rate"], 44100);
        QCOMPARE(info["channels"], 2);
        QCOMPARE(info["frames"], 12 * 44100);
        QCOMPARE(info["encoding"], "pcm16");
        QVERIFY(identical(program.read("-a ü.flac"), program.read("demo.wav")));
    }

    void anEditMayReplaceItsInputAndWritesWhatItRemoved() {
        const Program program;
        program.write("a.wav", twoTones(), "float32");
        const QJsonObject result = program.ask(
            {"gain", "a.wav", "-o", "a.wav", "--db", "-20", "--from", "0:00.5", "--low=2000", "--removed", "r.wav"});
        QCOMPARE(result["changed"], true);
        const Signal after = samplesOf(program.read("a.wav"));
        QCOMPARE_LT(std::abs(toneLevel(slice(after, {1, 2}, 8000), 3000, 8000) - decibelsOf(0.025)), 0.01);
        QCOMPARE_GE(snr(samplesOf(twoTones()), sum(after, samplesOf(program.read("r.wav")))), 130);
        QCOMPARE_GT(changedTime(twoTones(), program.read("a.wav")).begin, 0.4);
    }

    void partialsAreListedAndRebuilt() {
        const Program program;
        program.write("a.wav", twoTones());
        const QJsonObject found = program.ask({"partials", "a.wav", "--low", "1000", "--count", "1", "--csv", "p.csv"});
        QCOMPARE(qRound(found["partials"][0]["hz"].toDouble()), 3000);
        QVERIFY(program.bytesOf("p.csv").contains("\n1,3000.0,-12."));
        QCOMPARE(program.run({"partials", "a.wav", "--csv", "a.wav"}).status, 2);
        program.ask({"resynth", "a.wav", "-o", "b.wav", "--count", "2", "--stretch", "1.5"});
        QCOMPARE(program.read("b.wav").duration(), 3.0);
        QVERIFY(program.run({"resynth", "a.wav", "-o", "b.wav", "--stretch", "2", "--removed", "r.wav"})
                    .errors.contains("length"));
    }

    void aProjectKeepsEachStepAndItsHistoryReplays() {
        const Program program;
        program.write("a.wav", twoTones());
        program.writeText(
            "r.json",
            "\xef\xbb\xbf{\"version\": 1, \"edits\": [\r\n{\"tool\": \"erase\", \"low\": 2000, \"to\": 1},\r\n"
            "{\"tool\": \"brush\", \"path\": [[1, 500], [1.5, 520]]}]}");
        program.writeText("l.txt", "0.5\t1\tcough\n");
        program.ask({"apply", "a.wav", "-o", "p.abrush", "--recipe", "r.json"});
        program.ask({"convert", "p.abrush", "-o", "p.abrush", "--labels", "l.txt"});
        QCOMPARE(program.ask({"info", "p.abrush"})["steps"], 3);
        QCOMPARE(program.ask({"labels", "p.abrush"})["labels"][0]["name"], "cough");

        program.ask({"history", "p.abrush", "-o", "again.json"});
        program.ask({"apply", "a.wav", "-o", "replayed.wav", "--recipe", "again.json"});
        program.ask({"convert", "p.abrush", "-o", "last.wav"});
        program.ask({"convert", "p.abrush", "-o", "first.wav", "--step", "0"});
        QVERIFY(identical(program.read("replayed.wav"), program.read("last.wav")));
        QCOMPARE(program.ask({"labels", "last.wav"})["labels"].toArray().size(), 1);
        QCOMPARE(program.bytesOf("first.wav"), program.bytesOf("a.wav"));
        QVERIFY(program.bytesOf("last.wav") != program.bytesOf("a.wav"));
    }

    void thePictureShowsAToneAtItsHeight() {
        const Program program;
        program.write("a.wav", twoTones());
        program.ask({"spectrogram", "a.wav", "-o", "a.png", "--size", "640x400", "--low", "2500", "--high", "3500",
                     "--map", "grey"});
        const QImage picture(program.path("a.png"));
        QCOMPARE(picture.size(), QSize(640, 400));
        int lightest = 0;
        for (int y = 0; y < picture.height(); ++y) {
            lightest = qGray(picture.pixel(320, y)) > qGray(picture.pixel(320, lightest)) ? y : lightest;
        }
        QVERIFY(lightest > 200 && lightest < 218); // the middle of what the time ruler leaves
    }

    void aFailureNamesItsCauseAndWritesNothing_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("no display") << "a.wav" << 1 << "audiobrush demo -o";
        QTest::newRow("no such command") << "gian a.wav -o b.wav" << 2 << "“gian” is not a command";
        QTest::newRow("no such option") << "erase a.wav -o b.wav --hihg 5" << 2 << "no option “hihg”";
        QTest::newRow("missing option") << "gain a.wav -o b.wav" << 2 << "--db is missing";
        QTest::newRow("not a number") << "gain a.wav -o b.wav --db loud" << 2 << "not “loud”";
        QTest::newRow("no such format") << "convert a.wav -o b.xyz" << 2 << "b.xyz";
        QTest::newRow("huge picture") << "spectrogram a.wav -o b.png --size 99999x99999" << 2 << "16384";
        QTest::newRow("removed over input") << "erase a.wav -o b.wav --removed ./a.wav" << 2 << "--removed";
        QTest::newRow("labels over input") << "labels a.wav -o a.wav" << 2 << "must not take the place";
        QTest::newRow("no such file") << "convert none.wav -o b.wav" << 1 << "none.wav";
        QTest::newRow("no such folder") << "convert a.wav -o none/b.wav" << 1 << "none/b.wav";
        QTest::newRow("past the end") << "erase a.wav -o b.wav --from 9" << 1 << "ends at 2 s";
        QTest::newRow("nothing to recover") << "recover -o b.wav" << 1 << "no unsaved work";
    }

    void aFailureNamesItsCauseAndWritesNothing() {
        QFETCH(QString, words);
        QFETCH(int, status);
        QFETCH(QString, message);
        const Program program;
        program.write("a.wav", twoTones());
        const Program::Result result = program.run(words.split(' '));
        QVERIFY2(result.errors.contains(message), qPrintable(result.errors));
        QCOMPARE(result.status, status);
        QCOMPARE(result.output, "");
        QCOMPARE(QDir(program.path("")).entryList(QDir::Files | QDir::Hidden), QStringList{"a.wav"});
    }

    void helpListsTheCommandsAndTheirOptions() {
        const Program program;
        QVERIFY(program.run({"--version"}).output.contains(QRegularExpression(R"(^Audio Brush \d+\.\d+\.\d+\n$)")));
        const QString help = program.run({"--help"}).output;
        for (const EditKind& kind : editKinds()) {
            QVERIFY(help.contains("\n  " + QString::fromStdString(kind.name) + ' '));
        }
        QVERIFY(program.run({"gain", "--help"}).output.contains("--feather-s T"));
    }
};

AUDIOBRUSH_TEST(CommandsTest)

} // namespace ab::test

#include "commands_test.moc"
