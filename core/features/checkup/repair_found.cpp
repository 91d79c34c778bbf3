#include "core/features/checkup/repair_found.h"

#include "core/base/json.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/features/checkup/remedies.h"

namespace ab {
namespace {

std::vector<std::string> faultsNamed(const Arguments& arguments) {
    std::vector<std::string> all;
    for (int kind = 0; kind <= static_cast<int>(FaultKind::Noise); ++kind) {
        all.push_back(nameOf(static_cast<FaultKind>(kind)));
    }
    std::vector<std::string> named = arguments.has("faults") ? listItems(lowerCase(arguments.word("faults"))) : all;
    for (const std::string& name : named) {
        if (std::ranges::count(all, name) == 0) {
            throw UsageError(
                Text::tr("There is no fault “%1”. The faults are %2.").with(shortened(name), listText(all)));
        }
    }
    return named;
}

Outcome repairFound(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const std::vector<std::string> wanted = faultsNamed(arguments);
    const Box box = boxOf(arguments, audio);
    const std::vector<int> channels = channelsOf(arguments, audio);
    Progress checking(context.progress, 0, 0.5);
    std::vector<Finding> findings = findingsWithin(box, audio, channels, checking);
    std::erase_if(findings,
                  [&](const Finding& finding) { return std::ranges::count(wanted, nameOf(finding.kind)) == 0; });
    std::vector<Edit> edits;
    std::ranges::transform(findings, std::back_inserter(edits),
                           [&](const Finding& finding) { return repairOf(finding, audio, channels, box); });

    Outcome outcome{audio};
    std::vector<std::string> titles;
    Json repaired = Json::array();
    Progress repairing(context.progress, 0.5, 1);
    auto finding = findings.begin();
    forEachEdit(edits, false, repairing, [&](const Edit& edit, Progress& part) {
        Outcome step = edit.run({outcome.audio, context.original, context.store, part});
        if (step.audio.sameState(outcome.audio)) {
            step.warnings.push_back(Text::tr("Found, but not repaired: %1.").with(titleOf(*finding)));
        } else {
            titles.push_back(titleOf(*finding));
            repaired.push_back(findingJson(*finding, edit));
        }
        outcome.audio = std::move(step.audio);
        outcome.rebuiltPeaks = outcome.rebuiltPeaks || step.rebuiltPeaks;
        std::ranges::move(step.warnings, std::back_inserter(outcome.warnings));
        ++finding;
    });
    outcome.summary = findings.empty() ? Text::tr("Nothing was found to repair.").str()
                      : titles.empty() ? std::string()
                                       : Text::tr("Repaired: %1.").with(listText(titles));
    outcome.report = [repaired](Json& report) { report["findings"] = repaired; };
    return outcome;
}

} // namespace

EditKind repairFoundKind() {
    const Parameter faults{.key = "faults",
                           .help = Text::tr("Repair only these kinds of finding, such as hum,clicks."),
                           .type = Parameter::Type::Word};
    return {"repair", Text::tr("Check and repair"), Text::tr("Runs the check-up, and repairs all that it finds."),
            Parameters{faults} + boxParameters(), repairFound};
}

} // namespace ab
