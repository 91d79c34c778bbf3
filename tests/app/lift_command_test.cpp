#include "tests/app/program.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"

#include <QTest>

namespace ab::test {

class LiftCommandTest : public QObject {
    Q_OBJECT

private slots:
    void itLiftsWithCorrectionsAndPrintsNoWarning() {
        const Program program;
        program.write("in.wav", monoOf(sum(babble(3), ring({1.2, 1.6}, 0.03, 3))));
        const Program::Result result = program.run({"lift", "in.wav", "-o", "out.wav", "--from", "1.1", "--to", "1.7",
                                                    "--keep", R"([{"low": 3200, "high": 3400}])"});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.errors, QString());
        const Signal left = slice(samplesOf(program.read("out.wav")), {1.25, 1.55}, kToneRate);
        QCOMPARE_LT(toneLevel(left, 2470, kToneRate), decibelsOf(0.03) - 15);
        QCOMPARE_GT(toneLevel(left, 3310, kToneRate), decibelsOf(0.03) - 0.5);
    }

    void withNoSurroundingsItFailsAndWritesNothing() {
        const Program program;
        program.write("in.wav", monoOf(babble(1)));
        const Program::Result result = program.run({"lift", "in.wav", "-o", "out.wav"});
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("before and after") && !QFile::exists(program.path("out.wav")));
    }
};

AUDIOBRUSH_TEST(LiftCommandTest)

} // namespace ab::test

#include "lift_command_test.moc"

#include <QFile>
