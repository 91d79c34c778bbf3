#include "core/features/checkup/checkup.h"

#include "core/audio/memory_block.h"
#include "core/base/hash.h"
#include "core/dsp/pieces.h"
#include "core/features/checkup/background.h"
#include "core/features/checkup/dynamics.h"
#include "core/features/checkup/gathering.h"
#include "core/features/checkup/low_band.h"
#include "core/features/checkup/spots.h"
#include "core/features/checkup/whines.h"
#include "core/features/checkup/whistles.h"
#include "core/features/denoise/noise_track.h"
#include "core/features/dereverb/reverberant_voice.h"
#include "core/features/hum/hum.h"

#include <optional>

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
constexpr Decibels kFaintestRumble = -20;
constexpr Decibels kFaintestNoise = -38;
constexpr Decibels kFaintestVoice = -25;
constexpr Decibels kInaudible = -80;

bool isAudible(const Finding& finding, Decibels loudness) {
    const auto above = [&](Decibels faintest) { return finding.level > std::max(loudness + faintest, kInaudible); };
    switch (finding.kind) {
    case FaultKind::Hum:
        return above(kFaintestHum);
    case FaultKind::Whistle:
        return above(kFaintestWhistle);
    case FaultKind::Rumble:
        return above(kFaintestRumble);
    case FaultKind::Noise:
        return above(kFaintestNoise);
    case FaultKind::Reverberation:
        return above(kFaintestVoice);
    default:
        return true;
    }
}

/// A few high lines are no hum to the ear, and are left to be listed as whistles.
class HeardHum {
public:
    explicit HeardHum(const Hum& hum) : fundamental_(hum.fundamental()) {
        if (hum.lines().size() > kMostWhines || hum.fundamental() <= kLowestWhine) {
            lines_ = hum.lines();
        }
    }

    const std::vector<HumLine>& lines() const { return lines_; }

    std::vector<Finding> findingsOver(TimeRange time) const {
        if (lines().empty()) {
            return {};
        }
        const auto [lowest, highest] = std::ranges::minmax(lines(), {}, &HumLine::frequency);
        double power = 0;
        for (const HumLine& line : lines()) {
            power += std::pow(amplitudeOf(line.level), 2) / 2;
        }
        return {{.kind = FaultKind::Hum,
                 .time = time,
                 .band = FrequencyRange{lowest.frequency, highest.frequency}.widened(fundamental_ / 2),
                 .level = 10 * std::log10(power),
                 .frequency = fundamental_}};
    }

private:
    std::vector<HumLine> lines_;
    Hertz fundamental_;
};

} // namespace

/// What is known of one channel's sound in one stretch of time.
struct Checkup::Piece {
    Dynamics dynamics;
    std::optional<HeardHum> hum;
    std::map<FaultKind, std::vector<Finding>> findings; ///< of each kind that was looked for
    std::vector<TimeRange> clicks;                      ///< all that `declick` would take, in order
    int64_t lastUse = 0;                                ///< in calls
};

void Checkup::examine(const Snapshot& audio, int channel, FrameRange range, FrameRange seen, const FaultKinds& kinds,
                      Piece& piece, Progress& progress) {
    const TimeRange time{static_cast<Seconds>(range.begin) / audio.rate(),
                         static_cast<Seconds>(range.end) / audio.rate()};
    const Dynamics& dynamics = piece.dynamics;
    const auto wanted = [&](FaultKind kind) { return std::ranges::count(kinds, kind) > 0; };
    std::map<FaultKind, std::vector<Finding>> found;
    const auto add = [&](std::vector<Finding> findings) {
        for (Finding& finding : findings) {
            finding.time = finding.time.within(time);
            finding.band = finding.band.within({0, audio.nyquist()});
            finding.channels = {channel};
            if (!finding.time.empty() && wanted(finding.kind)) {
                finding.clearest = std::clamp(finding.clearest, finding.time.begin, finding.time.end);
                found[finding.kind].push_back(std::move(finding));
            }
        }
        progress.throwIfCancelled();
    };
    const auto addSteady = [&](std::vector<Finding> findings) {
        std::ranges::for_each(findings, [&](Finding& finding) { finding.clearest = dynamics.quietest; });
        add(std::move(findings));
    };
    Spots spots = spotsIn(audio, channel, range, dynamics.loudness, kinds);
    add(std::move(spots.findings));
    const auto hum = [&]() -> const HeardHum& {
        return piece.hum ? *piece.hum : piece.hum.emplace(Hum(audio, channel, seen, std::nullopt, progress));
    };
    if (wanted(FaultKind::Hum) && audio.duration() >= kShortestHumming) {
        addSteady(hum().findingsOver(time));
    }
    // Noise and whines are judged by what is usual over the whole time, which a long piece shows without its context.
    const FrameRange usual = time.size() >= kCheckedPiece / 2 ? range : seen;
    std::optional<PowerMap> powers;
    const auto map = [&]() -> const PowerMap& {
        return powers ? *powers : powers.emplace(audio, channel, usual, kNoiseWindow);
    };
    if (wanted(FaultKind::Whistle)) {
        add(whistlesIn(audio, channel, seen));
        addSteady(whinesIn(map(), {map().start, static_cast<Seconds>(usual.end) / audio.rate()},
                           [&]() -> const auto& { return hum().lines(); }));
    }
    const Excerpt low =
        wanted(FaultKind::Rumble) || wanted(FaultKind::Reverberation) ? lowBandOf(audio, channel, seen) : Excerpt();
    if (wanted(FaultKind::Rumble)) {
        addSteady(rumbleIn(low.audio, 0, low.range, map));
    }
    if (wanted(FaultKind::Noise)) {
        addSteady(noiseIn(audio, channel, usual, map(), progress));
    }
    powers.reset();
    if (wanted(FaultKind::Reverberation) && isReverberantVoice(low.audio, 0, low.range, progress)) {
        add({{.kind = FaultKind::Reverberation,
              .time = time,
              .band = {0, audio.nyquist()},
              .level = dynamics.loudness}});
    }
    // Only now, as a look that is cancelled must leave nothing half done.
    for (const FaultKind kind : kinds) {
        piece.findings[kind] = std::move(found[kind]);
    }
    if (wanted(FaultKind::Clicks)) {
        piece.clicks = std::move(spots.clicks);
    }
}

std::vector<Finding> Checkup::findingsIn(const Snapshot& audio, const std::vector<int>& channels, FrameRange range,
                                         Progress& progress, const FaultKinds& kinds) {
    ++calls_;
    std::vector<std::pair<FrameRange, int>> parts;
    for (const FrameRange part : evenPieces(range, std::llround(kCheckedPiece * audio.rate()))) {
        for (const int channel : channels) {
            parts.emplace_back(part, channel);
        }
    }
    const std::vector<const Piece*> examined = mapPieces(parts, progress, [&](const std::pair<FrameRange, int>& place) {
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
        std::shared_ptr<Piece>& piece = pieces_[key];
        lock.unlock();
        FaultKinds unknown = kinds;
        std::erase_if(unknown, [&](FaultKind kind) { return piece && piece->findings.contains(kind); });
        if (!piece || !unknown.empty()) {
            const Snapshot held = heldInMemory(audio, channel, seen);
            piece = piece ? piece : std::make_shared<Piece>(Piece{dynamicsOf(held, channel, seen)});
            Progress unseen = progress.unseen();
            examine(held, channel, part, seen, unknown, *piece, unseen);
        }
        piece->lastUse = calls_;
        return static_cast<const Piece*>(piece.get());
    });
    std::erase_if(
        pieces_, [&](const auto& entry) { return !entry.second || entry.second->lastUse < calls_ - kCallsRemembered; });

    Decibels loudness = kInaudible;
    for (const Piece* piece : examined) {
        loudness = std::max(loudness, piece->dynamics.loudness);
    }
    std::vector<Finding> findings;
    std::map<int, std::vector<TimeRange>> clicks;
    for (size_t i = 0; i < examined.size(); ++i) {
        for (const FaultKind kind : kinds) {
            std::ranges::copy_if(examined[i]->findings.at(kind), std::back_inserter(findings),
                                 [&](const Finding& finding) { return isAudible(finding, loudness); });
        }
        std::ranges::copy(examined[i]->clicks, std::back_inserter(clicks[parts[i].second]));
    }
    findings = gathered(std::move(findings));
    countClicks(findings, clicks,
                {static_cast<Seconds>(range.begin) / audio.rate(), static_cast<Seconds>(range.end) / audio.rate()});
    return findings;
}

} // namespace ab
