#include "app/command_line.h"

#include "app/help.h"
#include "app/terminal.h"
#include "core/base/failure_message.h"
#include "core/edit/value_format.h"

#include <QCommandLineParser>

namespace ab {
namespace {

// Words pass through the parser as Latin-1, which keeps every byte of a file name whatever its encoding.
QString carried(const std::string& word) {
    return QString::fromLatin1(word.data(), std::ssize(word));
}

std::string restored(const QString& word) {
    return word.toLatin1().toStdString();
}

QString parserName(const Parameter& parameter) {
    return carried(optionOf(parameter).substr(2));
}

void parse(QCommandLineParser& parser, const Command& command, const std::vector<std::string>& words) {
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.addOption(QCommandLineOption(QStringList{"help", "h"}));
    parser.addOption(QCommandLineOption("json"));
    for (const Parameter& parameter : command.parameters) {
        QStringList names{parserName(parameter), carried(parameter.key)};
        if (parameter.key == "output") {
            names << "o";
        }
        names.removeDuplicates();
        parser.addOption({names, {}, parameter.type == Parameter::Type::Flag ? "" : "value"});
    }
    QStringList all{"audiobrush"};
    std::ranges::transform(words, std::back_inserter(all), carried);
    if (parser.parse(all)) {
        return;
    }
    if (parser.unknownOptionNames().isEmpty()) {
        throw UsageError(parser.errorText().toStdString());
    }
    throw UsageError(Text::tr("“%1” has no option “%2”. Put “--” before a file name that starts with a dash.")
                         .with(command.name, restored(parser.unknownOptionNames().front())));
}

Arguments argumentsFrom(const QCommandLineParser& parser, const Command& command) {
    Arguments given;
    for (const Parameter& parameter : command.parameters) {
        const QString name = parserName(parameter);
        const bool flag = parameter.type == Parameter::Type::Flag;
        if (parameter.type == Parameter::Type::Sounds && parser.isSet(name)) {
            std::vector<NameOrClip> sounds;
            std::ranges::transform(parser.values(name), std::back_inserter(sounds), restored);
            given.set(parameter.key, std::move(sounds));
            continue;
        }
        if (parameter.type == Parameter::Type::Words && parser.isSet(name)) {
            std::vector<std::string> words;
            std::ranges::transform(parser.values(name), std::back_inserter(words), restored);
            given.set(parameter.key, std::move(words));
            continue;
        }
        if (!flag && parser.values(name).size() > 1) {
            throw UsageError(Text::tr("%1 is given twice.").with(optionOf(parameter)));
        }
        if (parser.isSet(name)) {
            given.set(parameter.key, flag ? Value(true) : valueFromText(parameter, restored(parser.value(name))));
        } else if (parameter.required) {
            throw UsageError(Text::tr("%1 is missing: %2").with(optionOf(parameter), parameter.help));
        }
    }
    return completed(command.parameters, given);
}

std::vector<Path> filesFrom(const QCommandLineParser& parser, const Command& command) {
    std::vector<Path> files;
    std::ranges::transform(parser.positionalArguments(), std::back_inserter(files), restored);
    if (std::ssize(files) < command.fewestFiles) {
        throw UsageError(Text::tr("A file to read is missing."));
    }
    if (std::ssize(files) > command.mostFiles) {
        throw UsageError(
            Text::tr("“%1” is one file more than “%2” takes.").with(files[command.mostFiles], command.name));
    }
    return files;
}

int parseAndRun(const Command& command, const std::vector<std::string>& words) {
    QCommandLineParser parser;
    parse(parser, command, words);
    if (parser.isSet("help")) {
        printLine(commandHelp(command));
        return 0;
    }
    Progress progress;
    std::vector<Path> files = filesFrom(parser, command);
    Invocation invocation(std::move(files), argumentsFrom(parser, command), progress);
    {
        const TerminalProgress shown(progress);
        command.run(invocation);
    }
    if (parser.isSet("json")) {
        invocation.result().emplace("warnings", Json::array());
        printLine(jsonText(invocation.result()));
    } else {
        std::ranges::for_each(invocation.lines(), printLine);
    }
    return invocation.failed() ? kExitFailed : 0;
}

} // namespace

const Command* findCommand(std::string_view name) {
    const auto found = std::ranges::find(commands(), name, &Command::name);
    return found == commands().end() ? nullptr : &*found;
}

int runCommand(const Command& command, const std::vector<std::string>& words) {
    try {
        return parseAndRun(command, words);
    } catch (const UsageError& failure) {
        printError(std::string("audiobrush: ") + failure.what());
        printError(Text::tr("See “audiobrush %1 --help”.").with(command.name));
        return kExitWrongUsage;
    } catch (const Cancelled&) {
        printError("audiobrush: " + Text::tr("Cancelled.").str());
    } catch (const std::exception& failure) {
        printError("audiobrush: " + messageOf(failure));
    }
    return kExitFailed;
}

std::string optionOf(const Parameter& parameter) {
    std::string option = "--" + parameter.key;
    std::ranges::replace(option, '_', '-');
    return option;
}

} // namespace ab
