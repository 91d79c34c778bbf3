#include "core/features/lift/clean_tone.h"

#include "core/audio/rewrite.h"
#include "core/dsp/pieces.h"
#include "core/dsp/sinusoids/tone.h"
#include "core/dsp/sinusoids/trackers.h"
#include "core/features/lift/foreign_sound.h"

namespace ab {
namespace {

/// A waveform begins to count, and counts in full, when it cancels this much of the lifted sound.
constexpr Range<Decibels> kCancelled{16, 22};
/// Its share of the blend, together with the second lift.
constexpr double kWaveformSay = 0.4;
/// It begins to stand alone, and does so wholly, when what the two lifts agree on is this far below it.
constexpr Range<Decibels> kPurity{30, 38};
/// A tone begins to count as foreign, and counts in full, when the surroundings fail to explain this share of it.
constexpr Range<double> kForeignShare{0.35, 0.55};
/// A tail is followed in blocks of this length until it is this far below the loudest.
constexpr Seconds kTailBlock = 0.02;
constexpr Decibels kTailDepth = 38;

Decibels ratioOf(double energy, double other) {
    return 10 * std::log10((energy + 1e-30) / (other + 1e-30));
}

Passage blendOf(const Passage& first, const Passage& second, double shareOfSecond) {
    Passage blend(first.channels.size(), first.range);
    blend.add(first, static_cast<float>(1 - shareOfSecond));
    blend.add(second, static_cast<float>(shareOfSecond));
    return blend;
}

/// The best guess at a tone from its `waveform`, from `foreign`, a lift of the mixture, and from `remains`, a lift of
/// what the waveform leaves. Each lift takes some of the wanted sound too, but only what both find is surely the
/// tone's. None if that is too little to matter.
std::optional<Passage> blendedTone(const Passage& waveform, const Passage& foreign, Passage remains) {
    const double agreed = std::max(remains.inner(foreign) - remains.inner(waveform), 0.0);
    const double purity = shareOf(ratioOf(waveform.energy(), agreed), kPurity);
    if (purity == 1) {
        return std::nullopt;
    }
    remains.add(waveform, 1);
    return blendOf(blendOf(foreign, remains, kWaveformSay), waveform, purity);
}

Snapshot recordingOf(const Passage& passage, const ScaledSource& source, BlockStore& store, Progress& progress) {
    const auto copy = [&](FrameRange piece, std::vector<std::vector<double>>& samples) {
        for (size_t i = 0; i < samples.size(); ++i) {
            std::copy_n(&passage.channels[i][piece.begin - passage.range.begin], piece.size(), samples[i].begin());
        }
    };
    return rewriteTogether(Snapshot(source.audio().shape()), source.channels(),
                           passage.range.within(source.audio().whole()), 8 * kBlockFrames, copy, store, progress);
}

} // namespace

Passage withCleanTone(const ScaledSource& source, const LiftRegion& region, Passage foreign, const Progress& progress) {
    const Snapshot& audio = source.audio();
    const FrameRange range = foreign.range.within(audio.whole());
    const TimeRange time{static_cast<Seconds>(range.begin) / audio.rate(),
                         static_cast<Seconds>(range.end) / audio.rate()};
    BlockStore scratch;
    Progress unwatched;
    const std::vector<Partial> strongest =
        strongestPartials(recordingOf(foreign, source, scratch, unwatched),
                          {time, {0, audio.nyquist()}, source.channels()}, Tracker::Seam, 1, unwatched);
    if (strongest.empty()) {
        return foreign;
    }
    const FrameRange sounding = audio.framesIn(soundingTimeOf(strongest.front(), kDefaultBand)).within(range);
    const Tone tone(audio, source.channels(), sounding, strongest.front(), true, progress);
    const Snapshot rest = rewrite(
        audio, source.channels(), sounding, kBlockFrames,
        [&](int channel, FrameRange piece, std::span<double> samples) {
            tone.addTo(channel, piece.begin, samples, -1);
        },
        scratch, unwatched);
    const Passage waveform = source.over(audio.minus(rest)).read(foreign.range);
    const double left = foreign.energy() - 2 * foreign.inner(waveform) + waveform.energy();
    const double trust = shareOf(ratioOf(foreign.energy(), std::max(left, 0.0)), kCancelled);
    if (trust == 0) {
        return foreign;
    }
    const Passage remains = foreignSound(source.over(rest), region, foreign.range, progress);
    return blendOf(foreign, blendedTone(waveform, foreign, remains).value_or(waveform), trust);
}

std::optional<Passage> wholeOfTone(const ScaledSource& source, const Snapshot& rest, const Passage& waveform,
                                   const LiftRegion& region, const Progress& progress) {
    const double unexplained = unexplainedSound(source, region, waveform.range).inner(waveform);
    const double trust = shareOf(unexplained / (waveform.energy() + 1e-30), kForeignShare);
    if (trust == 0) {
        return std::nullopt;
    }
    const Passage foreign = foreignSound(source, region, waveform.range, progress);
    const std::optional<Passage> whole =
        blendedTone(waveform, foreign, foreignSound(source.over(rest), region, waveform.range, progress));
    return whole ? std::optional(blendOf(waveform, *whole, trust)) : std::nullopt;
}

void confineToTone(Passage& remains, const Passage& waveform, int rate) {
    const Pieces blocks = fixedPieces({0, remains.range.size()}, std::llround(kTailBlock * rate));
    std::vector<double> whole(blocks.size());
    std::vector<double> own(blocks.size());
    for (size_t block = 0; block < blocks.size(); ++block) {
        for (size_t i = 0; i < remains.channels.size(); ++i) {
            for (Frames n = blocks[block].begin; n < blocks[block].end; ++n) {
                whole[block] += std::pow(remains.channels[i][n] + waveform.channels[i][n], 2);
                own[block] += std::pow(waveform.channels[i][n], 2);
            }
        }
    }
    const double least = std::ranges::max(whole) * std::pow(10, -kTailDepth / 10);
    std::vector<double> gains(blocks.size() + 1);
    for (size_t first = 0, last = 0; first < blocks.size(); first = last + 1) {
        bool joined = false;
        for (last = first; last < blocks.size() && whole[last] > least; ++last) {
            joined = joined || own[last] > least;
        }
        std::fill(&gains[first], &gains[last] + 1, joined ? 1 : 0);
    }
    for (std::vector<float>& samples : remains.channels) {
        for (size_t block = 0; block < blocks.size(); ++block) {
            const auto [begin, end] = blocks[block];
            for (Frames n = begin; n < end; ++n) {
                const double place = static_cast<double>(n - begin) / static_cast<double>(end - begin);
                samples[n] *= static_cast<float>(std::lerp(gains[block], gains[block + 1], place));
            }
        }
    }
}

} // namespace ab
