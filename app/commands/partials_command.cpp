#include "app/commands/partials_command.h"

#include "core/features/tones/partial_table.h"
#include "core/features/tones/partials.h"

#include <QString>

namespace ab {
namespace {

std::string tableRow(const std::vector<std::string>& cells) {
    constexpr size_t kColumnWidth = 10;
    std::string row;
    for (const std::string& cell : cells) {
        row += std::string(kColumnWidth - std::min(cell.size(), kColumnWidth - 1), ' ') + cell;
    }
    return row;
}

void listPartials(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (arguments.has("csv")) {
        std::error_code missing;
        if (std::filesystem::equivalent(arguments.word("csv"), invocation.files().front(), missing)) {
            throw UsageError(Text::tr("--csv must name a file other than the input."));
        }
        const StagedFile trial(arguments.word("csv"));
    }
    Progress opening(invocation.progress(), 0, 0.15);
    const Document document = invocation.open(invocation.files().front(), opening);
    Progress tracking(invocation.progress(), 0.15, 1);
    const std::vector<Partial> partials = partialsOf(arguments, document.audio(), tracking);
    if (arguments.has("csv")) {
        const std::string csv = partialsCsv(partials);
        writeWholeFile(arguments.word("csv"), std::as_bytes(std::span(csv)));
    }
    invocation.result()["partials"] = partialsJson(partials);
    invocation.say(partials.empty() ? noToneMessage()
                                    : tableRow({Text::tr("Hz").str(), Text::tr("dB").str(), Text::tr("T60 s").str(),
                                                Text::tr("From s").str(), Text::tr("To s").str()}));
    for (const Partial& partial : partials) {
        const auto figure = [](int decimals, double value) {
            return QString::number(value, 'f', decimals).toStdString();
        };
        invocation.say(tableRow({figure(2, partial.frequency), figure(1, partial.level),
                                 partial.t60 ? figure(3, *partial.t60) : "-", figure(3, partial.time().begin),
                                 figure(3, partial.time().end)}));
    }
}

} // namespace

Command partialsCommand() {
    const Parameter csv{
        .key = "csv", .help = Text::tr("Also write the table to this file."), .type = Parameter::Type::File};
    return {"partials", Text::tr("Lists the strongest partials with their frequencies, levels and decay times."),
            partialsParameters() + Parameters{csv}, listPartials};
}

} // namespace ab
