#include "core/features/checkup/whistles.h"

#include "core/base/numbers.h"
#include "core/dsp/power_map.h"
#include "core/dsp/power_ranks.h"

namespace ab {
namespace {

/// Short enough for a glide to stay narrow, and long enough to part the harmonics of a voice.
constexpr Seconds kWhistleWindow = 0.032;
/// Lower lines are nearly always voices and notes. They are followed from a little further down.
constexpr Hertz kLowestWhistle = 900;
constexpr Hertz kLowestFollowed = 700;
/// A peak's own lobe is so many bins wide on either side, and a trill flutters by this share of its frequency. Its
/// rivals lie beyond that, up to this factor away.
constexpr int kOwnBins = 3;
constexpr double kFlutterShare = 0.1;
constexpr double kRivalReach = 1.35;
/// A peak is followed if it leads its rivals by this.
constexpr Decibels kFollowedProminenceDb = 5;

/// From one step to the next a line moves by at most this share of its frequency, and so much more a second in a gap,
/// which is at most so long. After a gap its level is within this of what it was.
constexpr double kStepGlide = 0.05;
constexpr double kGapGlide = 0.4;
constexpr Seconds kLongestHidden = 0.4;
constexpr Decibels kLevelJump = 12;
/// What lies this far below the loudest so many steps of a line is other sound, on to which it has strayed.
constexpr Decibels kStrayedBelow = 14;
constexpr size_t kLoudestSteps = 12;

/// A whistle lasts this long, and is seen for this share of the time.
constexpr Seconds kShortestWhistle = 0.5;
constexpr double kLeastSeen = 0.55;
/// Its median prominence over its rivals and over the bins next to it. A trill lacks the second, and needs more of the
/// first.
constexpr Decibels kWhistleProminenceDb = 12;
constexpr Decibels kNarrowProminenceDb = 10;
constexpr Decibels kTrillProminenceDb = 18;

/// A line's novelty is its level over this quantile of the loudest peaks within this factor of its frequency, at other
/// times. A higher quantile would take the repeats of a beep for its like.
constexpr double kUsualQuantile = 0.7;
constexpr double kNoveltyReach = 1.5;
/// A foreign line has this novelty and so many steps. Its evidence is novelty + prominence + weight * log10(seconds),
/// where the first two count up to a limit. Less evidence lists shorter beeps, and also the whistle of an "s".
constexpr Decibels kLeastNoveltyDb = 10;
constexpr size_t kFewestForeignSteps = 4;
constexpr Decibels kMostCountedDb = 30;
constexpr Decibels kLengthWeight = 15;
constexpr Decibels kForeignEvidenceDb = 25;
/// A foreign line may have overtones if half of it keeps this close to its median level and frequency, as no player's
/// note does.
constexpr Decibels kBeepLevelDeviation = 0.3;
constexpr Hertz kBeepPitchDeviation = 1;
/// A line within so many of those deviations of a beep is the same beep again.
constexpr double kRepeatDeviations = 3;

/// Where the other harmonics of a note lie if the line is its first to fifth, and how loud they are at least. Whistles
/// have overtones too, but faint ones.
struct Harmonic {
    double ratio;
    Decibels least;
};
constexpr std::array<Harmonic, 10> kHarmonics{{{2, -12},
                                               {3, -9},
                                               {1 / 2.0, -20},
                                               {3 / 2.0, -20},
                                               {1 / 3.0, -20},
                                               {2 / 3.0, -20},
                                               {1 / 4.0, -15},
                                               {3 / 4.0, -15},
                                               {2 / 5.0, -15},
                                               {3 / 5.0, -15}}};
/// One of them lies within so many bins of its place for this share of a note.
constexpr double kHarmonicToleranceBins = 0.25;
constexpr double kHarmonicShare = 0.5;
constexpr double kHarmonicShareInTune = 0.3; ///< will do for a line that is mostly in tune
/// A struck sound falls by this from its first third to its last, and is loudest within this share of its length.
constexpr Decibels kStruckFall = 3;
constexpr double kStruckPeak = 0.25;
/// A line whose pitch is usually this share from its median is seldom struck, and must fall further.
constexpr double kGlidingShare = 0.02;
constexpr Decibels kGlidingFall = 8;
/// A melody keeps within so many semitones of the tempered scale for this share of its time. Above the piano's range,
/// or held for longer than this, a line is no note even so.
constexpr double kInTune = 0.18;
constexpr double kInTuneShare = 0.7;
constexpr Hertz kHighestNote = 4300;
constexpr Seconds kLongestNote = 4;
/// A lone tone is often in tune by chance, so a note also needs company: this many other lines in tune, of at least so
/// many steps, more than half a semitone and less than an octave away, and no more than this much fainter.
constexpr int kFewestCompanions = 2;
constexpr size_t kShortestCompanion = 8;
constexpr Decibels kFaintestCompanion = -10;

/// The clearest point in each stretch this long goes into the finding.
constexpr Seconds kPinSpacing = 0.15;

/// A peak that towers over its rivals.
struct SpectralPeak {
    TrackPoint point;
    float prominenceDb = 0;
    float narrowProminenceDb = 0;
    uint32_t harmonicMask = 0; ///< a bit for each of `kHarmonics` that is there
    bool overtone = false;     ///< a lower one of them is louder
};

using Line = std::vector<SpectralPeak>;

void findHarmonics(SpectralPeak& peak, std::span<const float> power, int bin, double place) {
    for (size_t i = 0; i < kHarmonics.size(); ++i) {
        const double expected = place * kHarmonics[i].ratio;
        for (auto near = static_cast<int>(expected); near <= expected + 1 && near + 1 < std::ssize(power); ++near) {
            if (power[near] > power[near - 1] && power[near] >= power[near + 1] &&
                10 * std::log10(power[near] / power[bin]) > kHarmonics[i].least &&
                std::abs(peakPlace(power, near) - expected) <
                    kHarmonicToleranceBins * std::max(1.0, kHarmonics[i].ratio)) {
                peak.harmonicMask |= 1U << i;
                peak.overtone = peak.overtone || (near < bin && power[near] > power[bin]);
            }
        }
    }
}

std::vector<SpectralPeak> prominentPeaksIn(const PowerMap& map, int row) {
    const std::span<const float> power = map.power[row];
    const auto greatest = [&](int begin, int end) {
        end = std::min(end, map.power.columns);
        return begin < end ? greatestPower(power.subspan(begin, end - begin)) : 0;
    };
    std::vector<SpectralPeak> peaks;
    for (auto next = static_cast<int>(kLowestFollowed / map.spacing); next + kOwnBins + 1 < map.power.columns;) {
        const int bin = next;
        const int flutter = std::max(kOwnBins + 1, static_cast<int>(kFlutterShare * bin));
        // No bin before the highest one within this reach is a peak either.
        const int end = std::min(bin + flutter + 1, map.power.columns);
        const float rival = greatest(bin + 1, end);
        next = rival > power[bin] ? static_cast<int>(std::find(power.begin() + bin, power.end(), rival) - power.begin())
                                  : end;
        if (next < end || greatest(bin - flutter, bin) >= power[bin]) {
            continue;
        }
        const auto prominenceOver = [&](float below, float above) {
            return 10 * std::log10(power[bin] / std::max(below, above));
        };
        const float prominenceDb = prominenceOver(greatest(static_cast<int>(bin / kRivalReach), bin - flutter),
                                                  greatest(bin + flutter + 1, static_cast<int>(bin * kRivalReach)));
        if (prominenceDb > kFollowedProminenceDb) {
            const double place = peakPlace(power, bin);
            peaks.push_back({{map.timeOf(row), place * map.spacing, map.toneLevel(power[bin])},
                             prominenceDb,
                             prominenceOver(greatest(bin - flutter, bin - kOwnBins),
                                            greatest(bin + kOwnBins + 1, bin + flutter + 1))});
            findHarmonics(peaks.back(), power, bin, place);
        }
    }
    return peaks;
}

/// Each peak goes on with the longest line that it can reach.
std::vector<Line> linesIn(const PowerMap& map) {
    std::vector<Line> ended;
    std::vector<Line> open;
    for (int row = 0; row < map.power.rows; ++row) {
        const Seconds now = map.timeOf(row);
        for (const SpectralPeak& peak : prominentPeaksIn(map, row)) {
            Line* best = nullptr;
            for (Line& line : open) {
                const TrackPoint& last = line.back().point;
                const Seconds gap = now - last.time;
                // The last steps before a gap may be a fade.
                const Decibels usual = line[line.size() - 1 - std::min<size_t>(line.size() - 1, 6)].point.level;
                if (gap > 0 && std::abs(peak.point.frequency / last.frequency - 1) < kStepGlide + kGapGlide * gap &&
                    std::min(std::abs(peak.point.level - last.level), std::abs(peak.point.level - usual)) <
                        kLevelJump &&
                    (best == nullptr || line.size() > best->size())) {
                    best = &line;
                }
            }
            (best != nullptr ? *best : open.emplace_back()).push_back(peak);
        }
        // A line may be hidden for no longer than it has been seen.
        for (Line& line : open) {
            if (row + 1 == map.power.rows ||
                now - line.back().point.time > std::min(kLongestHidden, static_cast<double>(line.size()) * map.step)) {
                ended.push_back(std::exchange(line, {}));
            }
        }
        std::erase_if(open, [](const Line& line) { return line.empty(); });
    }
    return ended;
}

template <typename Measure>
float medianOver(std::span<const SpectralPeak> line, Measure measure) {
    std::vector<float> values(line.size());
    std::ranges::transform(line, values.begin(), measure);
    return quantileOf(std::move(values), 0.5);
}

template <typename Test>
double shareWhere(const Line& line, Test test) {
    return static_cast<double>(std::ranges::count_if(line, test)) / static_cast<double>(line.size());
}

Decibels levelOf(const SpectralPeak& peak) {
    return peak.point.level;
}

Hertz frequencyOf(const SpectralPeak& peak) {
    return peak.point.frequency;
}

/// The loud parts of each line.
std::vector<Line> withoutStrays(const std::vector<Line>& lines) {
    std::vector<Line> parts;
    for (const Line& line : lines) {
        if (line.size() < kFewestForeignSteps) {
            continue;
        }
        std::vector<Decibels> levels(line.size());
        std::ranges::transform(line, levels.begin(), levelOf);
        std::ranges::sort(levels, std::greater());
        const Decibels least = levels[std::min(kLoudestSteps, levels.size() - 1)] - kStrayedBelow;
        std::optional<Seconds> last;
        for (const SpectralPeak& peak : line) {
            if (peak.point.level > least) {
                (last && peak.point.time - *last <= kLongestHidden ? parts.back() : parts.emplace_back())
                    .push_back(peak);
                last = peak.point.time;
            }
        }
    }
    return parts;
}

Seconds lengthOf(const Line& line) {
    return line.back().point.time - line.front().point.time;
}

bool isProminent(const Line& line) {
    const bool narrow = medianOver(line, &SpectralPeak::narrowProminenceDb) > kNarrowProminenceDb;
    return medianOver(line, &SpectralPeak::prominenceDb) > (narrow ? kWhistleProminenceDb : kTrillProminenceDb) &&
           medianOver(line, frequencyOf) > kLowestWhistle;
}

bool isLasting(const Line& line, Seconds step) {
    return lengthOf(line) >= kShortestWhistle && static_cast<double>(line.size()) * step >= kLeastSeen * lengthOf(line);
}

double familyShare(const Line& line) {
    double most = 0;
    for (size_t i = 0; i < kHarmonics.size(); ++i) {
        most = std::max(most,
                        shareWhere(line, [i](const SpectralPeak& peak) { return (peak.harmonicMask >> i & 1U) != 0; }));
    }
    return most;
}

double tunedShare(const Line& line) {
    return shareWhere(line, [](const SpectralPeak& peak) {
        return peak.point.frequency < kHighestNote &&
               std::abs(std::remainder(12 * std::log2(peak.point.frequency / 440), 1)) < kInTune;
    });
}

bool isStruck(const Line& line) {
    const size_t third = line.size() / 3;
    const bool gliding = medianOver(line, [centre = medianOver(line, frequencyOf)](const SpectralPeak& peak) {
                             return std::abs(peak.point.frequency / centre - 1);
                         }) > kGlidingShare;
    return medianOver(std::span(line).first(third), levelOf) - medianOver(std::span(line).last(third), levelOf) >
               (gliding ? kGlidingFall : kStruckFall) &&
           std::ranges::max(line, {}, levelOf).point.time < line.front().point.time + kStruckPeak * lengthOf(line);
}

bool hasCompany(const Line& line, const std::vector<Line>& all) {
    const Hertz frequency = medianOver(line, frequencyOf);
    const Decibels level = medianOver(line, levelOf);
    return std::ranges::count_if(all, [&](const Line& other) {
               const double semitones = std::abs(12 * std::log2(medianOver(other, frequencyOf) / frequency));
               return other.size() >= kShortestCompanion && semitones > 0.5 && semitones < 12 &&
                      medianOver(other, levelOf) > level + kFaintestCompanion && tunedShare(other) > 0.5;
           }) >= kFewestCompanions;
}

bool isNote(const Line& line, const std::vector<Line>& all) {
    const double tuned = tunedShare(line);
    return familyShare(line) > (tuned > 0.5 ? kHarmonicShareInTune : kHarmonicShare) || isStruck(line) ||
           (lengthOf(line) < kLongestNote && tuned > kInTuneShare && hasCompany(line, all));
}

Decibels noveltyOf(const Line& line, const PowerMap& map) {
    const double place = medianOver(line, frequencyOf) / map.spacing;
    const Range<int> bins =
        Range<int>{static_cast<int>(place / kNoveltyReach), static_cast<int>(place * kNoveltyReach)}.within(
            {0, map.power.columns});
    const TimeRange own = TimeRange{line.front().point.time, line.back().point.time}.widened(2 * map.step);
    std::vector<float> peaks;
    for (int row = 0; row < map.power.rows; ++row) {
        if (!own.contains(map.timeOf(row))) {
            peaks.push_back(greatestPower(map.power[row].subspan(bins.begin, bins.size())));
        }
    }
    return peaks.size() < line.size()
               ? 0
               : medianOver(line, levelOf) - map.toneLevel(quantileOf(std::move(peaks), kUsualQuantile));
}

/// Whether a line is the loudest partial of a tone that is as even as only an oscillator's is.
bool isBeep(const Line& line) {
    const auto deviationOf = [&](auto measure) {
        return medianOver(line, [&, centre = medianOver(line, measure)](const SpectralPeak& peak) {
            return std::abs(measure(peak) - centre);
        });
    };
    return deviationOf(levelOf) < kBeepLevelDeviation && deviationOf(frequencyOf) < kBeepPitchDeviation &&
           shareWhere(line, &SpectralPeak::overtone) < kHarmonicShare;
}

bool isRepeatOf(const Line& beep, const Line& line) {
    const auto apart = [&](auto measure) { return std::abs(medianOver(line, measure) - medianOver(beep, measure)); };
    return line.size() >= kFewestForeignSteps && apart(levelOf) < kRepeatDeviations * kBeepLevelDeviation &&
           apart(frequencyOf) < kRepeatDeviations * kBeepPitchDeviation;
}

/// Whether a line, however short and whatever its pitch, is like nothing else in the recording.
bool isForeign(const Line& line, const PowerMap& map) {
    const Decibels prominence = medianOver(line, &SpectralPeak::prominenceDb);
    if (line.size() < kFewestForeignSteps ||
        (!isBeep(line) && (familyShare(line) > kHarmonicShare || isStruck(line)))) {
        return false;
    }
    const Decibels novelty = noveltyOf(line, map);
    const Seconds seen = static_cast<double>(line.size()) * map.step;
    return novelty > kLeastNoveltyDb &&
           std::min(prominence, kMostCountedDb) + std::min(novelty, kMostCountedDb) + kLengthWeight * std::log10(seen) >
               kForeignEvidenceDb;
}

Finding findingAlong(const Line& line, const PowerMap& map) {
    const auto [lowest, highest] = std::ranges::minmax(line, {}, frequencyOf);
    Finding finding{.kind = FaultKind::Whistle,
                    .time = TimeRange{line.front().point.time, line.back().point.time}.widened(map.step),
                    .band = FrequencyRange{lowest.point.frequency, highest.point.frequency}.widened(map.spacing),
                    .level = medianOver(line, levelOf),
                    .clearest = line.front().point.time,
                    .frequency = medianOver(line, frequencyOf)};
    finding.clearShare =
        shareWhere(line, [](const SpectralPeak& peak) { return peak.prominenceDb > kWhistleProminenceDb; }) *
        static_cast<double>(line.size()) * map.step / finding.time.size();
    for (auto first = line.begin(); first != line.end();) {
        const auto last = std::find_if(first, line.end(), [&](const SpectralPeak& peak) {
            return peak.point.time > first->point.time + kPinSpacing;
        });
        finding.track.push_back(std::ranges::max_element(first, last, {}, &SpectralPeak::prominenceDb)->point);
        first = last;
    }
    return finding;
}

} // namespace

std::vector<Finding> whistlesIn(const Snapshot& audio, int channel, FrameRange range) {
    const PowerMap map(audio, channel, range, kWhistleWindow);
    std::vector<Finding> found;
    const std::vector<Line> lines = withoutStrays(linesIn(map));
    std::vector<const Line*> beeps;
    std::vector<const Line*> doubtful;
    for (const Line& line : lines) {
        if (!isProminent(line)) {
            continue;
        }
        if ((isLasting(line, map.step) && !isNote(line, lines)) || isForeign(line, map)) {
            found.push_back(findingAlong(line, map));
            if (isBeep(line)) {
                beeps.push_back(&line);
            }
        } else {
            doubtful.push_back(&line);
        }
    }
    // A beep comes again and again, and other sound may cover one of its times.
    for (const Line* line : doubtful) {
        if (std::ranges::any_of(beeps, [line](const Line* beep) { return isRepeatOf(*beep, *line); })) {
            found.push_back(findingAlong(*line, map));
        }
    }
    return found;
}

} // namespace ab
