#include "tests/app/program.h"
#include "tests/core/features/checkup/faults.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class InspectCommandTest : public QObject {
    Q_OBJECT

    static QString kindsIn(const QJsonObject& result) {
        QStringList kinds;
        for (const QJsonValue finding : result["findings"].toArray()) {
            kinds << finding["kind"].toString();
        }
        return kinds.join(' ');
    }

private slots:
    void theDemonstrationsFaultsAreListedAndTheirRecipeLeavesNone() {
        const Program program;
        program.ask({"demo", "-o", "demo.wav"});
        const QJsonObject result = program.ask({"inspect", "demo.wav", "-o", "repairs.json"});
        // A beep of two tones comes four times, and once before the whistle.
        QCOMPARE(kindsIn(result), "clicks hum" + QString(" whistle").repeated(9));
        QCOMPARE(result["findings"][0]["spots"].toArray().size(), 5);
        QCOMPARE(qRound(result["findings"][1]["hz"].toDouble()), 50);
        QCOMPARE(result["findings"][1]["repair"]["tool"], "dehum");
        QCOMPARE(result["findings"][4]["channels"], QJsonArray({1, 2}));
        QCOMPARE(qRound(10 * result["findings"][4]["from"].toDouble()), 22);

        program.ask({"apply", "demo.wav", "-o", "clean.wav", "--recipe", "repairs.json"});
        const Program::Result after = program.run({"inspect", "clean.wav"});
        QCOMPARE(after.status, 0);
        QVERIFY2(after.output.startsWith("The check-up found none of these: clipping, "), qPrintable(after.output));
    }

    void aRegionLimitsWhatIsListedAndRepaired() {
        const Program program;
        program.write("a.wav",
                      snapshotOf({withWhistle(tune(4), {1, 3}, 3300), withDropout(tune(4), {3.5, 3.52})}, kMusicRate));
        QVERIFY(program.run({"inspect", "a.wav"})
                    .output.startsWith("Dropout of 20 ms, from 3.5 to 3.52 s, in channel 2. Repair: heal.\n"));
        QCOMPARE(kindsIn(program.ask({"inspect", "a.wav", "--channels", "2"})), "dropout");
        QCOMPARE(kindsIn(program.ask({"inspect", "a.wav", "--high", "2000"})), "dropout");
        QCOMPARE(kindsIn(program.ask({"inspect", "a.wav", "--to", "2", "-o", "part.json"})), "whistle");
        program.ask({"apply", "a.wav", "-o", "b.wav", "--recipe", "part.json"});
        const TimeRange changed = changedTime(program.read("a.wav"), program.read("b.wav"));
        QVERIFY(changed.covers({1.1, 1.9}) && changed.end <= 2);
    }

    void theRecipeNeverReplacesARecording() {
        const Program program;
        program.write("a.wav", mono(tune(1)));
        const QByteArray before = program.bytesOf("a.wav");
        QCOMPARE(program.run({"inspect", "a.wav", "-o", "a.wav"}).status, 2);
        QCOMPARE(program.bytesOf("a.wav"), before);
    }
};

AUDIOBRUSH_TEST(InspectCommandTest)

} // namespace ab::test

#include "inspect_command_test.moc"
