#include "core/features/laboratory/round_trip.h"

#include "core/audio/rewrite.h"
#include "core/base/json.h"
#include "core/edit/region_arguments.h"

#include <mutex>

namespace ab {
namespace {

Parameters roundTripParameters() {
    using Type = Parameter::Type;
    const TrialSettings usual;
    Parameter band = bandParameter();
    band.minimum = 8; // the longest dual is then a few million samples at any rate
    const Parameters own = {
        {.key = "window",
         .title = Text::tr("Window"),
         .help = Text::tr("The analysis window. All three spread equally far in time."),
         .type = Type::Choice,
         .fallback = std::string("gaussian"),
         .choices = {{"gaussian", Text::tr("Gaussian")},
                     {"hann", Text::tr("Hann")},
                     {"rectangular", Text::tr("Rectangular")}}},
        {"oversampling", Text::tr("Oversampling"),
         Text::tr("Coefficients for each sample, in steps of 0.5. At 1 the lattice is critically sampled."),
         Type::Number, Unit::None, 0.5, 8, usual.oversampling},
        {"truncation", Text::tr("Truncation"), Text::tr("The window is cut off where it has fallen this far."),
         Type::Number, Unit::Level, 3, 160, usual.truncation},
        {"width", Text::tr("Width"),
         Text::tr("The window’s length against the one that matches the lattice. The paper’s equation 13 gives 0.71."),
         Type::Number, Unit::None, 0.25, 3, usual.width},
        {.key = "synthesis",
         .title = Text::tr("Synthesis"),
         .help = Text::tr("Rebuild the sound with the window’s canonical dual, or with the window itself."),
         .type = Type::Choice,
         .fallback = std::string("dual"),
         .choices = {{"dual", Text::tr("Its dual")}, {"window", Text::tr("The window")}}},
        {"dual_length", Text::tr("Dual length"),
         Text::tr("The dual is cut to this many FFT sizes. Audio Brush’s own is 3 long."), Type::Integer, Unit::None, 1,
         TrialSettings::kEndlessDual, usual.dualLength},
        {"magnify", Text::tr("Magnify"), Text::tr("Turns the error up, so that a small one can be heard."),
         Type::Number, Unit::Level, 0, 120, 0.0},
        band};
    return own + timeParameters();
}

Outcome runRoundTrip(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const TrialSettings settings = trialSettingsOf(arguments);
    const FrameRange range = audio.framesIn(boxOf(arguments, audio).time);
    const TrialFrame frame(audio.rate(), settings);
    if (frame.synthesis().empty()) {
        throw Error(whyNotInvertible(settings));
    }
    const double magnified = amplitudeOf(arguments.number("magnify"));
    std::mutex guard;
    std::map<std::pair<int, Frames>, std::pair<double, double>> energies; // summed in order, so that runs agree
    const auto change = [&](int channel, FrameRange piece, std::span<double> samples) {
        std::vector<double> rebuilt(samples.size());
        frame.roundTrip([&](Frames start, std::span<double> part) { audio.read(channel, start, part); }, piece.begin,
                        rebuilt);
        double sound = 0;
        double error = 0;
        for (size_t i = 0; i < samples.size(); ++i) {
            const double difference = rebuilt[i] - samples[i];
            sound += samples[i] * samples[i];
            error += difference * difference;
            samples[i] += magnified * difference;
        }
        const std::scoped_lock lock(guard);
        energies[{channel, piece.begin}] = {sound, error};
    };
    Outcome outcome{
        rewrite(audio, channelsOf(arguments, audio), range, 8 * kBlockFrames, change, context.store, context.progress)};

    double sound = 0;
    double error = 0;
    for (const auto& [piece, energy] : energies) {
        sound += energy.first;
        error += energy.second;
    }
    const Decibels ratio = std::round(5 * decibelsOf(sound / error)) / 10;
    outcome.summary = error > 0 ? Text::tr("The error lies %1 dB below the sound.").with(ratio)
                                : Text::tr("There is no error.").str();
    if (!frame.invertible()) {
        outcome.summary += ' ' + whyNotInvertible(settings);
    }
    const Spread spread = spreadOf(frame.window(), audio.rate());
    outcome.report = [fields = Json{{"snr_db", ratio},
                                    {"invertible", frame.invertible()},
                                    {"bound_ratio", frame.invertible() ? Json(frame.boundRatio()) : Json()},
                                    {"hop", frame.hop()},
                                    {"fft_size", frame.size()},
                                    {"leakage_db", frame.leakage(kLeakageBins)},
                                    {"spread_s", spread.time},
                                    {"spread_hz", spread.frequency}}](Json& report) { report.update(fields); };
    return outcome;
}

} // namespace

EditKind roundTripKind() {
    return {"roundtrip", Text::tr("Round trip"),
            Text::tr("Analyses and rebuilds the sound with any window and lattice, and measures the error."),
            roundTripParameters(), runRoundTrip};
}

TrialSettings trialSettingsOf(const Arguments& arguments) {
    using Window = TrialSettings::Window;
    const double oversampling = arguments.number("oversampling");
    if (std::fmod(oversampling, 0.5) != 0) {
        throw UsageError(Text::tr("“oversampling” must be a multiple of 0.5, not %1.").with(oversampling));
    }
    const std::string& window = arguments.word("window");
    return {arguments.number("band"),
            oversampling,
            window == "hann"          ? Window::Hann
            : window == "rectangular" ? Window::Rectangular
                                      : Window::Gaussian,
            arguments.number("width"),
            arguments.number("truncation"),
            arguments.word("synthesis") == "dual",
            arguments.number("dual_length")};
}

std::string whyNotInvertible(const TrialSettings& settings) {
    const Text cause =
        settings.oversampling < 1 ? Text::tr("there are fewer coefficients than samples")
        : settings.oversampling == 1 && settings.window != TrialSettings::Window::Rectangular
            ? Text::tr("at critical sampling, no smooth window catches every sound (the Balian–Low theorem)")
            : Text::tr("some sounds fall between its atoms");
    return Text::tr("This lattice cannot be inverted, so the window has no dual: %1.").with(cause);
}

} // namespace ab
