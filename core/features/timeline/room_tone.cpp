#include "core/features/timeline/room_tone.h"

#include "core/audio/planes.h"
#include "core/audio/ranges.h"
#include "core/audio/rewrite.h"
#include "core/base/hash.h"
#include "core/base/numbers.h"

namespace ab {
namespace {

/// A Hann window spreads a line over two bins on either side. The floor is read from the four bins beyond those.
constexpr int kLineHalfWidth = 2;
constexpr int kBesideLine = 6;
/// A line has at least this many times the floor's power, and more the fewer windows the average is taken over:
/// 1 + kLineDeviations / sqrt(windows). A lower bar would turn chance peaks of the noise into tones.
constexpr double kLeastLineRatio = 3;
constexpr double kLineDeviations = 20;
/// Fainter ones stay in the noise.
constexpr size_t kMostLines = 64;

struct LinePeak {
    int bin = 0;
    double floor = 0;
};

std::vector<LinePeak> linePeaksIn(const std::vector<double>& power, size_t windows) {
    const double ratio = std::max(kLeastLineRatio, 1 + kLineDeviations / std::sqrt(static_cast<double>(windows)));
    std::vector<LinePeak> peaks;
    for (int bin = 2 * kLineHalfWidth; bin + kBesideLine < std::ssize(power); ++bin) {
        const auto own = power.begin() + bin;
        const double floor = std::max(*std::min_element(own - std::min(bin - 1, kBesideLine), own - kLineHalfWidth),
                                      *std::min_element(own + kLineHalfWidth + 1, own + kBesideLine + 1));
        if (std::max_element(own - kLineHalfWidth, own + kLineHalfWidth + 1) == own && *own > ratio * floor) {
            peaks.push_back({bin, floor});
        }
    }
    std::ranges::stable_sort(peaks, std::greater(), [&](const LinePeak& peak) { return power[peak.bin] / peak.floor; });
    peaks.resize(std::min(peaks.size(), kMostLines));
    return peaks;
}

} // namespace

RoomTone::RoomTone(const Snapshot& audio, FrameRange place, const Progress& progress)
    : shape_(audio.shape()), seed_(mix(place.begin, place.end)), pauses_(pausesNear(audio, place, progress)) {
    if (pauses_.starts.empty()) {
        throw Error(
            Text::tr("The recording has no pause to make room tone from: it is digital silence, or too short."));
    }
    analyse(audio);
    keepRows(plainestRows(spectra_));
    takeOutLines();
}

Seconds RoomTone::heard() const {
    std::vector<FrameRange> windows(pauses_.starts.size());
    std::ranges::transform(pauses_.starts, windows.begin(), [this](Frames start) {
        return FrameRange{start, start + pauses_.window};
    });
    Frames frames = 0;
    std::ranges::for_each(coalesced(windows), [&](FrameRange range) { frames += range.size(); });
    return static_cast<Seconds>(frames) / shape_.rate;
}

void RoomTone::analyse(const Snapshot& audio) {
    TightFrame frame(static_cast<int>(pauses_.hop()));
    const auto count = static_cast<int>(pauses_.starts.size());
    std::vector<float> samples(count * pauses_.window);
    const auto windowAt = [&](int row) { return std::span(samples).subspan(row * pauses_.window, pauses_.window); };
    for (int channel = 0; channel < audio.channels(); ++channel) {
        for (int row = 0; row < count; ++row) {
            audio.read(channel, pauses_.starts[row], windowAt(row));
        }
        const double offset = offsets_.emplace_back(std::accumulate(samples.begin(), samples.end(), 0.0) /
                                                    static_cast<double>(samples.size()));
        std::ranges::for_each(samples, [offset](float& sample) { sample -= static_cast<float>(offset); });
        Coefficients& spectra = spectra_.emplace_back(count, frame.bins());
        for (int row = 0; row < count; ++row) {
            std::ranges::copy(frame.spectrumOf(windowAt(row)), spectra[row].begin());
        }
    }
}

void RoomTone::keepRows(const std::vector<int>& rows) {
    std::vector<Frames> starts(rows.size());
    std::ranges::transform(rows, starts.begin(), [this](int row) { return pauses_.starts[row]; });
    pauses_.starts = std::move(starts);
    double power = 1e-30;
    for (Coefficients& spectra : spectra_) {
        Coefficients kept(static_cast<int>(rows.size()), spectra.columns);
        for (int row = 0; row < kept.rows; ++row) {
            std::ranges::copy(spectra[rows[row]], kept[row].begin());
        }
        for (const std::complex<float> cell : kept.values) {
            power += std::norm(cell) / static_cast<double>(kept.values.size() * spectra_.size());
        }
        spectra = std::move(kept);
    }
    level_ = 10 * std::log10(power);
}

void RoomTone::takeOutLines() {
    const auto count = static_cast<int>(pauses_.starts.size());
    std::vector<double> power(pauses_.window / 2 + 1);
    for (const Coefficients& spectra : spectra_) {
        for (int row = 0; row < count; ++row) {
            std::ranges::transform(spectra[row], power, power.begin(),
                                   [](std::complex<float> cell, double sum) { return sum + std::norm(cell); });
        }
    }
    for (const auto& [peak, floor] : linePeaksIn(power, count)) {
        const Range<int> lobe{peak - kLineHalfWidth, peak + kLineHalfWidth + 1};
        const double sum = std::accumulate(power.begin() + lobe.begin, power.begin() + lobe.end, 0.0);
        lines_.push_back(lineAt(peak, lobe, std::max(1 - lobe.size() * floor / sum, 0.0)));
        // The noise under a line is that beside it.
        for (Coefficients& spectra : spectra_) {
            for (int row = 0; row < count; ++row) {
                const std::span<std::complex<float>> cells = spectra[row];
                for (int bin = lobe.begin; bin < lobe.end; ++bin) {
                    cells[bin] = cells[bin < peak ? std::max(lobe.begin - 2, 1) : lobe.end + 1];
                }
            }
        }
    }
}

RoomTone::Line RoomTone::lineAt(int peak, Range<int> lobe, double excessShare) const {
    const auto count = static_cast<int>(pauses_.starts.size());
    std::vector<double> powers(spectra_.size());
    std::complex<double> advance;
    double centroid = 0;
    for (size_t channel = 0; channel < spectra_.size(); ++channel) {
        for (int row = 0; row < count; ++row) {
            const auto cells = spectra_[channel][row];
            for (int bin = lobe.begin; bin < lobe.end; ++bin) {
                powers[channel] += std::norm(cells[bin]);
                centroid += bin * static_cast<double>(std::norm(cells[bin]));
            }
            if (row > 0 && pauses_.starts[row] - pauses_.starts[row - 1] == pauses_.hop()) {
                advance += std::complex<double>(cells[peak] * std::conj(spectra_[channel][row - 1][peak]));
            }
        }
    }
    // The advance of the phase from one window to the next tells the frequency far more finely than the lobe's shape.
    const auto hop = static_cast<double>(pauses_.hop());
    const auto size = static_cast<double>(pauses_.window);
    const double coarse = kFullTurn * centroid / std::accumulate(powers.begin(), powers.end(), 0.0) / size;
    Line line{coarse + (advance == 0.0 ? 0 : std::remainder(std::arg(advance) - coarse * hop, kFullTurn) / hop)};
    const Coefficients& loudest = spectra_[std::ranges::max_element(powers) - powers.begin()];
    const double phase = std::numbers::pi * noiseAt(seed_, peak);
    for (size_t channel = 0; channel < spectra_.size(); ++channel) {
        std::complex<double> cross;
        for (int row = 0; row < count; ++row) {
            cross += std::complex<double>(spectra_[channel][row][peak] * std::conj(loudest[row][peak]));
        }
        // A sinusoid of amplitude A gives a lobe of power A^2 size / 4.
        line.amplitude.push_back(
            std::polar(2 * std::sqrt(excessShare * powers[channel] / count / size), phase + std::arg(cross)));
    }
    return line;
}

void RoomTone::addNoise(FrameRange piece, std::vector<std::vector<double>>& planes) const {
    constexpr size_t kPhases = 256;
    // Of coefficients that are drawn apart, expansion keeps a quarter of the power.
    constexpr float kRedundancyGain = 2;
    std::array<std::complex<float>, kPhases> turns;
    for (size_t i = 0; i < kPhases; ++i) {
        turns[i] = std::polar(1.0, kFullTurn * static_cast<double>(i) / kPhases);
    }
    TightFrame frame(static_cast<int>(pauses_.hop()));
    const Range<int64_t> steps = frame.stepsOver(piece);
    for (size_t channel = 0; channel < planes.size(); ++channel) {
        std::vector<float> noise(piece.size());
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            const uint64_t seed = mix(seed_, step);
            for (int bin = 0; bin < frame.bins(); ++bin) {
                const uint64_t draw = mix(seed, bin);
                const auto row = static_cast<int>(((draw >> 32U) * pauses_.starts.size()) >> 32U);
                frame.spectrum()[bin] = spectra_[channel][row][bin] * turns[draw % kPhases];
            }
            frame.add(step, kRedundancyGain, noise, piece.begin);
        }
        std::ranges::transform(noise, planes[channel], planes[channel].begin(), std::plus());
    }
}

Snapshot RoomTone::made(Frames frames, BlockStore& store, Progress& progress) const {
    const Snapshot silence({shape_.rate, shape_.channels, frames, shape_.precision});
    const auto make = [&](FrameRange piece, std::vector<std::vector<double>>& planes) {
        for (size_t channel = 0; channel < planes.size(); ++channel) {
            std::ranges::fill(planes[channel], offsets_[channel]);
        }
        addNoise(piece, planes);
        std::vector<std::complex<double>> carrier(piece.size());
        for (const Line& line : lines_) {
            const std::complex<double> turn = std::polar(1.0, line.omega);
            std::complex<double> phasor = std::polar(1.0, line.omega * static_cast<double>(piece.begin));
            std::ranges::generate(carrier, [&] { return std::exchange(phasor, phasor * turn); });
            for (auto plane = planes.begin(); const std::complex<double> amplitude : line.amplitude) {
                std::ranges::transform(carrier, *plane, plane->begin(),
                                       [amplitude](std::complex<double> at, double sum) {
                                           return sum + amplitude.real() * at.real() - amplitude.imag() * at.imag();
                                       });
                ++plane;
            }
        }
    };
    return rewriteTogether(silence, everyChannelOf(silence), silence.whole(), 2 * kBlockFrames, make, store, progress);
}

} // namespace ab
