#include "core/edit/kinds/synthesis.h"

#include "core/audio/rewrite.h"
#include "core/base/hash.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/edit/kinds/brush.h"
#include "core/edit/region_arguments.h"
#include "core/transform/gabor_transform.h"

#include <bit>
#include <numbers>

namespace ab {
namespace {

constexpr Frames kSynthesisPiece = 4 * kBlockFrames;
/// The mean square of `noiseAt`.
constexpr double kUniformPower = 1.0 / 3;

/// Where an oscillator stands.
struct Swing {
    double turns = 0;
    Hertz frequency = 0;
};

/// Harmonic k has the amplitude 1 / k, as in a sawtooth. Each fades out as it nears `nyquist`, so that none aliases.
double harmonicsAt(Swing swing, int count, Hertz nyquist) {
    constexpr double kFadingShare = 0.01;
    const std::complex<double> step = std::polar(1.0, kFullTurn * swing.turns);
    std::complex<double> phasor = step;
    double sum = 0;
    for (int k = 1; k <= count && swing.frequency > 0 && k * swing.frequency < nyquist; ++k, phasor *= step) {
        sum += phasor.imag() / k * smoothStep((1 - k * swing.frequency / nyquist) / kFadingShare);
    }
    return sum;
}

/// 1 within `length`, but for a rise and a fall of `fade` inside its ends.
double gateAt(Seconds time, Seconds length, Seconds fade) {
    const Seconds inside = std::min(time, length - time);
    return time >= length ? 0 : inside >= fade ? 1 : smoothStep(inside / fade);
}

Parameter loudnessParameter(Text help, Decibels usual) {
    return {"level", Text::tr("Level"), help, Parameter::Type::Number, Unit::Level, -120, 0, usual};
}

Parameter harmonicsParameter() {
    return {"harmonics",
            Text::tr("Harmonics"),
            Text::tr("1 is a pure tone. Harmonic k is k times weaker than the first."),
            Parameter::Type::Integer,
            Unit::None,
            1,
            100,
            1.0};
}

Parameters generateParameters() {
    using Type = Parameter::Type;
    constexpr Hertz kHighest = limits::kMaxRate / 2.0;
    const Parameters own = {
        {.key = "signal",
         .title = Text::tr("Signal"),
         .help = Text::tr("What to add. A click is a single sample, and the noise is white."),
         .type = Type::Choice,
         .fallback = std::string("tone"),
         .choices = {{"tone", Text::tr("Tone")},
                     {"clicks", Text::tr("Clicks")},
                     {"chirp", Text::tr("Chirp")},
                     {"noise", Text::tr("Noise")}}},
        loudnessParameter(Text::tr("The peak of a tone or click. Noise has the power of a tone of this level."), -20),
        {"hz", Text::tr("Frequency"), Text::tr("That of a tone, or where a chirp starts."), Type::Number,
         Unit::Frequency, 1, kHighest, 440.0},
        {"end_hz", Text::tr("End"), Text::tr("Where a chirp ends."), Type::Number, Unit::Frequency, 1, kHighest,
         3520.0},
        {.key = "glide",
         .title = Text::tr("Glide"),
         .help = Text::tr("A chirp covers equal hertz, or equal octaves, in equal times."),
         .type = Type::Choice,
         .fallback = std::string("linear"),
         .choices = {{"linear", Text::tr("Linear")}, {"log", Text::tr("Logarithmic")}}},
        harmonicsParameter(),
        {"vibrato", Text::tr("Vibrato"), Text::tr("How far a tone wavers upwards; it goes as many hertz down."),
         Type::Number, Unit::Semitones, 0, 12, 0.0},
        {"vibrato_hz", Text::tr("Its rate"), Text::tr("How often a second the tone wavers."), Type::Number,
         Unit::Frequency, 0.1, 200, 5.0},
        {"every", Text::tr("Every"), Text::tr("The time from one click or burst to the next. At 0 there is only one."),
         Type::Number, Unit::Time, 0, 60, 0.0},
        {"burst", Text::tr("Burst"),
         Text::tr("How long a tone, chirp or noise lasts. At 0, until the next or the end."), Type::Number, Unit::Time,
         0, 60, 0.0},
        {"fade", Text::tr("Fade"), Text::tr("How long it takes to begin and to end."), Type::Number, Unit::Time, 0, 10,
         0.01},
        {"seed", Text::tr("Seed"), Text::tr("The same number gives the same noise."), Type::Integer, Unit::None, 0, 1e9,
         1.0}};
    return own + timeParameters();
}

/// A tone or a chirp, as a function of the time since it began.
std::function<Swing(Seconds)> courseOf(const Arguments& arguments, Seconds length, Hertz nyquist) {
    const bool chirp = arguments.word("signal") == "chirp";
    const Hertz start = arguments.number("hz");
    const Hertz end = chirp ? arguments.number("end_hz") : start;
    if (chirp ? std::max(start, end) > nyquist : start >= nyquist) {
        throw Error(Text::tr("The recording holds only frequencies below %1 Hz, not %2 Hz.")
                        .with(nyquist, std::max(start, end)));
    }
    if (!chirp) {
        return [start, depth = start * (std::exp2(arguments.number("vibrato") / 12) - 1),
                pace = kFullTurn * arguments.number("vibrato_hz")](Seconds t) {
            return Swing{start * t + depth * (1 - std::cos(pace * t)) / pace, start + depth * std::sin(pace * t)};
        };
    }
    if (arguments.word("glide") == "log" && end != start) {
        return [start, growth = std::log(end / start) / length](Seconds t) {
            return Swing{start * std::expm1(growth * t) / growth, start * std::exp(growth * t)};
        };
    }
    return [start, slope = (end - start) / length](Seconds t) {
        return Swing{(start + slope * t / 2) * t, start + slope * t};
    };
}

Outcome generateSignal(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const double rate = audio.rate();
    const FrameRange range = audio.framesIn(boxOf(arguments, audio).time);
    const Seconds whole = static_cast<double>(range.size()) / rate;
    const Seconds period = arguments.number("every") > 0 ? std::max(arguments.number("every"), 1 / rate) : 2 * whole;
    const Seconds burst = std::min({arguments.number("burst") > 0 ? arguments.number("burst") : whole, period, whole});
    const bool clicks = arguments.word("signal") == "clicks";
    const bool noise = arguments.word("signal") == "noise";
    const auto course = clicks || noise ? nullptr : courseOf(arguments, burst, audio.nyquist());
    const double amplitude = amplitudeOf(arguments.number("level"));
    const Seconds fade = arguments.number("fade");
    const int harmonics = arguments.integer("harmonics");
    const auto seed = static_cast<uint64_t>(arguments.number("seed"));
    const auto sampleAt = [&](int channel, Frames frame) {
        // Each click or burst begins on the sample nearest to its time.
        const auto since = static_cast<double>(frame - range.begin);
        const double began = std::ceil(std::floor((since + 0.5) / (period * rate)) * period * rate - 0.5);
        if (clicks) {
            return since == began ? 1.0 : 0.0;
        }
        const Seconds time = (since - began) / rate;
        const double gate = gateAt(time, std::min(burst, whole - began / rate), fade);
        return gate * (noise ? noiseAt(mix(seed, channel), frame) * std::sqrt(0.5 / kUniformPower)
                             : harmonicsAt(course(time), harmonics, audio.nyquist()));
    };
    const auto add = [&](int channel, FrameRange piece, std::span<double> samples) {
        for (Frames frame = piece.begin; frame < piece.end; ++frame) {
            samples[frame - piece.begin] += amplitude * sampleAt(channel, frame);
        }
    };
    return {rewrite(audio, channelsOf(arguments, audio), range, kSynthesisPiece, add, context.store, context.progress)};
}

std::string describeSignal(const Arguments& arguments) {
    const std::string& signal = arguments.word("signal");
    return signal == "tone"    ? Text::tr("Add a tone of %1 Hz").with(numberText(arguments.number("hz")))
           : signal == "chirp" ? Text::tr("Add a chirp").str()
           : signal == "noise" ? Text::tr("Add noise").str()
                               : Text::tr("Add clicks").str();
}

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
    return own + parametersNamed(brushKind().parameters,
                                 {"path", "radius_s", "radius_hz", "hardness", "scale", "channels", "band"});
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

EditKind generateKind() {
    return {"generate",           Text::tr("Generate"), Text::tr("Adds a tone, clicks, a chirp or noise."),
            generateParameters(), generateSignal,       describeSignal};
}

EditKind drawKind() {
    return {"draw",           Text::tr("Draw"), Text::tr("Adds a tone that follows a path, or noise along it."),
            drawParameters(), drawSound,        describeDrawing};
}

Parameters silenceParameters() {
    return {{"length", Text::tr("Length"), Text::tr("How long the new sound is."), Parameter::Type::Number, Unit::Time,
             0.01, 600, 4.0},
            {"rate", Text::tr("Rate"), Text::tr("The new sound’s sample rate."), Parameter::Type::Integer,
             Unit::Frequency, limits::kMinRate, limits::kMaxRate, 48000.0}};
}

Snapshot silenceOf(const Arguments& arguments) {
    return Snapshot(
        {arguments.integer("rate"), 1, std::llround(arguments.number("length") * arguments.number("rate"))});
}

} // namespace ab
