#include "core/audio/splice.h"

#include "core/audio/block_store.h"
#include "core/base/hash.h"
#include "core/base/parallel.h"

namespace ab {
namespace {

/// A run of samples in another block, which is never a borrowed one, so that reading stays quick after many cuts.
struct Loan {
    BlockPtr block;
    int offset = 0;
    int count = 0;
};

class SplicedBlock final : public Block {
public:
    explicit SplicedBlock(std::vector<Loan> loans) : Block(summaryOfAll(loans)), loans_(std::move(loans)) {}

    void read(Frames offset, std::span<float> samples) const override { gather(offset, samples); }
    void read(Frames offset, std::span<double> samples) const override { gather(offset, samples); }

    /// Calls `use(block, offset, count)` for the runs that make up `range` of this block, in order.
    template <typename Use>
    void forRuns(FrameRange range, Use use) const {
        Frames start = 0;
        for (const Loan& loan : loans_) {
            if (const FrameRange part = range.within({start, start + loan.count}); !part.empty()) {
                use(loan.block, loan.offset + part.begin - start, part.size());
            }
            start += loan.count;
        }
    }

private:
    static Summary summaryOfAll(const std::vector<Loan>& loans) {
        Summary all;
        for (const Loan& loan : loans) {
            const Summary one = loan.block ? loan.block->summary() : Summary{};
            all = {mix(mix(all.key, one.key), loan.offset * 2 * kBlockFrames + loan.count),
                   std::max(all.peak, one.peak), all.finite && one.finite};
        }
        return all;
    }

    template <typename Real>
    void gather(Frames offset, std::span<Real> samples) const {
        std::ranges::fill(samples, Real{});
        forRuns({offset, offset + std::ssize(samples)}, [&](const BlockPtr& block, Frames from, Frames count) {
            if (block) {
                block->read(from, samples.first(count));
            }
            samples = samples.subspan(count);
        });
    }

    std::vector<Loan> loans_;
};

void lend(std::vector<Loan>& loans, const BlockPtr& block, Frames offset, Frames count) {
    if (const auto* borrowed = dynamic_cast<const SplicedBlock*>(block.get())) {
        borrowed->forRuns({offset, offset + count},
                          [&](const BlockPtr& lender, Frames from, Frames run) { lend(loans, lender, from, run); });
    } else if (!loans.empty() && loans.back().block == block && loans.back().offset + loans.back().count == offset) {
        loans.back().count += static_cast<int>(count);
    } else {
        loans.push_back({block, static_cast<int>(offset), static_cast<int>(count)});
    }
}

void lend(std::vector<Loan>& loans, const Snapshot& audio, int channel, FrameRange range) {
    for (Frames at = range.begin; at < range.end;) {
        const int64_t index = floorDiv(at, kBlockFrames);
        const bool inside = audio.whole().contains(at);
        const Frames end = std::min({range.end, (index + 1) * kBlockFrames, inside ? audio.frames() : range.end});
        lend(loans, inside ? audio.block(channel, index) : nullptr, at - index * kBlockFrames, end - at);
        at = end;
    }
}

/// `starts` holds where each excerpt begins in the result, and then the result's length.
BlockPtr joinedBlock(const std::vector<Excerpt>& excerpts, const std::vector<Frames>& starts, int channel,
                     int64_t index) {
    const FrameRange place{index * kBlockFrames, std::min((index + 1) * kBlockFrames, starts.back())};
    std::vector<Loan> loans;
    for (size_t i = std::ranges::upper_bound(starts, place.begin) - starts.begin() - 1; starts[i] < place.end; ++i) {
        const Snapshot& audio = excerpts[i].audio;
        const FrameRange part = place.within({starts[i], starts[i + 1]});
        const Frames from = part.begin - starts[i] + excerpts[i].range.begin;
        if (part == place && from % kBlockFrames == 0 && audio.whole().contains(from) &&
            part.size() == std::min(kBlockFrames, audio.frames() - from)) {
            return audio.block(channel, from / kBlockFrames);
        }
        lend(loans, audio, channel, {from, from + part.size()});
    }
    const bool silent = std::ranges::none_of(loans, [](const Loan& loan) { return loan.block != nullptr; });
    return silent ? nullptr : std::make_shared<SplicedBlock>(std::move(loans));
}

} // namespace

Seconds Splice::placeOf(Seconds time, int rate) const {
    const auto secondsOf = [rate](Frames frames) { return static_cast<Seconds>(frames) / rate; };
    return time <= secondsOf(gone.end) ? std::min(time, secondsOf(gone.begin)) : time + secondsOf(shift());
}

FrameRange framesOf(const Label& label, int rate) {
    const auto nearest = [rate](Seconds time) { return std::llround(std::clamp(time * rate, 0.0, 1e15)); };
    return {nearest(label.time.begin), nearest(label.time.end)};
}

std::vector<Label> splicedLabels(std::vector<Label> labels, const Splice& splice, int rate) {
    std::erase_if(labels, [&](const Label& label) { return splice.swallows(framesOf(label, rate)); });
    for (Label& label : labels) {
        const FrameRange frames = framesOf(label, rate);
        label.time = {splice.placeOf(label.time.begin, rate), splice.placeOf(label.time.end, rate)};
        if (splice.added > 0 && frames.begin >= splice.gone.begin && frames.end >= splice.gone.end) {
            const Seconds after = static_cast<Seconds>(splice.gone.begin + splice.added) / rate;
            label.time = {std::max(label.time.begin, after), std::max(label.time.end, after)};
        }
    }
    return labels;
}

std::vector<Label> labelsWithin(std::vector<Label> labels, TimeRange time) {
    std::erase_if(labels, [&](const Label& label) {
        return label.time.empty() ? !time.covers(label.time) : label.time.within(time).empty();
    });
    for (Label& label : labels) {
        label.time = {std::max(label.time.begin - time.begin, 0.0), std::min(label.time.end, time.end) - time.begin};
    }
    return labels;
}

std::vector<Label> labelsCopiedWith(FrameRange range, std::vector<Label> labels, int rate) {
    std::erase_if(labels, [&](const Label& label) {
        const FrameRange frames = framesOf(label, rate);
        return !range.covers(frames) || frames.begin == range.end;
    });
    const Seconds start = static_cast<Seconds>(range.begin) / rate;
    for (Label& label : labels) {
        label.time = {std::max(label.time.begin - start, 0.0), std::max(label.time.end - start, 0.0)};
    }
    return labels;
}

Snapshot joined(const std::vector<Excerpt>& excerpts, Precision precision) {
    std::vector<Frames> starts{0};
    for (const Excerpt& excerpt : excerpts) {
        starts.push_back(starts.back() + excerpt.range.size());
    }
    const Snapshot silence(
        {excerpts.front().audio.rate(), excerpts.front().audio.channels(), starts.back(), precision});
    std::vector<PlacedBlock> blocks;
    for (int channel = 0; channel < silence.channels(); ++channel) {
        for (int64_t index = 0; index < silence.blockCount(); ++index) {
            blocks.push_back({channel, index, joinedBlock(excerpts, starts, channel, index)});
        }
    }
    return silence.with(blocks);
}

bool isBorrowed(const BlockPtr& block) {
    return dynamic_cast<const SplicedBlock*>(block.get()) != nullptr;
}

Snapshot spliced(const Snapshot& audio, const Splice& splice, Precision precision) {
    return spliced(audio, splice, audio, audio.frames(), precision);
}

Snapshot spliced(const Snapshot& audio, const Splice& splice, const Snapshot& source, Frames start,
                 Precision precision) {
    return joined({{audio, {0, splice.gone.begin}},
                   {source, {start, start + splice.added}},
                   {audio, {splice.gone.end, audio.frames()}}},
                  precision);
}

Snapshot copiedInto(BlockStore& store, const Snapshot& audio, FrameRange range, Progress& progress) {
    const Range<int64_t> indices = audio.blocksIn(range);
    std::vector<PlacedBlock> blocks(indices.size() * audio.channels());
    parallelFor(indices.size(), progress, [&](int64_t task) {
        std::vector<double> samples(kBlockFrames);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            audio.readExact(channel, (indices.begin + task) * kBlockFrames, samples);
            blocks[task * audio.channels() + channel] = {channel, indices.begin + task,
                                                         store.add(std::span<const double>(samples))};
        }
    });
    return audio.with(blocks);
}

} // namespace ab
