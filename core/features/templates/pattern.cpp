#include "core/features/templates/pattern.h"

#include "core/transform/spectra.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

/// Microphones and codecs differ too much outside this to go by.
constexpr FrequencyRange kSearched{30, 16000};
/// Columns of silence before and after the sound, so that its start and end count.
constexpr int kQuietColumns = 8;

} // namespace

Pattern::Pattern(const Template& sought) : frame_(sought.clip().rate, sought.searchBand()) {
    const bool ultrasonic = sought.band().end > kSearched.end && sought.band().begin > kSearched.end / 2;
    const Hertz top = ultrasonic ? sought.ceiling() : std::min(kSearched.end, 0.95 * sought.ceiling());
    for (Hertz edge = kSearched.begin; edge < top; edge += std::max(frame_.band() / 2, edge * kRowShare)) {
        edges_.push_back(edge / frame_.cell().height + 0.5);
    }

    const Clip& clip = sought.clip();
    const Lattice lattice = Lattice::around(
        frame_, {std::llround(sought.active().begin * clip.rate), std::llround(sought.active().end * clip.rate)},
        kQuietColumns);
    middle_ = static_cast<double>(lattice.centreOf(0) + lattice.centreOf(lattice.steps - 1)) / 2 / clip.rate;
    cv::Mat1f columns(lattice.steps, static_cast<int>(edges_.size()) - 1, kNoPower);
    for (int channel = 0; channel < clip.channels; ++channel) {
        addPower({frame_, std::bind_front(copyPlaced, clip.channel(channel), 0)}, lattice.origin,
                 1.0F / static_cast<float>(clip.channels), columns);
    }
    power_ = columns.t();
}

Pattern Pattern::reversed() const {
    Pattern mirror = *this;
    mirror.power_ = cv::Mat1f();
    cv::flip(power_, mirror.power_, 1);
    return mirror;
}

void Pattern::addPower(GaborAnalyser<float> analyser, Frames first, float share, cv::Mat1f& columns) const {
    std::vector<float> power(static_cast<size_t>(edges_.back()) + 1);
    for (int step = 0; step < columns.rows; ++step) {
        setToPower(analyser.around(first + static_cast<Frames>(step) * frame_.hop()).data(), power);
        float* column = columns[step];
        for (int row = 0; row < columns.cols; ++row) {
            const auto low = static_cast<int>(edges_[row]);
            const auto high = static_cast<int>(edges_[row + 1]);
            double sum = power[low] * (low + 1 - edges_[row]) + power[high] * (edges_[row + 1] - high);
            for (int bin = low + 1; bin < high; ++bin) {
                sum += power[bin];
            }
            // The limit keeps a damaged sample from making the whole picture infinite.
            column[row] += share * static_cast<float>(std::min(1e8, std::abs(sum) / (edges_[row + 1] - edges_[row])));
        }
    }
}

cv::Mat1f Pattern::draw(const Snapshot& audio, const std::vector<int>& channels, StepRange steps) const {
    cv::Mat1f columns(static_cast<int>(steps.size()), power_.rows, kNoPower);
    for (const int channel : channels) {
        addPower({frame_, audio, channel}, steps.begin * frame_.hop(), 1.0F / static_cast<float>(channels.size()),
                 columns);
    }
    return columns.t();
}

double Pattern::rowOf(Hertz frequency) const {
    const double bin = frequency / frame_.cell().height + 0.5;
    const auto above = std::upper_bound(edges_.begin() + 1, edges_.end() - 1, bin);
    return static_cast<double>(above - edges_.begin()) - 1.5 + (bin - above[-1]) / (above[0] - above[-1]);
}

Hertz Pattern::frequencyOf(double row) const {
    const int below = std::clamp(static_cast<int>(std::lround(row)), 0, power_.rows - 1);
    return frame_.frequencyOf(std::lerp(edges_[below], edges_[below + 1], row + 0.5 - below) - 0.5);
}

cv::Mat1f Pattern::unwarped(const cv::Mat1f& picture, double centre, double speed, double factor, int width) const {
    cv::Mat1f across(1, width);
    cv::Mat1f down(picture.rows, 1);
    for (int column = 0; column < width; ++column) {
        across(column) = static_cast<float>(centre + (column - (width - 1) / 2.0) / speed);
    }
    for (int row = 0; row < picture.rows; ++row) {
        down(row) = static_cast<float>(rowOf(frequencyOf(row) * factor));
    }
    cv::Mat1f result;
    cv::remap(picture, result, cv::repeat(across, picture.rows, 1), cv::repeat(down, 1, width), cv::INTER_LINEAR,
              cv::BORDER_REPLICATE);
    return result;
}

} // namespace ab
