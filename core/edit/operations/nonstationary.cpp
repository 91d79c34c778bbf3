#include "core/edit/operations/nonstationary.h"

#include "core/audio/rewrite.h"
#include "core/dsp/onsets.h"
#include "core/transform/grid.h"

#include <bit>

namespace ab {
namespace {

/// A region with most of its soft edge filled in, so that the frame's mask alone shapes the edge.
class FilledRegion final : public Region {
public:
    explicit FilledRegion(const Region& region) : region_(region) {}

    Box extent(const Cell& cell) const override { return region_.extent(cell); }
    void weigh(Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
               std::span<float> weights) const override {
        constexpr float kFullFrom = 0.2F;
        region_.weigh(time, frequencies, cell, weights);
        std::ranges::for_each(weights, [](float& weight) { weight = std::min(weight / kFullFrom, 1.0F); });
    }

private:
    const Region& region_;
};

/// The change that an operation makes to some samples at full weight; 0 outside them.
class FullChange {
public:
    FullChange(const Snapshot& audio, int channel, FrameRange range, const Operation& operation, const Region& region,
               Hertz band)
        : range_(range.within(audio.whole())), samples_(range_.size()) {
        const FilledRegion filled(region);
        const GaborFrame frame(audio.rate(), std::clamp(band, kLowestBand, kHighestBand));
        const std::optional<Mask> mask = operation.whole ? std::nullopt : std::optional(Mask(filled, frame, audio));
        const Frames length = pieceFramesFor(frame);
        std::vector<double> before;
        for (Frames start = range_.begin; start < range_.end; start += length) {
            const auto piece = std::span(samples_).subspan(start - range_.begin, std::min(length, range_.end - start));
            audio.read(channel, start, piece);
            before.assign(piece.begin(), piece.end());
            if (mask) {
                resynthesise(operation, *mask, channel, start, piece);
            } else {
                operation.whole(channel, start, piece);
            }
            std::ranges::transform(piece, before, piece.begin(), std::minus());
        }
    }

    void read(Frames start, std::span<double> samples) const {
        std::ranges::fill(samples, 0.0);
        if (const FrameRange held = range_.within({start, start + std::ssize(samples)}); !held.empty()) {
            std::copy_n(&samples_[held.begin - range_.begin], held.size(), &samples[held.begin - start]);
        }
    }

private:
    FrameRange range_;
    std::vector<double> samples_;
};

/// The moment that a region is asked about for a sample: beyond an end of the recording, that end.
Seconds momentOf(Frames position, const Snapshot& audio) {
    return std::clamp(static_cast<Seconds>(position) / audio.rate(), 0.0, audio.duration());
}

/// Neighbouring bins of a constant-Q frame that have one hop, and cells so alike that they are weighed together.
struct BinRun {
    Range<int> bins;
    std::vector<Hertz> frequencies;
    Cell cell;
    TimeRange time; ///< outside which the region leaves them alone
};

/// The runs of one tier that a region touches.
struct TouchedTier {
    std::vector<BinRun> runs;
    FrameRange reach;  ///< the samples that they may change
    Frames margin = 0; ///< how far away the samples lie that a changed one depends on
};

std::vector<TouchedTier> tiersUnder(const Region& region, const ConstantQFrame& frame, const Snapshot& audio) {
    constexpr double kMostUnlike = 1.2;
    std::map<int, TouchedTier> tiers;
    for (int first = 0, bin = 0; first < frame.bins(); first = bin) {
        BinRun run{.cell = frame.cellAt(frame.frequencyOf(first))};
        for (;
             bin < frame.bins() && frame.hopOf(bin) == frame.hopOf(first) && frame.tierOf(bin) == frame.tierOf(first) &&
             frame.spacingAt(frame.frequencyOf(bin)) < kMostUnlike * run.cell.height;
             ++bin) {
            run.frequencies.push_back(std::min(frame.frequencyOf(bin), audio.nyquist()));
        }
        run.bins = {first, bin};
        const Box extent = region.extent(run.cell);
        run.time = extent.time;
        if (const FrameRange covered = audio.framesIn(extent.time);
            !covered.empty() && !indicesIn(run.frequencies, extent.band).empty()) {
            TouchedTier& tier = tiers[frame.tierOf(first)];
            tier.reach = tier.reach.joined(covered.widened(frame.synthesisReach(first)));
            tier.margin = std::max(tier.margin, frame.analysisReach(first) + frame.synthesisReach(first));
            tier.runs.push_back(std::move(run));
        }
    }
    std::vector<TouchedTier> touched;
    std::ranges::transform(tiers, std::back_inserter(touched), [](const auto& entry) { return entry.second; });
    return touched;
}

/// Adds the weighted coefficients of a run to the slice's expansion, and tells whether any weight was not 0.
bool addRun(const BinRun& run, const Region& region, const ConstantQFrame& frame, const Snapshot& audio, Frames start,
            ConstantQSlice<double>& slice) {
    const int hop = frame.hopOf(run.bins.begin);
    Grid<float> weights(static_cast<int>(slice.samples().size()) / hop, run.bins.size());
    std::vector<float> most(run.bins.size());
    for (int step = 0; step < weights.rows; ++step) {
        if (const Seconds time = momentOf(start + Frames{step} * hop, audio);
            time >= run.time.begin && time <= run.time.end) {
            region.weigh(time, run.frequencies, run.cell, weights[step]);
            std::ranges::transform(most, weights[step], most.begin(), [](float a, float b) { return std::max(a, b); });
        }
    }
    for (int i = 0; i < run.bins.size(); ++i) {
        if (most[i] > 0) {
            const auto coefficients = slice.analyse(run.bins.begin + i, hop);
            for (int step = 0; step < weights.rows; ++step) {
                coefficients[step] *= weights[step][i];
            }
            slice.add(run.bins.begin + i);
        }
    }
    return std::ranges::max(most) > 0;
}

void addTier(const TouchedTier& tier, const Region& region, const ConstantQFrame& frame, const Snapshot& audio,
             const FullChange& change, FrameRange range, std::span<double> samples) {
    const FrameRange written = range.within(tier.reach);
    if (written.empty()) {
        return;
    }
    const Frames hop = frame.hopOf(tier.runs.front().bins.begin);
    const auto size = static_cast<int>(std::bit_ceil(static_cast<uint64_t>(3 * tier.margin)));
    ConstantQSlice<double> slice(frame, size);
    for (Frames next = written.begin; next < written.end;) {
        const Frames start = floorDiv(next - tier.margin, hop) * hop;
        const FrameRange part = written.within({next, start + size - tier.margin});
        change.read(start, slice.samples());
        slice.transform();
        bool touched = false;
        for (const BinRun& run : tier.runs) {
            touched = addRun(run, region, frame, audio, start, slice) || touched;
        }
        if (touched) {
            const auto out = samples.subspan(part.begin - range.begin, part.size());
            std::ranges::transform(out, slice.expand().subspan(part.begin - start), out.begin(), std::plus());
        }
        next = part.end;
    }
}

} // namespace

Snapshot applyOperation(const Snapshot& audio, const std::vector<int>& channels, const Operation& operation,
                        const Region& region, const ConstantQFrame& frame, BlockStore& store, Progress& progress) {
    const std::vector<TouchedTier> tiers = tiersUnder(region, frame, audio);
    if (tiers.empty()) {
        return audio;
    }
    FrameRange reach;
    for (const TouchedTier& tier : tiers) {
        reach = reach.joined(tier.reach);
    }
    const Frames margin = tiers.front().margin;
    const double middle = (tiers.front().runs.front().bins.begin + tiers.back().runs.back().bins.end) / 2.0;
    return rewrite(
        audio, channels, reach, std::max(2 * margin, 16 * kBlockFrames),
        [&](int channel, FrameRange range, std::span<double> samples) {
            const FullChange change(audio, channel, range.widened(margin), operation, region,
                                    frame.bandAt(frame.frequencyOf(middle)));
            for (const TouchedTier& tier : tiers) {
                progress.throwIfCancelled();
                addTier(tier, region, frame, audio, change, range, samples);
            }
        },
        store, progress);
}

Snapshot applyOperation(const Snapshot& audio, const std::vector<int>& channels, const Operation& operation,
                        const Region& region, const AdaptiveFrame& frame, BlockStore& store, Progress& progress) {
    const FrameRange covered = audio.framesIn(region.extent(frame.longest().cell()).time);
    if (covered.empty()) {
        return audio;
    }
    std::array<std::vector<Hertz>, AdaptiveFrame::kSizes> frequencies;
    for (int size = 0; size < AdaptiveFrame::kSizes; ++size) {
        for (int bin = 0; bin <= frame.level(size).size(); ++bin) {
            frequencies[size].push_back(frame.level(size).frequencyOf(bin / 2.0));
        }
    }
    const Frames middle = covered.begin + covered.size() / 2;
    const auto change = [&](int channel, FrameRange range, std::span<double> samples) {
        const int middleSize = windowsOver({middle, middle + 1}, frame, audio, channel).front().size;
        const FullChange full(audio, channel, range.widened(2 * frame.reach()), operation, region,
                              frame.level(middleSize).band());
        const auto windows = windowsOver(range.widened(frame.reach()), frame, audio, channel);
        AdaptiveTransform transform(frame, windows, range, std::bind_front(&FullChange::read, &full));
        std::vector<float> weights;
        for (const AdaptiveFrame::Window& window : windows) {
            weights.resize(frequencies[window.size].size());
            region.weigh(momentOf(window.centre(), audio), frequencies[window.size], frame.level(window.size).cell(),
                         weights);
            if (std::ranges::max(weights) > 0 && !window.reach().within(range).empty()) {
                const auto coefficients = transform.analyse(window);
                std::ranges::transform(coefficients, weights, coefficients.begin(),
                                       [](std::complex<double> value, double weight) { return value * weight; });
                transform.add(window, samples);
            }
        }
    };
    return rewrite(audio, channels, covered.widened(frame.reach()), pieceFramesFor(frame.longest()), change, store,
                   progress);
}

} // namespace ab
