#include "core/display/pyramid/raster.h"
#include "core/transform/decimation.h"
#include "core/transform/gabor_transform.h"
#include "core/transform/staggered_power.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTest>

#include <numbers>

namespace ab::test {

class GaborTest : public QObject {
    Q_OBJECT

    template <typename Real>
    static Signal roundTrip(const Snapshot& audio, const GaborFrame& frame) {
        GaborAnalyser<Real> analyser(frame, audio, 0);
        GaborExpander<Real> expander(frame);
        std::vector<Real> rebuilt(audio.frames());
        const StepRange steps = frame.stepsReaching(audio.whole());
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            std::ranges::copy(analyser.at(step), expander.coefficients().begin());
            expander.add(step, 0, rebuilt);
        }
        return {rebuilt.begin(), rebuilt.end()};
    }

private slots:
    void theRealFftAgreesWithItsDefinitionAtEverySmallSize() {
        for (int size = 2; size <= 41; ++size) {
            const Signal signal = whiteNoise(1, size, size);
            RealFft<float> fft(size);
            std::ranges::copy(signal, fft.samples().begin());
            fft.forward();
            for (int bin = 0; bin <= size / 2; ++bin) {
                std::complex<double> sum;
                for (int i = 0; i < size; ++i) {
                    sum += signal[i] * std::polar(1.0, -2 * std::numbers::pi * bin * i / size);
                }
                QCOMPARE_LT(std::abs(sum - std::complex<double>(fft.spectrum()[bin])), 1e-5);
            }
            fft.inverse();
            QCOMPARE_GT(snr(scaled(signal, size), Signal(fft.samples().begin(), fft.samples().end())), 120);
        }
    }

    void theStaggeredLatticeHasTheEvenBinsOfEvenStepsAndTheOddOfOdd() {
        const Snapshot audio = snapshotOf({whiteNoise(0.3, 8000, 1)}, 8000);
        const GaborFrame frame(8000, 45);
        QVERIFY(StaggeredPower::suits(frame));
        std::vector<float> power(frame.bins());
        StaggeredPower(frame, decimated(audio, 0, 1)).raise({20, 22}, 0, power);
        GaborAnalyser<double> analyser(frame, audio, 0);
        for (int bin = 0; bin < frame.bins(); ++bin) {
            QCOMPARE_LT(std::abs(std::sqrt(power[bin]) - std::abs(analyser.at(20 + bin % 2)[bin])), 1e-6);
        }
    }

    void theRoundTripHolds120DecibelsAtEveryLevelAndAtTheEnds_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("level");
        for (int level = 0; level < kLevelCount; ++level) {
            for (const int rate : {8000, 44100, 384000}) {
                if (rate < 384000 || level % 4 == 2) {
                    QTest::addRow("%d Hz, level %d", rate, level) << rate << level;
                }
            }
        }
    }

    void theRoundTripHolds120DecibelsAtEveryLevelAndAtTheEnds() {
        QFETCH(int, rate);
        QFETCH(int, level);
        const GaborFrame frame(rate, bandOfLevel(level));
        const Snapshot audio = snapshotOf({whiteNoise(0.2, std::max(3001, 2 * frame.hop() + 7), level)}, rate);
        const Signal original = samplesOf(audio);
        for (const Signal& rebuilt : {roundTrip<double>(audio, frame), roundTrip<float>(audio, frame)}) {
            QCOMPARE_GE(snr(original, rebuilt), 120);
            QCOMPARE_GE(snr({original.begin(), original.begin() + 50}, {rebuilt.begin(), rebuilt.begin() + 50}), 120);
            QCOMPARE_GE(snr({original.end() - 50, original.end()}, {rebuilt.end() - 50, rebuilt.end()}), 120);
        }
    }

    void aToneGivesAGaussianOfItsAmplitudeAndPhase() {
        const GaborFrame frame(48000, 64);
        const Hertz tone = frame.frequencyOf(100.3);
        GaborAnalyser<double> analyser(frame, snapshotOf({sine(tone, 0.5, 1, 48000)}, 48000, Precision::Double), 0);
        const auto spectrum = analyser.at(70);
        for (int bin = 94; bin <= 106; ++bin) {
            const double away = (frame.frequencyOf(bin) - tone) / frame.band();
            const auto expected = std::polar(0.5 * std::exp(-std::numbers::pi * away * away),
                                             2 * std::numbers::pi * (tone * frame.timeOf(70) - 0.25));
            QCOMPARE_LT(std::abs(spectrum[bin] - expected), 1e-7);
        }
        QCOMPARE_LT(decibelsOf(std::abs(spectrum[110]) / 0.5), -140);
    }

    void paddingSamplesTheSameSpectrumMoreFinely() {
        const GaborFrame frame(16000, 40);
        const Snapshot audio = snapshotOf({whiteNoise(0.2, 40000, 1)}, 16000);
        GaborAnalyser<double> plain(frame, audio, 0);
        GaborAnalyser<double> padded(frame, audio, 0, 4);
        for (const Frames centre : {-100, 20000, 20180, 39000, 5}) {
            const auto coarse = plain.around(centre);
            const auto fine = padded.around(centre);
            for (size_t bin = 0; bin < coarse.size(); ++bin) {
                QCOMPARE_LT(std::abs(coarse[bin] - fine[4 * bin]), 1e-12);
            }
        }
    }
};

AUDIOBRUSH_TEST(GaborTest)

} // namespace ab::test

#include "gabor_test.moc"
