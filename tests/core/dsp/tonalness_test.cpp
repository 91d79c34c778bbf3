#include "core/display/views/views.h"
#include "tests/support/music.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

/// The paper's experiment: decaying harmonic tones in noise at -40 dB, and the ratio of the energy at their peaks to
/// that outside their lobes, before and after weighting.
class PeaksToNoise {
public:
    PeaksToNoise() : frame_(kMusicRate, 12) {
        Signal signal = whiteNoise(0.01, 3 * kMusicRate, 1);
        const std::array<Hertz, 3> pitches{196, 311.1, 466.2};
        for (int note = 0; note < 3; ++note) {
            addNote(signal, {note * 1.0, note + 0.8}, pitches[note], 0.2, 10, 2);
        }
        magnitudes_ = magnitudesOf(mono(signal), {0}, frame_, 0, static_cast<int>(3 / frame_.cell().duration));
        away_ = {magnitudes_.rows, magnitudes_.columns};
        for (int row = 0; row < away_.rows; ++row) {
            const Seconds time = frame_.timeOf(row);
            for (int bin = 0; bin < away_.columns; ++bin) {
                const Hertz pitch = pitches[static_cast<int>(time)];
                const double nearest = std::clamp(std::round(frame_.frequencyOf(bin) / pitch), 1.0, 10.0) * pitch;
                away_[row][bin] = std::fmod(time, 1) < 0.8
                                      ? static_cast<float>(std::abs(bin - nearest / frame_.cell().height))
                                      : 1e3F;
            }
        }
    }

    template <typename Weigh>
    Decibels gainOf(Weigh weigh) const {
        std::array<std::array<double, 2>, 2> energy{}; // of peaks and of noise, plain and weighted
        for (int row = 1; row + 1 < magnitudes_.rows; ++row) {
            const std::vector<float> scores = weigh(stepOf(magnitudes_, row));
            const float* away = away_[row].data();
            const float* magnitude = magnitudes_[row].data();
            for (size_t bin = 0; bin < scores.size(); ++bin) {
                if (away[bin] <= 0.5F || away[bin] > 4) {
                    energy[away[bin] > 4 ? 1 : 0][0] += magnitude[bin] * magnitude[bin];
                    energy[away[bin] > 4 ? 1 : 0][1] += magnitude[bin] * magnitude[bin] * scores[bin] * scores[bin];
                }
            }
        }
        return 10 * std::log10(energy[0][1] / energy[1][1] * energy[1][0] / energy[0][0]);
    }

    Decibels gain(const TonalnessMeasure& measure) const {
        return gainOf([&](const StepMagnitudes& step) { return tonalnessOf(step, measure); });
    }

private:
    GaborFrame frame_;
    Grid<float> magnitudes_;
    Grid<float> away_; ///< bins to the nearest partial
};

class TonalnessTest : public QObject {
    Q_OBJECT

private slots:
    void theMedianOfNoiseScoresAHalfInEveryFeature() {
        const Grid<float> magnitudes =
            magnitudesOf(mono(whiteNoise(0.003, kMusicRate, 3)), {0}, GaborFrame(kMusicRate, 20), 2000, 30);
        for (int feature = 0; feature < kFeatureCount; ++feature) {
            std::vector<float> scores;
            for (int row = 1; row < 29; ++row) {
                std::ranges::copy(tonalnessOf(stepOf(magnitudes, row), {{static_cast<Feature>(feature)}}),
                                  std::back_inserter(scores));
            }
            QCOMPARE_LT(
                std::abs(static_cast<double>(std::ranges::count_if(scores, [](float score) { return score > 0.5F; })) /
                             std::ssize(scores) -
                         0.5),
                0.03);
        }
    }

    void eachFeatureRaisesThePeaksOverTheNoiseAndARandomOneDoesNot() {
        const PeaksToNoise experiment;
        for (int feature = 0; feature < kFeatureCount; ++feature) {
            const Decibels gain = experiment.gain({{static_cast<Feature>(feature)}});
            qInfo("%s: %.1f dB", featureChoices()[feature].name.c_str(), gain);
            QCOMPARE_GT(gain, 0.25);
        }
        // The score of a normalised Rayleigh variable is uniform.
        std::mt19937 random(1);
        const auto drawn = [&](const StepMagnitudes& step) {
            std::vector<float> scores(step.now.size());
            std::ranges::generate(scores, [&] { return std::uniform_real_distribution<float>()(random); });
            return scores;
        };
        Decibels gain = 0;
        for (int draw = 0; draw < 20; ++draw) {
            gain += experiment.gainOf(drawn) / 20;
        }
        qInfo("random: %.1f dB", gain);
        QCOMPARE_LT(std::abs(gain), 0.25);
    }

    void forwardSelectionGivesTheDefaultAndTheProductBeatsTheGeometricMean() {
        const PeaksToNoise experiment;
        TonalnessMeasure chosen{{}};
        while (chosen.features.size() < TonalnessMeasure().features.size()) {
            std::pair<Decibels, TonalnessMeasure> best{-kEndless, chosen};
            for (int feature = 0; feature < kFeatureCount; ++feature) {
                TonalnessMeasure trial = chosen;
                trial.features.push_back(static_cast<Feature>(feature));
                const Decibels gain =
                    std::ranges::count(trial.features, trial.features.back()) == 1 ? experiment.gain(trial) : -kEndless;
                best = gain > best.first ? std::pair(gain, trial) : best;
            }
            chosen = best.second;
            qInfo("with %s: product %.1f dB, geometric mean %.1f dB",
                  featureChoices()[static_cast<int>(chosen.features.back())].name.c_str(), best.first,
                  experiment.gain({chosen.features, true}));
        }
        QVERIFY(chosen.features == TonalnessMeasure().features);
        QCOMPARE_GT(experiment.gain(chosen), experiment.gain({chosen.features, true}) + 2);
    }

    void anEditCanSpareTonesOrTouchOnlyThem() {
        const Signal noise = whiteNoise(0.003, 2 * kMusicRate, 4);
        const Snapshot before = mono(sum(chord(2), noise));
        const auto erased = [&](const char* content) {
            return during(edited(before, "erase", {{"affect", std::string(content)}, {"band", 20.0}}), {0.3, 1.7});
        };
        const Signal tones = slice(chord(2), {0.3, 1.7}, kMusicRate);
        QCOMPARE_GT(snr(tones, erased("noisy")), snr(chord(2), samplesOf(before)) + 5);
        QCOMPARE_LT(std::abs(decibelsOf(rms(erased("tonal")) / 0.003)), 2);
    }
};

AUDIOBRUSH_TEST(TonalnessTest)

} // namespace ab::test

#include "tonalness_test.moc"
