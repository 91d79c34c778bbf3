#pragma once

#include "core/audio/clip.h"

/// Finding and removing a known sound (van den Boogaart and Lienhart, "Audio Brush", section 4).
namespace ab {

/// A sound transposed by more semitones than this has no waveform in common with its template.
constexpr double kSamePitch = 0.05;

/// The level of the pyramid at which a sound of this length is best told from others.
Hertz searchBandFor(Seconds length);

/// A clip made ready for one recording. Immutable, and threads share it.
class Template {
public:
    static constexpr Seconds kShortest = 0.002;
    static constexpr Seconds kLongest = 10;

    /// Throws `Error` with the reason if the clip is too short, too long, or silent below half of `rate`.
    Template(const Clip& clip, int rate);

    /// At the recording's rate.
    const Clip& clip() const { return clip_; }
    /// The part of the clip, and of the spectrum, that holds nearly all of its sound.
    TimeRange active() const { return active_; }
    FrequencyRange band() const { return band_; }
    /// Whether it has no highs of its own, however it was cut and however high its box was drawn. It analyses the clip.
    bool isDull() const;
    /// Nothing is known of it above this.
    Hertz ceiling() const { return ceiling_; }
    /// The levels of the pyramid that suit its length: for finding it, and a finer one for taking it out.
    Hertz searchBand() const { return searchBandFor(active_.size()); }
    Hertz editBand() const;

    /// The samples to look for in one of `count` channels.
    std::vector<float> voice(int channel, int count) const;

private:
    Clip clip_;
    TimeRange active_;
    FrequencyRange band_;
    Hertz ceiling_;
};

bool isSilent(const Clip& clip);
/// Throws `Error` with the reason if a template cannot last this long.
void checkTemplateLength(Seconds length);

/// Throws `UsageError` unless `placement` names one of `count` examples.
void checkExampleOf(const Placement& placement, size_t count);

/// One occurrence of a template.
struct Match {
    Placement placement;
    Seconds to = 0;
    FrequencyRange band;
    double score = 0;   ///< 0 to 1
    Decibels level = 0; ///< against the template

    TimeRange time() const { return {placement.from, to}; }
    bool operator==(const Match&) const = default;
};

/// The match that `placement` would be, with no score.
Match matchAt(const Template& sought, const Placement& placement);

std::vector<Placement> placementsOf(const std::vector<Match>& matches);

/// What a placement multiplies frequencies by.
inline double frequencyFactor(const Placement& placement) {
    return placement.speed * std::exp2(placement.semitones / 12);
}

} // namespace ab
