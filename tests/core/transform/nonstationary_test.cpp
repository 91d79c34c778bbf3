#include "core/display/pyramid/scene.h"
#include "core/display/views/views.h"
#include "core/dsp/onsets.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class NonstationaryTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Signal clicksAt(const std::vector<Seconds>& times, Seconds length, double height = 0.8) {
        Signal signal(std::llround(length * kRate));
        for (const Seconds time : times) {
            signal[std::llround(time * kRate)] = height;
        }
        return signal;
    }

    /// A tone that fades in and out over 20 ms.
    static Signal note(Hertz frequency, TimeRange time, Seconds length) {
        Signal signal = sine(frequency, 0.2, length, kRate);
        for (size_t i = 0; i < signal.size(); ++i) {
            const Seconds now = static_cast<Seconds>(i) / kRate;
            signal[i] *= smoothStep(std::min(now - time.begin, time.end - now) / 0.02);
        }
        return signal;
    }

    static Signal painted(const Signal& signal, const char* frame, Arguments arguments) {
        arguments.merge({{"frame", std::string(frame)}, {"db", -120.0}});
        return samplesOf(edited(snapshotOf({signal}, kRate), "brush", arguments));
    }

    struct Picture {
        Raster raster;
        ShadeImage image;

        Decibels at(Seconds time, Hertz frequency) const {
            return decibelsOfShade(
                image.row(static_cast<int>(raster.yOf(frequency)))[static_cast<int>(raster.xOf(time))]);
        }
    };

    static Picture pictureOf(const Signal& signal, const char* view, Hertz band, Raster raster) {
        raster.width = 400;
        raster.height = 300;
        Progress progress;
        const Snapshot audio = snapshotOf({signal}, kRate);
        const ViewMaker maker =
            prepareView(completed(viewParameters(), {{"view", std::string(view)}}), audio, progress);
        return {raster, renderScene({audio, maker(GaborFrame(kRate, band)), raster, {{0}}}, progress).front()};
    }

private slots:
    void bothFramesGiveBackTheSignalAcrossAllSlicesAndPieces() {
        std::mt19937 random(3);
        for (const auto& [rate, bins] : {std::pair{8000, 12}, {8000, 96}, {11025, 37}}) {
            Signal signal = whiteNoise(0.01, Frames{40} * 8000 + static_cast<Frames>(random() % 1000), bins);
            for (int click = 0; click < 100; ++click) {
                signal[random() % signal.size()] += 0.5;
            }
            const Snapshot audio = snapshotOf({signal}, rate, Precision::Double);
            for (const std::string frame : {"constant-q", "adaptive"}) {
                const Signal left = samplesOf(
                    edited(audio, "erase", {{"frame", frame}, {"bins_per_octave", 1.0 * bins}, {"band", 1.0 * bins}}));
                // The worst sample, so that no join can hide in the mean.
                const auto [least, most] = std::ranges::minmax(left);
                QCOMPARE_LT(decibelsOf(std::max(most, -least) / 0.5), -100);
                QCOMPARE_LT(decibelsOf(rms(left) / rms(signal)), -100);
            }
        }
    }

    void anEditDoesNotDependOnWhereThePiecesAreCut() {
        const Signal noise = sum(whiteNoise(0.02, 20 * kRate, 1), clicksAt({16.2, 16.39, 16.5}, 20));
        for (const std::string frame : {"constant-q", "adaptive"}) {
            const auto cutFrom = [&](Seconds from) {
                const Arguments box{{"frame", frame}, {"from", from}, {"low", 900.0}, {"high", 3000.0}};
                return slice(samplesOf(edited(snapshotOf({noise}, kRate), "erase", box)), {8, 20}, kRate);
            };
            QCOMPARE_GT(snr(cutFrom(0.5), cutFrom(5.3)), 100);
            QCOMPARE_LT(snr(slice(noise, {8, 20}, kRate), cutFrom(5.3)), 10);
        }
    }

    void distantSamplesAndOtherChannelsKeepTheirBits() {
        const Signal noise = whiteNoise(0.1, 12 * kRate, 2);
        const Snapshot audio = snapshotOf({noise, noise}, kRate);
        for (const auto& [frame, low, reach] :
             {std::tuple{"constant-q", 3000.0, 0.1}, {"constant-q", 20.0, 3.9}, {"adaptive", 20.0, 0.2}}) {
            for (const char* kind : {"erase", "blend"}) {
                const Snapshot after = edited(audio, kind,
                                              {{"frame", std::string(frame)},
                                               {"from", 6.0},
                                               {"to", 6.5},
                                               {"low", low},
                                               {"high", 1.5 * low + 100},
                                               {"channels", std::vector{2}}});
                QVERIFY(changedTime(audio, after, 0).empty());
                QVERIFY(changedTime(audio, after, 1).covers({6.1, 6.4}));
                QVERIFY((TimeRange{6, 6.5}.widened(reach).covers(changedTime(audio, after, 1))));
            }
        }
    }

    void paintingOutABassNoteInConstantQSparesItsNeighbour() {
        const Signal wanted = sum(note(55, {0.2, 3.8}, 4), note(110, {0.2, 3.8}, 4));
        const Signal mixed = sum(wanted, note(82.4, {1, 3}, 4));
        const auto best = [&](const char* frame) {
            Decibels most = 0;
            for (const Hertz radius : {5.0, 15.0, 30.0, 60.0}) {
                const Arguments stroke{{"path", std::vector<PathPoint>{{0.9, 82.4}, {3.1, 82.4}}},
                                       {"radius_hz", radius},
                                       {"radius_s", 0.2},
                                       {"band", kDefaultBand}};
                most = std::max(most, snr(wanted, painted(mixed, frame, stroke)));
            }
            return most;
        };
        const Decibels plain = best("gabor");
        const Decibels suited = best("constant-q");
        qInfo("bass note: %.1f dB as it is, %.1f in gabor, %.1f in constant-q", snr(wanted, mixed), plain, suited);
        QCOMPARE_GT(suited, plain + 12);
    }

    void paintingOutAClickInTheAdaptiveFrameSparesTheNotesAroundIt() {
        const Signal wanted = sum(note(440, {0.2, 0.997}, 2), note(660, {1.003, 1.8}, 2));
        const Signal mixed = sum(wanted, clicksAt({1}, 2));
        const auto best = [&](const char* frame) {
            Decibels most = 0;
            for (const Seconds radius : {0.002, 0.004, 0.01, 0.02}) {
                const Arguments stroke{
                    {"path", std::vector<PathPoint>{{1, 0}, {1, 8000}}}, {"radius_s", radius}, {"band", kDefaultBand}};
                most = std::max(most, snr(wanted, painted(mixed, frame, stroke)));
            }
            return most;
        };
        const Decibels plain = best("gabor");
        const Decibels suited = best("adaptive");
        qInfo("click: %.1f dB as it is, %.1f in gabor, %.1f in adaptive", snr(wanted, mixed), plain, suited);
        QCOMPARE_GT(suited, plain + 12);
    }

    void blendingInConstantQTakesAWhistleDownToTheNoise() {
        const Signal noise = whiteNoise(0.003, 3 * kRate, 4);
        const Signal after = painted(sum(noise, sine(2000, 0.2, 3, kRate)), "constant-q",
                                     {{"mode", std::string("blend")},
                                      {"path", std::vector<PathPoint>{{0.5, 2000}, {2.5, 2000}}},
                                      {"radius_hz", 400.0}});
        QCOMPARE_LT(std::abs(decibelsOf(rms(slice(after, {1, 2}, kRate)) / rms(noise))), 1);
    }

    void onsetsAreFoundToTwoMillisecondsHoweverTheRecordingIsCutAndNoneInSteadySound() {
        const std::vector<Seconds> times{0.5, 0.56, 1.2345, 2.9};
        Signal buzz = whiteNoise(0.002, 3 * kRate, 5);
        for (int harmonic = 1; harmonic < 20; ++harmonic) {
            buzz = sum(buzz, sine(60.0 * harmonic, 0.01, 3, kRate));
        }
        const Snapshot audio = snapshotOf({sum(buzz, clicksAt(times, 3))}, kRate);
        const std::vector<Frames> onsets = onsetsIn(audio, 0, {1000, 3 * kRate - 1000});
        QCOMPARE(onsets.size(), times.size());
        for (size_t i = 0; i < times.size(); ++i) {
            QCOMPARE_LT(std::abs(static_cast<Seconds>(onsets[i]) / kRate - times[i]), 0.002);
            QCOMPARE(onsetsIn(audio, 0, {onsets[i], onsets[i] + 1}).size(), 1U);
            QVERIFY(onsetsIn(audio, 0, {onsets[i] + 1, onsets[i] + 500}).empty());
        }
    }

    void everyViewShowsAToneAtItsLevelAtAnyZoom() {
        std::mt19937 random(6);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 18; ++trial) {
            const char* view = std::array{"constant-q", "adaptive", "reassigned"}[trial % 3];
            const Hertz tone = std::pow(10, between(2.3, 3.8));
            const Seconds half = std::pow(10, between(-2, 0.4));
            const Picture picture =
                pictureOf(sine(tone, 0.1, 8, kRate), view, std::exp2(between(3.5, 6)),
                          {{4 - half, 4 + half}, {tone / between(1.1, 4), tone * 1.2}, FrequencyScale::Log});
            for (int x = 0; x < picture.image.width; ++x) {
                Shade most = 0;
                for (int y = 0; y < picture.image.height; ++y) {
                    most = std::max(most, picture.image.row(y)[x]);
                }
                QVERIFY2(std::abs(decibelsOfShade(most) + 20) < (trial % 3 == 2 ? 4 : 1.5),
                         qPrintable(QString("%1 %2: %3").arg(view).arg(trial).arg(decibelsOfShade(most))));
            }
        }
    }

    void constantQSeparatesLowNotesWhileHighAttacksStaySharp() {
        const Signal signal = sum(sum(sine(55, 0.1, 4, kRate), sine(65.4, 0.1, 4, kRate)), clicksAt({2, 2.02}, 4));
        const Picture picture = pictureOf(signal, "constant-q", 32, {{1.9, 2.1}, {30, 8000}, FrequencyScale::Log});
        QCOMPARE_GT(picture.at(2, 55), picture.at(2, 60) + 30);
        QCOMPARE_GT(picture.at(2, 6000), picture.at(2.01, 6000) + 30);
    }

    void theAdaptiveViewIsSharpInTimeAtAClickAndInFrequencyAwayFromIt() {
        const Signal signal = sum(sum(sine(500, 0.1, 2, kRate), sine(550, 0.1, 2, kRate)), clicksAt({1}, 2));
        const Raster raster{{0.7, 1.1}, {0, 3000}};
        const Picture adaptive = pictureOf(signal, "adaptive", 64, raster);
        const Picture plain = pictureOf(signal, "gabor", 64, raster);
        QCOMPARE_GT(adaptive.at(0.75, 500), adaptive.at(0.75, 525) + 20);
        QCOMPARE_GT(adaptive.at(1, 2500), adaptive.at(1.005, 2500) + 40);
        QCOMPARE_LT(plain.at(1, 2500), plain.at(1.005, 2500) + 5);
    }

    void reassignmentDrawsAChirpAndAClickAsThinLines() {
        Signal chirp(kRate);
        for (size_t i = 0; i < chirp.size(); ++i) {
            const Seconds time = static_cast<Seconds>(i) / kRate;
            chirp[i] = 0.1 * std::sin(2 * std::numbers::pi * (500 + 1000 * time) * time); // at 500 + 2000 t hertz
        }
        const Picture picture = pictureOf(sum(chirp, clicksAt({0.45}, 1)), "reassigned", 64, {{0.3, 0.7}, {800, 2600}});
        const auto loudestNear = [&](Seconds time, Hertz frequency) {
            return std::max(
                {picture.at(time, frequency - 6), picture.at(time, frequency), picture.at(time, frequency + 6)});
        };
        for (const Seconds time : {0.35, 0.55, 0.613}) {
            QCOMPARE_GT(loudestNear(time, 500 + 2000 * time), -26);
            QCOMPARE_LT(loudestNear(time, 530 + 2000 * time), -70);
        }
        QCOMPARE_GT(std::max(picture.at(0.4495, 2300), picture.at(0.4505, 2300)), picture.at(0.454, 2300) + 40);
    }
};

AUDIOBRUSH_TEST(NonstationaryTest)

} // namespace ab::test

#include "nonstationary_test.moc"
