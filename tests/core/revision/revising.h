#pragma once

#include "core/edit/recipe.h"
#include "core/revision/revision.h"
#include "tests/core/document/documents.h"
#include "tests/support/talk.h"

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

    /// Whether the exported recipe leads from the original to the very same samples.
    bool matchesItsRecipe() {
        Document fresh{History({"Original", {}, step(0).audio})};
        for (const Edit& edit : parseRecipe(recipeText(document.history.recipeEntries()))) {
            fresh.apply(edit, sharedStore(), progress);
        }
        return fresh.audio().shape() == document.audio().shape() && identical(fresh.audio(), document.audio());
    }

    Document document{History({"Original", {}, take()})};
    Progress progress;
};

} // namespace ab::test
