#include "core/revision/rerun.h"

#include "core/audio/ranges.h"
#include "core/audio/watch.h"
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

/// None unless the edit can be run on pieces, and its old result holds elsewhere.
std::optional<std::vector<FrameRange>> placesToRun(const Edit& edit, Steps was, const History& history) {
    const Snapshot& audio = history.current().audio;
    const std::optional<Range<int64_t>> blocks = blocksRestedOn(*was.back());
    const std::optional<Seconds> spread =
        edit.kind().spread ? edit.kind().spread(edit.arguments(), audio) : std::nullopt;
    if (!blocks || !spread || !liesAsBefore(was, history) || recipeEntry(edit) != was.back()->recipeEntry) {
        return std::nullopt;
    }
    std::vector<FrameRange> places = differences(stepsBefore(was).back()->audio, audio, *blocks);
    for (FrameRange& place : places) {
        place = place.widened(std::llround(*spread * audio.rate()) + 1);
    }
    return coalesced(places);
}

Document::Trial rerunAt(std::vector<FrameRange> places, const Edit& edit, const Step& old, const Document& document,
                        BlockStore& store, Progress& progress) {
    const auto watch = std::make_shared<Watch>(std::move(places));
    Document::Trial trial = document.tryOut(edit, store, progress, watch);
    const std::vector<FrameRange> taken = coalesced(watch->piecesTaken());
    std::vector<PlacedBlock> kept = old.change->blocks;
    std::erase_if(kept, [&](const PlacedBlock& placed) {
        const FrameRange own{placed.index * kBlockFrames, (placed.index + 1) * kBlockFrames};
        const auto after = std::ranges::upper_bound(taken, own.begin, {}, &FrameRange::end);
        return after != taken.end() && !after->within(own).empty();
    });
    trial.outcome.audio = trial.outcome.audio.with(kept);
    trial.reliance = old.standing.reliance.value_or(trial.reliance);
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
        return step.change->templates ? before.templates == history.current().templates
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
    std::optional<std::vector<FrameRange>> places = placesToRun(own, was, document.history);
    Document::Trial trial = places ? rerunAt(std::move(*places), own, *was.back(), document, store, progress)
                                   : document.tryOut(own, store, progress);
    if (!trial.outcome.rearrangement) {
        trial.outcome.audio = sharingBlocks(trial.outcome.audio, document.audio(), *was.back());
    }
    return trial;
}

} // namespace ab
