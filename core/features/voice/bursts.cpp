#include "core/features/voice/bursts.h"

#include "core/audio/ranges.h"
#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/edit/repair_under.h"

namespace ab {
namespace {

Parameters burstParameters(Text sensitivityHelp, Decibels usualReduction) {
    const Parameters own{{.key = "sensitivity",
                          .title = Text::tr("Sensitivity"),
                          .help = sensitivityHelp,
                          .unit = Unit::Share,
                          .minimum = 0,
                          .maximum = 1,
                          .fallback = 0.5},
                         {.key = "reduction",
                          .title = Text::tr("Reduction"),
                          .help = Text::tr("The most that one is turned down."),
                          .unit = Unit::Level,
                          .minimum = 0,
                          .maximum = 60,
                          .fallback = usualReduction}};
    return own + selectionParameters() + Parameters{bandParameter()};
}

Outcome repairBursts(const BurstRepair& repair, const Arguments& arguments, const EditContext& context) {
    constexpr Decibels kSensitivityRange = 30;
    const Decibels tolerance = kSensitivityRange * (0.5 - arguments.number("sensitivity"));
    const std::vector<TimeRange> spans = selectionOf(arguments, context.audio).spans();
    std::vector<TimeRange> found;
    const auto treat = [&](Section& section, Progress&) {
        for (const Range<int> rows : repair.treat(section, static_cast<float>(std::pow(10, tolerance / 10)),
                                                  static_cast<float>(amplitudeOf(-arguments.number("reduction"))))) {
            const TimeRange time{std::max(section.timeOf(rows.begin), 0.0), section.timeOf(rows.end)};
            const auto meets = [&](TimeRange span) { return !span.within(time).empty(); };
            if (!section.own.within(rows).empty() && std::ranges::any_of(spans, meets)) {
                found.push_back(time);
            }
        }
    };
    const auto run = [&](FrameRange range, const std::vector<int>& channels, BlockStore& store, Progress& progress) {
        return changedInSections(context.audio, channels, range, repair.window, treat, store, progress);
    };
    Outcome outcome{repairUnder(run, arguments, context)};
    found = coalesced(found); // one may lie in two sections
    for (const TimeRange time : found) {
        for (const int channel : channelsOf(arguments, context.audio)) {
            outcome.marks.push_back({(time.begin + time.end) / 2, channel});
        }
    }
    outcome.summary = found.empty() ? repair.noneFound.str() : repair.found.with(found.size());
    outcome.report = [found](Json& json) {
        json["bursts"] = Json::array();
        for (const TimeRange time : found) {
            json["bursts"].push_back({{"from", roundedTo(3, time.begin)}, {"to", roundedTo(3, time.end)}});
        }
    };
    return outcome;
}

} // namespace

float voicePowerIn(const Section& section) {
    // Pauses do not count, as a section may be mostly one.
    constexpr float kPauseShare = 1e-2F;
    std::vector<float> powers = section.powersIn({section.binOf(150), section.binOf(3000)});
    std::erase_if(powers, [least = kPauseShare * quantileOf(powers, 0.99)](float power) { return power < least; });
    return quantileOf(std::move(powers), 0.8);
}

std::vector<Range<int>> burstsIn(const std::vector<float>& powers, float edge, int longest) {
    std::vector<Range<int>> bursts;
    const auto over = [edge](float power) { return power > edge; };
    for (auto first = powers.begin(); (first = std::find_if(first, powers.end(), over)) != powers.end();) {
        const auto end = std::find_if_not(first, powers.end(), over);
        if (end - first <= longest) {
            bursts.push_back({static_cast<int>(first - powers.begin()), static_cast<int>(end - powers.begin())});
        }
        first = end;
    }
    return bursts;
}

float highestIn(const std::vector<float>& powers, Range<int> rows) {
    return *std::max_element(powers.begin() + rows.begin, powers.begin() + rows.end);
}

float harshPowerAmong(const std::vector<float>& powers, const std::vector<Range<int>>& bursts, float suspect) {
    constexpr float kOverOrdinary = 6.3F; // 8 dB
    std::vector<float> peaks(2);
    for (const Range<int> rows : bursts) {
        if (const float peak = highestIn(powers, rows); peak <= suspect) {
            peaks.push_back(peak);
        }
    }
    // The strongest may be a harsh one that has just escaped suspicion, so the next counts.
    std::ranges::nth_element(peaks, peaks.begin() + 1, std::greater());
    return std::max(suspect, kOverOrdinary * peaks[1]);
}

EditKind withBurstRepair(EditKind kind, const BurstRepair& repair, Text sensitivityHelp, Decibels usualReduction) {
    kind.parameters = burstParameters(sensitivityHelp, usualReduction);
    kind.run = std::bind_front(repairBursts, repair);
    kind.spread = [window = repair.window](const Arguments& arguments, const Snapshot& audio, const Snapshot&) {
        return spreadUnder(arguments, audio, spreadOfSections(audio, window));
    };
    return kind;
}

} // namespace ab
