#include "core/features/checkup/repair_found.h"

#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/checkup/remedies.h"

#include <map>

namespace ab {
namespace {

/// Each is looked for in what the repairs before it have left, as one fault hides another. Tones go before clicks: a
/// pop under a whistle is only half rebuilt, and a buzz passes for crackle. Whistles that crackle broke up get a second
/// look.
constexpr std::array kRepairOrder{FaultKind::Clipping, FaultKind::Dropout, FaultKind::Hum,
                                  FaultKind::Whistle,  FaultKind::Clicks,  FaultKind::Whistle,
                                  FaultKind::Rumble,   FaultKind::Noise,   FaultKind::Reverberation};

/// The kinds that are looked for together in `turn`, which shares work between them. The check-up remembers them
/// wherever the sound stays as it is. Repairing hum changes all of it, so no look reaches past that.
FaultKinds soughtFrom(int turn, FaultKinds wanted) {
    const auto* const first = kRepairOrder.begin() + turn;
    const auto* const hum = std::find(first, kRepairOrder.end(), FaultKind::Hum);
    const std::span ahead(first, hum == kRepairOrder.end() ? hum : hum + 1);
    std::erase_if(wanted, [&](FaultKind kind) { return std::ranges::count(ahead, kind) == 0; });
    return wanted;
}

FaultKinds faultsNamed(const Arguments& arguments) {
    FaultKinds kinds = allFaultKinds();
    if (!arguments.has("faults")) {
        std::erase_if(kinds, std::not_fn(isRepairedUnasked));
        return kinds;
    }
    std::vector<std::string> all(kinds.size());
    std::ranges::transform(kinds, all.begin(), [](FaultKind kind) { return nameOf(kind); });
    const std::vector<std::string> named = listItems(lowerCase(arguments.word("faults")));
    for (const std::string& name : named) {
        if (std::ranges::count(all, name) == 0) {
            throw UsageError(
                Text::tr("There is no fault “%1”. The faults are %2.").with(shortened(name), listText(all)));
        }
    }
    std::erase_if(kinds, [&](FaultKind kind) { return std::ranges::count(named, nameOf(kind)) == 0; });
    return kinds;
}

Outcome repairFound(const Arguments& arguments, const EditContext& context) {
    const FaultKinds wanted = faultsNamed(arguments);
    const Box box = boxOf(arguments, context.audio);
    const std::vector<int> channels = channelsOf(arguments, context.audio);
    Outcome outcome{context.audio};
    std::vector<std::string> titles;
    Json repaired = Json::array();
    const auto repair = [&](const Finding& finding, Progress& progress) {
        const Edit edit = repairOf(finding, outcome.audio, channels, box);
        Outcome step = edit.run({outcome.audio, context.original, context.store, progress});
        if (!step.audio.sameState(outcome.audio)) {
            titles.push_back(titleOf(finding));
            repaired.push_back(findingJson(finding, edit));
        } else if (std::string warning = Text::tr("Found, but not repaired: %1.").with(titleOf(finding));
                   std::ranges::count(outcome.warnings, warning) == 0) {
            step.warnings.push_back(std::move(warning));
        }
        outcome.audio = std::move(step.audio);
        std::ranges::move(step.warnings, std::back_inserter(outcome.warnings));
    };

    Checkup checkup;
    std::map<FaultKind, size_t> repairsAfter; // how many had been made when the turn of each kind ended
    const auto turns = static_cast<double>(kRepairOrder.size());
    for (int turn = 0; turn < std::ssize(kRepairOrder); ++turn) {
        const FaultKind kind = kRepairOrder[turn];
        if (std::ranges::count(wanted, kind) == 0 ||
            (repairsAfter.contains(kind) && repairsAfter[kind] == titles.size())) {
            continue;
        }
        Progress checking(context.progress, turn / turns, (turn + 0.5) / turns);
        std::vector<Finding> findings =
            findingsWithin(box, outcome.audio, channels, checking, soughtFrom(turn, wanted), checkup);
        std::erase_if(findings, [kind](const Finding& finding) { return finding.kind != kind; });
        Progress repairing(context.progress, (turn + 0.5) / turns, (turn + 1) / turns);
        const auto count = static_cast<double>(findings.size());
        for (int i = 0; i < std::ssize(findings); ++i) {
            Progress part(repairing, i / count, (i + 1) / count);
            repair(findings[i], part);
        }
        repairsAfter[kind] = titles.size();
    }
    outcome.summary = !titles.empty()            ? Text::tr("Repaired: %1.").with(listText(titles))
                      : outcome.warnings.empty() ? nothingFoundText(wanted)
                                                 : std::string();
    outcome.report = [repaired, wanted](Json& report) {
        report["findings"] = repaired;
        report["looked_for"] = kindsJson(wanted);
    };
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
