#include "core/document/step.h"

#include "core/base/error.h"
#include "core/base/hash.h"

namespace ab {
namespace {

void requireFit(bool fits) {
    if (!fits) {
        throw Error(Text::tr("That state of the history is damaged, and cannot be brought back."));
    }
}

/// What a step that splices is told against: the sound or the original before it, after those splices.
Snapshot splicedBase(Steps before, const StepChange& change, bool original) {
    const auto soundAfter = [&](Steps steps) { return original ? originalAfter(steps) : steps.back()->audio; };
    Snapshot sound = soundAfter(before);
    const Precision precision = change.shape.value_or(sound.shape()).precision;
    for (const Splice& splice : change.splices) {
        requireFit(sound.whole().covers(splice.gone) && sound.frames() + splice.shift() > 0);
        checkLimits({sound.rate(), sound.channels(), sound.frames() + splice.shift()});
        sound = change.source ? spliced(sound, splice, soundAfter(before.first(change.source->step + 1)),
                                        change.source->start, precision)
                              : spliced(sound, splice, precision);
    }
    return sound;
}

/// Borrowed blocks follow from the splices.
std::vector<PlacedBlock> storedChanges(const Snapshot& audio, const Snapshot& base) {
    std::vector<PlacedBlock> blocks = audio.changesSince(base);
    std::erase_if(blocks, [](const PlacedBlock& placed) { return isBorrowed(placed.block); });
    blocks.shrink_to_fit();
    return blocks;
}

std::shared_ptr<const Provenance> provenanceOf(Steps before, const Step& step) {
    if (before.empty()) {
        return std::make_shared<const Provenance>(firstProvenance(step.audio.frames()));
    }
    const Step& last = *before.back();
    std::vector<Splice> splices = step.splices;
    if (splices.empty() && step.audio.frames() != last.audio.frames()) {
        splices = {{last.audio.whole(), step.audio.frames()}};
    }
    if (splices.empty()) {
        return last.provenance;
    }
    Provenance runs = *last.provenance;
    for (const Splice& splice : splices) {
        // New sound is counted from its end, which is where a song stays when its transition changes.
        Provenance added = step.source ? runsWithin(*before[step.source->step]->provenance,
                                                    {step.source->start, step.source->start + splice.added})
                                       : runsWithin({{0, -splice.added, {0, splice.added}}}, {0, splice.added});
        for (Run& run : added) {
            run.origin = mix(mix(1, step.standing.id), run.origin);
        }
        runs = splicedProvenance(runs, splice, added);
    }
    return std::make_shared<const Provenance>(std::move(runs));
}

} // namespace

const char* nameOf(StepState state) {
    return std::array{"on", "off", "skipped", "idle"}[static_cast<int>(state)];
}

std::string remarkOn(const Standing& standing) {
    return standing.state == StepState::Off       ? Text::tr("It is switched off.").str()
           : standing.state == StepState::Skipped ? Text::tr("It is skipped. %1").with(standing.reason)
           : standing.state == StepState::Idle    ? Text::tr("It now changes nothing.").str()
                                                  : std::string();
}

bool changesTemplates(const Step& step) {
    return step.change->templates ||
           (step.recipeEntry.empty() && step.standing.aim && !step.standing.aim->entry.empty());
}

Snapshot withFitting(const Snapshot& base, const std::vector<PlacedBlock>& blocks) {
    requireFit(std::ranges::all_of(blocks, [&](const PlacedBlock& placed) {
        return placed.channel < base.channels() && placed.index < base.blockCount();
    }));
    return base.with(blocks);
}

const Snapshot& originalAfter(Steps steps) {
    const Step& step = *steps.back();
    const Snapshot& original = step.original ? *step.original : steps.front()->audio;
    return original.shape() == step.audio.shape() ? original : step.audio;
}

Step completedAfter(Steps before, Step step) {
    static const Step nothing;
    const Step& last = before.empty() ? nothing : *before.back();
    StepChange change{step.title, step.recipeEntry, step.standing, {}, step.splices, step.source};
    const AudioShape& shape = step.audio.shape();
    if (step.splices.empty() ? shape != last.audio.shape() : shape.precision != last.audio.shape().precision) {
        change.shape = shape;
    }
    change.blocks = storedChanges(step.audio, step.splices.empty() ? last.audio : splicedBase(before, change, false));
    if (!step.splices.empty() && step.original && !step.original->sameState(step.audio)) {
        change.original = storedChanges(*step.original, splicedBase(before, change, true));
    }
    change.labels = step.labels != last.labels ? step.labels : nullptr;
    if (step.templates != last.templates) {
        change.templates = step.templates;
    }
    if (step.encoding != last.encoding) {
        change.encoding = step.encoding;
    }
    step.change = std::make_shared<const StepChange>(std::move(change));
    step.provenance = provenanceOf(before, step);
    return step;
}

Step changedAfter(Steps before, const StepChangePtr& change) {
    requireFit(before.empty() ? change->shape && change->splices.empty()
                              : !change->shape || (change->shape->rate == before.back()->audio.rate() &&
                                                   change->shape->channels == before.back()->audio.channels()));
    requireFit(!change->source || (!change->splices.empty() && change->source->step < std::ssize(before)));
    Step step = before.empty() ? Step{change->title} : before.back()->next(change->title);
    step.recipeEntry = change->recipeEntry;
    step.standing = change->standing;
    step.splices = change->splices;
    step.source = change->source;
    step.labels = change->labels ? change->labels : step.labels;
    step.templates = change->templates.value_or(step.templates);
    step.encoding = change->encoding.value_or(step.encoding);
    if (change->splices.empty()) {
        step.audio = withFitting(change->shape ? Snapshot(*change->shape) : step.audio, change->blocks);
    } else {
        step.audio = withFitting(splicedBase(before, *change, false), change->blocks);
        step.original =
            change->original ? withFitting(splicedBase(before, *change, true), *change->original) : step.audio;
    }
    step.change = change;
    step.provenance = provenanceOf(before, step);
    return step;
}

} // namespace ab
