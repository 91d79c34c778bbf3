#include "core/base/json.h"
#include "core/features/laboratory/round_trip.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <numbers>
#include <random>

namespace ab::test {

class LaboratoryTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48000;
    /// It gives a hop of 256 and an FFT of 1280.
    static constexpr Hertz kBand = 84;

    static Snapshot noise() { return snapshotOf({whiteNoise(0.1, 20000, 3)}, kRate, Precision::Double); }

    static Decibels roundTripOf(const Arguments& arguments) {
        const Snapshot sound = noise();
        return snr(samplesOf(sound), samplesOf(edited(sound, "roundtrip", arguments)));
    }

private slots:
    /// The figures are those that the choice of `GaborFrame`’s window rests on, measured apart from this code.
    void theRoundTripAndTheLeakageAreThoseOfAnIndependentImplementation_data() {
        QTest::addColumn<double>("width");
        QTest::addColumn<double>("truncation");
        QTest::addColumn<QString>("synthesis");
        QTest::addColumn<double>("ratio");
        QTest::addColumn<double>("leakage");
        QTest::newRow("the paper's equation 13") << std::sqrt(0.5) << 30.0 << "window" << 31.0 << -49.0;
        QTest::newRow("matched, cut at 30 dB") << 1.0 << 30.0 << "window" << 62.0 << -51.0;
        QTest::newRow("matched, cut at 120 dB") << 1.0 << 120.0 << "window" << 62.0 << -143.0;
        QTest::newRow("with a dual of 3M") << 1.0 << 120.0 << "dual" << 139.0 << -143.0;
    }

    void theRoundTripAndTheLeakageAreThoseOfAnIndependentImplementation() {
        QFETCH(double, width);
        QFETCH(double, truncation);
        QFETCH(QString, synthesis);
        QFETCH(double, ratio);
        QFETCH(double, leakage);
        const Snapshot sound = noise();
        Progress progress;
        const Outcome outcome = Edit(editKind("roundtrip"), {{"band", kBand},
                                                             {"width", width},
                                                             {"truncation", truncation},
                                                             {"synthesis", synthesis.toStdString()},
                                                             {"dual_length", 3.0}})
                                    .run({sound, sound, sharedStore(), progress});
        Json report = Json::object();
        outcome.report(report);
        const Decibels measured = snr(samplesOf(sound), samplesOf(outcome.audio));
        QCOMPARE(report["hop"].get<int>(), 256);
        QCOMPARE_LT(std::abs(measured - ratio), 1);
        QCOMPARE_LT(std::abs(report["snr_db"].get<double>() - measured), 0.1);
        QCOMPARE_LT(std::abs(report["leakage_db"].get<double>() - leakage), 1.5);
    }

    void theDualInvertsEveryOversampledLatticeWithEveryWindow() {
        std::mt19937 random(5);
        for (const char* window : {"gaussian", "hann", "rectangular"}) {
            for (const double oversampling : {1.5, 2.0, 2.5, 8.0}) {
                const Arguments arguments{{"window", std::string(window)},
                                          {"oversampling", oversampling},
                                          {"band", std::uniform_real_distribution(100.0, 2000.0)(random)},
                                          {"truncation", std::uniform_real_distribution(20.0, 160.0)(random)}};
                QCOMPARE_GT(roundTripOf(arguments), 120);
            }
        }
    }

    void aTightFrameIsItsOwnDual() {
        // Blocks side by side are an orthogonal basis, and the squares of Hann windows a quarter apart sum to a
        // constant.
        for (const auto& [window, oversampling] : {std::pair{"rectangular", 1.0}, std::pair{"hann", 4.0}}) {
            const Arguments arguments{
                {"window", std::string(window)}, {"oversampling", oversampling}, {"synthesis", std::string("window")}};
            QCOMPARE_GT(roundTripOf(arguments), 200);
            const TrialFrame frame(kRate, trialSettingsOf(Edit(editKind("roundtrip"), arguments).arguments()));
            QCOMPARE_LT(frame.boundRatio(), 1 + 1e-9);
        }
        // Jacobi’s theta functions give B / A = sqrt(2) for the Gaussian on the square lattice of density 2.
        QCOMPARE_LT(std::abs(TrialFrame(kRate, {.oversampling = 2}).boundRatio() - std::sqrt(2)), 1e-3);
    }

    void aLatticeThatCannotBeInvertedIsSaidToBeSo() {
        const auto refusal = [](const Arguments& arguments) { return failureOf([&] { roundTripOf(arguments); }); };
        QVERIFY(refusal({{"oversampling", 0.5}}).contains("fewer coefficients"));
        QVERIFY(refusal({{"oversampling", 1.0}}).contains("Balian"));
        QVERIFY(refusal({{"oversampling", 2.0}, {"window", std::string("rectangular")}, {"width", 0.5}})
                    .contains("between its atoms"));
        QVERIFY(refusal({{"oversampling", 1.2}}).contains("multiple of 0.5"));
        QCOMPARE_LT(roundTripOf({{"oversampling", 1.0}, {"synthesis", std::string("window")}}), 10);
    }

    void magnifyingRaisesTheErrorAndNothingElse() {
        Arguments arguments{{"synthesis", std::string("window")}};
        const Decibels plain = roundTripOf(arguments);
        arguments.set("magnify", 40.0);
        QCOMPARE_LT(std::abs(plain - 40 - roundTripOf(arguments)), 1e-6);
    }

    void onlyTheGaussianReachesHeisenbergsBound() {
        constexpr double kPi = std::numbers::pi;
        const GaborFrame frame(kRate, kBand);
        const Spread gaussian = spreadOf(frame.window<double>(), kRate);
        QCOMPARE_LT(std::abs(gaussian.product() * 4 * kPi - 1), 1e-6);
        QCOMPARE_LT(std::abs(gaussian.frequency * 2 * std::sqrt(kPi) / frame.band() - 1), 1e-6);
        const Spread hann = spreadOf(TrialFrame(kRate, {.window = TrialSettings::Window::Hann}).window(), kRate);
        QCOMPARE_LT(std::abs(hann.product() - std::sqrt((1.0 / 12 - 5 / (8 * kPi * kPi)) / 3)), 1e-5);
    }
};

AUDIOBRUSH_TEST(LaboratoryTest)

} // namespace ab::test

#include "laboratory_test.moc"
