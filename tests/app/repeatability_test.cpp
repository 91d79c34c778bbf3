#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QScopeGuard>
#include <QTest>

namespace ab::test {

class RepeatabilityTest : public QObject {
    Q_OBJECT

private slots:
    void noBitDependsOnTheThreadsOrTheWidthOfTheVectors() {
        constexpr int kRate = 16000;
        constexpr Seconds kLength = 9; // two pieces of each repair
        Signal sound = sum(whiteNoise(0.01, 9 * kRate, 1), sine(1234, 0.1, kLength, kRate));
        for (const Hertz hum : {50, 150, 250, 350}) {
            sound = sum(sound, sine(hum, 0.02, kLength, kRate));
        }
        sound[70000] += 0.5;
        const Program program;
        program.write("in.wav", snapshotOf({sound}, kRate), "float32");
        program.writeText("all.json", R"({"version": 1, "edits": [
            {"tool": "lift", "from": 3, "to": 7}, {"tool": "declick"}, {"tool": "dehum"}, {"tool": "dewhistle"},
            {"tool": "separate", "noise_db": -3}, {"tool": "denoise"},
            {"tool": "gain", "frame": "constant-q", "low": 500, "db": -3},
            {"tool": "gain", "frame": "adaptive", "low": 900, "db": 2}]})");
        const auto restore = qScopeGuard([] {
            qunsetenv("AUDIOBRUSH_THREADS");
            qunsetenv("AUDIOBRUSH_VECTORS");
        });
        const auto resultsWith = [&](const char* threads, const char* vectors) {
            qputenv("AUDIOBRUSH_THREADS", threads);
            qputenv("AUDIOBRUSH_VECTORS", vectors);
            const QJsonArray edits =
                program.ask({"apply", "in.wav", "-o", "out.wav", "--recipe", "all.json"})["edits"].toArray();
            const bool allChanged = std::all_of(edits.begin(), edits.end(),
                                                [](const QJsonValue& edit) { return edit["changed"].toBool(); });
            program.ask({"spectrogram", "in.wav", "-o", "out.png", "--size", "800x300", "--panes",
                         "constant-q,adaptive,reassigned,tonalness"});
            return allChanged ? program.bytesOf("out.wav") + program.bytesOf("out.png") : QByteArray();
        };
        const QByteArray plain = resultsWith("1", "plain");
        QVERIFY(!plain.isEmpty());
        QVERIFY(resultsWith("3", "") == plain);
    }
};

AUDIOBRUSH_TEST(RepeatabilityTest)

} // namespace ab::test

#include "repeatability_test.moc"
