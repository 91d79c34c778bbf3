#include "core/audio/memory_block.h"
#include "core/recording/take.h"
#include "tests/support/full_disk.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>

#include <random>

namespace ab::test {

class TakeTest : public QObject {
    Q_OBJECT

    /// Any sample can be told from its place, and fits in 16 bits.
    static float sampleAt(int channel, Frames frame) {
        return static_cast<float>((frame * 7919 + channel * Frames{104729}) % 60001 - 30000) / 32768;
    }

    static void feed(Capture& capture, int channels, Frames count, bool overrun = false) {
        std::vector<float> interleaved(count * channels);
        for (int64_t i = 0; i < std::ssize(interleaved); ++i) {
            interleaved[i] = sampleAt(static_cast<int>(i % channels), capture.frames() + i / channels);
        }
        if (overrun) {
            capture.markOverrun({capture.frames(), capture.frames()});
        }
        capture.append(interleaved);
    }

    /// Whether `range` of `audio` holds what was fed `shift` frames later.
    static bool holdsFed(const Snapshot& audio, FrameRange range, Frames shift = 0) {
        std::vector<float> samples(range.size());
        for (int channel = 0; channel < audio.channels(); ++channel) {
            audio.read(channel, range.begin, samples);
            for (Frames frame = range.begin; frame < range.end; ++frame) {
                if (samples[frame - range.begin] != sampleAt(channel, frame + shift)) {
                    return false;
                }
            }
        }
        return true;
    }

    static OpenedDocument recovered(const Path& folder) {
        Progress progress;
        return WorkingCopy::abandoned(folder).at(0)->recover(progress);
    }

    static Path logIn(const Path& folder) {
        for (const auto& entry : std::filesystem::directory_iterator(folder)) {
            if (entry.path().extension() == ".take") {
                return entry.path();
            }
        }
        return {};
    }

    std::optional<QTemporaryDir> temporary_;
    Path folder_;

private slots:
    void init() { folder_ = temporary_.emplace().path().toStdString(); }

    void atAnyRateAndPaceATakeIsWholeAndLosesUnderASecondWhenAbandoned() {
        std::mt19937 random(24);
        for (int round = 0; round < 12; ++round) {
            const int rate = std::array{1000, 8000, 44100, 96000}[round % 4];
            const int channels = 1 + static_cast<int>(random() % 3);
            const bool finished = round % 3 == 0;
            const Path folder = folder_ / std::to_string(round);
            Frames fed = 0;
            {
                Take take(rate, channels, "Take 7", folder);
                for (const Frames length = Frames{rate} + 1000 + static_cast<Frames>(random() % 60000);
                     take.frames() < length;) {
                    feed(take, channels, 1 + static_cast<Frames>(random() % 256));
                }
                fed = take.frames();
                QCOMPARE(take.live().held, (FrameRange{0, fed}));
                QVERIFY(holdsFed(take.live().audio, {0, fed - rate / 100}));
                QVERIFY(!finished || holdsFed(take.finish().value().document.audio(), {0, fed}));
            }
            QCOMPARE(logIn(folder).empty(), finished);
            const OpenedDocument opened = recovered(folder);
            const Snapshot& audio = opened.document.audio();
            QVERIFY(opened.warnings.empty() && holdsFed(audio, audio.whole()));
            QCOMPARE(opened.document.name(), "Take 7");
            QCOMPARE(std::pair(audio.rate(), audio.channels()), std::pair(rate, channels));
            QCOMPARE_LE(fed - audio.frames(), finished ? 0 : rate / 2);
        }
    }

    void aFullDiskLosesUnderASecondAndTheTakeCanStillBeRecovered() {
        Frames fed = 0;
        Frames kept = 0;
        {
            Take take(48000, 2, "Take 1", folder_);
            const FullDisk full(500'000);
            QVERIFY_THROWS_EXCEPTION(
                Error, while (take.frames() < 480000) { feed(take, 2, 256); });
            fed = take.frames();
            const Snapshot audio = take.finish().value().document.audio();
            kept = audio.frames();
            QVERIFY(holdsFed(audio, audio.whole()));
        }
        QCOMPARE_GT(kept, 100000);
        QCOMPARE_LT(fed - kept, 48000);
        QCOMPARE(recovered(folder_).document.audio().frames(), kept);
    }

    void everyOverrunHasALabelAlsoAfterACrash() {
        {
            Take take(8000, 1, "Take 1", folder_);
            for (int packet = 0; packet < 200; ++packet) {
                feed(take, 1, 200, packet == 10 || packet == 11 || packet == 82);
            }
        }
        const Document take = recovered(folder_).document;
        std::vector<Seconds> times;
        std::ranges::transform(take.labels(), std::back_inserter(times),
                               [](const Label& label) { return label.time.begin; });
        QCOMPARE(times, std::vector({0.25, 0.275, 2.05}));
        QVERIFY(QString::fromStdString(warningsOfTake(take, {}).at(0)).endsWith("label: 3."));
    }

    void theEncodingIsTheNarrowestThatHoldsEverySample() {
        for (const float sample : {0x1p-23F, 0x1p-24F, 1.0F}) {
            Take take(8000, 1, "Take 1", folder_);
            take.append(std::vector{-1.0F, sample});
            QCOMPARE(take.finish().value().document.format->encoding, sample == 0x1p-23F ? "pcm24" : "float32");
        }
    }

    void aTakeOfNothingLeavesNothing() {
        QVERIFY(!Take(48000, 2, "Take 1", folder_).finish());
        QVERIFY(std::filesystem::is_empty(folder_));
    }

    void listeningHoldsTheLastMinuteAloneAndFreezesExactlyThat() {
        constexpr int kRate = 4000;
        LastMinute listened(kRate, 2);
        for (int second = 0; second < 150; ++second) {
            feed(listened, 2, kRate, second == 20 || second == 100);
        }
        const LiveSound live = listened.live(false);
        QCOMPARE_LT(live.held.size(), 60 * kRate + kBlockFrames);
        QVERIFY(live.audio.peakBound(0, {0, live.held.begin}) == 0 && holdsFed(live.audio, live.held));
        Take frozen(kRate, 2, "Take 2", folder_);
        freezeInto(frozen, live);
        const Document minute = frozen.finish().value().document;
        QCOMPARE(minute.audio().frames(), 60 * kRate);
        QVERIFY(holdsFed(minute.audio(), minute.audio().whole(), Frames{90} * kRate));
        QCOMPARE(minute.labels().size(), 1U);
        QCOMPARE(minute.labels()[0].time.begin, 10.0);

        Take cramped(kRate, 2, "Take 3", folder_);
        const FullDisk full(500'000);
        QVERIFY_THROWS_EXCEPTION(Error, freezeInto(cramped, live));
        const Snapshot part = cramped.finish().value().document.audio();
        QVERIFY(part.frames() > kBlockFrames && holdsFed(part, part.whole(), Frames{90} * kRate));
    }

    void theLiveSoundOutgrowsItsRoomWithoutLosingABlock() {
        GrowingSound sound(48000, 1);
        const Frames room = sound.live().audio.frames();
        const std::vector<float> samples(kBlockFrames, 0.25F);
        const BlockPtr block = blockInMemory(samples);
        while (sound.frames() < room + 3 * kBlockFrames) {
            sound.append(samples);
            if (sound.nextIsReady()) {
                sound.placeNext({block});
            }
        }
        const LiveSound live = sound.live();
        QCOMPARE(std::ssize(live.audio.changesSince(Snapshot(live.audio.shape()))), live.held.end / kBlockFrames);
    }

    void aDamagedLogKeepsTheSoundBeforeTheDamage() {
        {
            Take take(48000, 1, "Take 1", folder_);
            feed(take, 1, 5 * kBlockFrames + 1000);
        }
        std::string log = File::open(logIn(folder_)).content();
        log[log.size() - 10] ^= 1;
        writeWholeFile(logIn(folder_), std::as_bytes(std::span(log)));
        const OpenedDocument opened = recovered(folder_);
        QCOMPARE(opened.document.audio().frames(), 4 * kBlockFrames);
        QCOMPARE(opened.warnings.size(), 1U);
    }

    void aLogOfFormat1Opens() {
        for (const char* name : {"take-1.take", "take-1.blocks"}) {
            std::filesystem::copy_file(Path(FIXTURES_DIR) / name, folder_ / name);
        }
        writeWholeFile(folder_ / "take-1.journal", {});
        const Document take = recovered(folder_).document;
        QCOMPARE(take.name(), "Take 1");
        QCOMPARE(take.audio().shape(), (AudioShape{8000, 1, 8400}));
        QVERIFY(holdsFed(take.audio(), take.audio().whole()));
        QCOMPARE(take.labels().at(0).time.begin, 0.25);
    }
};

AUDIOBRUSH_TEST(TakeTest)

} // namespace ab::test

#include "take_test.moc"
