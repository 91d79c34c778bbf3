#include "app/help.h"

#include "app/command_line.h"
#include "ui/language.h"

namespace ab {
namespace {

/// A name in the left column and its description in the right, wrapped to the terminal's usual width.
std::string helpRow(const std::string& name, const std::string& description, size_t column) {
    constexpr size_t kWidth = 100;
    std::string row = "\n  " + name;
    row += name.size() + 3 < column ? std::string(column - name.size() - 2, ' ') : "\n" + std::string(column, ' ');
    std::string_view rest = description;
    while (rest.size() > kWidth - column && rest.rfind(' ', kWidth - column) != std::string_view::npos) {
        const size_t space = rest.rfind(' ', kWidth - column);
        row += std::string(rest.substr(0, space)) + "\n" + std::string(column, ' ');
        rest.remove_prefix(space + 1);
    }
    return row + std::string(rest);
}

std::string placeholderOf(const Parameter& parameter) {
    using Type = Parameter::Type;
    static const std::map<Type, std::string> byType = {
        {Type::Integer, " N"},  {Type::Flag, ""},          {Type::Choice, " NAME"},     {Type::Word, " TEXT"},
        {Type::File, " FILE"},  {Type::Channels, " LIST"}, {Type::Points, " JSON"},     {Type::Shapes, " JSON"},
        {Type::Sound, " FILE"}, {Type::Sounds, " FILE"},   {Type::Placements, " JSON"}, {Type::Recording, " FILE"},
        {Type::Words, " TEXT"}, {Type::Object, " JSON"}};
    static const std::map<Unit, std::string> byUnit = {
        {Unit::Time, " T"}, {Unit::Frequency, " HZ"}, {Unit::Level, " DB"}};
    return namesFolder(parameter)            ? " DIR"
           : byType.contains(parameter.type) ? byType.at(parameter.type)
           : byUnit.contains(parameter.unit) ? byUnit.at(parameter.unit)
                                             : " X";
}

std::string descriptionOf(const Parameter& parameter) {
    std::string description = parameter.help.str();
    if (!parameter.choices.empty()) {
        std::vector<std::string> names(parameter.choices.size());
        std::ranges::transform(parameter.choices, names.begin(), &Choice::name);
        description += " " + Text::tr("One of %1.").with(listText(names));
    } else if (std::isfinite(parameter.maximum)) {
        description += " " + Text::tr("From %1 to %2.").with(parameter.minimum, parameter.maximum);
    }
    if (const auto* number = parameter.fallback ? std::get_if<double>(&*parameter.fallback) : nullptr) {
        description += " " + Text::tr("Default: %1.").with(*number);
    } else if (const auto* word = parameter.fallback ? std::get_if<std::string>(&*parameter.fallback) : nullptr) {
        description += " " + Text::tr("Default: %1.").with(*word);
    }
    return description;
}

} // namespace

bool namesFolder(const Parameter& parameter) {
    return parameter.type == Parameter::Type::File && parameter.key.ends_with("_dir");
}

Parameters optionsOf(const Command& command) {
    return command.parameters + Parameters{{.key = "json",
                                            .help = Text::tr("Print the result as one JSON object."),
                                            .type = Parameter::Type::Flag}};
}

std::vector<HelpRow> programRows() {
    return {{"audiobrush [FILE]", Text::tr("Opens the window; with no file, on the demonstration.").str()},
            {"audiobrush COMMAND [OPTIONS]", Text::tr("Runs a command. It needs no display or sound card.").str()},
            {"audiobrush COMMAND --help", Text::tr("Lists a command’s options.").str()},
            {"audiobrush --language CODE ...",
             Text::tr("Does any of these in another language: %1.").with(listText(languageCodes()))},
            {"audiobrush --version", Text::tr("Prints the version.").str()},
            {"audiobrush --manual", Text::tr("Prints the source of the manual page.").str()},
            {"audiobrush --completion SHELL", Text::tr("Prints the completions for bash, zsh or fish.").str()}};
}

std::vector<HelpRow> optionRows(const Command& command) {
    std::vector<HelpRow> rows;
    for (const Parameter& parameter : optionsOf(command)) {
        rows.push_back({(parameter.key == "output" ? "-o, " : "") + optionOf(parameter) + placeholderOf(parameter),
                        descriptionOf(parameter)});
    }
    return rows;
}

std::string usageOf(const Command& command) {
    std::string usage = "audiobrush " + command.name +
                        (command.mostFiles > 1   ? " FILE..."
                         : command.mostFiles > 0 ? " FILE"
                                                 : "");
    for (const Parameter& parameter : command.parameters) {
        if (parameter.required) {
            usage += " " + (parameter.key == "output" ? "-o" : optionOf(parameter)) + placeholderOf(parameter);
        }
    }
    return usage;
}

std::string programHelp() {
    std::string help = Text::tr("Audio Brush edits sound by painting on its spectrogram.").str() + "\n";
    for (const HelpRow& row : programRows()) {
        help += helpRow(row.name, row.description, 34);
    }
    help += "\n\n" + Text::tr("Commands:").str();
    for (const Command& command : commands()) {
        help += helpRow(command.name, command.help.str(), 16);
    }
    return help + "\n\n" +
           Text::tr("Times are seconds or [h:]m:s. Exit status: 0 done, 1 failed, 2 wrong usage.").str();
}

std::string commandHelp(const Command& command) {
    std::string help = Text::tr("Usage: %1 [OPTIONS]").with(usageOf(command)) + "\n\n" + command.help.str() + "\n";
    for (const HelpRow& row : optionRows(command)) {
        help += helpRow(row.name, row.description, 26);
    }
    return help;
}

} // namespace ab
