#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class PictureCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void theMultiresolutionPictureTakesItsContrastFromTheRecordingAndThePlainOneDoesNot() {
        const Program program;
        program.write("a.wav", snapshotOf({sum(sine(440, 0.01, 2, 16000), whiteNoise(1e-4, 32000, 1))}, 16000),
                      "pcm24");
        const auto draw = [&](const QStringList& more) {
            return program.ask(QStringList{"spectrogram", "a.wav", "-o", "a.svg", "--size", "600x400"} + more);
        };
        QCOMPARE(draw({})["floor"].toDouble(), -110);
        const qsizetype plainImages = program.bytesOf("a.svg").count("<image");
        const QJsonObject multi = draw({"--view", "multi", "--waveform", "--notes", "--time-format", "samples"});
        QCOMPARE_LT(std::abs(multi["floor"].toDouble() + multi["range"].toDouble() + 40), 5);
        const QByteArray svg = program.bytesOf("a.svg");
        QCOMPARE(svg.count("<image"), plainImages + 1);
        QVERIFY(svg.contains(">C6</text>") && svg.contains(">10000</text>"));
    }

    void samplesAreRedrawnAndInterpolated() {
        const Program program;
        const Signal tone = sine(440, 0.5, 1, 8000);
        program.write("a.wav", snapshotOf({tone}, 8000), "float32");
        program.ask({"redraw", "a.wav", "-o", "b.wav", "--points", "[[0.5, 0.75], [0.501, 0.75]]"});
        QCOMPARE(samplesOf(program.read("b.wav"))[4004], 0.75);
        program.ask({"interpolate", "b.wav", "-o", "c.wav", "--from", "0.5", "--to", "0.502"});
        QCOMPARE_GT(snr(tone, samplesOf(program.read("c.wav"))), 80);
    }
};

AUDIOBRUSH_TEST(PictureCommandsTest)

} // namespace ab::test

#include "picture_commands_test.moc"
