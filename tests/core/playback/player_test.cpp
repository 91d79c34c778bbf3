#include "core/playback/feed.h"
#include "core/playback/player.h"
#include "core/playback/scrubbing.h"
#include "tests/support/captured_device.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class PlayerTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 60000;

    static Programme programmeOf(const Snapshot& audio) {
        return {audio.rate(), audio.channels(), audio.whole(), false,
                [audio](int channel, Frames start, std::span<float> samples) { audio.read(channel, start, samples); }};
    }

    /// The failure that it ended with, if any.
    static QString waitForEnd(Player& player) {
        Player::Status status;
        const bool ended =
            QTest::qWaitFor([&] { return !status.failure.empty() || !(status = player.poll()).playing; }, kPatience);
        return ended ? QString::fromStdString(status.failure) : "it did not end";
    }

    static Signal drained(Feed feed, int channels, int side) {
        Signal signal;
        for (Packet packet; !packet.last;) {
            feed.fill(packet);
            for (int i = 0; i < Packet::kFrames; ++i) {
                signal.push_back(packet.samples[i * channels + side]);
            }
        }
        return signal;
    }

    /// What a scrub of `audio` plays for a second, while its target goes along `path`.
    static Signal scrubOf(const Snapshot& audio, const std::function<Seconds(Seconds)>& path) {
        const auto target = std::make_shared<std::atomic<double>>(path(0) * 48000);
        const Programme programme = scrubbed(programmeOf(audio), target);
        Signal played;
        for (std::vector<float> slice(96); played.size() < 48000;
             played.insert(played.end(), slice.begin(), slice.end())) {
            *target = path(static_cast<Seconds>(played.size()) / 48000) * 48000;
            programme.read(0, std::ssize(played), slice);
        }
        return played;
    }

private slots:
    void portAudioPlaysEverySampleOnceAndUnchanged() {
        const Snapshot audio = snapshotOf({whiteNoise(0.1, 30011, 1), whiteNoise(0.1, 30011, 2)}, 44100);
        const CapturedDevice device;
        Player player;
        player.play(programmeOf(audio), 0);
        QCOMPARE(waitForEnd(player), "");
        QTRY_COMPARE_WITH_TIMEOUT(std::ssize(device.heard(0)), audio.frames(), kPatience);
        QVERIFY(device.heard(0) == samplesOf(audio, 0));
        QVERIFY(device.heard(1) == samplesOf(audio, 1));
    }

    void aLoopRepeatsItsRangeWithoutAGap() {
        const Snapshot audio = snapshotOf({whiteNoise(0.1, 9000, 3)}, 48000);
        Programme programme = programmeOf(audio);
        programme.range = {1000, 3001};
        programme.loop = true;
        const CapturedDevice device;
        Player player;
        player.play(programme, 2000);
        QTRY_VERIFY_WITH_TIMEOUT(device.heard(1).size() > 9000, kPatience);
        const Signal source = samplesOf(audio);
        const Signal heard = device.heard(1);
        for (size_t i = 0; i < heard.size(); ++i) {
            QCOMPARE(heard[i], source[1000 + (1000 + i) % 2001]);
        }
    }

    void withNoDeviceItSaysWhyAndPlaysOnceThereIsOne() {
        const Snapshot audio = snapshotOf({Signal(3000, 0.25)}, 48000);
        std::optional<CapturedDevice> device(std::in_place);
        device->remove();
        Player player;
        player.play(programmeOf(audio), 0);
        QVERIFY(waitForEnd(player).contains("no sound device"));
        device.emplace();
        player.setDevice("headphones");
        player.play(programmeOf(audio), 0);
        QVERIFY(waitForEnd(player).contains("“headphones” is not there"));
        player.setDevice("default");
        player.play(programmeOf(audio), 0);
        QCOMPARE(waitForEnd(player), "");
        QTRY_VERIFY_WITH_TIMEOUT(device->heard(0) == Signal(3000, 0.25), kPatience);
    }

    void aDeviceThatGoesStopsPlaybackWithAMessage() {
        Programme programme = programmeOf(snapshotOf({Signal(3000, 0.25)}, 48000));
        programme.loop = true;
        CapturedDevice device;
        Player player;
        player.play(programme, 0);
        QTRY_VERIFY_WITH_TIMEOUT(!device.heard(0).empty(), kPatience);
        device.unplug();
        QVERIFY(waitForEnd(player).contains("stopped answering"));
    }

    void aStalledDeviceDoesNotHoldThePlayer() {
        Programme programme = programmeOf(snapshotOf({Signal(3000, 0.25)}, 48000));
        programme.loop = true;
        CapturedDevice device;
        Player player;
        player.play(programme, 0);
        QTRY_VERIFY_WITH_TIMEOUT(!device.heard(0).empty(), kPatience);
        device.stall();
        QVERIFY(waitForEnd(player).contains("stopped answering"));
    }

    void aRenumberedCardIsStillTheSameDevice() {
        const std::vector<SoundDevice> devices{
            {"Desk: Analog (hw:0,0)"}, {"Desk: HDMI (hw:0,3)"}, {"USB: Audio (hw:2,0)"}, {"USB: Audio (hw:3,0)"}};
        QCOMPARE(findDevice(devices, "Desk: HDMI (hw:1,3)"), &devices[1]);
        QCOMPARE(findDevice(devices, "USB: Audio (hw:3,0)"), &devices[3]);
        QVERIFY(findDevice(devices, "Desk: HDMI (hw:0,7)") == nullptr);
    }

    void aSpeedMovesPitchAndTimeTogether() {
        for (const double speed : {0.25, 0.5, 1.5, 2.0}) {
            Programme programme = programmeOf(snapshotOf({sine(1000, 0.5, 0.6, 48000)}, 48000));
            programme.speed = speed;
            const Signal played = drained(Feed(programme, 0, 48000, 1, 0), 1, 0);
            const TimeRange middle{0.05 / speed, 0.55 / speed};
            QCOMPARE_GE(
                snr(slice(sine(1000 * speed, 0.5, 0.6 / speed, 48000), middle, 48000), slice(played, middle, 48000)),
                80);
            QCOMPARE_LT(std::abs(static_cast<double>(played.size()) - 28800 / speed), 3 * Packet::kFrames);
        }
    }

    void aScrubPlaysAtThePointersSpeedInEitherDirection() {
        const Snapshot tone = snapshotOf({sine(1000, 0.5, 8, 48000)}, 48000);
        for (const double speed : {0.3, 1.0, -1.0, -2.5}) {
            const Signal played = scrubOf(tone, [speed](Seconds time) { return 4 + speed * time; });
            QCOMPARE_LT(std::abs(toneLevel(slice(played, {0.6, 1}, 48000), 1000 * std::abs(speed), 48000) + 6.02), 0.2);
        }
        const Snapshot high = snapshotOf({sine(15000, 0.5, 8, 48000)}, 48000);
        QCOMPARE_LT(rms(slice(scrubOf(high, [](Seconds time) { return 3 * time; }), {0.6, 1}, 48000)), 1e-3);
    }

    void aScrubIsSilentAtRestAndSkipsToAFarPlace() {
        Signal sound = sine(500, 0.5, 60, 48000);
        std::ranges::copy(sine(2000, 0.5, 10, 48000), sound.end() - 480000);
        const Snapshot audio = snapshotOf({sum(sound, Signal(sound.size(), 0.2))}, 48000);
        QCOMPARE(rms(scrubOf(audio, [](Seconds) { return 3.0003; })), 0.0);
        const Signal played = scrubOf(audio, [](Seconds time) { return time + (time < 0.2 ? 0 : 52); });
        QCOMPARE_GT(toneLevel(slice(played, {0.6, 1}, 48000), 2000, 48000), -6.5);
    }

    void theFoldDownFollowsTheSpeakersAndNotTheCount() {
        const auto sidesOfThird = [](int count, Speakers speakers) {
            std::vector<Signal> channels(count, Signal(800));
            channels[2] = Signal(800, 0.5);
            Programme programme = programmeOf(snapshotOf(channels, 8000));
            programme.speakers = speakers;
            return std::pair(drained(Feed(programme, 0, 8000, 2, 0), 2, 0)[9] > 0,
                             drained(Feed(programme, 0, 8000, 2, 0), 2, 1)[9] > 0);
        };
        QCOMPARE(sidesOfThird(6, 0x3f), std::pair(true, true));
        QCOMPARE(sidesOfThird(8, 0x63f), std::pair(true, true));
        QCOMPARE(sidesOfThird(6, 0), std::pair(true, false));
        QCOMPARE(sidesOfThird(3, 0x23), std::pair(false, true));
    }

    void anotherRateKeepsPitchLevelAndTiming() {
        for (const int rate : {8000, 384000}) {
            const Signal played =
                drained(Feed(programmeOf(snapshotOf({sine(1000, 0.5, 0.5, rate)}, rate)), 0, 44100, 2, 0), 2, 1);
            QCOMPARE_GE(
                snr(slice(sine(1000, 0.5, 0.5, 44100), {0.05, 0.45}, 44100), slice(played, {0.05, 0.45}, 44100)), 80);
        }
    }

    void everyChannelIsHeardOnAMonoOrStereoDevice() {
        for (const int count : {2, 3, 6, 32}) {
            std::vector<Signal> channels;
            channels.reserve(count);
            for (int channel = 0; channel < count; ++channel) {
                channels.push_back(sine(200 + 100 * channel, 0.01, 0.2, 8000));
            }
            const Programme programme = programmeOf(snapshotOf(channels, 8000));
            const Signal mono = slice(drained(Feed(programme, 0, 8000, 1, 0), 1, 0), {0, 0.2}, 8000);
            const Signal stereo =
                sum(drained(Feed(programme, 0, 8000, 2, 0), 2, 0), drained(Feed(programme, 0, 8000, 2, 0), 2, 1));
            QCOMPARE_GE(snr(mono, slice(scaled(stereo, 0.5), {0, 0.2}, 8000)), 100);
            for (int channel = 0; channel < count; ++channel) {
                QCOMPARE_GT(toneLevel(mono, 200 + 100 * channel, 8000), -40 - 19);
            }
        }
    }

    void aSwitchCrossfadesInPlaceOfClicking() {
        Feed feed(programmeOf(snapshotOf({Signal(9600, 0.5)}, 48000)), 0, 48000, 1, 0);
        Packet packet;
        feed.fill(packet);
        feed.switchTo(programmeOf(snapshotOf({Signal(9600, -0.5)}, 48000)));
        const Signal played = drained(std::move(feed), 1, 0);
        QCOMPARE(played[0], 0.5);
        QCOMPARE(played[2000], -0.5);
        for (size_t i = 1; i < 2000; ++i) {
            QCOMPARE_LT(std::abs(played[i] - played[i - 1]), 0.003);
        }
    }
};

AUDIOBRUSH_TEST(PlayerTest)

} // namespace ab::test

#include "player_test.moc"
