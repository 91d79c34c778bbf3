#include "tests/app/program.h"
#include "tests/support/plugins.h"
#include "tests/support/runner.h"

#include <QJsonArray>

namespace ab::test {

class PluginCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aProjectSoundsTheSameWithoutItsPluginAndItsRecipeNamesNoLibrary() {
        useTrialPlugins();
        const Program program;
        program.write("a.wav", snapshotOf({sine(500, 0.2, 1, 8000)}, 8000));
        const QJsonObject listed = program.ask({"plugins", "--id", "ladspa:1"})["plugins"].toArray()[0].toObject();
        QCOMPARE(listed["controls"].toArray()[0].toObject()["symbol"], "fault");
        program.ask({"plugin", "a.wav", "-o", "a.abrush", "--id", "ladspa:1", "--set", R"({"fault": 0})"});
        program.ask({"history", "a.abrush", "-o", "r.json"});
        QVERIFY(program.bytesOf("r.json").contains(R"("set":{"fault":0.0})") &&
                !program.bytesOf("r.json").contains(".so"));
        program.ask({"apply", "a.wav", "-o", "with.wav", "--recipe", "r.json"});

        qputenv("LADSPA_PATH", "/nonexistent");
        program.ask({"convert", "a.abrush", "-o", "without.wav"});
        QVERIFY(identical(program.read("without.wav"), program.read("with.wav")));
        QCOMPARE(qRound(toneLevel(samplesOf(program.read("without.wav")), 500, 8000)), -20);
        QVERIFY(program.run({"apply", "a.wav", "-o", "b.wav", "--recipe", "r.json"}).errors.contains("not installed"));
    }
};

AUDIOBRUSH_TEST(PluginCommandsTest)

} // namespace ab::test

#include "plugin_commands_test.moc"
