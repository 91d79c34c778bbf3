#include "tests/core/revision/revising.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class RerunTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = Revising::kRate;

    /// Talk with something for every repair: noise, hum, clicks, thumps and clipped peaks.
    static Snapshot faultyTake(int seconds) {
        const Signal voice = scaled(talk(20, kRate), 4);
        Signal sound = sum(whiteNoise(0.003, seconds * kRate, 1), sine(50, 0.01, seconds, kRate));
        const Signal thump = sine(40, 2, 0.05, kRate);
        for (size_t i = 0; i < sound.size(); ++i) {
            const size_t sinceThump = i % 27011;
            sound[i] += voice[i % voice.size()] + (i % 9973 == 0 ? 0.4 : 0) +
                        (sinceThump < thump.size() ? thump[sinceThump] : 0);
            sound[i] = std::clamp(sound[i], -0.9, 0.9);
        }
        return snapshotOf({sound}, kRate);
    }

private slots:
    void aLongEditIsRunOnlyNearTheChangeAndGivesTheSameSamples_data() {
        QTest::addColumn<QString>("entry");
        QTest::addColumn<int>("seconds");
        for (const auto& [entry, seconds] :
             {std::pair(R"("gain", "db": -6, "low": 700)", 100),
              std::pair(R"("gain", "db": -6, "affect": "tonal")", 100), std::pair(R"("highpass", "amount": 0.5)", 300),
              std::pair(R"("separate", "noise_db": -9)", 100), std::pair(R"("declick")", 200),
              std::pair(R"("declick", "low": 500, "band": 5)", 200), std::pair(R"("declip")", 300),
              std::pair(R"("dehum")", 240), std::pair(R"("denoise")", 500),
              std::pair(R"("denoise", "noise_from": 1.4, "noise_to": 1.9, "high": 3000)", 120),
              std::pair(R"("dereverb")", 160), std::pair(R"("deplosive", "sensitivity": 0.8)", 160)}) {
            QTest::newRow(entry) << QString(R"({"tool": %1})").arg(entry) << seconds;
        }
    }

    void aLongEditIsRunOnlyNearTheChangeAndGivesTheSameSamples() {
        QFETCH(QString, entry);
        QFETCH(int, seconds);
        std::mt19937 random(qEnvironmentVariableIntValue("AUDIOBRUSH_SEED") + entry.size());
        const Seconds at = 5 + (seconds - 10) * static_cast<double>(random() % 1000) / 1000;
        Revising work{{History({"Original", {}, faultyTake(seconds)})}};
        work.dip(at, at + 2);
        const Edit edit = editInEntry(entry.toStdString());
        work.apply(edit.kind().name, edit.arguments());
        QCOMPARE(work.document.history.position(), 2);

        int64_t stored = sharedStore().size();
        work.revise({.step = 1, .drop = true});
        const int64_t storedNear = sharedStore().size() - std::exchange(stored, sharedStore().size());
        QVERIFY(work.matchesItsRecipe());
        QCOMPARE_LT(storedNear, 0.6 * static_cast<double>(sharedStore().size() - stored));
    }

    void denseStrokesArePatchedToTheSamplesOfTheirRecipe() {
        Revising work;
        for (int number = 0; number < 24; ++number) {
            const PathPoint start{3 + number * 37 % 84 / 14.0, 300.0 + number * 53 % 19 * 100};
            work.apply("brush", {{"path", std::vector{start, {start.time + 1, start.frequency + 900}}}, {"db", -20.0}});
        }
        for (const int number : {1, 9, 4}) {
            work.revise({.step = number, .on = false});
            QVERIFY(work.matchesItsRecipe());
        }
    }

    void aChangeOfTheLearnedNoiseIsFeltEverywhere() {
        Revising work{{History({"Original", {}, faultyTake(60)})}};
        work.dip(1.5, 1.8);
        work.apply("denoise", {{"noise_from", 1.4}, {"noise_to", 1.9}});
        work.revise({.step = 1, .on = false});
        QVERIFY(work.matchesItsRecipe());
    }

    void theResultOfAnOlderMethodIsNotPatched() {
        Revising work;
        work.dip(9, 10);
        work.apply("gain", {{"db", -6.0}, {"low", 700.0}});
        const std::string entry = work.step(2).recipeEntry;
        work.document.history.undo();
        work.apply("gain", {{"db", -7.0}, {"low", 700.0}});
        Step older = work.step(2);
        older.recipeEntry = entry;
        work.document.history.undo();
        work.document.history.push(older);

        work.revise({.step = 1, .on = false});
        QVERIFY(work.matchesItsRecipe());
    }
};

AUDIOBRUSH_TEST(RerunTest)

} // namespace ab::test

#include "rerun_test.moc"
