#include "core/features/tones/resynthesis.h"

#include "core/audio/snapshot_builder.h"
#include "core/base/numbers.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// The points of a track at which its balance is measured.
constexpr size_t kBalanceProbes = 32;
/// An oscillator reads its track this often, in frames, and moves in a straight line between.
constexpr Frames kControlFrames = 32;

/// The gain of each channel against the level of the track, which is their mean power.
std::vector<float> balanceOf(const Snapshot& audio, const SeamScope& scope, const Partial& partial) {
    const GaborFrame frame(audio.rate(), scope.resolution);
    std::vector<float> gains(audio.channels());
    float total = 1e-30F;
    for (const int channel : scope.channels) {
        GaborAnalyser<float> analyser(frame, audio, channel);
        for (size_t i = 0; i < partial.track.size(); i += 1 + partial.track.size() / kBalanceProbes) {
            const TrackPoint& point = partial.track[i];
            const auto bin =
                std::clamp<int64_t>(std::lround(point.frequency / frame.cell().height), 0, frame.bins() - 1);
            gains[channel] +=
                point.bridged ? 0 : powerOf(analyser.around(std::llround(point.time * audio.rate()))[bin]);
        }
        total += gains[channel] / static_cast<float>(scope.channels.size());
    }
    std::ranges::transform(gains, gains.begin(), [&](float power) { return std::sqrt(power / total); });
    return gains;
}

struct Oscillator {
    const Partial& partial;
    std::vector<float> gains;
    Seconds fade; ///< before the first point and after the last
    double phase = 0;

    /// Adds the frames that stand for `source` of the track, with each hertz turning the phase by `turnPerHertz`.
    void play(TimeRange source, double turnPerHertz, std::span<float> interleaved) {
        const TimeRange sounding = partial.time().widened(fade);
        if (sounding.within(source).empty()) {
            return;
        }
        const auto amplitudeAt = [&](Seconds time) {
            return amplitudeOf(pointAt(partial.track, time).level) *
                   smoothStep(std::min(time - sounding.begin, sounding.end - time) / fade);
        };
        const double turn = turnPerHertz * pointAt(partial.track, (source.begin + source.end) / 2).frequency;
        const double audible = smoothStep((1 - turn / std::numbers::pi) / 0.02);
        const size_t frames = interleaved.size() / gains.size();
        double amplitude = audible * amplitudeAt(source.begin);
        const double rise = (audible * amplitudeAt(source.end) - amplitude) / static_cast<double>(frames);
        for (size_t i = 0; i < frames; ++i, amplitude += rise, phase += turn) {
            const float sample = static_cast<float>(amplitude) * phasor(phase).imag();
            for (size_t channel = 0; channel < gains.size(); ++channel) {
                interleaved[i * gains.size() + channel] += gains[channel] * sample;
            }
        }
    }
};

} // namespace

Snapshot soundOfPartials(const Snapshot& audio, const SeamScope& scope, const std::vector<Partial>& partials,
                         Resizing resizing, BlockStore& store, Progress& progress) {
    const FrameRange source = audio.framesIn(scope.time);
    AudioShape shape = audio.shape();
    shape.frames = std::max<Frames>(1, std::llround(static_cast<double>(source.size()) * resizing.stretch));
    checkLimits(shape);
    std::vector<Oscillator> oscillators;
    for (const Partial& partial : partials) {
        progress.throwIfCancelled();
        oscillators.push_back(
            {partial, balanceOf(audio, scope, partial), GaborFrame(audio.rate(), scope.resolution).cell().duration});
    }
    const double turnPerHertz = kFullTurn * std::exp2(resizing.semitones / 12) / shape.rate;
    const auto sourceTime = [&](Frames frame) {
        return (static_cast<double>(source.begin) + static_cast<double>(frame) / resizing.stretch) / shape.rate;
    };
    SnapshotBuilder<float> builder(shape.rate, shape.channels, store);
    std::vector<float> mix;
    for (Frames first = 0; first < shape.frames; first += kControlFrames) {
        const Frames count = std::min(kControlFrames, shape.frames - first);
        mix.assign(count * shape.channels, 0);
        for (Oscillator& oscillator : oscillators) {
            oscillator.play({sourceTime(first), sourceTime(first + count)}, turnPerHertz, mix);
        }
        builder.append(mix);
        progress.report(static_cast<double>(first) / static_cast<double>(shape.frames));
    }
    return Snapshot(shape).with(builder.finish().changesSince({})); // with the precision of the source
}

} // namespace ab
