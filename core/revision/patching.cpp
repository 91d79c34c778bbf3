#include "core/revision/patching.h"

#include "core/audio/ranges.h"
#include "core/audio/watch.h"
#include "core/base/parallel.h"
#include "core/revision/differences.h"

#include <cstring>

namespace ab {
namespace {

/// So much on either side of a patch is worked out too, and must come out as it was. If it does not, an earlier
/// release has made the old result by another method, and the two would not meet.
constexpr Frames kPatchHem = 512;

std::vector<FrameRange> placesToPatch(const Snapshot& before, const Snapshot& audio, Range<int64_t> read,
                                      Seconds spread) {
    std::vector<FrameRange> places = coalesced(differingBlocks(before, audio, read));
    for (FrameRange& place : places) {
        const FrameRange first = differingPart(before, audio, {place.begin, place.begin + kBlockFrames});
        const FrameRange last = differingPart(before, audio, {place.end - kBlockFrames, place.end});
        place = FrameRange{first.empty() ? place.begin : first.begin, last.empty() ? place.end : last.end}.widened(
            std::llround(spread * audio.rate()) + 1);
    }
    // No two then share a block.
    return coalesced(places, kBlockFrames);
}

bool meetAround(FrameRange place, const Snapshot& one, const Snapshot& other) {
    return differingPart(one, other, {place.begin - kPatchHem, place.begin}).empty() &&
           differingPart(one, other, {place.end, place.end + kPatchHem}).empty();
}

/// A block of `base` with the samples of `patch` in `place`. Where that gives what `input` has, it is that very block.
BlockPtr patchedBlock(const Snapshot& base, const Snapshot& patch, const Snapshot& input, const PlacedBlock& where,
                      FrameRange place, BlockStore& store) {
    const BlockPtr& given = input.block(where.channel, where.index);
    const BlockPtr& own = base.block(where.channel, where.index);
    if (own == given && patch.block(where.channel, where.index) == given) {
        return given;
    }
    const Frames start = where.index * kBlockFrames;
    const FrameRange part = place.within({start, start + kBlockFrames});
    std::vector<double> samples(kBlockFrames);
    std::vector<double> others(kBlockFrames);
    const auto areThoseOf = [&](const Snapshot& audio) {
        audio.readExact(where.channel, start, others);
        return std::memcmp(std::as_bytes(std::span(samples)).data(), others.data(), std::span(samples).size_bytes()) ==
               0;
    };
    base.readExact(where.channel, start, samples);
    patch.readExact(where.channel, part.begin, std::span(samples).subspan(part.begin - start, part.size()));
    return areThoseOf(input) ? given : areThoseOf(base) ? own : store.add(std::span<const double>(samples));
}

} // namespace

std::optional<Document::Trial> patchedResult(const Edit& edit, const Step& old, const Snapshot& before,
                                             const Document& document, BlockStore& store, Progress& progress) {
    const Snapshot& input = document.audio();
    const std::optional<Seconds> spread = edit.kind().spread(edit.arguments(), input, before);
    if (!spread || !old.standing.reliance) {
        return std::nullopt;
    }
    const Range<int64_t> read = old.standing.reliance->blocks;
    const std::vector<FrameRange> places = placesToPatch(before, input, read, *spread);
    if (places.size() == 1 && places.front().covers(input.whole())) {
        return std::nullopt;
    }
    std::vector<FrameRange> wanted = places;
    std::ranges::for_each(wanted, [](FrameRange& place) { place = place.widened(kPatchHem); });
    BlockStore scratch;
    Progress running(progress, 0, 0.95);
    Document::Trial trial = document.tryOut(edit, scratch, running, std::make_shared<Watch>(std::move(wanted)));
    const Snapshot base = input.with(old.change->blocks);
    std::vector<PlacedBlock> blocks;
    std::vector<FrameRange> placeOf;
    for (const FrameRange place : places) {
        if (!meetAround(place, base, trial.outcome.audio)) {
            return std::nullopt;
        }
        const Range<int64_t> indices = input.blocksIn(place);
        for (int64_t i = 0; i < indices.size() * input.channels(); ++i) {
            blocks.push_back({static_cast<int>(i % input.channels()), indices.begin + i / input.channels()});
            placeOf.push_back(place);
        }
    }
    Progress storing(progress, 0.95, 1);
    parallelFor(std::ssize(blocks), storing, [&](int64_t i) {
        blocks[i].block = patchedBlock(base, trial.outcome.audio, input, blocks[i], placeOf[i], store);
    });
    trial.outcome.audio = input.with(base.with(blocks).changesSince(input));
    trial.reliance.blocks = trial.reliance.blocks.empty() ? read : read.joined(trial.reliance.blocks);
    return trial;
}

} // namespace ab
