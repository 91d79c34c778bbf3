#include "tests/app/program.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/runner.h"
#include "tests/support/talk.h"

#include <QFile>
#include <QTest>

namespace ab::test {

/// Trimming, levelling and delivering from the command line.
class FinishingCommandsTest : public QObject {
    Q_OBJECT

    static Snapshot take() {
        const Signal voice = sum(talk(6, 16000), whiteNoise(3e-4, 6 * 16000, 1));
        return snapshotOf({voice, voice}, 16000);
    }

    static QStringList words(const QString& line) { return line.split(' '); }

private slots:
    void aTakeIsTrimmedPausedFadedLevelledAndDelivered() {
        const Program program;
        program.write("a.wav", take());
        QCOMPARE(program.ask(words("trim a.wav -o a.abrush --from 2"))["kept_s"], 4);
        QCOMPARE(program.ask(words("insert a.abrush -o a.abrush --at 1.6 --seconds 1 --fill room"))["inserted_s"], 1);
        program.ask(words("fade a.abrush -o a.abrush --in 0.1 --out 0.5"));
        program.ask(words("normalize a.abrush -o b.mp3 --lufs -16 --true-peak -2 --channel-count 1 --rate 32000 "
                          "--bitrate 64 --tag title=Take --tag artist=A=B"));
        const QJsonObject stats = program.ask({"stats", "b.mp3"});
        QCOMPARE_LT(std::abs(stats["lufs"].toDouble() + 16), 0.11);
        QCOMPARE_LT(std::abs(stats["lufs"].toDouble() - levelsByFfmpeg(program.path("b.mp3").toStdString()).loudness),
                    0.2);
        QCOMPARE_LE(stats["true_peak_db"].toDouble(), -2);
        for (const char* key : {"range_lu", "peak_db", "rms_db", "dc"}) {
            QVERIFY2(stats[key].isDouble(), key);
        }
        QCOMPARE(program.read("b.mp3").shape(), (AudioShape{32000, 1, 5 * 32000}));
        QCOMPARE(askFfprobeIn(program.path("").toStdString(), "-show_entries format_tags=artist:stream=bit_rate b.mp3"),
                 "64000\nA=B");
        QVERIFY(program.ask(words("stats a.wav --to 0.2"))["lufs"].isNull());
    }

    void impossibleOptionsAreWrongUsageAndWriteNothing() {
        const Program program;
        program.write("a.wav", take());
        const QMap<QString, QString> cases{{"b.mp3 --bitrate 320", "320 kbit/s"},
                                           {"b.wav --rate 500", "not 500"},
                                           {"b.wav --tag title", "“title”"},
                                           {"b.ogg --bitrate 64 --codec-quality 3", "either"},
                                           {"b.abrush --channel-count 1", "project"}};
        for (const QString& options : cases.keys()) {
            const Program::Result result = program.run(words("convert a.wav -o " + options));
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains(cases[options]), qPrintable(result.errors));
            QVERIFY(!QFile::exists(program.path(options.section(' ', 0, 0))));
        }
    }

    void anOverloadIsToldOfEvenIfTheFileCanHoldIt() {
        const Program program;
        program.write("a.wav", snapshotOf({sine(500, 0.5, 1, 8000)}, 8000));
        QVERIFY(program.run(words("gain a.wav -o b.abrush --db 9")).errors.contains("3 dB over full scale"));
    }

    void aBatchSplitsResumesAndSparesStrangers() {
        const Program program;
        program.write("a.wav", take());
        const auto batch = [&](const QString& more) {
            return program
                .run(words(R"(apply a.wav --out-dir out --recipe {"version":1,"edits":[]} --split channels )" + more))
                .output;
        };
        QVERIFY(batch("--rate 8000").startsWith("Done"));
        QCOMPARE(program.read("out/a-2-R.wav").shape(), (AudioShape{8000, 1, 48000}));
        QVERIFY(batch("--rate 8000").startsWith("Already done"));
        QVERIFY(QFile::remove(program.path("out/a-1-L.wav")));
        QVERIFY(batch("--rate 8000").startsWith("Done"));
        QVERIFY(batch("--rate 11025").startsWith("Done"));
        QCOMPARE(program.read("out/a-1-L.wav").rate(), 11025);
        program.writeText("out/a-2-R.flac", "mine");
        QVERIFY(batch("--format flac").contains("no batch wrote it"));
        QCOMPARE(program.bytesOf("out/a-2-R.flac"), "mine");
    }
};

AUDIOBRUSH_TEST(FinishingCommandsTest)

} // namespace ab::test

#include "finishing_commands_test.moc"
