#include "core/display/views/zones.h"

#include <limits>
#include <numbers>
#include <utility>

namespace ab {
namespace {

constexpr Hertz kLowestEdge = 150;
/// The zones up to here hold a voice's first harmonics, and this band parts those of a deep one.
constexpr Hertz kVoiceEdge = 2400;
constexpr Hertz kVoiceBand = 37;
/// A blend reaches a quarter of an octave from its edge.
constexpr double kBlendRatio = 1.19;
/// From this frequency on, atoms are this many times higher than round ones, as clicks and consonants live there.
constexpr Hertz kClickFrequency = 6000;
constexpr double kClickLeaning = 2;
/// With wider pixels no atom can be seen, and two levels show as much as many.
constexpr Seconds kFarPixel = 0.1;
/// A zone's tones are drawn thin if its atom is more pixels high than this.
constexpr double kThickTone = 1.2;
constexpr int kMostThinning = 16;
/// At a low rate, the widest bands have no level.
constexpr int kShortestZoneHop = 4;
/// Its attacks are drawn with an atom of which so many fit in a pixel, but none so short that a voice falls into
/// pulses.
constexpr double kAttacksInPixel = 1.5;
/// The same above the voice, where no such limit is needed.
constexpr double kClicksInPixel = 0.75;

} // namespace

FrequencyRange Zones::Zone::reach() const {
    return {band.begin / kBlendRatio, band.end * kBlendRatio};
}

double Zones::Zone::weightAt(Hertz frequency) const {
    const auto past = [frequency](Hertz edge) {
        if (frequency >= edge * kBlendRatio || frequency * kBlendRatio <= edge) {
            return frequency >= edge ? 1.0 : 0.0;
        }
        return smoothStep(0.5 + std::log(frequency / edge) / (2 * std::log(kBlendRatio)));
    };
    return past(band.begin) - past(band.end);
}

Zones::Zones(const Raster& raster, int rate) : rate_(rate) {
    const auto hopOf = [this](Hertz band) {
        const double octaves = std::log2(bandOf(1) / std::clamp(band, 1.4 * kLowestBand, kHighestBand / 1.4));
        return std::max(1 << std::max(0L, std::lround(octaves)), kShortestZoneHop);
    };
    const Hertz voiceBand = kVoiceBand / std::min(raster.time.size() * 1.05, 1.0);
    const bool far = raster.secondsPerPixel() > kFarPixel;
    for (Hertz low = 0, high = kLowestEdge; low < rate / 2.0; low = std::exchange(high, 2 * high)) {
        const Hertz middle = !far ? high / std::numbers::sqrt2 : high > kVoiceEdge ? kClickFrequency : 2 * kLowestEdge;
        // Zones out of sight follow those in sight, so that they cost nothing.
        const Hertz at = std::clamp(middle, raster.band.begin, raster.band.end);
        const Hertz row = raster.hertzPerPixel(at);
        const double leaning = std::clamp(kClickLeaning * at / kClickFrequency, 1.0, kClickLeaning);
        const Hertz band = std::max(leaning * std::sqrt(row / raster.secondsPerPixel()), row / 2);
        const int toneHop = hopOf(std::max(std::min(band, voiceBand), row / 2));
        const int hop = at < kVoiceEdge ? toneHop : hopOf(band);
        const Hertz attackBand = at > 2 * kVoiceEdge
                                     ? kClicksInPixel / raster.secondsPerPixel()
                                     : std::min(kAttacksInPixel / raster.secondsPerPixel(), 2 * voiceBand);
        Zone zone{{low, high}, hop, hop, far ? hop : std::min(hopOf(attackBand), hop)};
        zone.toneHop = bandOf(hop) > kThickTone * row ? toneHop : hop;
        zone.toneHop = std::min(zone.toneHop, kMostThinning * zone.attackHop);
        if (zones_.empty() || zones_.back().hops() != zone.hops()) {
            zones_.push_back(zone);
        }
        zones_.back().band.end = high;
    }
    zones_.back().band.end = std::numeric_limits<Hertz>::infinity();
}

Hertz Zones::bandOf(int hop) const {
    return rate_ / (std::sqrt(double{GaborFrame::kOversampling}) * hop);
}

Hertz Zones::bandAt(Hertz frequency) const {
    const auto above = std::ranges::find_if(zones_.begin(), zones_.end() - 1,
                                            [=](const Zone& zone) { return frequency < zone.band.end; });
    return std::clamp(bandOf(above->hop), kLowestBand, kHighestBand);
}

} // namespace ab
