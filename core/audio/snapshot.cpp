#include "core/audio/snapshot.h"

#include "core/audio/watch.h"
#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/limits.h"

#include <map>

namespace ab {
namespace {

Block::Summary summaryOf(const BlockPtr& block) {
    return block ? block->summary() : Block::Summary{};
}

/// Doubles too large for a float count as infinite, so that both precisions read the same sound.
template <typename Real>
void readBlock(const BlockPtr& block, Frames offset, std::span<Real> samples, bool exact) {
    if (!block) {
        std::ranges::fill(samples, Real{});
        return;
    }
    block->read(offset, samples);
    if (!exact && !block->summary().finite) {
        std::ranges::replace_if(
            samples, [](Real sample) { return !std::isfinite(static_cast<float>(sample)); }, Real{});
    }
}

class DifferenceBlock final : public Block {
public:
    DifferenceBlock(BlockPtr left, BlockPtr right)
        : Block({.key = mix(summaryOf(left).key, summaryOf(right).key),
                 .peak = summaryOf(left).peak + summaryOf(right).peak}),
          left_(std::move(left)), right_(std::move(right)) {}

    void read(Frames offset, std::span<float> samples) const override { subtract(offset, samples); }
    void read(Frames offset, std::span<double> samples) const override { subtract(offset, samples); }

private:
    template <typename Real>
    void subtract(Frames offset, std::span<Real> samples) const {
        std::vector<Real> other(samples.size());
        readBlock(left_, offset, samples, false);
        readBlock(right_, offset, std::span(other), false);
        std::ranges::transform(samples, other, samples.begin(), std::minus());
    }

    BlockPtr left_;
    BlockPtr right_;
};

} // namespace

void checkLimits(const AudioShape& shape) {
    if (shape.rate < limits::kMinRate || shape.rate > limits::kMaxRate) {
        throw Error(Text::tr("its sample rate is %1 Hz, and Audio Brush works from %2 to %3 Hz")
                        .with(shape.rate, limits::kMinRate, limits::kMaxRate));
    }
    if (shape.channels < 1 || shape.channels > limits::kMaxChannels) {
        throw Error(Text::tr("it has %1 channels, and Audio Brush works with 1 to %2")
                        .with(shape.channels, limits::kMaxChannels));
    }
    if (shape.frames < 0 || shape.frames > Frames{limits::kMaxHours} * 3600 * shape.rate) {
        throw Error(Text::tr("it is longer than the limit of %1 hours").with(limits::kMaxHours));
    }
}

Snapshot::Snapshot(const AudioShape& shape)
    : shape_(shape),
      pages_(std::make_shared<Pages>(shape.channels * pagesPerChannel(), std::make_shared<const Page>())) {}

FrameRange Snapshot::framesIn(TimeRange time) const {
    // The slack keeps a time that names a frame exactly from being rounded to its neighbour.
    constexpr double kSlack = 1e-4;
    const auto position = [&](Seconds t) { return std::clamp(t * rate(), 0.0, static_cast<double>(frames())); };
    return {static_cast<Frames>(std::floor(position(time.begin) + kSlack)),
            static_cast<Frames>(std::ceil(position(time.end) - kSlack))};
}

template <typename Real>
void Snapshot::gather(int channel, Frames start, std::span<Real> samples, bool exact) const {
    const FrameRange wanted{start, start + std::ssize(samples)};
    if (!whole().covers(wanted)) {
        std::ranges::fill(samples, Real{});
    }
    const Range<int64_t> indices = blocksIn(wanted);
    for (int64_t index = indices.begin; index < indices.end; ++index) {
        const FrameRange part = wanted.within(whole()).within({index * kBlockFrames, (index + 1) * kBlockFrames});
        readBlock(block(channel, index), part.begin % kBlockFrames, samples.subspan(part.begin - start, part.size()),
                  exact);
    }
}

void Snapshot::read(int channel, Frames start, std::span<float> samples) const {
    gather(channel, start, samples, false);
}

void Snapshot::read(int channel, Frames start, std::span<double> samples) const {
    gather(channel, start, samples, false);
}

void Snapshot::readExact(int channel, Frames start, std::span<double> samples) const {
    gather(channel, start, samples, true);
}

const BlockPtr& Snapshot::block(int channel, int64_t index) const {
    if (watch_) {
        watch_->noteRead(index);
    }
    return (*(*pages_)[channel * pagesPerChannel() + index / kPageBlocks])[index % kPageBlocks];
}

Snapshot Snapshot::under(std::shared_ptr<Watch> watch) const {
    Snapshot watched = *this;
    watched.watch_ = std::move(watch);
    return watched;
}

Range<int64_t> Snapshot::blocksIn(FrameRange range) const {
    range = range.within(whole());
    return range.empty() ? Range<int64_t>{}
                         : Range<int64_t>{range.begin / kBlockFrames, ceilDiv(range.end, kBlockFrames)};
}

uint64_t Snapshot::contentKey(int channel, FrameRange range) const {
    uint64_t key = 0;
    const Range<int64_t> indices = blocksIn(range);
    for (int64_t index = indices.begin; index < indices.end; ++index) {
        if (const BlockPtr& held = block(channel, index)) {
            key = mix(mix(key, index), held->summary().key);
        }
    }
    return key;
}

float Snapshot::peakBound(int channel, FrameRange range) const {
    float peak = 0;
    const Range<int64_t> indices = blocksIn(range);
    for (int64_t index = indices.begin; index < indices.end; ++index) {
        peak = std::max(peak, summaryOf(block(channel, index)).peak);
    }
    return peak;
}

Snapshot Snapshot::with(const std::vector<PlacedBlock>& replacements) const {
    if (replacements.empty()) {
        return *this;
    }
    auto pages = std::make_shared<Pages>(*pages_);
    std::map<int64_t, std::shared_ptr<Page>> copies;
    for (const PlacedBlock& placed : replacements) {
        const int64_t number = placed.channel * pagesPerChannel() + placed.index / kPageBlocks;
        std::shared_ptr<Page>& copy = copies[number];
        if (!copy) {
            copy = std::make_shared<Page>(*pages->at(number));
            (*pages)[number] = copy;
        }
        (*copy)[placed.index % kPageBlocks] = placed.block;
    }
    Snapshot result = *this;
    result.pages_ = std::move(pages);
    return result;
}

std::vector<PlacedBlock> Snapshot::changesSince(const Snapshot& earlier) const {
    const Snapshot base = earlier.shape_ == shape_ ? earlier : Snapshot(shape_);
    std::vector<PlacedBlock> changes;
    for (int64_t number = 0; number < channels() * pagesPerChannel(); ++number) {
        const Page& now = *(*pages_)[number];
        const Page& before = *(*base.pages_)[number];
        for (int64_t slot = 0; &now != &before && slot < kPageBlocks; ++slot) {
            if (now[slot] != before[slot]) {
                changes.push_back({static_cast<int>(number / pagesPerChannel()),
                                   number % pagesPerChannel() * kPageBlocks + slot, now[slot]});
            }
        }
    }
    return changes;
}

Snapshot Snapshot::minus(const Snapshot& other) const {
    if (other.shape_ != shape_) {
        throw Error(Text::tr("The recording’s length has changed, so it cannot be set against what it was."));
    }
    std::vector<PlacedBlock> differences = changesSince(other);
    for (PlacedBlock& placed : differences) {
        placed.block = std::make_shared<DifferenceBlock>(placed.block, other.block(placed.channel, placed.index));
    }
    return Snapshot(shape_).with(differences);
}

} // namespace ab
