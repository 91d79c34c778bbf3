#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class LanguageCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void messagesFollowTheSystemOrTheOption() {
        const Program program;
        QVERIFY(program.run({"info", "none.wav"}, "de_DE.UTF-8").errors.contains("kann nicht"));
        QVERIFY(program.run({"gain", "--help"}, "fr_CA.UTF-8").output.contains("Le début de la zone."));
        QVERIFY(program.run({"--language", "ja", "--help"}, "de_DE.UTF-8").output.contains("コマンド:"));
        QVERIFY(program.run({"--help"}, "fi_FI.UTF-8").output.contains("Commands:"));
        QVERIFY(program.run({"info", "none.wav", "--language=de"}).errors.contains("kann nicht"));
        QVERIFY(program.run({"info", "--", "--language"}).errors.contains("“--language”"));
        QCOMPARE(program.run({"info", "none.wav", "--language"}).status, 2);
        const Program::Result refused = program.run({"--language", "xx", "--help"});
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.errors.contains("en, de, es, fr, ja"));
    }

    void filesAndJsonAreTheSameInEveryLocale() {
        const Program program;
        program.write("in.wav", snapshotOf({sine(440.5, 0.25, 1, 8000)}, 8000));
        const auto resultsIn = [&](const QString& locale) {
            program.run({"gain", "in.wav", "-o", "p.abrush", "--db", "-1.5", "--from", "0.25"}, locale);
            program.run({"history", "p.abrush", "-o", "r.json"}, locale);
            const QString partials =
                program.run({"partials", "p.abrush", "--count", "1", "--csv", "t.csv", "--json"}, locale).output;
            return partials + program.run({"key", "p.abrush", "--json"}, locale).output + program.bytesOf("r.json") +
                   program.bytesOf("t.csv");
        };
        const QString german = resultsIn("de_DE.UTF-8");
        QVERIFY2(german.contains("-1.5") && german.contains("440."), qPrintable(german));
        QCOMPARE(german, resultsIn("C.UTF-8"));
    }
};

AUDIOBRUSH_TEST(LanguageCommandsTest)

} // namespace ab::test

#include "language_commands_test.moc"
