#include "core/io/channel_layout.h"
#include "core/io/ogg_pages.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class OddFilesTest : public QObject {
    Q_OBJECT

    SoundFolder folder_;

    static ImportedAudio toneAt(int rate, Hertz frequency, Seconds length) {
        return {snapshotOf({sine(frequency, 0.5, length, rate)}, rate), {"wav", "pcm16"}};
    }

    /// With each page changed by `change`, which is given its number.
    std::string withPages(const std::string& ogg, const std::function<void(int, ogg_page&)>& change) const {
        const File file = File::open(folder_.put("pages", ogg));
        Progress progress;
        std::string result;
        int number = 0;
        for (io::OggPages pages(file, {0, file.size()}, progress); ogg_page* page = pages.next();) {
            change(number++, *page);
            ogg_page_checksum_set(page);
            result.append(page->header, page->header + page->header_len)
                .append(page->body, page->body + page->body_len);
        }
        return result;
    }

private slots:
    void opusOpensWholeWhateverItsTimeStampsSay() {
        const std::string opus = folder_.exported(toneAt(48000, 440, 3.01), "opus");
        const ImportedAudio plain = folder_.openBytes(opus);
        QCOMPARE(plain.audio.frames(), 144480);
        QCOMPARE_GT(snr(sine(440, 0.5, 3.01, 48000), samplesOf(plain.audio)), 25);
        for (const int64_t early : {48, 2400, 30000}) {
            const ImportedAudio stepped = folder_.openBytes(withPages(opus, [&](int number, ogg_page& page) {
                std::ranges::copy(little(ogg_page_granulepos(&page) - (number > 4 ? early : 0), 8), page.header + 6);
            }));
            QVERIFY(identical(stepped.audio, plain.audio) && stepped.warnings.empty());
        }
    }

    void opusOfNoStatedRateOpensAtItsOwn() {
        const ImportedAudio sound = folder_.openBytes(
            withPages(folder_.exported(toneAt(48000, 9000, 0.5), "opus"),
                      [](int number, ogg_page& page) { std::fill_n(page.body + 12, number == 0 ? 4 : 0, 0); }));
        QCOMPARE(sound.audio.rate(), 48000);
        QCOMPARE_GT(toneLevel(samplesOf(sound.audio), 9000, 48000), -7);
    }

    void aJoinedPartOfAnotherRateAndChannelCountIsConvertedCleanly() {
        const Signal later = sine(3000, 0.5, 1, 32000);
        for (const char* extension : {"mp3", "ogg"}) {
            const ImportedAudio sound =
                folder_.openBytes(folder_.exported(toneAt(44100, 3000, 1), extension) +
                                  folder_.exported({snapshotOf({later, later}, 32000)}, extension));
            QCOMPARE_LT(std::abs(sound.audio.duration() - 2), 0.2);
            const Signal converted = slice(samplesOf(sound.audio), {1.3, 1.8}, 44100);
            QCOMPARE_LT(std::abs(toneLevel(converted, 3000, 44100) - decibelsOf(std::sqrt(2) * rms(converted))), 0.01);
            QCOMPARE_LT(std::abs(toneLevel(converted, 3000, 44100) + 6), 0.3);
        }
    }

    void aVideosSoundKeepsItsDelayAndItsGaps() {
        const ImportedAudio noise{snapshotOf({whiteNoise(0.1, 24000, 1)}, 8000), {"wav", "pcm16"}};
        folder_.save("in.wav", noise);
        QVERIFY(runFfmpegIn(folder_.path(""),
                            "-f lavfi -i color=s=16x16:r=4:d=4 -itsoffset 0.5 -i in.wav "
                            "-af asetnsamples=800,aselect='not(between(n,10,19))' -c:v mpeg4 -c:a pcm_s16le a.mkv"));
        const Signal heard = samplesOf(folder_.open("a.mkv").audio);
        const Signal given = samplesOf(folder_.open("in.wav").audio);
        QCOMPARE(heard.size(), 28000U);
        QCOMPARE(slice(heard, {0.5, 1.5}, 8000), slice(given, {0, 1}, 8000));
        QCOMPARE(slice(heard, {2.5, 3.5}, 8000), slice(given, {2, 3}, 8000));
        QVERIFY(runFfmpegIn(folder_.path(""),
                            "-f lavfi -i color=s=16x16:r=25:d=4 -itsoffset 0.5 -i in.wav -ar 48000 b.ts"));
        QCOMPARE_LT(std::abs(folder_.open("b.ts").audio.duration() - 3.5), 0.05);
    }

    void separateTracksAreNotCodedAsSurroundAndStaySeparate() {
        std::vector<Signal> tracks(6);
        std::ranges::generate(tracks,
                              [frequency = 4000.0]() mutable { return sine(frequency += 1000, 0.3, 0.3, 48000); });
        for (const char* extension : {"ogg", "opus", "flac"}) {
            const ImportedAudio back = folder_.openBytes(folder_.exported({snapshotOf(tracks, 48000)}, extension));
            QCOMPARE(speakersOf(back.format, 6), 0U);
            QCOMPARE(speakersOf(folder_.openBytes(folder_.exported(back, extension)).format, 6), 0U);
            for (int track = 0; track < 6; ++track) {
                QCOMPARE_GT(snr(tracks[track], samplesOf(back.audio, track)), 12);
            }
        }
    }

    void oggFlacStaysLosslessAndOtherSourcesBecomeVorbis() {
        const ImportedAudio wave = folder_.openBytes(richWaveFile(randomBytes(30000)));
        QCOMPARE(folder_.save("lossy.oga", wave).encoding, "vorbis");
        QVERIFY(folder_.save("a.oga", wave, {"pcm16"}).holdsSound);
        QCOMPARE(folder_.save("b.ogg", folder_.open("a.oga")).encoding, "pcm16");
        QVERIFY(identical(folder_.open("b.ogg").audio, wave.audio) && contains(folder_.bytesOf("b.ogg"), "TITLE=Dawn"));
    }

    void aFlacWhoseChecksumFailsOpensWithAWarning() {
        std::string flac = folder_.exported(toneAt(8000, 440, 0.2), "flac");
        flac[30] ^= 1;
        QVERIFY(joined(folder_.openBytes(flac).warnings).contains("checksum"));
    }

    void aHeaderOfTextIsNotTakenForATextFile() {
        std::string header = "NIST_1A\n   1024\nchannel_count -i 1\nsample_count -i 100\nsample_rate -i 16000\n"
                             "sample_n_bytes -i 2\nsample_byte_format -s2 01\nend_head\n";
        header.resize(1024, ' ');
        QCOMPARE(folder_.openBytes(header + randomBytes(200)).audio.frames(), 100);
    }

    void loggersBatRecordersAndArraysComeBackWhole() {
        for (const auto& [rate, channels] : {std::pair{1000, 1}, {768000, 2}, {48000, 128}}) {
            const std::string file = waveFile(waveFormat(1, channels, 16, rate) + chunk("data", randomBytes(2560)));
            QVERIFY(folder_.exported(folder_.openBytes(file), "wav") == file);
        }
    }
};

AUDIOBRUSH_TEST(OddFilesTest)

} // namespace ab::test

#include "odd_files_test.moc"
