#include "core/level/level_keeper.h"

#include "core/audio/peak_level.h"
#include "core/base/numbers.h"
#include "core/level/true_peak.h"

namespace ab {

LevelKeeper::LevelKeeper(const LevelTarget& target, const Excerpt& sound, Speakers speakers, Progress& progress) {
    kept_ = target.loudness ? LevelTarget{loudnessOf(sound.audio, speakers, sound.range, progress),
                                          std::max(target.peak, truePeakLevel(sound.audio, sound.range, progress))}
                            : LevelTarget{std::nullopt, peakLevel(sound.audio, sound.range)};
    aim_ = kept_;
}

Excerpt LevelKeeper::levelled(const Excerpt& sound, Speakers speakers, BlockStore& store, Progress& progress) {
    Progress planning(progress, 0, 0.7);
    const std::optional<Levelling> plan = std::isfinite(aim_.loudness.value_or(aim_.peak))
                                              ? levellingFor(sound.audio, speakers, sound.range, aim_, planning)
                                              : std::nullopt;
    if (!plan) {
        return sound;
    }
    loudness_ = kept_.loudness ? std::optional(plan->reached) : std::nullopt;
    complaint_ = shortfallOf(*plan, kept_);
    Progress changing(progress, 0.7, 1);
    return {withLevelChanged(sound.audio, sound.range, plan->change, store, changing), sound.range};
}

bool LevelKeeper::accepts(const Snapshot& decoded, Speakers speakers, Progress& progress) {
    constexpr Decibels kLoudnessSlack = 0.1;
    // Each coding overshoots in other places, so the next one is given more room than this one lacked.
    constexpr Decibels kFurtherRoom = 0.15;
    complaint_.clear();
    if (!kept_.loudness || !std::isfinite(*kept_.loudness)) {
        return true;
    }
    loudness_ = loudnessOf(decoded, speakers, decoded.whole(), progress);
    const Decibels peak = truePeakLevel(decoded, decoded.whole(), progress);
    const Decibels lacking = std::isfinite(*loudness_) ? *kept_.loudness - *loudness_ : 0;
    const Decibels over = peak - kept_.peak;
    if (over <= 0 && std::abs(lacking) <= kLoudnessSlack) {
        return true;
    }
    complaint_ =
        Text::tr("The coded sound has %1 LUFS and peaks at %2 dBTP, in place of %3 LUFS under %4 dBTP. A higher "
                 "bit rate would keep closer.")
            .with(roundedTo(1, *loudness_), roundedTo(1, peak), roundedTo(1, *kept_.loudness),
                  roundedTo(1, kept_.peak));
    aim_ = {*aim_.loudness + lacking, aim_.peak - (over > 0 ? over + kFurtherRoom : 0)};
    return false;
}

} // namespace ab
