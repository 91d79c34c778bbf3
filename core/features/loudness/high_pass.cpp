#include "core/features/loudness/high_pass.h"

#include "core/audio/edge_ramp.h"
#include "core/audio/rewrite.h"
#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/level/statistics.h"

namespace ab {
namespace {

/// After so many periods of the corner, the filter's ringing is 160 dB down.
constexpr double kRingingPeriods = 8;

/// A second-order high-pass section by the bilinear transform, in the transposed direct form.
class HighPassSection {
public:
    /// It starts at rest, as if its input had always been `first`.
    HighPassSection(double cornerPerRate, double damping, double first) {
        const double k = std::tan(std::numbers::pi * cornerPerRate);
        gain_ = 1 / (1 + damping * k + k * k);
        feedback_ = {2 * (k * k - 1) * gain_, (1 - damping * k + k * k) * gain_};
        state_ = {-gain_ * first, gain_ * first};
    }

    double operator()(double input) {
        const double scaled = gain_ * input;
        const double output = scaled + state_[0];
        state_ = {state_[1] - 2 * scaled - feedback_[0] * output, scaled - feedback_[1] * output};
        return output;
    }

private:
    double gain_;
    std::array<double, 2> feedback_{};
    std::array<double, 2> state_{};
};

/// Butterworth's of the fourth order, forwards and backwards: 48 dB an octave, with no shift of phase.
void highPassBothWays(std::vector<double>& samples, double cornerPerRate) {
    constexpr double kInaudible = 1e-20; // a decay into silence would go on among the slow, denormal numbers
    for (int pass = 0; pass < 2; ++pass) {
        HighPassSection first(cornerPerRate, 2 * std::cos(std::numbers::pi / 8), samples.front());
        HighPassSection second(cornerPerRate, 2 * std::sin(std::numbers::pi / 8), 0);
        double bias = kInaudible;
        for (double& sample : samples) {
            sample = second(first(sample + (bias = -bias)));
        }
        std::ranges::reverse(samples);
    }
}

/// Beyond an end of the recording the sound is turned about its last sample, so that an offset makes no step there.
std::vector<double> continuedSamples(const Snapshot& audio, int channel, FrameRange range) {
    std::vector<double> samples(range.size());
    audio.read(channel, range.begin, std::span(samples));
    const FrameRange held = range.within(audio.whole());
    const auto at = [&](Frames frame) { return samples[std::clamp(frame, held.begin, held.end - 1) - range.begin]; };
    for (const auto& [beyond, edge] : {std::pair(FrameRange{range.begin, held.begin}, held.begin),
                                       std::pair(FrameRange{held.end, range.end}, held.end - 1)}) {
        for (Frames frame = beyond.begin; frame < beyond.end; ++frame) {
            samples[frame - range.begin] = 2 * at(edge) - at(2 * edge - frame);
        }
    }
    return samples;
}

Frames ringingOf(const Arguments& arguments, const Snapshot& audio) {
    return static_cast<Frames>(kRingingPeriods / (arguments.number("hz") / audio.rate()));
}

Frames filteredPieceFor(Frames ringing) {
    return std::max(4 * ringing, 16 * kBlockFrames);
}

Outcome highPass(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const double cornerPerRate = arguments.number("hz") / audio.rate();
    const Frames margin = ringingOf(arguments, audio);
    const EdgeRamp ramp(audio.framesIn(boxOf(arguments, audio).time), audio.rate());
    const auto filter = [&](int channel, FrameRange piece, std::span<double> samples) {
        constexpr double kSilent = 1e-12;
        std::vector<double> filtered = continuedSamples(audio, channel, piece.widened(margin));
        highPassBothWays(filtered, cornerPerRate);
        for (Frames i = 0; i < piece.size(); ++i) {
            const double passed = std::abs(filtered[margin + i]) < kSilent ? 0 : filtered[margin + i];
            samples[i] += ramp.at(piece.begin + i) * (passed - samples[i]);
        }
    };
    return {rewrite(audio, channelsOf(arguments, audio), ramp.reach(), filteredPieceFor(margin), filter, context.store,
                    context.progress)};
}

Outcome removeOffset(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const FrameRange range = audio.framesIn(boxOf(arguments, audio).time);
    const std::vector<int> channels = channelsOf(arguments, audio);
    Progress measuring(context.progress, 0, 0.3);
    const std::vector<Moments> moments = momentsOf(audio, range, measuring);
    const EdgeRamp ramp(range, audio.rate());
    const auto subtract = [&](int channel, FrameRange piece, std::span<double> samples) {
        for (Frames i = 0; i < piece.size(); ++i) {
            samples[i] -= ramp.at(piece.begin + i) * moments[channel].mean;
        }
    };
    Progress changing(context.progress, 0.3, 1);
    Outcome outcome{rewrite(audio, channels, ramp.reach(), 16 * kBlockFrames, subtract, context.store, changing)};
    LevelStatistics removed;
    std::ranges::transform(channels, std::back_inserter(removed.offsets),
                           [&](int channel) { return moments[channel].mean; });
    outcome.summary = Text::tr("Removed an offset of up to %1% of full scale.")
                          .with(roundedTo(3, 100 * std::abs(removed.largestOffset())));
    outcome.report = [offsets = removed.offsets](Json& json) { json["offsets"] = offsets; };
    return outcome;
}

} // namespace

EditKind highPassKind() {
    const Parameter corner{.key = "hz",
                           .title = Text::tr("Below"),
                           .help =
                               Text::tr("The frequency that is turned down by 6 dB. Half of it goes down by 48 dB."),
                           .unit = Unit::Frequency,
                           .minimum = 5,
                           .maximum = 400,
                           .fallback = 60.0};
    return {"highpass",
            Text::tr("Remove rumble"),
            Text::tr("Takes off rumble and any DC offset with a high-pass filter."),
            Parameters{corner} + timeParameters(),
            highPass,
            [](const Arguments& arguments) {
                return Text::tr("Remove rumble below %1 Hz").with(numberText(arguments.number("hz")));
            },
            {},
            [](const Arguments& arguments, const Snapshot& audio, const Snapshot&) {
                const Frames ringing = ringingOf(arguments, audio);
                return spreadOfPieces(audio, filteredPieceFor(ringing)) + static_cast<Seconds>(ringing) / audio.rate();
            }};
}

EditKind removeOffsetKind() {
    return {"removedc", Text::tr("Remove DC offset"), Text::tr("Centres each channel’s waveform on zero."),
            timeParameters(), removeOffset};
}

} // namespace ab
