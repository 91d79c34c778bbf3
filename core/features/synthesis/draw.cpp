#include "core/features/synthesis/draw.h"

#include "core/audio/rewrite.h"
#include "core/base/hash.h"
#include "core/edit/region_arguments.h"
#include "core/features/brush/brush.h"
#include "core/features/synthesis/oscillator.h"
#include "core/transform/gabor_transform.h"

#include <bit>
#include <numbers>

namespace ab {
namespace {

Parameters drawParameters() {
    const Parameters own = {
        {.key = "sound",
         .title = Text::tr("Sound"),
         .help = Text::tr("A tone that follows the stroke, or noise under the brush."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("tone"),
         .choices = {{"tone", Text::tr("Tone")}, {"noise", Text::tr("Noise")}}},
        loudnessParameter(Text::tr("That of the tone, or of the noise as it shows at band 64."), -30),
        harmonicsParameter()};
    return own +
           parametersNamed(brushKind().parameters, {"path", "radius_s", "radius_hz", "hardness", "scale", "channels"}) +
           Parameters{bandParameter()};
}

/// Cuts a path where it turns back in time, since each part is a tone of its own, and puts each part in order of time.
/// Going back by less than `slack` is a tremor of the hand.
std::vector<std::vector<PathPoint>> onwardParts(const std::vector<PathPoint>& path, Seconds slack) {
    std::vector<std::vector<PathPoint>> parts;
    const auto cut = [&](size_t first, size_t last, double direction) {
        std::vector<PathPoint>& part = parts.emplace_back();
        std::copy(&path[first], &path[last] + 1, std::back_inserter(part));
        if (direction < 0) {
            std::ranges::reverse(part);
        }
    };
    size_t first = 0;
    size_t furthest = 0;
    double direction = 0;
    for (size_t i = 1; i < path.size(); ++i) {
        const Seconds moved = path[i].time - path[furthest].time;
        if (std::abs(moved) > slack && moved * direction <= 0) {
            if (direction != 0) {
                cut(std::exchange(first, furthest), furthest, direction);
            }
            direction = moved > 0 ? 1 : -1;
        }
        furthest = direction != 0 && moved * direction >= 0 ? i : furthest;
    }
    cut(first, path.size() - 1, direction);
    return parts;
}

/// A point of a drawn tone. Between two, the frequency and the pressure run straight.
struct Knot {
    PathPoint point;
    double turns = 0;
};

/// A part's knots, with a fade beyond each end. Long lines are divided, so that they are straight on the given axis.
std::vector<Knot> knotsOf(const std::vector<PathPoint>& part, FrequencyScale scale, Seconds fade) {
    constexpr Seconds kLeastStep = 2e-5;   // a line straight up becomes a chirp as brief as a click
    constexpr double kPiecesEachUnit = 50; // of a warped axis: the pitch then strays by a tenth of a cent
    constexpr int kFadePieces = 8;
    std::vector<Knot> knots;
    const auto add = [&](PathPoint point) {
        const Knot last = knots.empty() ? Knot{point} : knots.back();
        point.time = std::max(point.time, last.point.time + kLeastStep);
        knots.push_back(
            {point, last.turns + (point.time - last.point.time) * (point.frequency + last.point.frequency) / 2});
    };
    const auto addFade = [&](const PathPoint end, double side) {
        for (int i = 0; i < kFadePieces; ++i) {
            const double away = (side < 0 ? kFadePieces - i : i + 1.0) / kFadePieces;
            add({end.time + side * away * fade, end.frequency, end.pressure * smoothStep(1 - away)});
        }
    };
    addFade(part.front(), -1);
    add(part.front());
    for (size_t i = 1; i < part.size(); ++i) {
        const PathPoint& from = part[i - 1];
        const PathPoint& to = part[i];
        const double low = warp(scale, from.frequency);
        const double high = warp(scale, to.frequency);
        const int pieces = scale == FrequencyScale::Linear
                               ? 1
                               : 1 + static_cast<int>(std::min(std::abs(high - low) * kPiecesEachUnit, 500.0));
        for (int piece = 1; piece <= pieces; ++piece) {
            const double share = static_cast<double>(piece) / pieces;
            add({std::lerp(from.time, to.time, share), unwarp(scale, std::lerp(low, high, share)),
                 std::lerp(from.pressure, to.pressure, share)});
        }
    }
    addFade(knots.back().point, 1);
    return knots;
}

Outcome drawTone(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const Seconds fade = std::clamp(2 / arguments.number("band"), 0.004, 0.05); // so that the ends look round
    std::vector<std::vector<Knot>> voices;
    TimeRange reach;
    const auto& path = arguments.get<std::vector<PathPoint>>("path");
    for (const auto& part : onwardParts(path, arguments.number("radius_s"))) {
        const std::vector<Knot>& knots = voices.emplace_back(knotsOf(part, scaleNamed(arguments.word("scale")), fade));
        reach = reach.joined({knots.front().point.time, knots.back().point.time});
    }
    const double amplitude = amplitudeOf(arguments.number("level"));
    const int harmonics = arguments.integer("harmonics");
    const auto frameAt = [&](Seconds time) {
        return static_cast<Frames>(std::ceil(std::clamp(time, 0.0, audio.duration()) * audio.rate()));
    };
    const auto addBetween = [&](const Knot& knot, const PathPoint& to, FrameRange piece, std::span<double> samples) {
        const PathPoint& from = knot.point;
        const FrameRange frames = piece.within({frameAt(from.time), frameAt(to.time)});
        for (Frames frame = frames.begin; frame < frames.end; ++frame) {
            const Seconds since = static_cast<double>(frame) / audio.rate() - from.time;
            const double share = since / (to.time - from.time);
            const Hertz frequency = std::lerp(from.frequency, to.frequency, share);
            const Swing swing{knot.turns + since * (from.frequency + frequency) / 2, frequency};
            samples[frame - piece.begin] += amplitude * std::lerp(from.pressure, to.pressure, share) *
                                            harmonicsAt(swing, harmonics, audio.nyquist());
        }
    };
    const auto add = [&](int /*channel*/, FrameRange piece, std::span<double> samples) {
        for (const std::vector<Knot>& knots : voices) {
            context.progress.throwIfCancelled();
            for (size_t i = 1; i < knots.size(); ++i) {
                addBetween(knots[i - 1], knots[i].point, piece, samples);
            }
        }
    };
    return {rewrite(audio, channelsOf(arguments, audio), audio.framesIn(reach), kSynthesisPiece, add, context.store,
                    context.progress)};
}

/// Adds the coefficients of white noise, weighted by the mask. Their mean power is `level` at the default band,
/// whatever the band of the edit, so that the loudness of a stroke does not depend on the resolution.
Operation addNoise(Decibels level, uint64_t seed) {
    return {[level, seed](const Mask& mask, int /*channel*/, StepRange /*steps*/) -> Operation::StepChange {
        const double windowEnergy = 2 * std::numbers::sqrt2 * kDefaultBand / mask.frame().rate();
        const double gain = amplitudeOf(level) / std::sqrt(kUniformPower * windowEnergy);
        auto noise = std::make_shared<GaborAnalyser<double>>(
            mask.frame(), [seed, gain](Frames start, std::span<double> samples) {
                std::ranges::generate(samples, [&] { return gain * noiseAt(seed, start++); });
            });
        return [noise](int64_t step, std::span<const float> weights, std::span<std::complex<double>> change) {
            std::ranges::transform(noise->at(step), weights, change.begin(),
                                   [](std::complex<double> value, double weight) { return value * weight; });
        };
    }};
}

Outcome drawSound(const Arguments& arguments, const EditContext& context) {
    if (arguments.word("sound") == "tone") {
        return drawTone(arguments, context);
    }
    // Each stroke has noise of its own, so that two add up as noises do where they cross.
    const PathPoint& first = arguments.get<std::vector<PathPoint>>("path").front();
    const uint64_t seed = mix(std::bit_cast<uint64_t>(first.time), std::bit_cast<uint64_t>(first.frequency));
    return applyUnder(strokeOf(arguments), addNoise(arguments.number("level"), seed), arguments, context);
}

std::string describeDrawing(const Arguments& arguments) {
    return (arguments.word("sound") == "tone" ? Text::tr("Draw a tone") : Text::tr("Draw noise")).str();
}

} // namespace

EditKind drawKind() {
    return {"draw",           Text::tr("Draw"), Text::tr("Adds a tone that follows a path, or noise along it."),
            drawParameters(), drawSound,        describeDrawing};
}

} // namespace ab
