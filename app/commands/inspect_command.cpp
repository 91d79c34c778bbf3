#include "app/commands/inspect_command.h"

#include "app/commands/output.h"
#include "core/base/numbers.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/features/checkup/remedies.h"

namespace ab {
namespace {

std::string findingLine(const Finding& finding, const Edit& repair, const Snapshot& audio) {
    const std::string title = titleOf(finding);
    const Seconds from = roundedTo(3, finding.time.begin);
    const Seconds to = roundedTo(3, finding.time.end);
    if (std::ssize(finding.channels) == audio.channels()) {
        return Text::tr("%1, from %2 to %3 s. Repair: %4.").with(title, from, to, repair.kind().name);
    }
    std::vector<std::string> numbers(finding.channels.size());
    std::ranges::transform(finding.channels, numbers.begin(), [](int channel) { return std::to_string(channel + 1); });
    return Text::tr("%1, from %2 to %3 s, in channel %4. Repair: %5.")
        .with(title, from, to, listText(numbers), repair.kind().name);
}

void inspect(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (arguments.has("output")) {
        checkIsNotRecording(invocation, arguments.word("output"));
        checkWritable(arguments.word("output"));
    }
    Progress opening(invocation.progress(), 0, 0.1);
    const Snapshot audio = invocation.open(invocation.files().front(), opening).audio();
    const Box box = boxOf(arguments, audio);
    const std::vector<int> channels = channelsOf(arguments, audio);
    Progress checking(invocation.progress(), 0.1, 1);

    Json list = Json::array();
    std::vector<std::string> repairs;
    for (const Finding& finding : findingsWithin(box, audio, channels, checking)) {
        const Edit repair = repairOf(finding, audio, channels, box);
        if (isRepairedUnasked(finding.kind)) {
            repairs.push_back(recipeEntry(repair));
        }
        list.push_back(findingJson(finding, repair));
        invocation.say(findingLine(finding, repair, audio));
    }
    if (list.empty()) {
        invocation.say(nothingFoundText());
    }
    invocation.result()["findings"] = std::move(list);
    invocation.result()["looked_for"] = kindsJson(allFaultKinds());
    if (arguments.has("output")) {
        const std::string recipe = recipeText(repairs);
        writeWholeFile(arguments.word("output"), std::as_bytes(std::span(recipe)));
        invocation.result()["output"] = arguments.word("output");
    }
}

} // namespace

Command inspectCommand() {
    Parameter recipe = outputParameter(Text::tr("Also write the repairs to this file, as a recipe for “apply”."));
    recipe.required = false;
    return {"inspect",
            Text::tr("Lists the clipping, dropouts, clicks, hum, whistles, rumble, noise and echo in a recording."),
            Parameters{recipe} + boxParameters(), inspect};
}

} // namespace ab
