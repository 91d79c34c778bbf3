#include "app/commands/stats_command.h"

#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/io/channel_layout.h"
#include "core/level/statistics.h"

namespace ab {
namespace {

void measureLevels(Invocation& invocation) {
    Progress opening(invocation.progress(), 0, 0.3);
    const Document document = invocation.open(invocation.files().front(), opening);
    const Snapshot& audio = document.audio();
    Progress measuring(invocation.progress(), 0.3, 1);
    const LevelStatistics levels = statisticsOf(audio, speakersOf(*document.format, audio.channels()),
                                                audio.framesIn(boxOf(invocation.arguments(), audio).time), measuring);
    const auto tell = [&](const char* key, Text line, int decimals, double value) {
        const double shown = roundedTo(decimals, value) + 0.0;
        invocation.result()[key] = shown;
        invocation.say(std::isfinite(shown) ? line.with(shown) : line.with("–"));
    };
    tell("lufs", Text::tr("Loudness:   %1 LUFS"), 2, levels.loudness);
    tell("range_lu", Text::tr("Range:      %1 LU"), 2, levels.loudnessRange);
    tell("true_peak_db", Text::tr("True peak:  %1 dBTP"), 2, levels.truePeak);
    tell("peak_db", Text::tr("Peak:       %1 dBFS"), 2, levels.peak);
    tell("rms_db", Text::tr("RMS:        %1 dBFS"), 2, levels.rms);
    tell("dc", Text::tr("DC offset:  %1"), 6, levels.largestOffset());
    invocation.result()["channel_dc"] = levels.offsets;
    if (!canBeMetered(audio.shape())) {
        invocation.warn({Text::tr("Loudness is measured from %1 Hz up and in at most %2 channels.")
                             .with(kLowestMeteredRate, kMostMeteredChannels)});
    }
}

} // namespace

Command statsCommand() {
    return {"stats", Text::tr("Measures loudness, its range, true peak, RMS level and DC offset."), stretchParameters(),
            measureLevels};
}

} // namespace ab
