#include "tests/app/program.h"
#include "tests/support/runner.h"

#include <QDir>
#include <QTest>

namespace ab::test {

/// The fixtures hold one second of tones at 500 and 3000 Hz, titled "Two tones", with a label and the two edits of
/// recipe-1.json.
class CompatibilityTest : public QObject {
    Q_OBJECT

    /// The change of the high tone early on and of the low tone later, in whole decibels.
    static std::pair<int, int> changesIn(const Snapshot& audio) {
        const auto change = [&](Hertz tone, TimeRange time) {
            return qRound(toneLevel(slice(samplesOf(audio), time, 8000), tone, 8000) - decibelsOf(0.25));
        };
        return {change(3000, {0.15, 0.35}), change(500, {0.6, 0.9})};
    }

    static void checkWhole(const Program& program, const QString& project) {
        QCOMPARE(
            program.ask({"labels", project})["labels"].toArray(),
            QJsonArray({QJsonObject{{"name", "Rötel"}, {"from", 0.25}, {"to", 0.5}, {"low", 100}, {"high", 900}}}));
        const QList<std::pair<int, int>> expected{{0, 0}, {0, 0}, {-20, 0}, {-20, -40}};
        for (int step = 0; step < expected.size(); ++step) {
            const QJsonObject result =
                program.ask({"convert", project, "-o", "out.wav", "--step", QString::number(step)});
            QCOMPARE(result["warnings"], QJsonArray());
            QCOMPARE(result["encoding"], "pcm16");
            QVERIFY(changesIn(program.read("out.wav")) == expected[step]);
            QVERIFY(program.bytesOf("out.wav").contains("Two tones"));
        }
    }

    static QDir leaveUnsavedWork(const Program& program, int format) {
        const QDir folder(program.path("state/audiobrush/recovery"));
        folder.mkpath(".");
        for (const char* ending : {"journal", "blocks"}) {
            const QString name = QString("recovery-%1.%2").arg(format).arg(ending);
            QFile::copy(FIXTURES_DIR "/" + name, folder.filePath(name));
        }
        return folder;
    }

private slots:
    void aProjectOfFormat1OpensWhole() {
        const Program program;
        checkWhole(program, FIXTURES_DIR "/project-1.abrush");
        QCOMPARE(program.ask({"history", FIXTURES_DIR "/project-1.abrush"})["position"], 2);
    }

    void recoveryDataOfFormat1OpensWhole() {
        const Program program;
        const QDir folder = leaveUnsavedWork(program, 1);
        QCOMPARE(program.ask({"recover"})["unsaved"].toArray(),
                 QJsonArray({QJsonObject{{"number", 1}, {"name", "tones.wav"}, {"steps", 3}}}));
        program.ask({"recover", "-o", "work.abrush", "--discard"});
        QVERIFY(folder.isEmpty());
        checkWhole(program, "work.abrush");
    }

    /// A second of 500 Hz, erased from 0.3 to 0.4 s, cut up to 0.2 s, and melded with a second of 3000 Hz in 24 bits.
    void aProjectAndRecoveryDataOfFormat2OpenWhole() {
        const Program program;
        leaveUnsavedWork(program, 2);
        program.ask({"recover", "-o", "work.abrush"});
        for (const QString project : {FIXTURES_DIR "/project-2.abrush", "work.abrush"}) {
            QCOMPARE(program.ask({"convert", project, "-o", "out.wav"})["encoding"], "pcm24");
            const Signal melded = samplesOf(program.read("out.wav"));
            QCOMPARE(melded.size(), 11200U);
            QCOMPARE_LT(rms(slice(melded, {0.11, 0.19}, 8000)), 0.001);
            QCOMPARE(qRound(toneLevel(slice(melded, {0.8, 1.4}, 8000), 3000, 8000)), -12);
            program.ask({"restore", project, "-o", "out.wav"});
            QCOMPARE(qRound(toneLevel(slice(samplesOf(program.read("out.wav")), {0.1, 0.2}, 8000), 500, 8000)), -12);
        }
    }

    /// 500 Hz, turned down by 20 dB, and then 3000 Hz. Both ends are trimmed, and the first half is moved to the end.
    void aProjectAndRecoveryDataOfFormat3OpenWhole() {
        const Program program;
        leaveUnsavedWork(program, 3);
        program.ask({"recover", "-o", "work.abrush"});
        const auto level = [&](TimeRange time, Hertz tone) {
            return qRound(toneLevel(slice(samplesOf(program.read("out.wav")), time, 8000), tone, 8000));
        };
        for (const QString project : {FIXTURES_DIR "/project-3.abrush", "work.abrush"}) {
            program.ask({"convert", project, "-o", "out.wav"});
            QCOMPARE(program.read("out.wav").frames(), 8000);
            QCOMPARE(std::pair(level({0.1, 0.4}, 3000), level({0.6, 0.9}, 500)), std::pair(-12, -32));
            program.ask({"restore", project, "-o", "out.wav"});
            QCOMPARE(level({0.6, 0.9}, 500), -12);
            program.ask({"convert", project, "-o", "out.wav", "--step", "2"});
            QCOMPARE(std::pair(level({0.1, 0.4}, 500), level({0.6, 0.9}, 3000)), std::pair(-32, -12));
        }
    }

    /// A cut of the first 0.2 s, and then a dip of 20 dB from 0.5 to 0.9 s. The cut has been switched off.
    void aProjectAndRecoveryDataOfFormat4OpenWhole() {
        const Program program;
        leaveUnsavedWork(program, 4);
        program.ask({"recover", "-o", "work.abrush"});
        const auto level = [&](TimeRange time) {
            return qRound(toneLevel(slice(samplesOf(program.read("out.wav")), time, 8000), 3000, 8000));
        };
        for (const QString project : {FIXTURES_DIR "/project-4.abrush", "work.abrush"}) {
            QCOMPARE(program.ask({"history", project})["steps"].toArray()[1].toObject()["state"], "off");
            program.ask({"convert", project, "-o", "out.wav"});
            QCOMPARE(std::pair(program.read("out.wav").frames(), level({0.75, 1.05})), std::pair(Frames{9600}, -32));
            program.ask({"revise", project, "-o", "out.wav", "--step", "1", "--on"});
            QCOMPARE(std::pair(program.read("out.wav").frames(), level({0.55, 0.85})), std::pair(Frames{8000}, -32));
        }
    }

    void aTemplateThatIsSwitchedOffComesBack() {
        const Program program;
        const QString project = FIXTURES_DIR "/project-4-template-off.abrush";
        QCOMPARE(program.ask({"history", project})["steps"].toArray()[1].toObject()["state"], "off");
        program.ask({"revise", project, "-o", "a.abrush", "--step", "1", "--on"});
        QVERIFY(program.run({"templates", "a.abrush"}).output.contains("beep"));
    }

    void theStepsOfEarlierFormatsCanBeRevised() {
        const Program program;
        program.ask({"revise", QString(FIXTURES_DIR) + "/project-1.abrush", "-o", "a.abrush", "--step", "2", "--off"});
        program.ask({"convert", "a.abrush", "-o", "out.wav", "--step", "3"});
        QVERIFY(changesIn(program.read("out.wav")) == std::pair(0, -40));

        // Its meld names a song that is not there.
        const QJsonObject result = program.ask(
            {"revise", QString(FIXTURES_DIR) + "/project-2.abrush", "-o", "out.wav", "--step", "1", "--drop"});
        QCOMPARE(result["skipped"], QJsonArray({2}));
        QCOMPARE(qRound(toneLevel(slice(samplesOf(program.read("out.wav")), {0.1, 0.2}, 8000), 500, 8000)), -12);
    }

    void aLibraryTemplateOfVersion1KeepsItsSound() {
        const Program program;
        program.write("a.wav", snapshotOf({Signal(8000)}, 8000), "float32");
        program.ask({"paste", "a.wav", "-o", "out.wav", "--at", "0.5", "--add", "--sound",
                     QString(FIXTURES_DIR) + "/template-1.abtemplate"});
        // It holds 20 ms of a tone of one radian a sample and amplitude 0.25, under half a sine.
        QCOMPARE_LT(std::abs(rms(slice(samplesOf(program.read("out.wav")), {0.5, 0.52}, 8000)) - 0.125), 0.005);
    }

    void aRecipeOfVersion1Runs() {
        const Program program;
        program.write("a.wav", snapshotOf({sum(sine(500, 0.25, 1, 8000), sine(3000, 0.25, 1, 8000))}, 8000));
        program.ask({"apply", "a.wav", "-o", "out.wav", "--recipe", QString(FIXTURES_DIR) + "/recipe-1.json"});
        QVERIFY(changesIn(program.read("out.wav")) == std::pair(-20, -40));
    }
};

AUDIOBRUSH_TEST(CompatibilityTest)

} // namespace ab::test

#include "compatibility_test.moc"
