#pragma once

#include "core/edit/recipe.h"
#include "core/revision/revision.h"
#include "tests/core/document/documents.h"
#include "tests/support/talk.h"

#include <QtGlobal>

namespace ab::test {

/// A document of twenty seconds, or ten blocks, of talk over faint noise, and short ways to work on it.
struct Revising {
    static constexpr int kRate = 8000;

    static Snapshot take() {
        const Signal voice = scaled(talk(20, kRate), 4);
        return snapshotOf({sum(voice, whiteNoise(0.002, 20 * kRate, 1)), sum(voice, whiteNoise(0.002, 20 * kRate, 2))},
                          kRate);
    }

    const Step& step(int number) const { return *document.history.steps()[number]; }
    Arguments argumentsAt(int number) const { return editInEntry(step(number).recipeEntry).arguments(); }

    void apply(std::string_view kind, const Arguments& arguments) {
        document.apply(Edit(editKind(kind), arguments), sharedStore(), progress);
    }
    void dip(Seconds from, Seconds to) { apply("gain", {{"db", -10.0}, {"from", from}, {"to", to}, {"high", 900.0}}); }
    RevisionReport revise(const Revision& revision) { return ab::revise(document, revision, sharedStore(), progress); }

    /// Whether each edit of the exported recipe leads to the very samples of its step.
    bool matchesItsRecipe() {
        Document fresh{History({"Original", {}, step(0).audio})};
        const std::vector<Edit> edits = parseRecipe(recipeText(document.history.recipeEntries()));
        auto edit = edits.begin();
        for (const StepPtr& own : document.history.stepsTo(document.history.position())) {
            if (own->isEdit()) {
                fresh.apply(*edit++, sharedStore(), progress);
            }
            if (fresh.audio().shape() != own->audio.shape() || !identical(fresh.audio(), own->audio)) {
                qWarning("This step differs: %s", own->recipeEntry.substr(0, 600).c_str());
                return false;
            }
        }
        return edit == edits.end();
    }

    Document document{History({"Original", {}, take()})};
    Progress progress;
};

} // namespace ab::test
