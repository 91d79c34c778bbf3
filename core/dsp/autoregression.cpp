#include "core/dsp/autoregression.h"

#include "core/base/lanes.h"
#include "core/base/vectorised.h"
#include "core/dsp/filtering.h"
#include "core/dsp/linear_systems.h"

#include <numbers>
#include <numeric>

namespace ab {
namespace {

/// The model spans a period of the lowest notes. Longer ones follow a changing sound worse, and cost their square.
constexpr Seconds kModelSpan = 0.046;
constexpr int kHighestOrder = 4096;
constexpr int kContextInOrders = 3;
constexpr Frames kLeastContext = 16;

void raiseOrder(Autoregression& model, double reflection) {
    std::vector<double>& a = model.polynomial;
    a.push_back(0);
    for (size_t low = 0, high = a.size() - 1; 2 * low < a.size(); ++low, --high) {
        const double own = a[low];
        const double mirror = a[high];
        a[low] = own + reflection * mirror;
        a[high] = mirror + reflection * own;
    }
    model.variance *= 1 - reflection * reflection;
}

/// The energy of both together, and their product.
std::pair<double, double> productsOf(const double* ahead, const double* behind, size_t count) {
    return vectorised([=] {
        constexpr size_t kWidth = Lanes<double>::kCount;
        Doubles own{};
        Doubles shared{};
        size_t i = 0;
        for (; i + kWidth <= count; i += kWidth) {
            const Doubles one = lanesAt(ahead + i).values;
            const Doubles other = lanesAt(behind + i).values;
            own += one * one + other * other;
            shared += one * other;
        }
        std::pair sums(own[0] + own[1] + own[2] + own[3], shared[0] + shared[1] + shared[2] + shared[3]);
        for (; i < count; ++i) {
            sums.first += ahead[i] * ahead[i] + behind[i] * behind[i];
            sums.second += ahead[i] * behind[i];
        }
        return sums;
    });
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

} // namespace

Autoregression fitBurg(const std::vector<std::span<const double>>& stretches, int order, double floor) {
    std::vector<std::vector<double>> forward;
    double energy = 0;
    size_t total = 0;
    for (const std::span<const double> samples : stretches) {
        forward.emplace_back(samples.begin(), samples.end());
        energy += dotProduct(samples.data(), samples.data(), samples.size());
        total += samples.size();
    }
    std::vector<std::vector<double>> backward = forward;
    Autoregression model{{1}, energy / static_cast<double>(std::max<size_t>(total, 1)) + floor};
    for (size_t lag = 1; lag <= static_cast<size_t>(order); ++lag) {
        const auto eachStretch = [&](const auto& visit) {
            for (size_t i = 0; i < forward.size(); ++i) {
                if (forward[i].size() > lag) {
                    visit(&forward[i][lag], backward[i].data(), forward[i].size() - lag);
                }
            }
        };
        // The small term ends the fit before rounding errors can make it unstable on a perfectly predictable sound.
        double power = 1e-12 * energy;
        double cross = 0;
        const std::vector<double>& a = model.polynomial;
        const double noisePower = floor > 0 ? floor * dotProduct(a.data(), a.data(), a.size()) : 0;
        const double noiseCross = floor > 0 ? floor * std::inner_product(a.begin() + 1, a.end(), a.rbegin(), 0.0) : 0;
        eachStretch([&](const double* ahead, const double* behind, size_t count) {
            const auto terms = static_cast<double>(count);
            const auto [own, shared] = productsOf(ahead, behind, count);
            power += own + 2 * terms * noisePower;
            cross += shared + terms * noiseCross;
        });
        const double reflection = power > 0 ? -2 * cross / power : 0;
        eachStretch([reflection](double* ahead, double* behind, size_t count) {
            vectorisedFor(count, [=](size_t i) {
                const double was = ahead[i];
                ahead[i] += reflection * behind[i];
                behind[i] += reflection * was;
            });
        });
        raiseOrder(model, reflection);
    }
    return model;
}

std::vector<double> predictionErrors(const Autoregression& model, std::span<const double> samples) {
    std::vector<double> errors(samples.size() - model.order());
    addFiltered<double>(samples.data() + model.order(), model.polynomial, -1, errors);
    return errors;
}

std::vector<double> autocorrelationOf(std::span<const float> samples, std::span<const float> window, int order) {
    constexpr int kLagsAtOnce = 9;
    constexpr size_t kWidth = Lanes<double>::kCount;
    std::vector<double> correlation(ceilDiv(order + 1, kLagsAtOnce) * kLagsAtOnce);
    std::vector<double> windowed(samples.size() + correlation.size() + kWidth);
    vectorisedFor(samples.size(), [=, out = windowed.data()](size_t i) { out[i] = double{samples[i]} * window[i]; });
    for (size_t first = 0; first < correlation.size(); first += kLagsAtOnce) {
        vectorised([first, count = samples.size(), in = windowed.data(), out = &correlation[first]] {
            Doubles sums[kLagsAtOnce]{}; // NOLINT(*-avoid-c-arrays): a template would drop their width
            for (size_t i = 0; i < count; i += kWidth) {
#pragma GCC unroll 9
                for (int lag = 0; lag < kLagsAtOnce; ++lag) {
                    sums[lag] += lanesAt(in + i).values * lanesAt(in + i + first + lag).values;
                }
            }
#pragma GCC unroll 9
            for (int lag = 0; lag < kLagsAtOnce; ++lag) {
                out[lag] = sums[lag][0] + sums[lag][1] + sums[lag][2] + sums[lag][3];
            }
        });
    }
    correlation.resize(order + 1);
    return correlation;
}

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

double offsetOf(std::span<const double> samples) {
    double sum = 0;
    double weights = 1e-30;
    for (double place = 0.5; const double sample : samples) {
        const double weight = std::pow(std::sin(std::numbers::pi * place++ / static_cast<double>(samples.size())), 2);
        sum += weight * sample;
        weights += weight;
    }
    return sum / weights;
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
    const double offset = offsetOf(known);
    std::ranges::for_each(known, [offset](double& sample) { sample -= offset; });
    const Autoregression model = fitBurg({known}, static_cast<int>(std::min<Frames>(wanted, context.size() / 3)));
    const std::vector<double> rest(model.order());
    const double deviation = std::sqrt(model.variance);

    std::vector<double> innovations(length);
    Prediction prediction{runModel(model, std::move(known), innovations)};
    std::ranges::for_each(prediction.samples, [offset](double& sample) { sample += offset; });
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
