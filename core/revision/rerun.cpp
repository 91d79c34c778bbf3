#include "core/revision/rerun.h"

#include "core/audio/ranges.h"
#include "core/audio/watch.h"
#include "core/document/recipe_file.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"

namespace ab {
namespace {

bool holdSameSamples(const BlockPtr& one, const BlockPtr& other) {
    return one == other || (one && other && one->summary().key == other->summary().key);
}

/// The blocks among `indices` in which any channel differs.
std::vector<FrameRange> differences(const Snapshot& one, const Snapshot& other, Range<int64_t> indices) {
    std::vector<FrameRange> places;
    for (int64_t index = indices.begin; index < indices.end && !one.sameState(other); ++index) {
        bool same = index < std::min(one.blockCount(), other.blockCount());
        for (int channel = 0; same && channel < one.channels(); ++channel) {
            same = holdSameSamples(one.block(channel, index), other.block(channel, index));
        }
        if (!same) {
            places.push_back({index * kBlockFrames, (index + 1) * kBlockFrames});
        }
    }
    return places;
}

Steps stepsBefore(Steps was) {
    return was.first(was.size() - 1);
}

bool liesAsBefore(Steps was, const History& history) {
    const Step& before = *stepsBefore(was).back();
    const Step& now = history.current();
    return before.audio.shape() == now.audio.shape() &&
           (before.provenance == now.provenance || *before.provenance == *now.provenance);
}

/// The matches of a template are marked with a checksum of the whole original.
bool namesTheOriginal(const Step& step) {
    return step.recipeEntry.find("\"found_in\"") != std::string::npos;
}

/// None if it is not known, or takes in other steps.
std::optional<Range<int64_t>> blocksRestedOn(const Step& step) {
    const std::optional<Reliance>& reliance = step.standing.reliance;
    return reliance && !reliance->earlierSteps ? std::optional(reliance->blocks) : std::nullopt;
}

bool hasItsInput(Steps was, const History& history) {
    const Step& step = *was.back();
    const std::optional<Range<int64_t>> blocks = blocksRestedOn(step);
    const Snapshot& oldOriginal = originalAfter(stepsBefore(was));
    const Snapshot& original = originalAfter(history.stepsTo(history.position()));
    const Snapshot& oldAudio = stepsBefore(was).back()->audio;
    const Snapshot& audio = history.current().audio;
    if (!blocks || oldAudio.shape().precision != audio.shape().precision ||
        !differences(oldAudio, audio, *blocks).empty() ||
        !differences(oldOriginal, original,
                     namesTheOriginal(step) ? Range<int64_t>{0, std::max(audio.blockCount(), oldAudio.blockCount())}
                                            : *blocks)
             .empty()) {
        return false;
    }
    // A splice also carries the labels and the encoding on, and has one result or two.
    return step.splices.empty() || (*stepsBefore(was).back()->labels == *history.current().labels &&
                                    stepsBefore(was).back()->encoding == history.current().encoding &&
                                    oldOriginal.sameState(oldAudio) == original.sameState(audio));
}

/// `result`, with the old step's own blocks wherever they hold the same.
Snapshot sharingBlocks(const Snapshot& result, const Snapshot& input, const Step& old) {
    std::vector<PlacedBlock> shared;
    for (const PlacedBlock& placed : old.change->blocks) {
        if (placed.index < std::min(result.blockCount(), input.blockCount())) {
            const BlockPtr& now = result.block(placed.channel, placed.index);
            if (now != input.block(placed.channel, placed.index) && !isBorrowed(now) &&
                holdSameSamples(now, placed.block)) {
                shared.push_back(placed);
            }
        }
    }
    return result.with(shared);
}

/// The blocks in which the result may now differ. None unless the edit's old result holds elsewhere.
std::optional<std::vector<Range<int64_t>>> blocksToRedo(const Edit& edit, Steps was, const History& history) {
    const Step& step = *was.back();
    const Snapshot& audio = history.current().audio;
    const Snapshot& before = stepsBefore(was).back()->audio;
    const std::optional<Range<int64_t>> blocks = blocksRestedOn(step);
    // A step without effect may have found too little to go by, anywhere.
    if (!blocks || !edit.kind().spread || !step.isEdit() || !liesAsBefore(was, history) ||
        recipeEntry(edit) != step.recipeEntry || !filesReadBy({edit}).empty()) {
        return std::nullopt;
    }
    const std::optional<Seconds> spread = edit.kind().spread(edit.arguments(), audio, before);
    if (!spread) {
        return std::nullopt;
    }
    std::vector<Range<int64_t>> places;
    for (const FrameRange place : differences(before, audio, *blocks)) {
        places.push_back(audio.blocksIn(place.widened(std::llround(*spread * audio.rate()) + 1)));
    }
    return coalesced(places, int64_t{1});
}

/// The block on either side of each place is worked out too, and must come out as it was. If it does not, an earlier
/// release has made the old result by another method, the two would not meet, and this gives none.
std::optional<Document::Trial> rerunIn(const std::vector<Range<int64_t>>& places, const Edit& edit, const Step& old,
                                       const Document& document, BlockStore& store, Progress& progress) {
    std::vector<FrameRange> wanted(places.size());
    std::ranges::transform(places, wanted.begin(), [](Range<int64_t> place) {
        return FrameRange{(place.begin - 1) * kBlockFrames, (place.end + 1) * kBlockFrames};
    });
    Document::Trial trial = document.tryOut(edit, store, progress, std::make_shared<Watch>(std::move(wanted)));
    const Snapshot& result = trial.outcome.audio;
    for (const Range<int64_t> place : places) {
        for (const int64_t edge : {place.begin - 1, place.end}) {
            if (edge >= 0 && edge < result.blockCount() && !differences(result, old.audio, {edge, edge + 1}).empty()) {
                return std::nullopt;
            }
        }
    }
    const auto isRedone = [&](const PlacedBlock& placed) {
        const auto after = std::ranges::upper_bound(places, placed.index, {}, &Range<int64_t>::end);
        return after != places.end() && after->contains(placed.index);
    };
    std::vector<PlacedBlock> blocks;
    std::ranges::copy_if(result.changesSince(document.audio()), std::back_inserter(blocks), isRedone);
    std::ranges::remove_copy_if(old.change->blocks, std::back_inserter(blocks), isRedone);
    trial.outcome.audio = document.audio().with(blocks);
    const Range<int64_t> read = blocksRestedOn(old).value_or(trial.reliance.blocks);
    trial.reliance.blocks = trial.reliance.blocks.empty() ? read : read.joined(trial.reliance.blocks);
    return trial;
}

} // namespace

bool stillHolds(Steps was, const History& history) {
    const Step& step = *was.back();
    const Step& before = *stepsBefore(was).back();
    if (step.standing.state == StepState::Off) {
        return true;
    }
    if (step.recipeEntry.empty()) {
        return changesTemplates(step) ? before.templates == history.current().templates
                                      : liesAsBefore(was, history) && *before.labels == *history.current().labels;
    }
    return liesAsBefore(was, history) && hasItsInput(was, history);
}

bool holdsInPlace(Steps was, const Edit& edit, const History& history) {
    const Step& step = *was.back();
    const Snapshot& oldAudio = stepsBefore(was).back()->audio;
    const Snapshot& audio = history.current().audio;
    // An edit may look at the length, if only to find its end.
    const bool clearOfTheEnd =
        std::isfinite(timeOf(edit.arguments()).end) && !step.change->shape && step.splices.empty() &&
        blocksRestedOn(step).value_or(Range<int64_t>{}).end < std::min(oldAudio.blockCount(), audio.blockCount());
    return step.isEdit() && (oldAudio.frames() == audio.frames() || clearOfTheEnd) &&
           recipeEntry(edit) == step.recipeEntry && hasItsInput(was, history);
}

Document::Trial rerun(const Edit& edit, Steps was, const Document& document, BlockStore& store, Progress& progress) {
    Arguments arguments = edit.arguments();
    arguments.erase("found_in"); // its matches have moved with their sound, so they hold in this original too
    const Edit own(edit.kind(), arguments);
    if (was.empty()) {
        return document.tryOut(own, store, progress);
    }
    const auto places = blocksToRedo(own, was, document.history);
    std::optional<Document::Trial> near =
        places ? rerunIn(*places, own, *was.back(), document, store, progress) : std::nullopt;
    Document::Trial trial = near ? std::move(*near) : document.tryOut(own, store, progress);
    if (!trial.outcome.rearrangement) {
        trial.outcome.audio = sharingBlocks(trial.outcome.audio, document.audio(), *was.back());
    }
    return trial;
}

} // namespace ab
