#include "core/analysis/tonalness/key.h"
#include "core/views/views.h"
#include "tests/core/repairs/music.h"
#include "tests/support/failure.h"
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

    /// A cadence with a scale above it, under drums and noise.
    static Snapshot cadence(const Key& key, double din, unsigned seed) {
        const int third = key.minor ? 3 : 4;
        const int sixth = key.minor ? 8 : 9;
        const std::array<std::array<int, 4>, 6> chords{{{-12, 0, third, 7},
                                                        {-7, 5, sixth, 12},
                                                        {-5, 2, 7, 11},
                                                        {-12, 0, third, 7},
                                                        {-12, third, 7, 12},
                                                        {-12, 0, 12, 12 + third}}};
        Signal signal = sum(drums(3, 0.25, 10 * din, seed), whiteNoise(din, 3 * kMusicRate, seed + 50));
        for (size_t i = 0; i < chords.size(); ++i) {
            for (const int degree : chords[i]) {
                const Seconds start = 0.5 * static_cast<double>(i);
                addNote(signal, {start, start + 0.5}, 261.63 * std::exp2((key.tonic + degree) / 12.0), 0.03, 2, 1);
            }
        }
        return mono(signal);
    }

    static Key keyOf(const Snapshot& audio, const std::optional<TonalnessMeasure>& weighting) {
        Progress progress;
        return estimateKey(audio, {0}, audio.whole(), {0, kEndless}, weighting, progress).key;
    }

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

    void eachLayerHoldsItsOwnAndTheThreeAddUp() {
        const std::array parts{chord(3), drums(3, 0.5, 0.3, 1), whiteNoise(0.005, 3 * kMusicRate, 2)};
        const Snapshot mix = mono(sum(sum(parts[0], parts[1]), parts[2]));
        std::vector<Snapshot> layers;
        for (const char* layer : {"tonal", "transient", "noise"}) {
            layers.push_back(edited(mix, "separate", {{"keep", std::string(layer)}}));
        }
        QCOMPARE_GE(snr(parts[0], samplesOf(layers[0])), 18);
        QCOMPARE_GE(snr(parts[1], samplesOf(layers[1])), 6);
        QCOMPARE_GE(snr(parts[2], samplesOf(edited(mono(parts[2]), "separate", {{"keep", std::string("noise")}}))), 10);
        QCOMPARE_GE(snr(samplesOf(mix), sum(sum(samplesOf(layers[0]), samplesOf(layers[1])), samplesOf(layers[2]))),
                    120);
        QVERIFY(edited(mix, "separate", {}).sameState(mix));
    }

    void all24KeysAreToldUnderDrumsAndNoise() {
        std::array<int, 2> right{};
        for (int index = 0; index < 24; ++index) {
            const Key key{index % 12, index >= 12};
            QCOMPARE(keyOf(cadence(key, 0.02, index), TonalnessMeasure()).name(), key.name());
            const Snapshot drowned = cadence(key, 0.12, index);
            right[0] += keyOf(drowned, std::nullopt) == key ? 1 : 0;
            right[1] += keyOf(drowned, TonalnessMeasure()) == key ? 1 : 0;
        }
        qInfo("drowned: %d of 24 unweighted, %d weighted", right[0], right[1]);
        QCOMPARE_GT(right[1], right[0]);
        QCOMPARE((Key{6, true}).name(), "F# minor");
        QVERIFY(failureOf([] { keyOf(mono(Signal(9000)), TonalnessMeasure()); }).contains("no pitched sound"));
    }
};

AUDIOBRUSH_TEST(TonalnessTest)

} // namespace ab::test

#include "tonalness_test.moc"
