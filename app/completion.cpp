#include "app/completion.h"

#include "app/command_line.h"
#include "app/help.h"
#include "ui/language.h"

namespace ab {
namespace {

/// What follows an option.
enum class Operand { None, Choice, File, Folder, Typed };

Operand operandOf(const Parameter& parameter) {
    switch (parameter.type) {
    case Parameter::Type::Flag:
        return Operand::None;
    case Parameter::Type::Choice:
        return Operand::Choice;
    case Parameter::Type::File:
    case Parameter::Type::Files:
    case Parameter::Type::Sound:
    case Parameter::Type::Sounds:
    case Parameter::Type::Recording:
        return namesFolder(parameter) ? Operand::Folder : Operand::File;
    default:
        return Operand::Typed;
    }
}

std::string choiceNames(const Parameter& parameter) {
    std::string names;
    for (const Choice& choice : parameter.choices) {
        names += (names.empty() ? "" : " ") + choice.name;
    }
    return names;
}

/// With a backslash before each of the `special` letters.
std::string backslashed(std::string_view text, std::string_view special) {
    std::string escaped;
    for (const char letter : text) {
        escaped += std::string(special.find(letter) != std::string_view::npos ? "\\" : "") + letter;
    }
    return escaped;
}

/// Within double quotes.
std::string shellWord(std::string_view text, std::string_view special = "\\\"$`") {
    return '"' + backslashed(text, special) + '"';
}

/// The words that follow those of the program's own options that take one.
std::map<std::string, std::string> programChoices() {
    std::string codes;
    for (const std::string& code : languageCodes()) {
        codes += (codes.empty() ? "" : " ") + code;
    }
    return {{"--language", codes}, {"--completion", "bash zsh fish"}};
}

/// The options that stand in place of a command.
std::vector<HelpRow> programOptions() {
    std::vector<HelpRow> options;
    for (const HelpRow& row : programRows()) {
        if (const size_t start = row.name.find("--"); start != std::string::npos) {
            options.push_back({row.name.substr(start, row.name.find(' ', start) - start), row.description});
        }
    }
    return options;
}

std::string bashCompletion() {
    std::string first;
    std::string choices;
    std::string operands;
    std::string options;
    for (const HelpRow& option : programOptions()) {
        first += option.name + ' ';
    }
    for (const auto& [option, words] : programChoices()) {
        choices += "    *" + shellWord(' ' + option) + ") offers=" + shellWord(words) + " ;;\n";
    }
    for (const Command& command : commands()) {
        first += command.name + ' ';
        options += "        " + command.name + ") offers=\"--help";
        for (const Parameter& parameter : optionsOf(command)) {
            options += (parameter.key == "output" ? " -o " : " ") + optionOf(parameter);
            const std::map<Operand, std::string> actions = {
                {Operand::Choice, "offers=" + shellWord(choiceNames(parameter))},
                {Operand::Folder, "compopt +o default -o dirnames; return"},
                {Operand::Typed, "compopt +o default; return"}};
            if (actions.contains(operandOf(parameter))) {
                operands += "    " + shellWord(command.name + ' ' + optionOf(parameter)) + ") " +
                            actions.at(operandOf(parameter)) + " ;;\n";
            }
        }
        options += "\" ;;\n";
    }
    return R"sh(# Where nothing is offered, bash offers files.
_audiobrush() {
    local word=$2 before=$3 offers= at=1
    [[ ${COMP_WORDS[1]} == --language ]] && at=3
    local command=${COMP_WORDS[at]-}
    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
    ((COMP_CWORD <= at)) && command=
    case "$command $before" in
)sh" + choices +
           "    \" \"*) offers=" + shellWord(first) + " ;;\n" + operands + R"sh(    *)
        [[ $word == -* ]] || return
        case $command in
)sh" + options +
           R"sh(        esac
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$word")
}
complete -o default -F _audiobrush audiobrush)sh";
}

std::string zshCompletion() {
    std::string first;
    std::string options;
    for (const HelpRow& option : programOptions()) {
        first += "        " + shellWord(option.name + ':' + option.description) + '\n';
    }
    for (const Command& command : commands()) {
        first += "        " + shellWord(command.name + ':' + command.help.str()) + '\n';
        options += command.name + ") _arguments -S --help";
        for (const Parameter& parameter : optionsOf(command)) {
            const std::map<Operand, std::string> actions = {{Operand::None, ""},
                                                            {Operand::Choice, ":name:(" + choiceNames(parameter) + ")"},
                                                            {Operand::File, ":file:_files"},
                                                            {Operand::Folder, ":folder:_files -/"},
                                                            {Operand::Typed, ":value: "}};
            const std::string rest =
                '[' + backslashed(parameter.help.str(), "\\[]:") + ']' + actions.at(operandOf(parameter));
            options += " \\\n    " +
                       shellWord(optionOf(parameter) + (operandOf(parameter) == Operand::None ? "" : "=") + rest);
            options += parameter.key == "output" ? " \\\n    " + shellWord("-o" + rest) : "";
        }
        options += command.mostFiles > 0 ? " \\\n    \"*:file:_files\" ;;\n" : " ;;\n";
    }
    std::string choices;
    for (const auto& [option, words] : programChoices()) {
        choices.append(option).append(") compadd ").append(words).append("; return ;;\n");
    }
    return "#compdef audiobrush\ncase $words[CURRENT-1] in\n" + choices + R"sh(esac
if [[ $words[2] == --language ]] && ((CURRENT > 3)); then
    shift 2 words
    ((CURRENT -= 2))
fi
)sh" + "if ((CURRENT == 2)); then\n    local -a first=(\n" +
           first + R"sh(    )
    _describe command first
    _files
    return
fi
shift words
((CURRENT--))
case $words[1] in
)sh" + options +
           "esac";
}

std::string fishCompletion() {
    const auto described = [](const std::string& help) { return " -d " + shellWord(help, "\\\"$") + '\n'; };
    std::string script = R"sh(function __audiobrush_runs
    set -l words (commandline -opc)
    test "$words[2]" = --language; and set -e words[2..3]
    test "$words[2]" = "$argv[1]"
end
)sh";
    for (const auto& [option, words] : programChoices()) {
        script +=
            "complete -c audiobrush -n __audiobrush_runs -l " + option.substr(2) + " -x -a " + shellWord(words) + '\n';
    }
    for (const HelpRow& option : programOptions()) {
        script +=
            "complete -c audiobrush -n __audiobrush_runs -l " + option.name.substr(2) + described(option.description);
    }
    for (const Command& command : commands()) {
        script += "complete -c audiobrush -n __audiobrush_runs -a " + command.name + described(command.help.str());
        for (const Parameter& parameter : optionsOf(command)) {
            const std::map<Operand, std::string> actions = {
                {Operand::None, ""},
                {Operand::Choice, " -x -a " + shellWord(choiceNames(parameter))},
                {Operand::File, " -r"},
                {Operand::Folder, " -x -a \"(__fish_complete_directories)\""},
                {Operand::Typed, " -x"}};
            script += "complete -c audiobrush -n \"__audiobrush_runs " + command.name + "\" -l " +
                      optionOf(parameter).substr(2) + (parameter.key == "output" ? " -s o" : "") +
                      actions.at(operandOf(parameter)) + described(parameter.help.str());
        }
    }
    return script;
}

} // namespace

std::string completionScript(const std::string& shell) {
    return shell == "bash"   ? bashCompletion()
           : shell == "zsh"  ? zshCompletion()
           : shell == "fish" ? fishCompletion()
                             : "";
}

} // namespace ab
