#include "core/revision/rerun.h"

#include "core/document/recipe_file.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/revision/differences.h"
#include "core/revision/patching.h"

namespace ab {
namespace {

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
        !differingBlocks(oldAudio, audio, *blocks).empty() ||
        !differingBlocks(oldOriginal, original,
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

/// A step without effect may have found too little to go by, anywhere, and a file may hold something else by now.
bool canBePatched(const Edit& edit, Steps was, const History& history) {
    const Step& step = *was.back();
    return edit.kind().spread && step.isEdit() && blocksRestedOn(step) && liesAsBefore(was, history) &&
           recipeEntry(edit) == step.recipeEntry && filesReadBy({edit}).empty();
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
    std::optional<Document::Trial> near =
        canBePatched(own, was, document.history)
            ? patchedResult(own, *was.back(), stepsBefore(was).back()->audio, document, store, progress)
            : std::nullopt;
    Document::Trial trial = near ? std::move(*near) : document.tryOut(own, store, progress);
    if (!trial.outcome.rearrangement) {
        trial.outcome.audio = sharingBlocks(trial.outcome.audio, document.audio(), *was.back());
    }
    return trial;
}

} // namespace ab
