#include "core/features/meld/stretch.h"

#include <numeric>

namespace ab {
namespace {

/// So many hops on either side of an attack play at their own pace, so that all windows agree on where it is.
constexpr double kHeldHops = 2.5;
/// At an attack, a lobe whose power grows so many times from one window to the next is a new sound.
constexpr float kNewSoundGrowth = 2;
/// The entering song's phases return to its own over so many hops: half a second, which detunes it by 1 Hz at most.
constexpr int kSettlingHops = 40;

/// For `time` of the transition, the song is read `lead` frames further on than the transition has come.
struct Hold {
    Range<double> time;
    double lead = 0;
};

/// Where each window is read from.
struct Reading {
    Frames centre = 0; ///< in the transition
    Frames source = 0; ///< in the song
    bool atAttack = false;
};

/// Follows `placeAt`, except that the pace stands still around the attacks and the edges and catches up in between.
std::vector<Reading> readingsOf(const MeldFrame& frame, Frames frames, const std::function<double(double)>& placeAt,
                                const std::vector<double>& attacks) {
    const auto leadAt = [&](double time) { return placeAt(time) - time; };
    const auto length = static_cast<double>(frames);
    const double reach = kHeldHops * frame.hop();
    std::vector<Hold> holds{{{-2 * reach, reach}, leadAt(0)}};
    for (const double attack : attacks) {
        const Range<double> time = Range<double>{attack, attack}.widened(reach);
        if (time.begin > holds.back().time.end + frame.hop() && time.end < length - reach - frame.hop()) {
            holds.push_back({time, leadAt(attack)});
        }
    }
    holds.push_back({{length - reach, length + 2 * reach}, leadAt(length)});

    std::vector<Reading> readings;
    auto hold = holds.begin();
    for (const Frames centre : frame.centresOver(frames)) {
        const auto time = static_cast<double>(centre);
        hold = std::find_if(hold, holds.end() - 1, [time](const Hold& next) { return time < next.time.end; });
        double lead = hold->lead;
        if (time < hold->time.begin) {
            const Hold& last = hold[-1];
            lead = leadAt(time) + std::lerp(last.lead - leadAt(last.time.end), lead - leadAt(hold->time.begin),
                                            (time - last.time.end) / (hold->time.begin - last.time.end));
        }
        readings.push_back({centre, centre + std::llround(lead), time >= hold->time.begin && hold != holds.end() - 1});
    }
    return readings;
}

/// A phase vocoder with identity phase locking (Laroche and Dolson). Each lobe of a window is turned as a whole, and
/// alike in all channels, to where it best continues the window before. At its own pace it changes nothing.
class Vocoder {
public:
    Vocoder(MeldFrame& frame, Planes source) : frame_(frame), source_(std::move(source)), turns_(frame.bins(), 1.0F) {}

    /// `kept` is the share of each lobe's turn that is not given up.
    const std::vector<Spectrum>& next(const Reading& reading, float kept) {
        frame_.analyse(source_, reading.source, spectra_);
        const std::vector<float> earlierPower = std::exchange(power_, powerOf(spectra_));
        const Frames follows = std::exchange(lastSource_, reading.source) + frame_.hop();
        if (earlierPower.empty()) {
            return spectra_;
        }
        Spectrum agreement(power_.begin(), power_.end());
        if (follows != reading.source) {
            frame_.analyse(source_, follows, continuation_);
            std::ranges::fill(agreement, 0.0F);
            for (size_t channel = 0; channel < spectra_.size(); ++channel) {
                for (size_t bin = 0; bin < agreement.size(); ++bin) {
                    agreement[bin] += continuation_[channel][bin] * std::conj(spectra_[channel][bin]);
                }
            }
        }
        for (const Lobe& lobe : lobesOf(power_)) {
            std::complex<double> sum;
            float growth = 0;
            for (int bin = lobe.bins.begin; bin < lobe.bins.end; ++bin) {
                sum += turns_[bin] * agreement[bin];
                growth += power_[bin] - kNewSoundGrowth * earlierPower[bin];
            }
            const bool fresh = (reading.atAttack && growth > 0) || !(std::norm(sum) > 0);
            const std::complex<double> turn = fresh      ? 1.0
                                              : kept < 1 ? std::polar(1.0, kept * std::arg(sum))
                                                         : sum / std::sqrt(std::norm(sum));
            std::fill(turns_.begin() + lobe.bins.begin, turns_.begin() + lobe.bins.end, std::complex<float>(turn));
        }
        for (Spectrum& spectrum : spectra_) {
            std::ranges::transform(spectrum, turns_, spectrum.begin(), std::multiplies());
        }
        return spectra_;
    }

private:
    MeldFrame& frame_;
    Planes source_;
    Spectrum turns_;
    std::vector<Spectrum> spectra_;
    std::vector<Spectrum> continuation_;
    std::vector<float> power_;
    Frames lastSource_ = 0;
};

/// From the window centred on `ownFrom` on, the result has the song's own phases.
Planes stretched(const Snapshot& song, Frames frames, const std::function<double(double)>& placeAt,
                 const std::vector<double>& attacks, std::optional<Frames> ownFrom, const Progress& progress) {
    MeldFrame frame(song.rate());
    const std::vector<Reading> readings = readingsOf(frame, frames, placeAt, attacks);
    const FrameRange read = FrameRange{readings.front().source, readings.back().source}.widened(frame.size());
    Vocoder vocoder(frame, planesOf(song, read));
    Planes planes(song.channels(), std::vector<float>(frames));
    for (Reading reading : readings) {
        progress.throwIfCancelled();
        const Frames left = ownFrom ? std::max<Frames>(0, (*ownFrom - reading.centre) / frame.hop()) : kSettlingHops;
        reading.source -= read.begin;
        const std::vector<Spectrum>& spectra =
            vocoder.next(reading, left < kSettlingHops ? static_cast<float>(left) / static_cast<float>(left + 1) : 1);
        for (size_t channel = 0; channel < planes.size(); ++channel) {
            frame.add(spectra[channel], reading.centre, planes[channel]);
        }
    }
    return planes;
}

} // namespace

Sides alignedSides(const Snapshot& leaving, const Snapshot& entering, const Overlap& overlap,
                   const Progress& progress) {
    const Frames frames = overlap.frames;
    // A drift of under a millisecond is not worth a stretch.
    if (std::abs(overlap.paceRatio - 1) * static_cast<double>(frames) < leaving.rate() / 1000.0) {
        return {leaving.rate(), planesOf(leaving, {overlap.leavingStart, overlap.leavingStart + frames}),
                planesOf(entering, {overlap.enteringEnd - frames, overlap.enteringEnd})};
    }
    const auto timesOf = [&](const std::vector<Frames>& attacks, auto frameOf) {
        std::vector<double> times(attacks.size());
        std::ranges::transform(attacks, times.begin(), std::bind_front(frameOf, &overlap));
        return times;
    };
    const MeldFrame frame(leaving.rate());
    const Frames settled = std::min<Frames>(
        frames - frame.size() / 2, overlap.change.end * static_cast<double>(frames) + kSettlingHops * frame.hop());
    return {leaving.rate(),
            stretched(leaving, frames, std::bind_front(&Overlap::leavingAt, &overlap),
                      timesOf(overlap.leavingAttacks, &Overlap::frameOfLeaving), std::nullopt, progress),
            stretched(entering, frames, std::bind_front(&Overlap::enteringAt, &overlap),
                      timesOf(overlap.enteringAttacks, &Overlap::frameOfEntering), settled, progress)};
}

} // namespace ab
