#include "core/features/checkup/gathering.h"

#include "core/audio/ranges.h"

namespace ab {
namespace {

/// A kind with more rows than this has its nearest joined. Whistles are each repaired alone, so the longest are kept.
constexpr size_t kMostRows = 6;
constexpr size_t kMostWhistles = 40;
/// Findings this close are one from the start: a whistle across a breath, and the others across a piece without them.
constexpr Seconds kWhistleBreath = 0.5;
constexpr Seconds kSameStretch = 30;
/// Tones within this share of each other's frequency are the same, and a whistle may move by so much more a second.
constexpr double kSameTone = 0.04;
constexpr double kBreathGlide = 0.5;
/// How many rows back a finding looks for its like.
constexpr int kRowsRecalled = 64;
/// Clicks further apart than this on average are repaired one by one, with so much around each, and nothing between
/// them is touched. Closer ones are crackle, whose fainter clicks go too.
constexpr Seconds kLoneClickSpacing = 2;
constexpr size_t kMostLoneClicks = 200;
constexpr Seconds kAroundClick = 0.02;
/// A click comes to two channels up to this far apart.
constexpr Seconds kSameClick = 0.002;

/// `later` does not begin before `earlier`. Dropouts that lie apart are healed together, and so must share channels.
bool belongTogether(const Finding& earlier, const Finding& later, Seconds reach) {
    const Seconds gap = later.time.begin - earlier.time.end;
    if (gap > reach) {
        return false;
    }
    if (earlier.kind == FaultKind::Whistle) {
        const Seconds time = later.track.front().time;
        return std::abs(pointAt(earlier.track, time).frequency / later.track.front().frequency - 1) <
               kSameTone + kBreathGlide * std::clamp(time - earlier.track.back().time, 0.0, kWhistleBreath);
    }
    return earlier.kind == FaultKind::Dropout
               ? reach == 0 || earlier.channels == later.channels
               : std::abs(earlier.frequency - later.frequency) <= kSameTone * later.frequency;
}

void absorb(Finding& whole, const Finding& part) {
    whole.time = whole.time.joined(part.time);
    whole.band = whole.band.joined(part.band);
    std::vector<int> channels;
    std::ranges::set_union(whole.channels, part.channels, std::back_inserter(channels));
    whole.channels = std::move(channels);
    if (part.level > whole.level) {
        whole.level = part.level;
        whole.clearest = part.clearest;
        whole.frequency = part.frequency;
    }
    whole.clearShare = std::min(whole.clearShare, part.clearShare);
    whole.clippedSamples += part.clippedSamples;
    whole.spots.insert(whole.spots.end(), part.spots.begin(), part.spots.end());
    for (const TrackPoint& point : part.track) {
        if (point.time > whole.track.back().time) {
            whole.track.push_back(point);
        }
    }
}

std::vector<Finding> joinedWithin(Seconds reach, std::vector<Finding> findings) {
    std::vector<Finding> rows;
    for (Finding& finding : findings) {
        const auto oldest = rows.rbegin() + std::min<std::ptrdiff_t>(kRowsRecalled, std::ssize(rows));
        const auto like = std::find_if(rows.rbegin(), oldest,
                                       [&](const Finding& row) { return belongTogether(row, finding, reach); });
        if (like == oldest) {
            rows.push_back(std::move(finding));
        } else {
            absorb(*like, finding);
        }
    }
    return rows;
}

std::vector<Finding> rowsOfKind(FaultKind kind, std::vector<Finding> rows) {
    const auto start = [](const Finding& finding) { return finding.time.begin; };
    std::ranges::stable_sort(rows, {}, start);
    rows = joinedWithin(kind == FaultKind::Dropout   ? 0
                        : kind == FaultKind::Whistle ? kWhistleBreath
                                                     : kSameStretch,
                        std::move(rows));
    if (kind == FaultKind::Whistle) {
        std::ranges::stable_sort(rows, std::greater(), [](const Finding& row) { return row.time.size(); });
        rows.resize(std::min(rows.size(), kMostWhistles));
        std::ranges::stable_sort(rows, {}, start);
        return rows;
    }
    for (Seconds reach = 1; rows.size() > kMostRows && reach < 2 * rows.back().time.end; reach *= 2) {
        rows = joinedWithin(reach, std::move(rows));
    }
    for (Finding& row : rows) {
        row.spots = coalesced(std::move(row.spots), kind == FaultKind::Clicks ? kSameClick : 0);
    }
    return rows;
}

std::vector<TimeRange> timesToDeclick(const Finding& finding) {
    const size_t spots = finding.spots.size();
    if (spots > kMostLoneClicks || finding.time.size() < kLoneClickSpacing * static_cast<double>(spots - 1)) {
        return {finding.time.widened(kLoneClickSpacing)};
    }
    std::vector<TimeRange> times(spots);
    std::ranges::transform(finding.spots, times.begin(), [](TimeRange spot) { return spot.widened(kAroundClick); });
    return coalesced(std::move(times));
}

} // namespace

void countClicks(std::vector<Finding>& findings, const std::map<int, std::vector<TimeRange>>& clicks,
                 TimeRange limits) {
    for (Finding& finding : findings) {
        if (finding.kind != FaultKind::Clicks) {
            continue;
        }
        std::vector<TimeRange> spots;
        for (const TimeRange wanted : timesToDeclick(finding)) {
            const TimeRange time = finding.treated.emplace_back(wanted.within(limits));
            for (const auto& [channel, own] : clicks) {
                const auto first = std::ranges::lower_bound(own, time.begin, {}, &TimeRange::begin);
                const auto last = std::ranges::lower_bound(first, own.end(), time.end, {}, &TimeRange::begin);
                spots.insert(spots.end(), first, last);
                if (const auto place = std::ranges::lower_bound(finding.channels, channel);
                    first != last && (place == finding.channels.end() || *place != channel)) {
                    finding.channels.insert(place, channel);
                }
            }
        }
        finding.clickCount = std::ssize(spots);
        finding.spots = coalesced(std::move(spots), kSameClick);
        finding.time = {finding.spots.front().begin, finding.spots.back().end};
    }
}

std::vector<Finding> gathered(std::vector<Finding> findings) {
    std::map<FaultKind, std::vector<Finding>> kinds;
    for (Finding& finding : findings) {
        kinds[finding.kind].push_back(std::move(finding));
    }
    findings.clear();
    for (auto& [kind, rows] : kinds) {
        std::ranges::move(rowsOfKind(kind, std::move(rows)), std::back_inserter(findings));
    }
    return findings;
}

} // namespace ab
