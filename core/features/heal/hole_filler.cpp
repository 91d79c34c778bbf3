#include "core/features/heal/hole_filler.h"

#include "core/base/hash.h"
#include "core/base/numbers.h"
#include "core/dsp/autoregression.h"
#include "core/dsp/noise_floor.h"
#include "core/transform/grid.h"

#include <opencv2/imgproc.hpp>
#include <opencv2/photo.hpp>

#include <numbers>
#include <optional>

namespace ab {
namespace {

/// Cells this near to the mask still hear what it covers.
constexpr int kTaintedCells = 3;
/// Steps and bins of surroundings beyond those.
constexpr int kSurroundingCells = 12;
/// The floor is read off this quantile of the power near a bin, which partials hardly raise.
constexpr double kFloorQuantile = 0.3;
/// A floor below this is digital silence, and gets no noise.
constexpr double kSilentPower = 1e-26;
/// A peak is a partial if its power is this many times the floor.
constexpr float kPartialProminence = 8;
/// Partials on the two sides are one if they differ by less than this share, which vibrato stays within.
constexpr double kLargestGlide = 0.035;

/// The offset on each side is measured over this long.
constexpr Seconds kOffsetContext = 0.25;
/// At either end of the balance, the odds for that side are this many times as high. Higher would end in a step.
constexpr double kMostOdds = 60;

/// How far the sound has changed from that before a hole to that after it, at a `place` from 0 to 1.
double transitionAt(double place, double balance) {
    const double odds = std::pow(kMostOdds, 2 * balance - 1);
    place = std::clamp(place, 0.0, 1.0);
    return odds * place / (odds * place + 1 - place);
}

/// A recorder's constant offset, which passes from its value before a hole to that after it.
struct Baseline {
    FrameRange hole;
    double before = 0;
    double after = 0;

    double at(Frames time) const {
        return std::lerp(before, after,
                         smoothStep(static_cast<double>(time - hole.begin) / static_cast<double>(hole.size())));
    }
};

Baseline baselineOf(const Snapshot& audio, int channel, FrameRange hole) {
    const FrameRange seen = hole.widened(std::llround(kOffsetContext * audio.rate())).within(audio.whole());
    std::vector<double> before(hole.begin - seen.begin);
    std::vector<double> after(seen.end - hole.end);
    audio.read(channel, seen.begin, std::span(before));
    audio.read(channel, hole.end, std::span(after));
    // A side that an end of the recording cuts short says less than the other.
    const double first = offsetOf(2 * before.size() < after.size() ? after : before);
    return {hole, first, 2 * after.size() < before.size() ? first : offsetOf(after)};
}

/// The lattice around a hole.
struct Surround {
    int64_t firstStep = 0;
    int firstBin = 0;
    Grid<std::complex<double>> coefficients;
    cv::Mat1b unknown;
    cv::Mat1f floor; ///< the natural logarithm of the noise's mean power

    double power(int row, int column) const { return std::norm(coefficients[row][column]) + 1e-30; }
};

Surround surroundOf(const Snapshot& audio, int channel, const Baseline& baseline, const Mask& mask) {
    const FrameRange hole = baseline.hole;
    const GaborFrame& frame = mask.frame();
    constexpr int kMargin = kTaintedCells + kSurroundingCells;
    const StepRange steps = StepRange{hole.begin / frame.hop(), hole.end / frame.hop() + 1}.widened(kMargin);
    const Range<int> bins = mask.bins().widened(kMargin).within({0, frame.bins()});
    const auto rows = static_cast<int>(steps.size());
    Surround around{steps.begin, bins.begin, {rows, bins.size()}, cv::Mat1b(rows, bins.size())};
    GaborAnalyser<double> analyser(frame, [&](Frames start, std::span<double> samples) {
        audio.read(channel, start, samples);
        for (double& sample : samples) {
            sample -= audio.whole().contains(start) ? baseline.at(start) : 0;
            ++start;
        }
    });
    std::vector<float> weights(frame.bins());
    for (int row = 0; row < rows; ++row) {
        const int64_t step = steps.begin + row;
        std::ranges::copy(analyser.at(step).subspan(bins.begin, bins.size()), around.coefficients[row].begin());
        mask.weigh(step, weights);
        const bool outside = !audio.whole().contains(step * frame.hop());
        std::transform(&weights[bins.begin], weights.data() + bins.end, around.unknown[row],
                       [outside](float weight) { return outside || weight > 0.3F ? 1 : 0; });
    }
    cv::dilate(around.unknown, around.unknown, cv::Mat1b::ones(2 * kTaintedCells + 1, 2 * kTaintedCells + 1));
    return around;
}

void findFloor(Surround& around, const Progress& progress) {
    const cv::Rect all({}, around.unknown.size());
    cv::Mat1f known(all.size(), 0.0F);
    std::vector<float> near;
    for (int row = 0; row < all.height; ++row) {
        progress.throwIfCancelled();
        for (int column = 0; column < all.width; ++column) {
            const cv::Rect window = all & cv::Rect(column - kSurroundingCells, row - 2, 2 * kSurroundingCells + 1, 5);
            near.clear();
            for (int i = 0; around.unknown(row, column) == 0 && i < window.area(); i += 2) {
                const cv::Point cell(window.x + i % window.width, window.y + i / window.width);
                if (around.unknown(cell) == 0) {
                    near.push_back(static_cast<float>(around.power(cell.y, cell.x)));
                }
            }
            near.push_back(static_cast<float>(around.power(row, column)));
            known(row, column) = std::log(noisePowerAmong(near, kFloorQuantile));
        }
    }
    // At the borders inpainting lets a little of the covered values through, so those must not be the damage's.
    known.setTo(cv::mean(known, around.unknown == 0), around.unknown);
    cv::inpaint(known, around.unknown, around.floor, 2, cv::INPAINT_NS);
    // Inpainting meets in a seam halfway, which a blur over a good part of the hole evens out.
    cv::GaussianBlur(around.floor, around.floor, {}, 1, std::min(all.height / 10.0, 8.0), cv::BORDER_REPLICATE);
}

/// A partial where it runs into the mask, or out of it.
struct PartialEndpoint {
    double time = 0;  ///< in samples
    double omega = 0; ///< in radians a sample
    double amplitude = 0;
    double phase = 0;
    Range<double> gap; ///< the time for which its bin is covered
    bool joined = false;
};

std::optional<PartialEndpoint> endpointAt(const Surround& around, const GaborFrame& frame, int row, int column,
                                          Range<int> gap) {
    if (row < 0 || row >= around.unknown.rows || column < 1 || column + 1 >= around.unknown.cols) {
        return std::nullopt;
    }
    const double below = std::log(around.power(row, column - 1));
    const double peak = std::log(around.power(row, column));
    const double above = std::log(around.power(row, column + 1));
    if (peak <= below || peak < above || peak < around.floor(row, column) + std::log(kPartialProminence)) {
        return std::nullopt;
    }
    const auto [offset, rise] = vertexThrough(below, peak, above);
    const auto timeOf = [&](int at) { return static_cast<double>((around.firstStep + at) * frame.hop()); };
    return PartialEndpoint{timeOf(row),
                           kFullTurn * (around.firstBin + column + offset) / frame.size(),
                           std::exp((peak + rise) / 2),
                           std::arg(around.coefficients[row][column]),
                           {timeOf(gap.begin - 1), timeOf(gap.end)}};
}

/// Those that run in and those that run out, each the loudest first.
std::array<std::vector<PartialEndpoint>, 2> stubsOf(const Surround& around, const GaborFrame& frame) {
    std::array<std::vector<PartialEndpoint>, 2> endpoints;
    for (int column = 0; column < around.unknown.cols; ++column) {
        for (Range<int> gap; gap.end < around.unknown.rows; gap.begin = ++gap.end) {
            while (gap.end < around.unknown.rows && around.unknown(gap.end, column) != 0) {
                ++gap.end;
            }
            for (int side = 0; side < 2 && !gap.empty(); ++side) {
                if (const std::optional<PartialEndpoint> endpoint =
                        endpointAt(around, frame, side == 0 ? gap.begin - 1 : gap.end, column, gap)) {
                    endpoints[side].push_back(*endpoint);
                }
            }
        }
    }
    for (std::vector<PartialEndpoint>& side : endpoints) {
        std::ranges::stable_sort(side, std::greater(), &PartialEndpoint::amplitude);
    }
    return endpoints;
}

template <typename Wave>
void addOver(Range<double> time, Frames start, std::vector<double>& samples, Wave wave) {
    const FrameRange span =
        FrameRange{std::llround(time.begin), std::llround(time.end)}.within({start, start + std::ssize(samples)});
    for (Frames at = span.begin; at < span.end; ++at) {
        samples[at - start] += wave(static_cast<double>(at));
    }
}

/// With the cubic phase that bends the frequency least.
void addJoined(const PartialEndpoint& from, const PartialEndpoint& to, double balance, Frames start,
               std::vector<double>& samples) {
    const double length = to.time - from.time;
    const double glide = (to.omega - from.omega) * length;
    const double lag = std::remainder(to.phase - from.phase - from.omega * length - glide / 2, kFullTurn) + glide / 2;
    addOver({from.time, to.time}, start, samples, [&](double time) {
        const double u = (time - from.time) / length;
        return std::lerp(from.amplitude, to.amplitude, transitionAt(u, balance)) *
               std::cos(from.phase + from.omega * length * u + u * u * (3 * lag - glide + u * (glide - 2 * lag)));
    });
}

/// A note that ends or begins in the hole fades over its middle. With nothing on the far side, it holds.
void addLone(const PartialEndpoint& endpoint, bool holds, double balance, Frames start, std::vector<double>& samples) {
    addOver(endpoint.gap, start, samples, [&](double time) {
        const double passed = transitionAt(std::abs(time - endpoint.time) / endpoint.gap.size(),
                                           time >= endpoint.time ? balance : 1 - balance);
        const double fade = holds ? 1 : std::sqrt(smoothStep((0.8 - passed) / 0.6));
        return fade * endpoint.amplitude * std::cos(endpoint.phase + endpoint.omega * (time - endpoint.time));
    });
}

void addPartials(const Surround& around, const GaborFrame& frame, FrameRange whole, double balance, Frames start,
                 std::vector<double>& samples, const Progress& progress) {
    auto [entering, leaving] = stubsOf(around, frame);
    for (PartialEndpoint& from : entering) {
        progress.throwIfCancelled();
        PartialEndpoint* best = nullptr;
        const auto distance = [&](const PartialEndpoint& to) { return std::abs(to.omega - from.omega); };
        for (PartialEndpoint& to : leaving) {
            const bool fits = !to.joined && to.time > from.time && !to.gap.within(from.gap).empty() &&
                              distance(to) < std::max(kLargestGlide * from.omega, kFullTurn / frame.size());
            best = fits && (best == nullptr || distance(to) < distance(*best)) ? &to : best;
        }
        if (best != nullptr) {
            from.joined = best->joined = true;
            addJoined(from, *best, balance, start, samples);
        }
    }
    for (const std::vector<PartialEndpoint>* side : {&entering, &leaving}) {
        for (const PartialEndpoint& endpoint : *side) {
            if (!endpoint.joined) {
                addLone(endpoint, endpoint.gap.begin < 0 || endpoint.gap.end > static_cast<double>(whole.end), balance,
                        start, samples);
            }
        }
    }
}

} // namespace

HoleFilling fillHole(const Snapshot& audio, int channel, FrameRange hole, const Mask& mask,
                     const SampleSource<double>& unitNoise, double balance, const Progress& progress) {
    const GaborFrame& frame = mask.frame();
    const Baseline baseline = baselineOf(audio, channel, hole);
    Surround around = surroundOf(audio, channel, baseline, mask);
    if (cv::countNonZero(around.unknown) == around.unknown.size().area()) {
        throw Error(Text::tr("There is not enough sound around the region to rebuild it from. Select less."));
    }
    findFloor(around, progress);

    const std::vector<double> silence(hole.size());
    HoleFilling filling{silence, silence, silence};
    std::ranges::generate(filling.offset, [&, time = hole.begin]() mutable { return baseline.at(time++); });
    const auto window = frame.window<double>();
    const double noisePower = energyOf(window);
    GaborAnalyser<double> noise(frame, unitNoise);
    GaborExpander<double> expander(frame);
    // The floor passes evenly over these rows, and is read ahead or behind as the balance asks.
    const double rows = static_cast<double>(hole.size()) / frame.hop() + 2 * kTaintedCells;
    const double firstRow = (around.floor.rows - 1 - rows) / 2;
    for (int row = 0; row < around.floor.rows; ++row) {
        const auto white = noise.at(around.firstStep + row);
        const double place = (row - firstRow) / rows;
        const int source = place > 0 && place < 1
                               ? static_cast<int>(std::lround(firstRow + rows * transitionAt(place, balance)))
                               : row;
        std::ranges::fill(expander.coefficients(), 0);
        for (int column = 0; column < around.floor.cols; ++column) {
            const double power = std::exp(double{around.floor(source, column)});
            expander.coefficients()[around.firstBin + column] =
                power < kSilentPower ? 0 : white[around.firstBin + column] * std::sqrt(power / noisePower);
        }
        expander.add(around.firstStep + row, hole.begin, filling.noise);
    }
    addPartials(around, frame, audio.whole(), balance, hole.begin, filling.partials, progress);
    return filling;
}

SampleSource<double> fillingNoise(const Snapshot& audio, int channel, FrameRange hole) {
    const Frames reach = audio.rate() / 4;
    std::array<double, 3> sums{1e-30, 1e-30, 0};
    std::vector<double> first(reach);
    std::vector<double> own(reach);
    for (const Frames start : {hole.begin - reach, hole.end}) {
        audio.read(0, start, std::span(first));
        audio.read(channel, start, std::span(own));
        for (Frames i = 2; i < reach; ++i) { // of second differences, in which noise counts more than the notes
            const double a = first[i] - 2 * first[i - 1] + first[i - 2];
            const double b = own[i] - 2 * own[i - 1] + own[i - 2];
            sums = {sums[0] + a * a, sums[1] + b * b, sums[2] + a * b};
        }
    }
    const double likeness = std::clamp(sums[2] / std::sqrt(sums[0] * sums[1]), -1.0, 1.0);
    return [likeness, channel](Frames start, std::span<double> samples) {
        for (double& sample : samples) {
            sample = std::numbers::sqrt3 *
                     (likeness * noiseAt(0, start) + std::sqrt(1 - likeness * likeness) * noiseAt(1 + channel, start));
            ++start;
        }
    };
}

} // namespace ab
