#include "core/display/views/multi_view.h"

#include "core/base/hash.h"
#include "core/base/quick_math.h"
#include "core/base/vectorised.h"
#include "core/display/pyramid/level_power.h"
#include "core/display/views/attack_gain.h"
#include "core/edit/regions/region.h"
#include "core/transform/decimation.h"

#include <bit>

namespace ab {
namespace {

/// An atom is silent this many bands from its middle.
constexpr double kSkirtBands = 4;

/// The most by which a zone's samples can be thinned out.
int decimationOf(const Zones& zones, const Zones::Zone& zone) {
    const double most = zones.rate() / (4 * (zone.reach().end + kSkirtBands * zones.bandOf(zone.attackHop)));
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(std::max(most, 1.0))));
}

/// Straight lines between evenly spaced values, read at other frequencies and weighted.
class Blend {
public:
    void add(double place, int last, double weight) {
        below_.push_back(std::min(static_cast<int>(place + 1e-6), last - 1));
        lower_.push_back(static_cast<float>(weight * (below_.back() + 1 - place)));
        upper_.push_back(static_cast<float>(weight * (place - below_.back())));
    }

    /// The values that are read.
    Range<int> bins() const { return {below_.front(), below_.back() + 2}; }

    /// `values` begin at the first of `bins`.
    void addTo(float* sums, std::span<const float> values) const {
        vectorisedFor(below_.size(), [sums, held = values.data(), first = below_.front(), below = below_.data(),
                                      lower = lower_.data(), upper = upper_.data()](size_t i) {
            sums[i] += lower[i] * held[below[i] - first] + upper[i] * held[below[i] - first + 1];
        });
    }

private:
    std::vector<int> below_;
    std::vector<float> lower_;
    std::vector<float> upper_;
};

/// One zone's share of some bins of the view.
class ZoneReader {
public:
    /// `frequencies` are those bins', and begin at `first` among all that are asked for.
    ZoneReader(const Zones& zones, const Zones::Zone& zone, const Snapshot& audio, int channel,
               const ViewDetail& detail, std::span<const Hertz> frequencies, size_t first)
        : first_(first), tones_(levelWithHop(zones.rate(), zone.toneHop), audio, channel, detail.columnFrames,
                                detail.fineness, decimationFor(zones, zone, detail)),
          tonePower_(tones_.bins()) {
        if (zone.toneHop != zone.attackHop) {
            attacks_.emplace(
                LevelPower(levelWithHop(zones.rate(), zone.attackHop), audio, channel, detail.columnFrames, 1,
                           decimationFor(zones, zone, detail)),
                AttackGain(zone.toneHop / zone.attackHop, detail.fineness, detail.columnFrames / zone.attackHop));
            attackPower_.resize(attacks_->first.bins());
        }
        for (const Hertz frequency : frequencies) {
            const double weight = zone.weightAt(frequency);
            toneBlend_.add(frequency / tones_.binSpacing(), tones_.bins() - 1, weight);
            if (attacks_) {
                attackBlend_.add(frequency / attacks_->first.binSpacing(), attacks_->first.bins() - 1, weight);
            }
        }
    }

    /// Adds its weighted level from the sample `from` to `to`, in octaves of power.
    void addTo(std::span<float> levels, Frames from, Frames to) {
        const Range<int> bins = toneBlend_.bins();
        const std::span<float> used = std::span(tonePower_).subspan(bins.begin, bins.size());
        std::ranges::fill(attacks_ ? tonePower_ : used, 0.0F);
        tones_.raise(from, to, attacks_ ? 0 : bins.begin, attacks_ ? tonePower_ : used);
        if (attacks_) {
            std::ranges::fill(attackPower_, 0.0F);
            attacks_->first.raise(from, to, 0, attackPower_);
            attackBlend_.addTo(&levels[first_], attacks_->second.of(attackPower_, tonePower_, attackBlend_.bins()));
        }
        vectorisedFor(used.size(), [power = used.data()](size_t i) { power[i] = quickLog2(power[i]); });
        toneBlend_.addTo(&levels[first_], used);
    }

private:
    /// Spectra must fall on whole samples.
    static int decimationFor(const Zones& zones, const Zones::Zone& zone, const ViewDetail& detail) {
        return std::min(decimationOf(zones, zone), static_cast<int>(detail.spacing));
    }

    size_t first_;
    LevelPower tones_;
    std::vector<float> tonePower_;
    Blend toneBlend_;
    std::optional<std::pair<LevelPower, AttackGain>> attacks_;
    std::vector<float> attackPower_;
    Blend attackBlend_;
};

/// The spacing of the finest level that shows at a frequency.
Hertz finestSpacingAt(const Zones& zones, Hertz frequency) {
    int hop = 1;
    for (const Zones::Zone& zone : zones.list()) {
        hop = zone.reach().contains(frequency) ? std::max(hop, zone.toneHop) : hop;
    }
    return static_cast<Hertz>(zones.rate()) / (GaborFrame::kOversampling * hop);
}

class MultiReader final : public ViewReader {
public:
    MultiReader(Zones zones, Snapshot audio, int channel, const ViewDetail& detail)
        : zones_(std::move(zones)), audio_(std::move(audio)), channel_(channel), detail_(detail), frequencies_{0} {
        while (frequencies_.back() < audio_.nyquist()) {
            const Hertz spacing = finestSpacingAt(zones_, frequencies_.back()) / detail.fineness;
            frequencies_.push_back(
                std::min(std::floor(frequencies_.back() / spacing + 1.001) * spacing, audio_.nyquist()));
            frequencies_.back() =
                audio_.nyquist() - frequencies_.back() < spacing / 1000 ? audio_.nyquist() : frequencies_.back();
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        if (readers_.empty()) {
            prepare(std::span(frequencies_).subspan(firstBin, power.size()));
        }
        levels_.assign(power.size(), 0);
        for (ZoneReader& reader : readers_) {
            reader.addTo(levels_, steps.begin * detail_.spacing, (steps.end - 1) * detail_.spacing);
        }
        vectorisedFor(power.size(), [most = power.data(), levels = levels_.data()](size_t i) {
            const float now = quickExp2(levels[i]);
            most[i] = most[i] > now ? most[i] : now;
        });
    }

private:
    void prepare(std::span<const Hertz> wanted) {
        readers_.reserve(zones_.list().size());
        for (const Zones::Zone& zone : zones_.list()) {
            if (const Range<size_t> bins = indicesIn(wanted, zone.reach()); !bins.empty()) {
                readers_.emplace_back(zones_, zone, audio_, channel_, detail_, wanted.subspan(bins.begin, bins.size()),
                                      bins.begin);
            }
        }
    }

    Zones zones_;
    Snapshot audio_;
    int channel_;
    ViewDetail detail_;
    std::vector<Hertz> frequencies_;
    std::vector<ZoneReader> readers_;
    std::vector<float> levels_;
};

class MultiView final : public View {
public:
    explicit MultiView(Zones zones) : zones_(std::move(zones)), key_(mix(zones_.rate(), 'M')) {
        for (const Zones::Zone& zone : zones_.list()) {
            key_ = mix(mix(mix(key_, static_cast<uint64_t>(zone.band.begin)), zone.attackHop), zone.toneHop);
            hop_ = std::min<Frames>(hop_, zone.attackHop);
            reach_ = std::max(reach_, Frames{GaborFrame::kOversampling} * zone.toneHop +
                                          decimationReach(std::min(decimationOf(zones_, zone), zone.attackHop)));
        }
    }

    uint64_t key() const override { return key_; }
    Frames hop() const override { return hop_; }
    Hertz binSpacing(Hertz at) const override { return finestSpacingAt(zones_, at); }
    Frames reach() const override { return reach_; }
    bool zoned() const override { return true; }
    Decibels noiseLevel(Hertz at, const Cell& pixel) const override {
        Decibels level = 0;
        for (const Zones::Zone& zone : zones_.list()) {
            level +=
                zone.reach().contains(at) ? zone.weightAt(at) * noiseLevelOf(zones_.bandOf(zone.toneHop), pixel) : 0;
        }
        return level;
    }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const override {
        return std::make_unique<MultiReader>(zones_, audio, channel, detail);
    }

private:
    Zones zones_;
    uint64_t key_;
    Frames hop_ = std::numeric_limits<Frames>::max();
    Frames reach_ = 0;
};

} // namespace

ViewPtr multiView(const Zones& zones) {
    return std::make_shared<MultiView>(zones);
}

} // namespace ab
