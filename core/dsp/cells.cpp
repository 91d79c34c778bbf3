#include "core/dsp/cells.h"

#include "core/audio/clip.h"
#include "core/base/numbers.h"
#include "core/transform/spectra.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

Cells cellsFrom(const Lattice& lattice, GaborAnalyser<float> analyser) {
    Cells cells(lattice.steps, lattice.frame.bins());
    for (int step = 0; step < lattice.steps; ++step) {
        std::ranges::copy(analyser.around(lattice.centreOf(step)), cells[step]);
    }
    return cells;
}

} // namespace

Lattice Lattice::around(const GaborFrame& frame, FrameRange range, int margin) {
    return {frame, range.begin - static_cast<Frames>(margin) * frame.hop(),
            static_cast<int>(ceilDiv(range.size(), frame.hop())) + 2 * margin + 1};
}

FrameRange Lattice::reach() const {
    const FrameRange own = frame.reachOf({0, steps});
    return {origin + own.begin, origin + own.end};
}

Cells Lattice::analyse(const Snapshot& audio, int channel) const {
    return cellsFrom(*this, {frame, audio, channel});
}

Cells Lattice::analyse(std::span<const float> samples, Frames start) const {
    return cellsFrom(*this, {frame, std::bind_front(copyPlaced, samples, start)});
}

std::vector<float> Lattice::expand(const Cells& cells) const {
    std::vector<float> samples(reach().size());
    GaborExpander<float> expander(frame);
    for (int step = 0; step < steps; ++step) {
        std::copy_n(cells[step], cells.cols, expander.coefficients().begin());
        expander.add(step, reach().begin - origin, samples);
    }
    return samples;
}

cv::Mat1f powerOf(const Cells& cells) {
    cv::Mat1f power(cells.size());
    for (int row = 0; row < cells.rows; ++row) {
        foldPower(cells[row], std::span(power[row], cells.cols), [](float, float now) { return now + kNoPower; });
    }
    return power;
}

Cells weighted(const Cells& cells, const cv::Mat1f& gains) {
    Cells result(cells.size());
    for (int row = 0; row < cells.rows; ++row) {
        std::transform(cells[row], cells[row] + cells.cols, gains[row], result[row], std::multiplies());
    }
    return result;
}

cv::Mat1f blurred(const cv::Mat1f& picture, double down, double across) {
    const auto taps = [](double deviation) { return 2 * static_cast<int>(std::ceil(2.5 * deviation)) + 1; };
    cv::Mat1f result;
    cv::GaussianBlur(picture, result, {taps(across), taps(down)}, across, down,
                     cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
    return result;
}

cv::Mat1f columnQuantile(const cv::Mat1f& picture, double share) {
    cv::Mat1f columns = picture.t();
    cv::Mat1f result(1, picture.cols);
    const auto rank = static_cast<int>(share * (picture.rows - 1));
    for (int column = 0; column < picture.cols; ++column) {
        result(column) = valueAtRank(std::span(columns[column], picture.rows), rank);
    }
    return result;
}

cv::Mat1f consensusOf(const std::vector<cv::Mat1f>& pictures, Range<double> ranks) {
    const auto count = static_cast<double>(pictures.size());
    const auto first = static_cast<size_t>(ranks.begin * count);
    const auto last = std::max(first + 1, static_cast<size_t>(std::lround(ranks.end * count)));
    cv::Mat1f result(pictures.front().size());
    std::vector<float> values(pictures.size());
    for (int row = 0; row < result.rows; ++row) {
        for (int column = 0; column < result.cols; ++column) {
            std::ranges::transform(pictures, values.begin(), [&](const cv::Mat1f& one) { return one(row, column); });
            std::ranges::sort(values);
            float sum = 0;
            for (size_t i = first; i < last; ++i) {
                sum += std::log(values[i] + kNoPower);
            }
            result(row, column) = std::exp(sum / static_cast<float>(last - first));
        }
    }
    return result;
}

float gainOver(const cv::Mat1f& power, const cv::Mat1f& model) {
    cv::Mat1f ratio;
    cv::log((power + kNoPower) / (model + kNoPower), ratio);
    return static_cast<float>(std::exp(ratio.dot(model) / (cv::sum(model)[0] + kNoPower)));
}

} // namespace ab
