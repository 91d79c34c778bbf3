#include "core/features/hum/hum_cells.h"

#include "core/transform/decimation.h"

namespace ab {
namespace {

/// Steps this near an end of the recording see the end, and not the hum alone.
constexpr int64_t kEdgeSteps = 3;

/// How far the phase turns in a step: the median of three, which passes over a cut.
double turnAt(const Carrier& carrier, int64_t step) {
    const double* phase = &carrier.phase[std::clamp<int64_t>(step - 1, 0, std::ssize(carrier.phase) - 4)];
    const double before = phase[1] - phase[0];
    const double after = phase[3] - phase[2];
    return std::clamp(phase[2] - phase[1], std::min(before, after), std::max(before, after));
}

} // namespace

HumCells::HumCells(const Snapshot& audio, int channel, FrameRange range, const GaborFrame& frame, Hertz searched,
                   Hertz highest)
    : audio_(audio), channel_(channel), frame_(frame), steps_(frame.stepsReaching(range)),
      trusted_{ceilDiv(range.begin, frame.hop()) + kEdgeSteps - steps_.begin,
               range.end / frame.hop() + 1 - kEdgeSteps - steps_.begin},
      cells_(std::min(frame.bins(), static_cast<int>(highest / frame.cell().height) + 2)) {
    // The lower half of a decimated signal's spectrum is true, and its steps must fall on whole samples.
    const auto thinned = [&](int factor) { return GaborFrame(frame.rate(), frame.band() * factor); };
    int factor = 1;
    while (frame.rate() / (8.0 * factor) > searched && thinned(2 * factor).hop() * 2 * factor == frame.hop()) {
        factor *= 2;
    }
    lowBins_ = factor > 1 ? std::min(bins(), frame.size() / (4 * factor)) : bins();
    analyse({thinned(factor), decimated(audio, channel, factor)}, {0, lowBins_});
}

void HumCells::analyseUpperBins() const {
    analyse({frame_, audio_, channel_}, {lowBins_, bins()});
}

void HumCells::analyse(GaborAnalyser<float> analyser, Range<int> some) const {
    // Spectra are gathered a few at a time, so that each row is written a cache line at once.
    constexpr int64_t kBatch = 16;
    std::fill_n(cells_.begin() + some.begin, some.size(), Envelope(steps_.size()));
    Envelope batch(kBatch * some.size());
    for (int64_t first = 0; first < steps_.size(); first += kBatch) {
        const int64_t count = std::min(kBatch, steps_.size() - first);
        for (int64_t i = 0; i < count; ++i) {
            std::copy_n(&analyser.at(steps_.begin + first + i)[some.begin], some.size(), &batch[i * some.size()]);
        }
        for (int bin = 0; bin < some.size(); ++bin) {
            for (int64_t i = 0; i < count; ++i) {
                cells_[some.begin + bin][first + i] = batch[i * some.size() + bin];
            }
        }
    }
}

Carrier HumCells::steadyCarrier(Hertz frequency) const {
    Carrier carrier{std::vector<double>(steps_.size()), std::vector<double>(steps_.size(), 1), trusted_};
    for (int64_t i = 0; i < steps_.size(); ++i) {
        carrier.phase[i] = kFullTurn * frequency * frame_.timeOf(i);
    }
    return carrier;
}

Hertz HumCells::meanFrequency(const Carrier& carrier) const {
    double turned = 0;
    double weight = 0;
    for (int64_t i = trusted_.begin; i < trusted_.end; ++i) {
        turned += carrier.level[i] * turnAt(carrier, i);
        weight += carrier.level[i];
    }
    return weight > 0 ? turned / weight / kFullTurn / frame_.cell().duration : 0;
}

std::vector<float> HumCells::binsAlong(const Carrier& carrier, double multiple) const {
    const double binsPerRadian = multiple * GaborFrame::kOversampling / kFullTurn;
    std::vector<float> along(steps_.size());
    for (size_t i = 0; i < along.size(); ++i) {
        const double bin = binsPerRadian * turnAt(carrier, static_cast<int64_t>(i));
        along[i] = static_cast<float>(std::clamp(bin, 0.0, bins() - 1.0));
    }
    return along;
}

Baseband HumCells::basebandOf(const Carrier& carrier, double multiple) const {
    constexpr float kFall = std::numbers::pi_v<float> / GaborFrame::kOversampling;
    const std::vector<float> along = binsAlong(carrier, multiple);
    Baseband line{multiple, Envelope(along.size())};
    for (size_t i = 0; i < along.size(); ++i) {
        // The two bins around the line, mixed, are close to one centred on it.
        const int below = std::min(static_cast<int>(along[i]), bins() - 2);
        const float up = along[i] - static_cast<float>(below);
        const float down = 1 - up;
        const float response = down * std::exp(-kFall * up * up) + up * std::exp(-kFall * down * down);
        line.samples[i] =
            (down * row(below)[i] + up * row(below + 1)[i]) / response * phasor(-multiple * carrier.phase[i]);
    }
    return line;
}

LineTrace HumCells::subtract(const Carrier& carrier, double multiple, Envelope envelope) {
    LineTrace trace{std::move(envelope), binsAlong(carrier, multiple)};
    for (size_t i = 0; i < trace.bin.size(); ++i) {
        trace.amplitude[i] *= phasor(multiple * carrier.phase[i]);
        addLobe(-trace.amplitude[i], trace.bin[i], bins(), [&](int bin) -> auto& { return analysed(bin)[i]; });
    }
    return trace;
}

FineSpectrum::FineSpectrum(const GaborFrame& frame, int size)
    : fft_(size), spacing_(1 / (frame.cell().duration * size)) {}

void FineSpectrum::measure(int bin, std::span<const std::complex<float>> weighted, std::span<float> powers) {
    const std::span<std::complex<float>> values = fft_.values();
    const int64_t size = std::ssize(values);
    std::fill(std::copy_n(weighted.data(), weighted.size(), values.data()), values.data() + size, 0.0F);
    const auto* parts = reinterpret_cast<const float*>(weighted.data());
    const float energy = std::transform_reduce(parts, parts + 2 * weighted.size(), parts, 0.0F);
    fft_.forward();
    const float scale =
        energy > 1e-30F && std::isfinite(energy) ? 1 / static_cast<float>(kHumHabits.oversampling * energy) : 0;
    const auto edge = [&](int of) {
        return ceilDiv(static_cast<int64_t>(2 * of - 1) * size, 2 * GaborFrame::kOversampling);
    };
    const Range<int64_t> own = Range<int64_t>{edge(bin), edge(bin + 1)}.within({0, std::ssize(powers)});
    for (int64_t index = own.begin; index < own.end;) {
        const int64_t count = std::min(own.end - index, size - index % size);
        foldPower(&fft_.values()[index % size], powers.subspan(index, count),
                  [scale](float, float power) { return scale > 0 ? scale * power : 0; });
        index += count;
    }
}

} // namespace ab
