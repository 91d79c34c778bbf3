#include "core/features/checkup/checkup.h"

#include "core/base/hash.h"
#include "core/dsp/pieces.h"
#include "core/features/checkup/background.h"
#include "core/features/checkup/gathering.h"
#include "core/features/checkup/spots.h"
#include "core/features/checkup/whistles.h"
#include "core/features/hum/hum.h"

namespace ab {
namespace {

/// Pieces are at most this long, and see this much more on either side. Longer ones find fainter steady faults; shorter
/// ones tell better when those start and stop, and hold less memory.
constexpr Seconds kCheckedPiece = 24;
constexpr Seconds kCheckedContext = 3;
/// In less sound than this, a long bass drum passes for hum.
constexpr Seconds kShortestHumming = 3;
/// A piece is forgotten when so many calls have not needed it.
constexpr int64_t kCallsRemembered = 12;

/// A steady fault is worth a mention within so many decibels of the recording's loud moments, and above the floor.
constexpr Decibels kFaintestHum = -40;
constexpr Decibels kFaintestWhistle = -35;
constexpr Decibels kFaintestNoise = -40;
constexpr Decibels kInaudible = -80;

bool isAudible(const Finding& finding, Decibels loudness) {
    const auto above = [&](Decibels faintest) { return finding.level > std::max(loudness + faintest, kInaudible); };
    return finding.kind == FaultKind::Hum       ? above(kFaintestHum)
           : finding.kind == FaultKind::Whistle ? above(kFaintestWhistle)
                                                : finding.kind != FaultKind::Noise || above(kFaintestNoise);
}

Finding findingOf(const Hum& hum, TimeRange time, Seconds quietest) {
    const auto [lowest, highest] = std::ranges::minmax(hum.lines(), {}, &HumLine::frequency);
    double power = 0;
    for (const HumLine& line : hum.lines()) {
        power += std::pow(amplitudeOf(line.level), 2) / 2;
    }
    return {.kind = FaultKind::Hum,
            .time = time,
            .band = FrequencyRange{lowest.frequency, highest.frequency}.widened(hum.fundamental() / 2),
            .level = 10 * std::log10(power),
            .clearest = quietest,
            .frequency = hum.fundamental()};
}

} // namespace

Checkup::Piece Checkup::examine(const Snapshot& audio, int channel, FrameRange range, FrameRange seen,
                                const Progress& progress) {
    const TimeRange time{static_cast<Seconds>(range.begin) / audio.rate(),
                         static_cast<Seconds>(range.end) / audio.rate()};
    const Background background(audio, channel, seen);
    Piece piece{{}, background.loudness()};
    const auto add = [&](std::vector<Finding> findings) {
        for (Finding& finding : findings) {
            finding.time = finding.time.within(time);
            finding.band = finding.band.within({0, audio.nyquist()});
            finding.channels = {channel};
            if (!finding.time.empty()) {
                finding.clearest = std::clamp(finding.clearest, finding.time.begin, finding.time.end);
                piece.findings.push_back(std::move(finding));
            }
        }
        progress.throwIfCancelled();
    };
    add(spotsIn(audio, channel, range, piece.loudness));
    add(whistlesIn(audio, channel, seen));
    const Hum hum(audio, channel, seen, std::nullopt, progress);
    if (!hum.lines().empty() && audio.duration() >= kShortestHumming) {
        add({findingOf(hum, time, background.quietest())});
    }
    add(background.whines(hum.lines()));
    add(background.noise());
    return piece;
}

std::vector<Finding> Checkup::findingsIn(const Snapshot& audio, const std::vector<int>& channels, FrameRange range,
                                         Progress& progress) {
    ++calls_;
    std::vector<std::pair<FrameRange, int>> parts;
    for (const FrameRange part : evenPieces(range, std::llround(kCheckedPiece * audio.rate()))) {
        for (const int channel : channels) {
            parts.emplace_back(part, channel);
        }
    }
    const std::vector<uint64_t> keys = mapPieces(parts, progress, [&](const std::pair<FrameRange, int>& place) {
        const auto [part, channel] = place;
        // What the user has marked out is looked at alone if it is long enough: it may be all that hums or hisses.
        const FrameRange seen =
            part.widened(std::llround(kCheckedContext * audio.rate()))
                .within(static_cast<double>(range.size()) >= kShortestHumming * audio.rate() ? range : audio.whole());
        uint64_t key = audio.contentKey(channel, seen);
        for (const int64_t more :
             {part.begin, part.end, seen.begin, seen.end, int64_t{channel}, int64_t{audio.rate()}}) {
            key = mix(key, more);
        }
        std::unique_lock lock(guard_);
        if (!pieces_.contains(key)) {
            lock.unlock();
            Piece piece = examine(audio, channel, part, seen, progress);
            lock.lock();
            pieces_.emplace(key, std::move(piece));
        }
        pieces_.at(key).lastUse = calls_;
        return key;
    });
    std::erase_if(pieces_, [&](const auto& entry) { return entry.second.lastUse < calls_ - kCallsRemembered; });

    Decibels loudness = kInaudible;
    for (const uint64_t key : keys) {
        loudness = std::max(loudness, pieces_.at(key).loudness);
    }
    std::vector<Finding> findings;
    for (const uint64_t key : keys) {
        std::ranges::copy_if(pieces_.at(key).findings, std::back_inserter(findings),
                             [&](const Finding& finding) { return isAudible(finding, loudness); });
    }
    return gathered(std::move(findings));
}

} // namespace ab
