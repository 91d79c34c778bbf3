#include "core/dsp/autoregression.h"

#include <numeric>

namespace ab {
namespace {

/// The model spans a period of the lowest notes. Longer ones follow a changing sound worse, and cost their square.
constexpr Seconds kModelSpan = 0.046;
constexpr int kHighestOrder = 4096;
constexpr int kContextInOrders = 3;
constexpr Frames kLeastContext = 16;

/// In four running sums, which the compiler may not introduce itself.
double dotProduct(const double* left, const double* right, size_t count) {
    std::array<double, 4> sums{};
    size_t i = 0;
    for (; i + sums.size() <= count; i += sums.size()) {
        for (size_t lane = 0; lane < sums.size(); ++lane) {
            sums[lane] += left[i + lane] * right[i + lane];
        }
    }
    return std::inner_product(left + i, left + count, right + i, sums[0] + sums[1] + sums[2] + sums[3]);
}

void raiseOrder(Autoregression& model, double reflection) {
    std::vector<double>& a = model.polynomial;
    a.push_back(0);
    const std::vector<double> reversed(a.rbegin(), a.rend());
    std::ranges::transform(a, reversed, a.begin(),
                           [reflection](double own, double mirror) { return own + reflection * mirror; });
    model.variance *= 1 - reflection * reflection;
}

/// Runs the model on from `history`, the last `order` samples, with the given innovations.
std::vector<double> runModel(const Autoregression& model, std::vector<double> history,
                             std::span<const double> innovations) {
    const std::vector<double> taps(model.polynomial.rbegin(), model.polynomial.rend() - 1);
    for (const double innovation : innovations) {
        history.push_back(innovation -
                          dotProduct(taps.data(), history.data() + history.size() - taps.size(), taps.size()));
    }
    return {history.end() - std::ssize(innovations), history.end()};
}

/// By Burg's method, which resolves tones well enough to carry them on.
Autoregression fitBurg(std::span<const double> samples, int order) {
    std::vector<double> forward(samples.begin(), samples.end());
    std::vector<double> backward = forward;
    const double energy = dotProduct(forward.data(), forward.data(), forward.size());
    Autoregression model{{1}, energy / static_cast<double>(samples.size())};
    for (int lag = 1; lag <= order; ++lag) {
        double* ahead = &forward[lag];
        double* behind = backward.data();
        const size_t count = samples.size() - lag;
        // The small term ends the fit before rounding errors can make it unstable on a perfectly predictable sound.
        const double power = dotProduct(ahead, ahead, count) + dotProduct(behind, behind, count) + 1e-12 * energy;
        const double reflection = power > 0 ? -2 * dotProduct(ahead, behind, count) / power : 0;
        for (size_t i = 0; i < count; ++i) {
            const double was = ahead[i];
            ahead[i] += reflection * behind[i];
            behind[i] += reflection * was;
        }
        raiseOrder(model, reflection);
    }
    return model;
}

} // namespace

Autoregression fromAutocorrelation(std::span<const double> correlation) {
    Autoregression model{{1}, correlation[0]};
    for (size_t lag = 1; lag < correlation.size(); ++lag) {
        double sum = 0;
        for (size_t i = 0; i < lag; ++i) {
            sum += model.polynomial[i] * correlation[lag - i];
        }
        raiseOrder(model, std::abs(sum) < model.variance ? -sum / model.variance : 0);
    }
    return model;
}

Prediction predictFrom(const Snapshot& audio, int channel, Frames edge, int direction, Frames length, FrameRange usable,
                       std::span<const double> unitNoise) {
    const int wanted = std::min(kHighestOrder, static_cast<int>(kModelSpan * audio.rate()));
    const Frames reach = Frames{kContextInOrders} * wanted;
    const FrameRange context =
        usable.within(direction > 0 ? FrameRange{edge - reach, edge} : FrameRange{edge, edge + reach});
    if (context.size() < kLeastContext) {
        return {};
    }
    std::vector<double> known(context.size());
    audio.read(channel, context.begin, std::span(known));
    if (direction < 0) {
        std::ranges::reverse(known);
    }
    const Autoregression model = fitBurg(known, static_cast<int>(std::min<Frames>(wanted, context.size() / 3)));
    const std::vector<double> rest(model.order());
    const double deviation = std::sqrt(model.variance);

    std::vector<double> innovations(length);
    Prediction prediction{runModel(model, std::move(known), innovations)};
    innovations[0] = deviation;
    prediction.uncertainty = runModel(model, rest, innovations);
    double sum = 0;
    std::ranges::for_each(prediction.uncertainty, [&sum](double& response) { response = sum += response * response; });
    std::ranges::transform(unitNoise.first(length), innovations.begin(),
                           [deviation](double noise) { return noise * deviation; });
    prediction.texture = runModel(model, rest, innovations);
    return prediction;
}

} // namespace ab
