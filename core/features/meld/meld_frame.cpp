#include "core/features/meld/meld_frame.h"

#include "core/audio/frequency_scale.h"
#include "core/transform/spectra.h"

namespace ab {

std::vector<Frames> MeldFrame::centresOver(Frames frames) const {
    std::vector<Frames> centres;
    for (Frames centre = -hop(); centre < frames + size() / 2; centre += hop()) {
        centres.push_back(centre);
    }
    return centres;
}

std::vector<int> MeldFrame::melEdges(int count, Hertz top) const {
    top = std::min(top, rate_ / 2.0);
    std::vector<int> edges(count + 1);
    for (int band = 0; band <= count; ++band) {
        edges[band] = static_cast<int>(std::lround(melStep(band, count, top) / frequencyOf(1)));
    }
    return edges;
}

void MeldFrame::analyse(std::span<const float> samples, Frames centre, Spectrum& spectrum) {
    const auto cells = frame_.analyse(0, samples, size() / 2 - centre);
    spectrum.assign(cells.begin(), cells.end());
}

void MeldFrame::analyse(const Planes& planes, Frames centre, std::vector<Spectrum>& spectra) {
    spectra.resize(planes.size());
    for (size_t channel = 0; channel < planes.size(); ++channel) {
        analyse(planes[channel], centre, spectra[channel]);
    }
}

void MeldFrame::add(const Spectrum& spectrum, Frames centre, std::span<float> samples) {
    std::ranges::copy(spectrum, frame_.spectrum().begin());
    frame_.add(0, 1, samples, size() / 2 - centre);
}

std::vector<float> powerOf(const std::vector<Spectrum>& spectra) {
    std::vector<float> power(spectra.front().size());
    for (const Spectrum& spectrum : spectra) {
        foldPower(spectrum.data(), power, std::plus());
    }
    return power;
}

std::vector<Lobe> lobesOf(std::span<const float> power) {
    const int bins = static_cast<int>(power.size());
    std::vector<Lobe> lobes;
    lobes.reserve(bins / 2);
    for (int bin = 0; bin < bins; ++bin) {
        const int first = bin;
        while (bin + 1 < bins && power[bin + 1] >= power[bin]) {
            ++bin;
        }
        const int peak = bin;
        while (bin + 1 < bins && power[bin + 1] < power[bin]) {
            ++bin;
        }
        lobes.push_back({{first, bin + 1}, peak});
    }
    return lobes;
}

} // namespace ab
