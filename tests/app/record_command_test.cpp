#include "tests/app/program.h"
#include "tests/support/microphone.h"
#include "tests/support/runner.h"

#include <QFile>
#include <QJsonDocument>
#include <QProcess>
#include <QTest>

#include <csignal>

namespace ab::test {

/// Through PortAudio and an ALSA device that is paced by the clock.
class RecordCommandTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 60000;

    static Snapshot noise(int rate = 48000) {
        return snapshotOf({whiteNoise(0.1, 300007, 1), whiteNoise(0.1, 300007, 2)}, rate);
    }

    static bool cameWhole(const Snapshot& take, const Microphone& microphone) {
        for (int channel = 0; channel < take.channels(); ++channel) {
            if (samplesOf(take, channel) != microphone.expected(channel, 0, take.frames())) {
                return false;
            }
        }
        return true;
    }

    /// Starts an open-ended take, and returns once the device has run for so long.
    static std::unique_ptr<QProcess> startTake(const Program& program, const Microphone& microphone, Seconds until) {
        std::unique_ptr<QProcess> process = program.start({"record", "-o", "take.wav", "--json"});
        if (!QTest::qWaitFor([&] { return microphone.elapsed() > until; }, kPatience)) {
            throw std::runtime_error("the take did not start");
        }
        return process;
    }

    static void signal(const QProcess& process, int number) { ::kill(static_cast<pid_t>(process.processId()), number); }

private slots:
    void aKnownSignalComesBackSampleForSample() {
        const Program program;
        const Microphone microphone(noise(44100));
        const QJsonObject result = program.ask({"record", "-o", "take.wav", "--seconds", "1.5"});
        const Snapshot take = program.read("take.wav");
        QCOMPARE(take.shape(), (AudioShape{44100, 2, 66150}));
        QVERIFY(cameWhole(take, microphone));
        QVERIFY(result["overruns"] == 0 && result["recorded_s"] == 1.5 && result["warnings"].toArray().isEmpty());
        QVERIFY(!microphone.running());
        QVERIFY(program.ask({"recover"})["unsaved"].toArray().isEmpty());
    }

    void deviceRateAndChannelsAreChosenOrRefusedByName() {
        const Program program;
        const Microphone microphone(noise());
        const QJsonObject device = program.ask({"record", "--list"})["devices"][0].toObject();
        QVERIFY(device["name"] == "default" && device["channels"] == 2 && device["rate"] == 48000);
        const QStringList take{"record", "-o", "take.wav", "--seconds", "0.2"};
        const auto refusal = [&](const QStringList& more) { return program.run(take + more).errors; };
        QVERIFY(refusal({"--device", "Desk"}).contains("“Desk” is not there"));
        QVERIFY(refusal({"--rate", "96000"}).contains("cannot record at 96000 Hz. Its usual rate is 48000 Hz"));
        QVERIFY(refusal({"--channel-count", "3"}).contains("cannot record 3 channels. It has 2"));
        QVERIFY(refusal({"--encoding", "wax"}).contains("wax"));
        QVERIFY(!QFile::exists(program.path("take.wav")));
        program.ask(take + QStringList{"--device", "default", "--rate", "48000", "--channel-count", "1"});
        QVERIFY(program.read("take.wav").channels() == 1 && cameWhole(program.read("take.wav"), microphone));
    }

    void withNoInputDeviceItSaysSo() {
        const Program program;
        qputenv("ALSA_CONFIG_PATH", FIXTURES_DIR "/no-sound.conf");
        const Program::Result result = program.run({"record", "-o", "take.wav", "--seconds", "1"});
        QCOMPARE(result.status, 1);
        QCOMPARE(result.errors,
                 "audiobrush: There is no microphone or other input device. Connect one, and try again.\n");
    }

    void aKillInMidTakeLosesLessThanASecond() {
        const Program program;
        const Microphone microphone(noise());
        const std::unique_ptr<QProcess> process = startTake(program, microphone, 2.5);
        const Seconds given = microphone.elapsed();
        process->kill();
        QVERIFY(process->waitForFinished(kPatience));
        QCOMPARE(program.ask({"recover"})["unsaved"][0]["name"], "take");
        program.ask({"recover", "-o", "saved.wav"});
        QCOMPARE_GT(program.read("saved.wav").duration(), given - 1);
        QVERIFY(cameWhole(program.read("saved.wav"), microphone));
    }

    void anInterruptEndsTheTakeAndKeepsIt() {
        const Program program;
        const Microphone microphone(noise());
        const std::unique_ptr<QProcess> process = startTake(program, microphone, 1);
        signal(*process, SIGINT);
        QVERIFY(process->waitForFinished(kPatience) && process->exitCode() == 0);
        QCOMPARE_GT(program.read("take.wav").duration(), 0.5);
        QVERIFY(cameWhole(program.read("take.wav"), microphone));
    }

    void anUnpluggedDeviceEndsTheTakeAndKeepsIt() {
        const Program program;
        Microphone microphone(noise());
        const std::unique_ptr<QProcess> process = startTake(program, microphone, 1.5);
        microphone.unplug();
        QVERIFY(process->waitForFinished(kPatience) && process->exitCode() == 1);
        QVERIFY(process->readAllStandardError().contains("may have been unplugged. The take ends after"));
        QCOMPARE_GT(program.read("take.wav").duration(), 0.5);
        QVERIFY(cameWhole(program.read("take.wav"), microphone));
    }

    void anOverrunIsLabelledWhereTheSoundIsMissing() {
        const Program program;
        const Microphone microphone(noise());
        const std::unique_ptr<QProcess> process = startTake(program, microphone, 0.6);
        signal(*process, SIGSTOP);
        QTest::qWait(1200);
        signal(*process, SIGCONT);
        QTest::qWait(1000);
        signal(*process, SIGINT);
        QVERIFY(process->waitForFinished(kPatience) && process->exitCode() == 0);
        QCOMPARE(QJsonDocument::fromJson(process->readAllStandardOutput())["overruns"], 1);
        const Signal take = samplesOf(program.read("take.wav"));
        const Signal given = microphone.expected(0, 0, 300007);
        const auto broken = std::ranges::mismatch(take, given).in1;
        const QJsonValue label = program.ask({"labels", "take.wav"})["labels"][0];
        QCOMPARE_LE(std::abs(label["from"].toDouble() * 48000 - static_cast<double>(broken - take.begin())), 256);
        QCOMPARE_GT(take.end() - broken, 9600);
        QVERIFY(std::search(given.begin(), given.end(), take.end() - 4800, take.end()) != given.end());
    }

    void aTakeGoesIntoARecordingAtATime() {
        const Program program;
        const Microphone microphone(noise());
        const Signal tone = sine(440, 0.2, 2, 48000);
        program.write("talk.wav", snapshotOf({tone, tone}, 48000), "float32");
        QVERIFY(program.run({"record", "talk.wav", "-o", "out.wav", "--at", "9"}).errors.contains("ends at 2 s"));
        program.ask({"record", "talk.wav", "-o", "out.wav", "--at", "1", "--seconds", "1"});
        const Signal joined = samplesOf(program.read("out.wav"), 1);
        QCOMPARE(joined.size(), 144000U);
        QVERIFY(slice(joined, {1.25, 1.75}, 48000) == microphone.expected(1, 12000, 24000));
    }
};

AUDIOBRUSH_TEST(RecordCommandTest)

} // namespace ab::test

#include "record_command_test.moc"
