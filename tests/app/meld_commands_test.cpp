#include "tests/app/program.h"
#include "tests/support/runner.h"
#include "tests/support/songs.h"

#include <QTest>

namespace ab::test {

class MeldCommandsTest : public QObject {
    Q_OBJECT

    static Signal partOf(const Snapshot& audio, Frames from, Frames count) {
        const Signal all = samplesOf(audio);
        return {all.begin() + from, all.begin() + from + count};
    }

private slots:
    void aListMeldsWithEverySongsOwnBitsAndALabelForEach() {
        const Program program;
        program.write("a.wav", snapshotOf({metronome(120, 12, 1)}, kSongRate), "pcm16");
        program.write("b.wav", snapshotOf({metronome(126, 12, 2, 16000), metronome(126, 12, 3, 16000)}, 16000));
        program.write("c.wav", snapshotOf({whiteNoise(0.1, 3 * kSongRate, 4)}, kSongRate, Precision::Double), "pcm32");
        qputenv("AUDIOBRUSH_THREADS", "1");
        program.ask({"meld", "a.wav", "b.wav", "c.wav", "-o", "one.wav"});
        qputenv("AUDIOBRUSH_THREADS", "3");
        const QJsonObject result = program.ask({"meld", "a.wav", "b.wav", "c.wav", "-o", "out.wav"});
        qunsetenv("AUDIOBRUSH_THREADS");
        QCOMPARE(program.bytesOf("out.wav"), program.bytesOf("one.wav"));
        QCOMPARE(result["encoding"], "pcm32");
        QVERIFY(result["warnings"][0].toString().contains("from 16000 Hz to 8000 Hz"));
        QVERIFY(result["warnings"][1].toString().contains("channels"));

        const QJsonValue first = result["transitions"][0];
        const QJsonValue second = result["transitions"][1];
        QCOMPARE_LT(std::abs(first["tempo_ratio"].toDouble() - 1.05), 0.002);
        QCOMPARE(qRound(first["next_bpm"].toDouble()), 126);
        QCOMPARE(second["tempo_matched"], false);
        QCOMPARE(second["reason"], "too-short");
        const Snapshot out = program.read("out.wav");
        const Frames start = qRound(first["from"].toDouble() * kSongRate);
        const Frames rest = out.frames() - qRound(second["to"].toDouble() * kSongRate);
        QCOMPARE(rest, 3 * kSongRate / 2);
        QVERIFY(partOf(out, 0, start) == partOf(program.read("a.wav"), 0, start));
        QVERIFY(partOf(out, out.frames() - rest, rest) == partOf(program.read("c.wav"), 3 * kSongRate - rest, rest));

        const QJsonValue labels = program.ask({"labels", "out.wav"}).value("labels");
        QCOMPARE(labels[0]["name"].toString() + labels[1]["name"].toString() + labels[2]["name"].toString(), "abc");
        QCOMPARE(labels[2]["from"].toDouble(), second["from"].toDouble() + 0.75);
    }

    void aMissingOrUnreadableSongIsNamedAndNothingIsWritten() {
        const Program program;
        program.write("a.wav", snapshotOf({sine(200, 0.1, 1, kSongRate)}, kSongRate));
        program.writeText("words.wav", "no sound");
        program.writeText("noise.wav", QByteArray(4000, '\x01'));
        for (const QString bad : {"gone.wav", "words.wav", "noise.wav"}) {
            const Program::Result result = program.run({"meld", "a.wav", "a.wav", bad, "later.wav", "-o", "out.wav"});
            QCOMPARE(result.status, 1);
            QVERIFY2(result.errors.contains(bad), qPrintable(result.errors));
        }
        QCOMPARE(program.run({"meld", "a.wav", "-o", "out.wav"}).status, 2);
        QVERIFY(!QFile::exists(program.path("out.wav")));
        QVERIFY(program.run({"meld", "a.wav", "a.wav", "-o", "out.wav"}).output.contains("without tempo matching"));
    }

    void whatACutRemovedIsWrittenInItsPlace() {
        const Program program;
        program.write("a.wav", snapshotOf({whiteNoise(0.1, 3 * kSongRate, 1)}, kSongRate), "float32");
        QCOMPARE(
            program.ask({"cut", "a.wav", "-o", "out.wav", "--from", "1", "--to", "1.5", "--removed", "r.wav"})["cut_s"],
            0.5);
        Signal left = samplesOf(program.read("out.wav"));
        left.insert(left.begin() + kSongRate, kSongRate / 2, 0.0);
        QCOMPARE_GT(snr(samplesOf(program.read("a.wav")), sum(left, samplesOf(program.read("r.wav")))), 120);
    }
};

AUDIOBRUSH_TEST(MeldCommandsTest)

} // namespace ab::test

#include "meld_commands_test.moc"
