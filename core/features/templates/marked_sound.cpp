#include "core/features/templates/marked_sound.h"

#include "core/base/numbers.h"
#include "core/features/templates/accompaniment.h"
#include "core/features/templates/places.h"
#include "core/features/templates/recurrences.h"

namespace ab {
namespace {

/// If less of a mark's energy than this is foreign, the mark as a whole is tried too.
constexpr double kMinorShare = 0.4;
/// If this much is, and the mark keeps no rhythm, no other place is tried: a drum would take the place of a bark.
constexpr double kDistinctShare = 0.1;
/// The quietest few of the places most like the mark may stand in for it, each at the cost of a short search.
constexpr size_t kLikestPlaces = 12;
constexpr size_t kStandIns = 3;
/// One must recur this much more clearly than the mark does.
constexpr double kStandInLead = 1.5;
/// A boxed excess may be a short syllable. It is taken for one if the lifted mark recurs this much more clearly.
constexpr double kRivalLead = 2;
/// A vowel or a note leaves the highs of a tick uncovered, so its like is also sought above these frequencies alone.
constexpr std::array kUncoveredFrom{2000.0, 5000.0};

struct StandIn {
    Box box;
    Clip clip;
};

/// Chooses among the templates that a mark could mean by the rhythm of their matches.
class SeriesTrial {
public:
    SeriesTrial(const LiftedMark& mark, const Snapshot& audio, const std::vector<int>& channels, Progress& progress)
        : mark_(mark), audio_(audio), channels_(channels), progress_(progress), best_(mark.lifted) {}

    /// Lift takes a clock for part of the surroundings, and what little it then finds in the mark is not what is
    /// meant. This gives whichever keeps the clearest rhythm: that lifted part, the whole mark, or a place like it
    /// that is less covered. Without any rhythm it is the lifted part.
    Clip steadiest(const Series& ofLifted, const Series& ofWhole) {
        keepIfClearest(mark_.lifted, ofLifted, 0);
        keepIfClearest(mark_.whole, ofWhole, 0);
        const bool ownRhythm = clearest_.steady;
        if (!ownRhythm && mark_.foreignShare() >= kDistinctShare) {
            return best_;
        }
        const double least =
            kStandInLead * (ownRhythm ? clearest_.evidence : std::max(ofLifted.evidence, ofWhole.evidence));
        std::vector<StandIn> standIns;
        addStandIns(ownRhythm ? clearest_ : ofWhole, standIns);
        for (const Hertz lowest : kUncoveredFrom) {
            if (const FrequencyRange band = mark_.bounds.band.within({lowest, audio_.nyquist()});
                !band.empty() && band.begin > mark_.bounds.band.begin) {
                addStandIns(seriesOf(soundUnder(audio_, {Shape{Box{mark_.bounds.time, band}}}, channels_)), standIns);
            }
        }
        std::optional<Box> chosen;
        for (const StandIn& one : standIns) {
            attempt(one.clip, least);
            chosen = best_ == one.clip ? one.box : chosen;
        }
        if (!chosen) {
            return best_;
        }
        // A tick comes off once the other ticks are hidden from Lift. A drum belongs to its music even then.
        const LiftedMark standIn = liftedMark(audio_, {Shape{*chosen}}, channels_, progress_);
        if (standIn.foreignShare() == 0) {
            return ownRhythm ? best_ : mark_.lifted;
        }
        attempt(standIn.lifted, 0);
        return best_;
    }

private:
    Series seriesOf(const Clip& clip) const {
        return seriesAround(clip, audio_, mark_.bounds.time, channels_, progress_);
    }

    void keepIfClearest(const Clip& clip, const Series& series, double leastEvidence) {
        if (series.steady && series.evidence > std::max(clearest_.evidence, leastEvidence)) {
            clearest_ = series;
            best_ = clip;
        }
    }

    void attempt(const Clip& clip, double leastEvidence) { keepIfClearest(clip, seriesOf(clip), leastEvidence); }

    /// Adds those of the likest places of `series` that are the least covered, and less so than the mark.
    void addStandIns(const Series& series, std::vector<StandIn>& standIns) const {
        const auto energy = [](const StandIn& one) { return energyOf(*one.clip.interleaved); };
        const std::span starts(series.steady ? series.matched : series.likest);
        std::vector<StandIn> places;
        for (const Seconds start : starts.first(std::min(starts.size(), kLikestPlaces))) {
            if (const Box box{{start, start + mark_.bounds.time.size()}, mark_.bounds.band};
                TimeRange{0, audio_.duration()}.covers(box.time)) {
                places.push_back({box, soundUnder(audio_, {Shape{box}}, channels_)});
            }
        }
        std::ranges::stable_sort(places, {}, energy);
        places.resize(std::min(places.size(), kStandIns));
        for (const StandIn& one : places) {
            const auto isSame = [&](const StandIn& other) {
                return overlapOf(other.box.time, one.box.time) > kSamePlace;
            };
            if (energy(one) < energyOf(*mark_.whole.interleaved) && std::ranges::none_of(standIns, isSame)) {
                standIns.push_back(one);
            }
        }
    }

    const LiftedMark& mark_;
    const Snapshot& audio_;
    const std::vector<int>& channels_;
    Progress& progress_;
    Clip best_;
    Series clearest_; ///< that of `best_`, if it is steady
};

} // namespace

Clip templateFrom(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels,
                  Progress& progress) {
    const LiftedMark mark = liftedMark(audio, shapes, channels, progress);
    if (!mark.hasSurroundings) {
        return mark.lifted;
    }
    const auto seriesOf = [&](const Clip& clip) {
        return seriesAround(clip, audio, mark.bounds.time, channels, progress);
    };
    const Series ofLifted = mark.foreignShare() > 0 ? seriesOf(mark.lifted) : Series();
    if (mark.foreignShare() >= kDistinctShare) {
        if (Clip alone = withoutAccompaniment(mark, ofLifted.matched, audio, channels, progress);
            alone != mark.lifted || mark.foreignShare() >= kMinorShare) {
            return alone;
        }
    }
    const Series ofWhole = seriesOf(mark.whole);
    if (ofWhole.steady || mark.foreignShare() < kDistinctShare) {
        if (const std::optional<Clip> excess = boxedExcessOf(mark, ofWhole.likest, audio, channels);
            excess && ofLifted.evidence < kRivalLead * seriesOf(*excess).evidence) {
            return *excess;
        }
    }
    return SeriesTrial(mark, audio, channels, progress).steadiest(ofLifted, ofWhole);
}

} // namespace ab
