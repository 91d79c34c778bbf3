#include "core/features/key/key.h"

#include "core/dsp/pieces.h"

#include <numeric>

namespace ab {
namespace {

/// It tells semitones apart from about 100 Hz up.
constexpr Hertz kKeyBand = 6;
/// From the bass, faded in over an octave, to where overtones outnumber the notes.
constexpr FrequencyRange kPitchedBand{50, 2030};
constexpr int kStepsInPiece = 64;

/// Krumhansl and Kessler's ratings, from the tonic up.
constexpr Chroma kMajorProfile = {6.35, 2.23, 3.48, 2.33, 4.38, 4.09, 2.52, 5.19, 2.39, 3.66, 2.29, 2.88};
constexpr Chroma kMinorProfile = {6.33, 2.68, 3.52, 5.38, 2.60, 3.53, 2.54, 4.75, 3.98, 2.69, 3.34, 3.17};

/// With no mean and a length of 1, so that the nearest profile is also the best correlated.
Chroma standardised(Chroma chroma) {
    const double mean = std::accumulate(chroma.begin(), chroma.end(), 0.0) / 12;
    std::ranges::for_each(chroma, [mean](double& value) { value -= mean; });
    const double length = std::sqrt(std::inner_product(chroma.begin(), chroma.end(), chroma.begin(), 1e-300));
    std::ranges::for_each(chroma, [length](double& value) { value /= length; });
    return chroma;
}

Chroma chromaOfPiece(const Grid<float>& magnitudes, const GaborFrame& frame, FrequencyRange band,
                     const std::optional<TonalnessMeasure>& weighting) {
    const int bins = std::min(frame.bins(), static_cast<int>(kPitchedBand.end / frame.cell().height) + 20);
    Chroma chroma{};
    for (int row = 1; row + 1 < magnitudes.rows; ++row) {
        const StepMagnitudes step{magnitudes[row - 1].first(bins), magnitudes[row].first(bins),
                                  magnitudes[row + 1].first(bins)};
        const std::vector<float> scores = weighting ? tonalnessOf(step, *weighting) : std::vector<float>(bins, 1);
        // Each coefficient counts at its reassigned frequency, as a lobe in the bass is wider than a semitone, and by
        // its magnitude, as energies would let a few loud notes decide.
        const std::vector<float> offsets = frequencyOffsetsOf(step.now);
        for (int bin = 1; bin < bins; ++bin) {
            if (const Hertz frequency = frame.frequencyOf(bin + double{offsets[bin]}); band.contains(frequency)) {
                const double edge = smoothStep(std::log2(frequency / kPitchedBand.begin));
                chroma[std::lround(12 * std::log2(frequency / 440) + 69) % 12] += edge * step.now[bin] * scores[bin];
            }
        }
    }
    return chroma;
}

} // namespace

std::string Key::name() const {
    constexpr std::array kTonics = {"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    return std::string(kTonics[tonic]) + (minor ? " minor" : " major");
}

KeyEstimate estimateKey(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, FrequencyRange band,
                        const std::optional<TonalnessMeasure>& weighting, Progress& progress) {
    const GaborFrame frame(audio.rate(), kKeyBand);
    const Pieces steps = fixedPieces({0, ceilDiv(range.size(), frame.hop())}, kStepsInPiece);
    const std::vector<Chroma> pieces = mapPieces(steps, progress, [&](StepRange piece) {
        const Frames first = range.begin + (piece.begin - 1) * frame.hop();
        return chromaOfPiece(magnitudesOf(audio, channels, frame, first, static_cast<int>(piece.size()) + 2), frame,
                             band.within(kPitchedBand), weighting);
    });
    KeyEstimate estimate;
    for (const Chroma& piece : pieces) {
        std::ranges::transform(estimate.chroma, piece, estimate.chroma.begin(), std::plus());
    }
    const double strongest = std::ranges::max(estimate.chroma);
    if (!(strongest > 0)) {
        throw Error(Text::tr("There is no pitched sound from %1 to %2 Hz to tell a key from.")
                        .with(kPitchedBand.begin, kPitchedBand.end));
    }
    std::ranges::for_each(estimate.chroma, [strongest](double& value) { value /= strongest; });

    const Chroma heard = standardised(estimate.chroma);
    std::vector<std::pair<double, Key>> fits;
    for (const bool minor : {false, true}) {
        Chroma profile = standardised(minor ? kMinorProfile : kMajorProfile);
        for (int tonic = 0; tonic < 12; ++tonic) {
            fits.emplace_back(std::inner_product(heard.begin(), heard.end(), profile.begin(), 0.0), Key{tonic, minor});
            std::ranges::rotate(profile, profile.end() - 1);
        }
    }
    std::ranges::stable_sort(fits, std::greater(), &std::pair<double, Key>::first);
    std::tie(estimate.fit, estimate.key) = fits[0];
    estimate.runnerUp = fits[1].second;
    return estimate;
}

} // namespace ab
