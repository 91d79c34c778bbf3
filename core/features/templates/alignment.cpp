#include "core/features/templates/alignment.h"

#include "core/base/numbers.h"

#include <numbers>
#include <numeric>

namespace ab {
namespace {

/// The error of speed that the pictures may leave.
constexpr double kSpeedDoubt = 0.01;
/// The bins that the speed is worked out from. More are slower and no surer.
constexpr size_t kSpeedBins = 128;

/// The recording's cells times the conjugates of the voice's, a row for each bin. Each is near 1 in magnitude where
/// the voice is all that is heard, and small where it is covered.
Cells crossCells(const Cells& heard, const Cells& voice) {
    const cv::Mat1f heardPower = blurred(powerOf(heard), 1, 1);
    const cv::Mat1f voicePower = blurred(powerOf(voice), 1, 1);
    const float gain = gainOver(heardPower, voicePower);
    const auto floor = static_cast<float>(1e-5 * cv::norm(voicePower, cv::NORM_INF));
    Cells cross(heard.cols, heard.rows);
    for (int step = 0; step < heard.rows; ++step) {
        for (int bin = 0; bin < heard.cols; ++bin) {
            const float all = heardPower(step, bin) + gain * (0.3F * voicePower(step, bin) + floor);
            cross(bin, step) = heard(step, bin) * std::conj(voice(step, bin)) * (std::sqrt(gain) / all);
        }
    }
    return cross;
}

/// The sum of one bin over time, with its phase turned back by `turn` radians a step about the step `pivot`, and the
/// same sum weighted by the distance from the pivot and by its square.
std::array<std::complex<double>, 3> momentsOf(const Cells& cross, int bin, double turn, double pivot) {
    std::array<std::complex<double>, 3> sums{};
    const std::complex<double> advance = std::polar(1.0, -turn);
    std::complex<double> phase = std::polar(1.0, turn * pivot);
    for (int step = 0; step < cross.cols; ++step, phase *= advance) {
        const std::complex<double> value = phase * std::complex<double>(cross(bin, step));
        sums[0] += value;
        sums[1] += value * (step - pivot);
        sums[2] += value * (step - pivot) * (step - pivot);
    }
    return sums;
}

/// Radians a step by which `bin` turns if the speed is wrong by the share `error`.
double turnOf(int bin, double error) {
    return kFullTurn * bin * error / GaborFrame::kOversampling;
}

/// The error of speed that best steadies the phase within each of `bins`: by a search, then by Newton's method.
double speedError(const Cells& cross, const std::vector<int>& bins, double pivot, double doubt) {
    const int size = cv::getOptimalDFTSize(4 * cross.cols);
    const double spacing = kFullTurn / size / turnOf(std::ranges::max(bins) + 1, 1);
    const int count = static_cast<int>(doubt / spacing);
    std::vector<double> steadiness(2 * count + 1);
    Cells padded(1, size, Complex());
    Cells spectrum;
    for (const int bin : bins) {
        cross.row(bin).copyTo(padded.colRange(0, cross.cols));
        cv::dft(padded, spectrum);
        for (int i = -count; i <= count; ++i) {
            if (const int64_t index = std::llround(turnOf(bin, i * spacing) / kFullTurn * size);
                std::abs(index) < size / 2) {
                steadiness[i + count] += std::norm(spectrum(0, static_cast<int>((index + size) % size)));
            }
        }
    }
    double error = static_cast<double>(std::ranges::max_element(steadiness) - steadiness.begin() - count) * spacing;
    for (int round = 0; round < 3; ++round) {
        double slope = 0;
        double curvature = 0;
        for (const int bin : bins) {
            const auto [sum, first, second] = momentsOf(cross, bin, turnOf(bin, error), pivot);
            slope += turnOf(bin, 1) * std::imag(std::conj(sum) * first);
            curvature += std::pow(turnOf(bin, 1), 2) * (std::real(std::conj(sum) * second) - std::norm(first));
        }
        error += curvature > 0 ? std::clamp(slope / curvature, -spacing, spacing) : 0;
    }
    return std::clamp(error, -doubt, doubt);
}

/// The delay in samples, of up to two steps, that best lines up the phases of `sums`, and the magnitude of their total.
std::pair<double, double> delayOf(const Cells& sums, const GaborFrame& frame) {
    constexpr int kFiner = 4;
    const int size = kFiner * frame.size();
    Cells response(1, size, Complex());
    sums.copyTo(response.colRange(0, sums.cols));
    cv::idft(response, response);
    const auto at = [&](int lag) { return std::abs(response(0, (lag + size) % size)); };
    int best = 0;
    for (int lag = -2 * kFiner * frame.hop(); lag <= 2 * kFiner * frame.hop(); ++lag) {
        best = at(lag) > at(best) ? lag : best;
    }
    return {(best + vertexThrough(at(best - 1), at(best), at(best + 1)).offset) / kFiner, at(best)};
}

} // namespace

Cells cellsOfVoice(const Lattice& lattice, const std::vector<float>& voice, double start, double speed) {
    const Frames whole = std::llround(start);
    // Silence on both sides keeps the resampler's ringing.
    constexpr Frames kPadding = 256;
    std::vector<float> padded(voice.size() + 2 * kPadding);
    std::ranges::copy(voice, padded.begin() + kPadding);
    const double lead = kPadding / speed;
    Cells cells = lattice.analyse(resampled(padded, speed, 1), whole - std::llround(lead));
    const double late = start - static_cast<double>(whole) - (lead - std::round(lead));
    std::vector<Complex> turns(cells.cols);
    for (int bin = 0; bin < cells.cols; ++bin) {
        turns[bin] = std::polar(1.0, -kFullTurn * bin * late / lattice.frame.size());
    }
    for (int step = 0; step < cells.rows; ++step) {
        std::transform(turns.begin(), turns.end(), cells[step], cells[step], std::multiplies());
    }
    return cells;
}

Alignment align(const Snapshot& audio, int channel, const std::vector<float>& voice, const GaborFrame& frame,
                const Placement& placement, int passes) {
    Alignment found{placement.from * audio.rate(), placement.speed};
    const FrameRange range{std::llround(found.start),
                           std::llround(found.start + static_cast<double>(voice.size()) / found.speed)};
    const Lattice lattice = Lattice::around(frame, range, 2);
    const Cells heard = lattice.analyse(audio, channel);
    for (int pass = 0; pass < passes; ++pass) {
        const Cells cross = crossCells(heard, cellsOfVoice(lattice, voice, found.start, found.speed));
        cv::Mat1f magnitudes;
        cv::sqrt(powerOf(cross), magnitudes);
        cv::Mat1f ofBin;
        cv::Mat1f ofStep;
        cv::reduce(magnitudes, ofBin, 1, cv::REDUCE_SUM);
        cv::reduce(magnitudes, ofStep, 0, cv::REDUCE_SUM);
        const double total = cv::sum(ofBin)[0];
        if (!std::isfinite(total)) {
            break;
        }
        double pivot = 0;
        for (int step = 0; step < cross.cols; ++step) {
            pivot += step * ofStep(step) / total;
        }
        std::vector<int> bins(cross.rows);
        std::iota(bins.begin(), bins.end(), 0);
        std::ranges::stable_sort(bins, std::greater(), [&](int bin) { return ofBin(bin); });
        bins.resize(std::min(bins.size(), kSpeedBins));
        std::erase_if(bins, [&, least = ofBin(bins.front()) / 20](int bin) { return ofBin(bin) < least; });

        const double error = speedError(cross, bins, pivot, pass == 0 ? kSpeedDoubt : kSpeedDoubt / 8);
        Cells sums(1, cross.rows);
        for (int bin = 0; bin < cross.rows; ++bin) {
            sums(0, bin) = momentsOf(cross, bin, turnOf(bin, error), pivot)[0];
        }
        const auto [delay, together] = delayOf(sums, frame);
        const double centre = static_cast<double>(lattice.origin) + pivot * frame.hop();
        // Neighbouring bins overlap, and the best of many delays is taken, so chance reaches nearly four deviations.
        found = {centre + (found.start - centre) / (1 + error) + delay, found.speed * (1 + error), together / total,
                 3.8 * cv::norm(ofBin) / total};
    }
    // An exact repeat is not resampled, which would cost it the top of its spectrum.
    constexpr double kUnnoticedDrift = 0.05; // samples, over its whole length
    found.speed = std::abs(found.speed - 1) * static_cast<double>(voice.size()) < kUnnoticedDrift ? 1 : found.speed;
    return found;
}

} // namespace ab
