#include "core/features/checkup/remedies.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/features/checkup/checkup.h"

namespace ab {
namespace {

/// Hum may start or stop in the piece next to those in which it was found. Where there is none, nothing changes.
constexpr Seconds kAroundHum = 24;
/// A whistle may sound for this long before and after it stands out, and this far outside its band.
constexpr Seconds kAroundWhistle = 0.3;
constexpr double kWhistleBandSlack = 0.1;
/// A whistle is steady if this share of its points keep within that share of its frequency. The others have strayed
/// on to other sound.
constexpr double kSteadyPoints = 0.75;
constexpr double kSteadyShare = 0.003;
/// One that is clear for less than this share of its time, and this long, is fitted as hum is. That finds it under
/// louder sound than a seam does, but follows its ends less well. From the second length on, it may run into the next
/// piece.
constexpr double kClearEnough = 0.62;
constexpr Seconds kShortestFitted = 3;
constexpr Seconds kShortestRunningOn = 9;
/// The seam of any other is kept within this share of its frequency.
constexpr double kSteadyBandSlack = 0.02;
/// A steady whistle no longer than this is called a beep.
constexpr Seconds kLongestBeep = 0.8;

/// An edge at or beyond that of the recording is left out, so that the edit fades nowhere.
Arguments argumentsFor(Box box, const Box& limits, const Snapshot& audio) {
    box = {box.time.within(limits.time), box.band.within(limits.band)};
    const auto rounded = [](Range<double> range, double scale, double end) {
        return Range<double>{std::floor(range.begin * scale) / scale,
                             range.end < end ? std::ceil(range.end * scale) / scale : kEndless};
    };
    return argumentsOf({{Box{rounded(box.time, 1e6, audio.duration()), rounded(box.band, 1, audio.nyquist())}}});
}

Arguments argumentsAround(const std::vector<TimeRange>& spots) {
    std::vector<Shape> shapes(spots.size());
    std::ranges::transform(spots, shapes.begin(), [](const TimeRange& spot) { return Shape{{spot}}; });
    return argumentsOf(shapes);
}

/// A tone that fades away is not taken for hum.
bool keepsItsLevel(const std::vector<TrackPoint>& track) {
    constexpr Decibels kLevelSpread = 6;
    std::vector<float> levels(track.size());
    std::ranges::transform(track, levels.begin(),
                           [](const TrackPoint& point) { return static_cast<float>(point.level); });
    return quantileOf(levels, 0.5) - quantileOf(levels, 0.05) < kLevelSpread;
}

/// The points of a whistle that keep to its frequency, or none if it glides.
std::vector<TrackPoint> steadyPointsOf(const Finding& whistle) {
    std::vector<TrackPoint> track = whistle.track;
    std::erase_if(track, [&](const TrackPoint& point) {
        return std::abs(point.frequency / whistle.frequency - 1) > kSteadyShare;
    });
    return static_cast<double>(track.size()) >= kSteadyPoints * static_cast<double>(whistle.track.size())
               ? track
               : std::vector<TrackPoint>();
}

std::pair<const char*, Arguments> whistleRepair(const Finding& whistle, const Box& limits, const Snapshot& audio) {
    const std::vector<TrackPoint> track = steadyPointsOf(whistle);
    const bool steady = !track.empty();
    const FrequencyRange band =
        steady ? FrequencyRange{whistle.frequency, whistle.frequency}.widened(kSteadyBandSlack * whistle.frequency)
               : whistle.band.widened(kWhistleBandSlack * whistle.frequency);
    const bool fitted =
        steady && keepsItsLevel(track) && whistle.clearShare < kClearEnough && whistle.time.size() >= kShortestFitted;
    const Seconds margin = !fitted ? kAroundWhistle : whistle.time.size() >= kShortestRunningOn ? kAroundHum : 0;
    Arguments arguments = argumentsFor({whistle.time.widened(margin), band}, limits, audio);
    if (fitted) {
        arguments.set("mains", roundedTo(1, whistle.frequency));
        return {"dehum", arguments};
    }
    std::vector<PathPoint> path;
    for (const TrackPoint& point : steady ? track : whistle.track) {
        path.push_back({roundedTo(3, point.time), roundedTo(0, point.frequency)});
    }
    arguments.merge({{"path", std::move(path)}, {"overtones", true}});
    return {"seam", arguments};
}

std::pair<const char*, Arguments> toolFor(const Finding& finding, const Box& limits, const Snapshot& audio) {
    switch (finding.kind) {
    case FaultKind::Clipping:
        return {"declip", argumentsFor({finding.time}, limits, audio)};
    case FaultKind::Dropout:
        return {"heal", argumentsAround(finding.spots)};
    case FaultKind::Clicks:
        return {"declick", finding.treated.size() == 1 ? argumentsFor({finding.treated.front()}, {}, audio)
                                                       : argumentsAround(finding.treated)};
    case FaultKind::Hum:
        return {"dehum", argumentsFor({finding.time.widened(kAroundHum)}, limits, audio)};
    case FaultKind::Whistle:
        return whistleRepair(finding, limits, audio);
    case FaultKind::Rumble: {
        Arguments arguments = argumentsFor({finding.time}, {limits.time}, audio);
        arguments.set("hz", finding.band.end);
        return {"highpass", arguments};
    }
    case FaultKind::Reverberation:
        return {"dereverb", argumentsFor({finding.time}, limits, audio)};
    case FaultKind::Noise:
        break;
    }
    return {"denoise", argumentsFor({finding.time}, limits, audio)};
}

} // namespace

std::string nameOf(FaultKind kind) {
    constexpr std::array kNames{"clipping", "dropout", "clicks", "hum", "whistle", "rumble", "noise", "reverberation"};
    return kNames[static_cast<size_t>(kind)];
}

std::string nothingFoundText(const FaultKinds& kinds) {
    const std::array names{Text::tr("clipping"),           Text::tr("dropouts"),
                           Text::tr("clicks and pops"),    Text::tr("hum"),
                           Text::tr("whistles and beeps"), Text::tr("rumble"),
                           Text::tr("background noise"),   Text::tr("echo on a voice")};
    std::vector<std::string> sought(kinds.size());
    std::ranges::transform(kinds, sought.begin(),
                           [&](FaultKind kind) { return names[static_cast<size_t>(kind)].str(); });
    return Text::tr("The check-up found none of these: %1. Listen for other faults, such as coughs or distortion.")
        .with(listText(sought));
}

Json kindsJson(const FaultKinds& kinds) {
    Json names = Json::array();
    for (const FaultKind kind : kinds) {
        names.push_back(nameOf(kind));
    }
    return names;
}

std::string titleOf(const Finding& finding) {
    const size_t spots = finding.spots.size();
    switch (finding.kind) {
    case FaultKind::Clipping:
        return Text::tr("Clipped samples: %1").with(finding.clippedSamples);
    case FaultKind::Dropout:
        return spots == 1 ? Text::tr("Dropout of %1 ms").with(roundedTo(0, 1000 * finding.time.size()))
                          : Text::tr("Dropouts: %1").with(spots);
    case FaultKind::Clicks:
        return finding.clickCount == 1 ? Text::tr("A click").str()
                                       : Text::tr("Clicks and pops: %1").with(finding.clickCount);
    case FaultKind::Hum:
        return Text::tr("Hum at %1 Hz").with(roundedTo(1, finding.frequency));
    case FaultKind::Whistle:
        return (finding.time.size() < kLongestBeep && !steadyPointsOf(finding).empty() ? Text::tr("Beep near %1 Hz")
                                                                                       : Text::tr("Whistle near %1 Hz"))
            .with(10 * std::round(finding.frequency / 10));
    case FaultKind::Rumble:
        return Text::tr("Rumble below %1 Hz").with(finding.band.end);
    case FaultKind::Reverberation:
        return Text::tr("A voice with strong echo").str();
    case FaultKind::Noise:
        break;
    }
    return Text::tr("Background noise at %1 dB").with(roundedTo(0, finding.level));
}

Edit repairOf(const Finding& finding, const Snapshot& audio, const std::vector<int>& channels, const Box& limits) {
    auto [tool, arguments] = toolFor(finding, limits, audio);
    // Healing and filtering change whatever is there. The others take only what they find, which may be in a channel
    // where it was too faint to be listed.
    std::vector<int> numbers =
        finding.kind == FaultKind::Dropout || finding.kind == FaultKind::Rumble || finding.kind == FaultKind::Noise
            ? finding.channels
            : channels;
    if (std::ssize(numbers) < audio.channels()) {
        std::ranges::for_each(numbers, [](int& channel) { ++channel; });
        arguments.set("channels", std::move(numbers));
    }
    return {editKind(tool), arguments};
}

Json findingJson(const Finding& finding, const Edit& repair) {
    Json entry{{"kind", nameOf(finding.kind)},           {"from", roundedTo(6, finding.time.begin)},
               {"to", roundedTo(6, finding.time.end)},   {"low", roundedTo(0, finding.band.begin)},
               {"high", roundedTo(0, finding.band.end)}, {"channels", Json::array()},
               {"db", roundedTo(1, finding.level)}};
    for (const int channel : finding.channels) {
        entry["channels"].push_back(channel + 1);
    }
    if (finding.frequency > 0) {
        entry["hz"] = roundedTo(2, finding.frequency);
    }
    if (finding.kind == FaultKind::Clipping) {
        entry["clipped_samples"] = finding.clippedSamples;
    }
    if (finding.kind == FaultKind::Clicks) {
        entry["click_count"] = finding.clickCount;
    }
    for (const TimeRange& spot : finding.spots) {
        entry["spots"].push_back({roundedTo(6, spot.begin), roundedTo(6, spot.end)});
    }
    entry["repair"] = parseJson(recipeEntry(repair));
    return entry;
}

std::vector<Finding> findingsWithin(const Box& box, const Snapshot& audio, const std::vector<int>& channels,
                                    Progress& progress, const FaultKinds& kinds) {
    Checkup checkup;
    return findingsWithin(box, audio, channels, progress, kinds, checkup);
}

std::vector<Finding> findingsWithin(const Box& box, const Snapshot& audio, const std::vector<int>& channels,
                                    Progress& progress, const FaultKinds& kinds, Checkup& checkup) {
    std::vector<Finding> findings = checkup.findingsIn(audio, channels, audio.framesIn(box.time), progress, kinds);
    std::erase_if(findings, [&](const Finding& finding) {
        // A filter cannot be kept to a part of the rumble's band.
        return finding.kind == FaultKind::Rumble ? !box.band.covers(finding.band)
                                                 : finding.band.within(box.band).empty();
    });
    return findings;
}

} // namespace ab
