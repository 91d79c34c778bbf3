#include "app/commands/revise_command.h"

#include "app/commands/output.h"
#include "core/edit/value_format.h"
#include "core/io/unicode.h"
#include "core/revision/revision.h"

namespace ab {
namespace {

/// A null takes a setting back to its default.
void readSettings(const std::string& text, const EditKind& kind, Revision& revision) {
    const Json given = parseJson(text);
    if (!given.is_object() || given.empty()) {
        throw UsageError(
            Text::tr("--set takes a JSON object of the step’s settings, such as %1.").with(R"({"db": -6})"));
    }
    Json values = Json::object();
    for (const auto& [key, value] : given.items()) {
        if (const Parameter* parameter = findParameter(kind.parameters, key); parameter != nullptr && value.is_null()) {
            revision.unset.push_back(parameter->key);
        } else {
            values[key] = value;
        }
    }
    revision.settings = argumentsFromJson(kind.parameters, values);
}

Revision revisionAskedBy(const Arguments& arguments) {
    const std::array ways{arguments.flag("off"), arguments.flag("on"), arguments.flag("drop")};
    const bool changes = arguments.has("set") || arguments.has("amount") || arguments.has("rename");
    if (const auto count = std::ranges::count(ways, true); count > 1 || (changes ? ways[2] : count == 0)) {
        throw UsageError(Text::tr("Give --drop alone, or else --off, --on, --set, --amount or --rename."));
    }
    return {.step = arguments.integer("step"),
            .on = ways[0] || ways[1] ? std::optional(ways[1]) : std::nullopt,
            .drop = ways[2],
            .name = arguments.has("rename") ? std::optional(io::chunkText(arguments.word("rename"))) : std::nullopt};
}

void reviseStep(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    Revision revision = revisionAskedBy(arguments);
    checkSoundOutput(invocation, arguments.word("output"));
    Progress opening(invocation.progress(), 0, 0.15);
    Document document = invocation.open(invocation.files().front(), opening);
    if (arguments.has("set") || arguments.has("amount")) {
        const Edit edit = editOfStep(document.history, revision.step);
        const EditKind& kind = edit.kind();
        if (arguments.has("set")) {
            readSettings(arguments.word("set"), kind, revision);
        }
        if (arguments.has("amount")) {
            if (findParameter(kind.parameters, "amount") == nullptr) {
                throw Error(Text::tr("An edit that changes the length has no amount."));
            }
            revision.settings.set("amount", arguments.number("amount"));
        }
    }
    const Snapshot before = document.audio();
    Progress revising(invocation.progress(), 0.15, 0.8);
    const RevisionReport report = revise(document, revision, invocation.store(), revising);
    invocation.warn(report.warnings);
    invocation.warn(overloadWarnings(document.audio(), before));
    invocation.say(Text::tr("Steps that were run again: %1.").with(report.rerun));
    invocation.result().update({{"rerun", report.rerun}, {"skipped", report.skipped}});
    Progress writing(invocation.progress(), 0.8, 1);
    writeOutput(invocation, document, writing);
}

} // namespace

Command reviseCommand() {
    using Type = Parameter::Type;
    Parameter amount = parameterNamed(editKind("gain").parameters, "amount");
    const Parameters own{
        {.key = "step",
         .help = Text::tr("The step’s number, as “history” lists it."),
         .type = Type::Integer,
         .minimum = 0,
         .maximum = 1e9,
         .required = true},
        {.key = "off", .help = Text::tr("Switch it off. It stays in the list."), .type = Type::Flag},
        {.key = "on", .help = Text::tr("Switch it on again."), .type = Type::Flag},
        {.key = "drop", .help = Text::tr("Remove it from the list."), .type = Type::Flag},
        {.key = "set",
         .help = Text::tr("Change these settings, given as in a recipe. A null takes one back to its default."),
         .type = Type::Word},
        std::move(amount),
        {.key = "rename", .help = Text::tr("Give it this name."), .type = Type::Word}};
    return {"revise", Text::tr("Changes an earlier step of a project, and keeps the later ones."),
            own + soundOutputParameters(), reviseStep};
}

} // namespace ab
