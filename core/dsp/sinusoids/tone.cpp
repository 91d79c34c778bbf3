#include "core/dsp/sinusoids/tone.h"

#include "core/dsp/pieces.h"
#include "core/dsp/sinusoids/skirt.h"
#include "core/dsp/smoother.h"

#include <numeric>
#include <set>

namespace ab {
namespace {

/// Steps a second. The fit sees half of this on either side of the track. Low tones take
/// fewer, to keep their neighbours in the harmonic series out.
constexpr Range<Hertz> kStepRates{20, 1000};
/// The steps on either side that the filter before decimation reads.
constexpr int kFilterReach = 4;
constexpr int kMostOvertones = 40;
/// The search for overtones ends after this many in a row are missing. Three lets a series of odd ones lose a member.
constexpr int kMostMissing = 3;
/// A gap is quiet below this share of the greatest power within so many steps of it.
constexpr float kAbsentPower = 0.25F;
constexpr int64_t kLevelSteps = 120;
/// The deviation, in steps, of the fade that a tone is allowed beyond where its seam is heard.
constexpr double kFadeSpan = 10;
/// Rounds of refinement. Edges grow sharper with each.
constexpr int kToneRounds = 7;
/// The deviation, in steps, of the first estimate. Less locks on to faster trills, more on to fainter tones.
constexpr double kLockSpan = 7;
constexpr double kRoughLockSpan = 1;

/// A track is unsteady if its level changes by this much at one step in so many.
constexpr Decibels kJolt = 2;
constexpr size_t kStepsPerJolt = 4;

/// A rough tone gets more steps a second and a looser fit, and the skirts of its first multiples go with it.
constexpr Hertz kRoughStepRate = 2000;
constexpr double kRoughFadeSpan = 50;
constexpr int kRoughRounds = 3;
constexpr int kRoughMultiples = 4;

constexpr ToneHabits kWhistleHabits{.phaseSpans = {1.5, 48},
                                    .levelSpans = {1.5, 200},
                                    .shapeSpans = {2, 1000},
                                    .shapeBlock = 8,
                                    .noiseSpan = 12,
                                    .nearSpan = 2.5,
                                    .farSpan = 1.5,
                                    .ownSpan = 5};
constexpr ToneHabits kRoughHabits{.phaseSpans = {0.7, 48},
                                  .levelSpans = {0.7, 200},
                                  .shapeSpans = {2, 1000},
                                  .shapeBlock = 8,
                                  .noiseSpan = 12,
                                  .nearSpan = 1.5,
                                  .ownSpan = 1.2,
                                  .mostOverFloor = 10};

/// Catmull-Rom interpolation of `values` at `step + fraction`, which continues straight on beyond the ends.
template <typename Value, typename Real>
Value curveAt(const std::vector<Value>& values, int64_t step, Real fraction) {
    const int64_t last = std::ssize(values) - 1;
    if (step < 1 || step + 2 > last) {
        const int64_t from = std::clamp<int64_t>(step, 0, last - 1);
        return values[from] + (static_cast<Real>(step - from) + fraction) * (values[from + 1] - values[from]);
    }
    const Value rise = values[step + 1] - values[step];
    const Value entry = (values[step + 1] - values[step - 1]) * Real{0.5} - rise;
    const Value exit = (values[step + 2] - values[step]) * Real{0.5} - rise;
    return values[step] + fraction * (rise + (1 - fraction) * ((1 - fraction) * entry - fraction * exit));
}

/// A Hann-windowed sinc that passes half the step rate, scaled so that a sinusoid comes out at its amplitude.
std::vector<float> decimationFilter(int hop) {
    std::vector<float> taps(2 * kFilterReach * hop);
    for (int i = 0; i < std::ssize(taps); ++i) {
        const double x = std::numbers::pi * (i - kFilterReach * hop) / hop;
        taps[i] = static_cast<float>((x == 0 ? 1 : std::sin(x) / x) * (1 + std::cos(x / kFilterReach)));
    }
    const float sum = std::reduce(taps.begin(), taps.end());
    std::ranges::transform(taps, taps.begin(), [&](float tap) { return 2 * tap / sum; });
    return taps;
}

bool isUnsteady(const Partial& partial) {
    const std::vector<TrackPoint>& track = partial.track;
    size_t jolts = 0;
    for (size_t i = 1; i < track.size(); ++i) {
        jolts +=
            track[i].bridged != track[i - 1].bridged || std::abs(track[i].level - track[i - 1].level) > kJolt ? 1 : 0;
    }
    return kStepsPerJolt * jolts > track.size();
}

double nearPower(const Baseband& line) {
    const Envelope near = blurred(line.samples, kLockSpan);
    return std::transform_reduce(near.begin(), near.end(), 0.0, std::plus(), powerOf);
}

} // namespace

Tone::Tone(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, const Partial& partial,
           bool overtones, const Progress& progress)
    : start_(range.begin) {
    Baseband lead = followTrack(audio, channels, range, partial, kStepRates.end);
    rough_ = isRough(lead.samples, isUnsteady(partial));
    if (rough_) {
        lead = followTrack(audio, channels, range, partial, kRoughStepRate);
    }
    progress.throwIfCancelled();
    carrier_.silent = silentSteps(lead, partial, audio.rate());
    const ToneHabits& habits = rough_ ? kRoughHabits : kWhistleHabits;
    fitCarrier(std::move(lead), habits);

    const auto linesOf = [&](int channel) {
        std::vector<Line> lines;
        for (int multiple = 1, missing = 0; multiple <= (overtones ? 1 + kMostOvertones : 1) && missing < kMostMissing;
             ++multiple) {
            progress.throwIfCancelled();
            Baseband line = basebandOf(audio, channel, multiple);
            Envelope envelope = fitLine(carrier_, line, habits);
            if (rough_ && multiple <= kRoughMultiples) {
                std::transform(envelope.begin(), envelope.end(), line.samples.begin(), line.samples.begin(),
                               [](auto fitted, auto heard) { return heard - fitted; });
                const Envelope skirt = skirtOf(line.samples, carrier_);
                envelope.resize(std::max(envelope.size(), skirt.size()));
                std::ranges::transform(skirt, envelope, envelope.begin(), std::plus());
            }
            missing = envelope.empty() ? missing + 1 : 0;
            if (!envelope.empty()) {
                lines.push_back({channel, multiple, std::move(envelope)});
            }
        }
        return lines;
    };
    Progress unwatched;
    for (std::vector<Line>& lines : mapPieces(channels, unwatched, linesOf)) {
        std::ranges::move(lines, std::back_inserter(lines_));
    }
}

/// Lays the carrier along the track, and returns the sound there in the channel where the tone is strongest.
Baseband Tone::followTrack(const Snapshot& audio, const std::vector<int>& channels, FrameRange range,
                           const Partial& partial, Hertz mostSteps) {
    hop_ = static_cast<int>(audio.rate() / std::clamp(partial.frequency, kStepRates.begin, mostSteps));
    const int64_t steps = std::max<int64_t>(4, ceilDiv(range.size(), hop_) + 1);
    carrier_ = {std::vector<double>(steps), std::vector<double>(steps, 1), {0, steps}};
    for (int64_t step = 1; step < steps; ++step) {
        const Seconds between = (static_cast<double>(start_ + step * hop_) - hop_ / 2.0) / audio.rate();
        carrier_.phase[step] =
            carrier_.phase[step - 1] + kFullTurn * pointAt(partial.track, between).frequency * hop_ / audio.rate();
    }
    Baseband lead;
    for (const int channel : channels) {
        if (Baseband line = basebandOf(audio, channel, 1); lead.samples.empty() || nearPower(line) > nearPower(lead)) {
            lead = std::move(line);
        }
    }
    return lead;
}

/// In a gap of its seam a tone is either hidden by something louder or absent. Only then is it quiet there.
std::vector<int64_t> Tone::silentSteps(const Baseband& lead, const Partial& partial, int rate) const {
    const Envelope near = blurred(lead.samples, rough_ ? kRoughLockSpan : kLockSpan / 2);
    const int64_t steps = std::ssize(near);
    std::vector<float> heard(steps);
    std::vector<float> quiet(steps);
    for (int64_t step = 0; step < steps; ++step) {
        const Seconds time = static_cast<Seconds>(start_ + step * hop_) / rate;
        quiet[step] = partial.time().contains(time) ? 0 : 1;
        heard[step] = quiet[step] == 0 && !pointAt(partial.track, time).bridged ? 1 : 0;
    }
    const auto loudestIn = [&](Range<int64_t> part) {
        part = part.within({0, steps});
        return std::transform_reduce(near.begin() + part.begin, near.begin() + part.end, 0.0F, std::ranges::max,
                                     powerOf);
    };
    for (int64_t first = 0, last = 0; first < steps; first = last + 1) {
        last = std::find(heard.begin() + first, heard.end(), 1.0F) - heard.begin();
        const float around =
            last > first ? std::max(loudestIn({first - kLevelSteps, first}), loudestIn({last, last + kLevelSteps})) : 0;
        for (int64_t step = first; step < last; ++step) {
            quiet[step] = powerOf(near[step]) < kAbsentPower * around ? 1 : quiet[step];
        }
    }
    heard = blurred(std::move(heard), rough_ ? kRoughFadeSpan : kFadeSpan);
    quiet = blurred(std::move(quiet), kFadeSpan);
    std::vector<int64_t> silent;
    for (int64_t step = 0; step < steps; ++step) {
        if (heard[step] < 0.02F && quiet[step] > 0.5F) {
            silent.push_back(step);
        }
    }
    return silent;
}

void Tone::fitCarrier(Baseband lead, const ToneHabits& habits) {
    Envelope guide = blurred(lead.samples, rough_ ? kRoughLockSpan : kLockSpan);
    for (const int64_t step : carrier_.silent) {
        guide[step] = 0;
    }
    std::ranges::transform(guide, carrier_.level.begin(), [](std::complex<float> value) { return std::abs(value); });
    lockOn(carrier_, lead, guide);
    refineCarrier(carrier_, {&lead, 1}, habits, rough_ ? kRoughRounds : kToneRounds);
}

/// Whether that multiple of the frequency lies below the Nyquist frequency.
bool Tone::audibleAt(int64_t step, double multiple) const {
    step = std::clamp<int64_t>(step, 0, std::ssize(carrier_.phase) - 2);
    return multiple * (carrier_.phase[step + 1] - carrier_.phase[step]) < std::numbers::pi * hop_;
}

Baseband Tone::basebandOf(const Snapshot& audio, int channel, int multiple) const {
    const int64_t steps = std::ssize(carrier_.phase);
    const std::vector<float> taps = decimationFilter(hop_);
    Baseband line{static_cast<double>(multiple), Envelope(steps)};
    const Frames first = start_ - kFilterReach * hop_;
    std::vector<float> samples((steps + 2 * kFilterReach) * hop_);
    audio.read(channel, first, std::span(samples));
    Envelope shifted(hop_);
    for (int64_t part = 0; part < steps + 2 * kFilterReach; ++part) {
        if (!audibleAt(part - kFilterReach, multiple)) {
            continue;
        }
        for (int i = 0; i < hop_; ++i) {
            const double phase = curveAt(carrier_.phase, part - kFilterReach, static_cast<double>(i) / hop_);
            shifted[i] = samples[part * hop_ + i] * phasor(-multiple * phase);
        }
        for (int64_t step = std::max<int64_t>(0, part - 2 * kFilterReach + 1); step <= std::min(part, steps - 1);
             ++step) {
            line.samples[step] += std::transform_reduce(shifted.begin(), shifted.end(), &taps[(part - step) * hop_],
                                                        std::complex<float>());
        }
    }
    return line;
}

std::vector<int> Tone::multiples() const {
    std::set<int> found{1};
    std::ranges::transform(lines_, std::inserter(found, found.end()), &Line::multiple);
    return {found.begin(), found.end()};
}

void Tone::addTo(int channel, Frames start, std::span<double> samples, double gain, double ratio) const {
    for (int64_t i = 0; i < std::ssize(samples); ++i) {
        const int64_t step = floorDiv(start + i - start_, hop_);
        const double fraction = static_cast<double>(start + i - start_ - step * hop_) / hop_;
        const double phase = curveAt(carrier_.phase, step, fraction);
        for (const Line& line : lines_) {
            if (line.channel == channel && audibleAt(step, line.multiple * ratio)) {
                const std::complex<float> amplitude = curveAt(line.envelope, step, static_cast<float>(fraction));
                samples[i] += gain * (amplitude * phasor(line.multiple * ratio * phase)).real();
            }
        }
    }
}

} // namespace ab
