#include "core/features/synthesis/synthesis.h"

#include "core/audio/rewrite.h"
#include "core/base/hash.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/features/synthesis/oscillator.h"

namespace ab {
namespace {

/// 1 within `length`, but for a rise and a fall of `fade` inside its ends.
double gateAt(Seconds time, Seconds length, Seconds fade) {
    const Seconds inside = std::min(time, length - time);
    return time >= length ? 0 : inside >= fade ? 1 : smoothStep(inside / fade);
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

} // namespace

EditKind generateKind() {
    return {"generate",           Text::tr("Generate"), Text::tr("Adds a tone, clicks, a chirp or noise."),
            generateParameters(), generateSignal,       describeSignal};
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
