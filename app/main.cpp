#include "app/command_line.h"
#include "app/completion.h"
#include "app/help.h"
#include "app/manual_page.h"
#include "app/terminal.h"
#include "app/window.h"
#include "core/base/system.h"
#include "core/features/plugins/host.h"
#include "ui/language.h"

#include <QGuiApplication>

#include <iostream>

namespace ab {
namespace {

/// Takes "--language CODE" or "--language=CODE" out of `words` and returns the code. A wrong one is put first, for
/// `runWords` to refuse.
QString takeLanguage(std::vector<std::string>& words) {
    const auto options = std::ranges::find(words, "--");
    auto first = std::find_if(words.begin(), options, [](const std::string& word) {
        return word == "--language" || word.starts_with("--language=");
    });
    if (first == options) {
        return {};
    }
    const auto last = *first == "--language" && first + 1 != options ? first + 1 : first;
    QString code = QString::fromStdString(last != first ? *last : first->substr(first->find('=') + 1));
    words.erase(first, last + 1);
    if (!isLanguage(code)) {
        words.insert(words.begin(), "--language");
        code.clear();
    }
    return code;
}

/// The files that `words` ask the window to open, if that is what they ask; none for the demonstration.
std::optional<std::vector<Path>> filesForWindow(const std::vector<std::string>& words) {
    if (words.size() >= 2 && words.front() == "--") {
        return std::vector<Path>(words.begin() + 1, words.end());
    }
    const auto isFile = [](const std::string& word) {
        std::error_code ignored;
        const bool looksLikeOne =
            !word.starts_with('-') && word.find_first_of("./") != std::string::npos && hasDisplay();
        return looksLikeOne || std::filesystem::exists(word, ignored);
    };
    return (words.empty() || findCommand(words.front()) == nullptr) && std::ranges::all_of(words, isFile)
               ? std::optional(std::vector<Path>(words.begin(), words.end()))
               : std::nullopt;
}

int runWords(const std::vector<std::string>& words) {
    const std::string& first = words.front();
    if (const Command* command = findCommand(first)) {
        return runCommand(*command, {words.begin() + 1, words.end()});
    }
    if (first == "--help" || first == "-h" || first == "help") {
        const Command* command = words.size() > 1 ? findCommand(words[1]) : nullptr;
        printLine(command != nullptr ? commandHelp(*command) : programHelp());
        return 0;
    }
    if (first == "--version") {
        printLine("Audio Brush " AUDIOBRUSH_VERSION);
        return 0;
    }
    if (first == "--manual") {
        printLine(manualPage());
        return 0;
    }
    if (first == "--completion") {
        const std::string script = completionScript(words.size() == 2 ? words[1] : "");
        script.empty() ? printError("audiobrush: " + Text::tr("--completion takes bash, zsh or fish.").str())
                       : printLine(script);
        return script.empty() ? kExitWrongUsage : 0;
    }
    if (first == "--language") {
        printError("audiobrush: " + Text::tr("--language takes one of %1.").with(listText(languageCodes())));
        return kExitWrongUsage;
    }
    const Text fault = words.size() == 1 ? Text::tr("“%1” is neither a command nor a file.")
                                         : Text::tr("“%1” is not a command, and the window takes only files.");
    printError("audiobrush: " + fault.with(first) + " " + Text::tr("See “audiobrush --help”.").str());
    return kExitWrongUsage;
}

} // namespace
} // namespace ab

int main(int argc, char** argv) {
    ab::serveIfPluginHost({argv, static_cast<size_t>(argc)});
    ab::surviveFailedWrites();
    ab::tidyUpOnFatalSignals();
    ab::keepFreedMemory();
    QCoreApplication::setOrganizationName("audiobrush");
    QCoreApplication::setApplicationName("audiobrush");
    QCoreApplication::setApplicationVersion(AUDIOBRUSH_VERSION);

    std::vector<std::string> words(argv + 1, argv + argc);
    const QString language = ab::takeLanguage(words);
    if (const auto files = ab::filesForWindow(words)) {
        return ab::runWindow(argv[0], *files, language);
    }
    int count = 1;
    const ab::Command* command = ab::findCommand(words.front());
    std::unique_ptr<QCoreApplication> application;
    if (command != nullptr && command->draws) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
            if (type == QtFatalMsg) { // its warnings are about a desktop, which a command does not use
                ab::printError(message.toStdString());
            }
        });
        application = std::make_unique<QGuiApplication>(count, argv);
    } else {
        application = std::make_unique<QCoreApplication>(count, argv);
    }
    const bool forEveryUser = words.front() == "--manual" || words.front() == "--completion";
    ab::useLanguage(!language.isEmpty() ? language : forEveryUser ? "en" : ab::systemLanguage());
    const int status = ab::runWords(words);
    if (!std::cout.flush()) {
        ab::printError("audiobrush: " + ab::Text::tr("Cannot write to standard output.").str());
        return ab::kExitFailed;
    }
    return status;
}
