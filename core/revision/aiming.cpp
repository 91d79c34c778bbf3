#include "core/revision/aiming.h"

#include "core/base/json.h"
#include "core/document/earlier_sound.h"
#include "core/edit/clip_format.h"
#include "core/edit/recipe.h"
#include "core/revision/moved_edit.h"

namespace ab {
namespace {

Provenance runsAt(TimeRange time, const Step& step) {
    const auto frameOf = [&](Seconds edge) { return std::llround(std::clamp(edge * step.audio.rate(), -1e15, 1e15)); };
    return time.begin > time.end
               ? Provenance()
               : runsWithin(*step.provenance, FrameRange{frameOf(time.begin), frameOf(time.end)}.widened(2));
}

bool restoresFromNumberedStep(const Arguments& arguments) {
    return arguments.numberOr("step", kBeforeLastEdit) >= 0;
}

/// The position of the step with this id, or of the last before it if it was removed.
int positionAtOrBefore(int id, const History& history) {
    const Steps steps = history.stepsTo(history.position());
    const auto after = std::ranges::upper_bound(steps, id, {}, [](const StepPtr& step) { return step->standing.id; });
    return std::max(static_cast<int>(after - steps.begin()) - 1, 0);
}

std::vector<Label> labelsOnlyIn(std::vector<Label> labels, const std::vector<Label>& others) {
    for (const Label& other : others) {
        if (const auto same = std::ranges::find(labels, other); same != labels.end()) {
            labels.erase(same);
        }
    }
    return labels;
}

Aim aimOfLabels(const Step& step, const Step& before) {
    Aim aim{.added = labelsOnlyIn(*step.labels, *before.labels), .removed = labelsOnlyIn(*before.labels, *step.labels)};
    TimeRange all{kEndless, -kEndless};
    for (const std::vector<Label>* labels : {&aim.added, &aim.removed}) {
        for (const Label& label : *labels) {
            all = {std::min(all.begin, label.time.begin), std::max(all.end, label.time.end)};
        }
    }
    aim.place = runsAt(all, before);
    return aim;
}

/// A list with each sound that the step stores, and the name of each that it drops.
Aim aimOfTemplates(const Step& step, const Step& before) {
    Json changes = Json::array();
    for (const Clip& clip : before.templates) {
        if (std::ranges::count(step.templates, clip.name, &Clip::name) == 0) {
            changes.push_back(clip.name);
        }
    }
    for (const Clip& clip : step.templates) {
        if (std::ranges::count(before.templates, clip) == 0) {
            changes.push_back(clipToJson(clip));
        }
    }
    return {jsonText(changes)};
}

} // namespace

Aim aimOf(const Edit& edit, const History& before) {
    const Arguments& arguments = edit.arguments();
    Aim aim{recipeEntry(edit), runsAt(timesNamedBy(edit), before.current())};
    const int made = editsUpTo(before, before.position());
    if (const std::optional<TimeRange> copied = copiedTime(edit)) {
        const int editsAgo = std::min(static_cast<int>(arguments.numberOr("edits_ago", 0)), made);
        const Step& source = *before.steps()[stateBefore(before, editsAgo).step];
        aim.reference = source.standing.id;
        aim.source = runsAt(*copied, source);
    } else if (restoresFromNumberedStep(arguments)) {
        aim.reference = before.steps()[stepAfter(before, std::min(arguments.integer("step"), made))]->standing.id;
    }
    return aim;
}

Aim aimOf(const History& history, int number) {
    const Step& step = *history.steps()[number];
    if (step.standing.aim) {
        Aim aim = *step.standing.aim;
        aim.entry = aim.entry.empty() ? step.recipeEntry : aim.entry;
        return aim;
    }
    if (step.recipeEntry.empty()) {
        return (step.change->templates ? aimOfTemplates : aimOfLabels)(step, *history.steps()[number - 1]);
    }
    History before = history;
    before.moveTo(number - 1);
    return aimOf(editInEntry(step.recipeEntry, step.standing.copy), before);
}

std::optional<Edit> placedEdit(const Edit& aimed, const Aim& aim, const History& before) {
    const int rate = before.current().audio.rate();
    std::optional<Edit> moved = movedEdit(aimed, TimeMap(aim.place, *before.current().provenance, rate));
    if (!moved || aim.reference < 0) {
        return moved;
    }
    Arguments arguments = moved->arguments();
    const int position = positionAtOrBefore(aim.reference, before);
    const int editsThen = editsUpTo(before, position);
    const std::optional<TimeRange> copied = copiedTime(aimed);
    if (!copied) {
        arguments.set("step", static_cast<double>(editsThen));
        return Edit(aimed.kind(), arguments);
    }
    const std::optional<TimeRange> source =
        TimeMap(aim.source, *before.steps()[position]->provenance, rate).moved(*copied);
    if (!source) {
        return std::nullopt;
    }
    for (const auto& [key, edge] :
         {std::pair(ArgumentName("copy_from"), source->begin), std::pair(ArgumentName("copy_to"), source->end)}) {
        if (arguments.has(key)) {
            arguments.set(key, std::max(edge, 0.0));
        }
    }
    if (const int editsAgo = editsUpTo(before, before.position()) - editsThen;
        editsAgo > 0 || arguments.has("edits_ago")) {
        arguments.set("edits_ago", static_cast<double>(editsAgo));
    }
    return Edit(aimed.kind(), arguments);
}

std::optional<std::vector<Label>> placedLabels(const Aim& aim, const History& before) {
    const Step& last = before.current();
    const TimeMap map(aim.place, *last.provenance, last.audio.rate());
    std::vector<Label> labels = *last.labels;
    bool placed = false;
    for (const Label& gone : aim.removed) {
        const std::optional<TimeRange> time = map.moved(gone.time);
        const auto distance = [&](const Label& label) {
            // A cut may have shortened it, or moved it to the join.
            const bool same = time && label.name == gone.name && label.band == gone.band &&
                              label.channel == gone.channel &&
                              !label.time.widened(0.001).within(time->widened(0.001)).empty();
            return same ? std::abs(label.time.begin - time->begin) + std::abs(label.time.end - time->end) : kEndless;
        };
        if (const auto nearest = std::ranges::min_element(labels, {}, distance);
            nearest != labels.end() && distance(*nearest) < kEndless) {
            labels.erase(nearest);
        }
        placed = placed || time.has_value();
    }
    for (const Label& label : aim.added) {
        if (const std::optional<TimeRange> time = map.moved(label.time)) {
            labels.emplace_back(label).time = *time;
            placed = true;
        }
    }
    return placed ? std::optional(labels) : std::nullopt;
}

std::vector<Clip> placedTemplates(const Aim& aim, const History& before) {
    std::vector<Clip> templates = before.current().templates;
    for (const Json& change : parseJson(aim.entry)) {
        const std::optional<Clip> stored = change.is_string() ? std::nullopt : std::optional(clipFromJson(change));
        const std::string name = stored ? stored->name : change.get<std::string>();
        std::erase_if(templates, [&](const Clip& clip) { return clip.name == name; });
        if (stored) {
            templates.push_back(*stored);
        }
    }
    return templates;
}

} // namespace ab
