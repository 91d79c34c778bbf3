#include "core/revision/revision.h"

#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/revision/aiming.h"
#include "core/revision/moved_edit.h"
#include "core/revision/rerun.h"
#include "core/revision/stored_ending.h"

#include <numeric>

namespace ab {
namespace {

bool changesSettings(const Revision& revision) {
    return revision.settings != Arguments() || !revision.unset.empty();
}

Edit withSettings(const Edit& edit, const Revision& revision) {
    Arguments arguments = edit.arguments();
    std::ranges::for_each(revision.unset, [&](const std::string& key) { arguments.erase(key); });
    arguments.merge(revision.settings);
    return {edit.kind(), arguments};
}

bool changesTimes(const Revision& revision, const EditKind& kind) {
    return std::ranges::any_of(kind.parameters, [&](const Parameter& parameter) {
        return namesTime(parameter) &&
               (revision.settings.has(parameter.key) || std::ranges::count(revision.unset, parameter.key) > 0);
    });
}

std::string titleOf(const Revision& revision, const Step& step) {
    return (revision.drop               ? Text::tr("Remove “%1”")
            : changesSettings(revision) ? Text::tr("Change “%1”")
            : !revision.on              ? Text::tr("Rename “%1”")
            : *revision.on              ? Text::tr("Switch on “%1”")
                                        : Text::tr("Switch off “%1”"))
        .with(step.title);
}

/// Builds the revised list step by step, beside the old one.
class Reviser {
public:
    Reviser(const Document& document, const Revision& revision, BlockStore& store)
        : old_(document.history), draft_(document), revision_(revision), store_(store) {
        draft_.history.moveTo(revision.step - 1);
    }

    RevisionReport run(Progress& progress) {
        const Steps steps = old_.steps();
        const bool sounds = revision_.drop || revision_.on || changesSettings(revision_);
        const auto weightOf = [](const StepPtr& step) {
            return 4.0 + static_cast<double>(step->change->blocks.size());
        };
        const double all =
            std::transform_reduce(steps.begin() + revision_.step, steps.end(), 0.0, std::plus(), weightOf);
        double done = 0;
        for (int number = revision_.step; number < std::ssize(steps); ++number) {
            Progress part(progress, done / all, (done + weightOf(steps[number])) / all);
            done += weightOf(steps[number]);
            part.report(0);
            if (number == revision_.step) {
                reviseOwnStep(sounds, part);
            } else if (!sounds || stillHolds(old_.stepsTo(number), draft_.history)) {
                draft_.history.push(steps[number]->change);
            } else {
                redoLater(number, part);
            }
        }
        return std::move(report_);
    }

    /// At the step that was current.
    History revised() const {
        History history = draft_.history;
        history.moveTo(old_.position() - (revision_.drop && old_.position() >= revision_.step ? 1 : 0));
        return history;
    }

private:
    void reviseOwnStep(bool sounds, Progress& progress) {
        if (revision_.drop) {
            draft_.history.dropUndone();
            return;
        }
        const int number = revision_.step;
        Step step = *old_.steps()[number];
        if (revision_.name) {
            step.standing.named = !revision_.name->empty();
            step.title = step.standing.named        ? *revision_.name
                         : step.recipeEntry.empty() ? step.title
                                                    : editOfStep(old_, number).title();
        }
        if (!sounds) {
            StepChange change = *step.change;
            change.title = step.title;
            change.standing.named = step.standing.named;
            draft_.history.push(std::make_shared<const StepChange>(std::move(change)));
            return;
        }
        const bool on = revision_.on.value_or(step.standing.state != StepState::Off);
        step.standing.state = on ? StepState::On : StepState::Off;
        Aim aim = aimOf(old_, number);
        if (changesSettings(revision_)) {
            const Edit changed = withSettings(editOfStep(old_, number), revision_);
            if (changesTimes(revision_, changed.kind())) {
                boxOf(changed.arguments(), draft_.audio()); // or an impossible region would pass for lost sound
                aim = aimOf(changed, draft_.history);
            } else {
                aim.entry = recipeEntry(withSettings(editInEntry(aim.entry, step.standing.copy), revision_));
            }
            step.standing.copy = revision_.settings.has("sound") ? nullptr : step.standing.copy;
            step.title = step.standing.named ? step.title : changed.title();
            step.recipeEntry = recipeEntry(changed);
        }
        redo(step, aim, {}, progress);
    }

    void redoLater(int number, Progress& progress) {
        const Step& step = *old_.steps()[number];
        std::optional<Aim> aim;
        try {
            aim = aimOf(old_, number);
            redo(step, *aim, old_.stepsTo(number), progress);
        } catch (const StorageError&) {
            throw;
        } catch (const Error& cause) {
            skip(step, aim, cause.what());
        }
    }

    /// `was` leads up to the step as it stood, if its old result may be of use.
    void redo(const Step& step, const Aim& aim, Steps was, Progress& progress) {
        if (step.standing.state == StepState::Off) {
            add(resting(step), step, aim, {.state = StepState::Off});
        } else if (changesTemplates(step)) {
            redoTemplates(step, aim);
        } else if (step.recipeEntry.empty()) {
            redoLabels(step, aim);
        } else if (const auto edit = placedEdit(editInEntry(aim.entry, step.standing.copy), aim, draft_.history)) {
            redoEdit(step, aim, *edit, was, progress);
        } else {
            skip(step, aim, Text::tr("The sound that it was aimed at is gone.").str());
        }
    }

    void redoEdit(const Step& step, const Aim& aim, const Edit& edit, Steps was, Progress& progress) {
        if (!was.empty() && holdsInPlace(was, edit, draft_.history)) {
            draft_.history.push(step.change);
            return;
        }
        if (const std::optional<Document::Trial> kept = storedEnding(edit, was, draft_, store_, progress)) {
            add(draft_.stepOf(*kept), step, aim, {});
            return;
        }
        ++report_.rerun;
        const Document::Trial trial = rerun(edit, was, draft_, store_, progress);
        const bool idle = trial.outcome.audio.sameState(draft_.audio());
        add(draft_.stepOf(trial), step, aim,
            {.state = idle ? StepState::Idle : StepState::On, .reliance = trial.reliance});
    }

    void redoLabels(const Step& step, const Aim& aim) {
        const std::optional<std::vector<Label>> labels = placedLabels(aim, draft_.history);
        if (!labels) {
            skip(step, aim, Text::tr("The sound that it was aimed at is gone.").str());
            return;
        }
        Step next = resting(step);
        next.labels = sortedLabels(*labels);
        add(std::move(next), step, aim, {});
    }

    void redoTemplates(const Step& step, const Aim& aim) {
        Step next = resting(step);
        next.templates = placedTemplates(aim, draft_.history);
        const bool idle = next.templates == draft_.templates();
        // In effect, the step holds its template itself.
        add(std::move(next), step, idle ? std::optional(aim) : std::nullopt,
            {.state = idle ? StepState::Idle : StepState::On});
    }

    void skip(const Step& step, const std::optional<Aim>& aim, const std::string& reason) {
        add(resting(step), step, aim, {.state = StepState::Skipped, .reason = reason});
        if (step.standing.state != StepState::Skipped) {
            constexpr size_t kMostNamed = 3;
            report_.skipped.push_back(draft_.history.position());
            report_.warnings.resize(std::min(report_.warnings.size(), kMostNamed));
            report_.warnings.push_back(
                report_.skipped.size() <= kMostNamed
                    ? Text::tr("Step %1, “%2”, is now skipped. %3").with(report_.skipped.back(), step.title, reason)
                    : Text::tr("Further steps that are now skipped: %1.").with(report_.skipped.size() - kMostNamed));
        }
    }

    /// A step in the place of `step` that changes nothing.
    Step resting(const Step& step) const {
        Step next = draft_.history.current().next({});
        next.recipeEntry = step.recipeEntry;
        return next;
    }

    /// Adds `next` as what has become of `step`.
    void add(Step next, const Step& step, std::optional<Aim> aim, Standing standing) {
        standing.id = step.standing.id;
        standing.named = step.standing.named;
        standing.copy = step.standing.copy;
        if (aim) {
            aim->entry = aim->entry == next.recipeEntry ? "" : aim->entry;
            standing.aim = std::make_shared<const Aim>(std::move(*aim));
        }
        next.title = step.title;
        next.standing = std::move(standing);
        draft_.history.push(std::move(next));
    }

    const History& old_;
    Document draft_;
    const Revision& revision_;
    BlockStore& store_;
    RevisionReport report_;
};

void checkStepNumber(const History& history, int number) {
    if (number < 1) {
        throw UsageError(Text::tr("Step 0 is the original, which cannot be revised."));
    }
    if (number >= std::ssize(history.steps())) {
        throw Error(Text::tr("There is no step %1: the last is %2.").with(number, history.steps().size() - 1));
    }
}

} // namespace

RevisionReport revise(Document& document, const Revision& revision, BlockStore& store, Progress& progress) {
    checkStepNumber(document.history, revision.step);
    const Step& step = *document.history.steps()[revision.step];
    const bool switches = revision.on && *revision.on != (step.standing.state != StepState::Off);
    const bool retries = revision.on.value_or(false) && step.standing.state == StepState::Skipped;
    if (!revision.drop && !switches && !retries && !changesSettings(revision) &&
        revision.name.value_or(step.title) == step.title) {
        return {};
    }
    Reviser reviser(document, revision, store);
    RevisionReport report = reviser.run(progress);
    document.history.revise(reviser.revised(), titleOf(revision, step));
    return report;
}

Edit editOfStep(const History& history, int number) {
    checkStepNumber(history, number);
    const Step& step = *history.steps()[number];
    if (step.recipeEntry.empty()) {
        throw Error(Text::tr("Step %1, “%2”, changes no sound, and has no settings.").with(number, step.title));
    }
    Edit listed = editInEntry(step.recipeEntry, step.standing.copy);
    if (step.isEdit()) {
        return listed;
    }
    const Aim aim = aimOf(history, number);
    History before = history;
    before.moveTo(number - 1);
    return placedEdit(editInEntry(aim.entry, step.standing.copy), aim, before).value_or(listed);
}

} // namespace ab
