#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QImage>
#include <QTest>

namespace ab::test {

class TeachingCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aNewSoundIsAddedToAndSentThroughTheLaboratory() {
        const Program program;
        program.ask({"new", "-o", "a.wav", "--length", "1", "--rate", "8000", "--signal", "noise"});
        program.ask({"generate", "a.wav", "-o", "b.wav", "--hz", "700", "--level", "-10"});
        const Signal added = sum(samplesOf(program.read("b.wav")), scaled(samplesOf(program.read("a.wav")), -1));
        QCOMPARE_LT(std::abs(toneLevel(added, 700, 8000) + 10), 0.01);

        const QJsonObject trial =
            program.ask({"roundtrip", "a.wav", "-o", "c.wav", "--synthesis", "window", "--removed", "error.wav"});
        QCOMPARE_LT(std::abs(trial["snr_db"].toDouble() - 62), 1);
        QCOMPARE_LT(std::abs(decibelsOf(rms(samplesOf(program.read("error.wav")))) + 23 + 62), 1);
        const Program::Result refused = program.run({"roundtrip", "a.wav", "-o", "d.wav", "--oversampling", "1"});
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains("cannot be inverted"));
    }

    void aLessonsSoundIsWrittenAndDrawnInPanes() {
        const Program program;
        QCOMPARE_GE(program.ask({"lesson"})["lessons"].toArray().size(), 6);
        QCOMPARE(program.ask({"lesson", "beats", "-o", "a.wav"})["steps"].toArray().size(), 3);
        QCOMPARE_LT(std::abs(toneLevel(samplesOf(program.read("a.wav")), 446, 8000) + 18), 0.1);

        const QJsonArray bands = program
                                     .ask({"spectrogram", "a.wav", "-o", "a.svg", "--size", "900x300", "--panes",
                                           "181,tonalness:8"})["bands"]
                                     .toArray();
        QCOMPARE(qRound(bands[0].toDouble()), 179); // 8000 / (20 sqrt(5))
        QCOMPARE(qRound(bands[1].toDouble()), 8);
        QVERIFY(program.bytesOf("a.svg").contains(">Tonalness: 8.0 Hz"));
        program.ask({"spectrogram", "a.wav", "-o", "a.png", "--size", "300x200", "--theme", "light"});
        QCOMPARE(QImage(program.path("a.png")).pixelColor(0, 199), QColor(Qt::white));
        QCOMPARE(program.run({"spectrogram", "a.wav", "-o", "b.png", "--panes", "1,2,3,4,5"}).status, 2);
        QVERIFY(program.run({"spectrogram", "a.wav", "-o", "b.png", "--panes", "gabour"}).errors.contains("gabor"));
    }
};

AUDIOBRUSH_TEST(TeachingCommandsTest)

} // namespace ab::test

#include "teaching_commands_test.moc"
