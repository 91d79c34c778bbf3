#include "app/window.h"

#include "app/terminal.h"
#include "core/base/system.h"
#include "ui/language.h"
#include "ui/main_window.h"
#include "ui/widgets/theme.h"

#include <QApplication>

namespace ab {
namespace {

void explainNoDisplay() {
    printError(Text::tr("audiobrush: there is no display to open the window on. These work without one:").str());
    printError("  audiobrush demo -o demo.wav\n  audiobrush spectrogram demo.wav -o demo.png\n  audiobrush --help");
}

/// Qt aborts if the display that the environment names is not there.
void exitInsteadOfAborting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        explainNoDisplay();
        if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
            printError(Text::tr("Under Wayland, the window needs Qt’s plug-in for it: install qt6-wayland.").str());
        }
        std::_Exit(1);
    }
    printError(message.toStdString());
}

} // namespace

int runWindow(char* program, const std::vector<Path>& files, QString language) {
    if (!hasDisplay()) {
        explainNoDisplay();
        return 1;
    }
    QGuiApplication::setDesktopFileName("audiobrush"); // by which a desktop finds the icon and name of the window
    int count = 1;
    const QtMessageHandler usual = qInstallMessageHandler(exitInsteadOfAborting);
    const QApplication application(count, &program);
    qInstallMessageHandler(usual);
    language = language.isEmpty() ? chosenLanguage() : language;
    useLanguage(language.isEmpty() ? systemLanguage() : language);
    useLocalNumbers();
    applyTheme();
    MainWindow window;
    window.show();
    window.start(files.empty() ? Path() : files.front());
    for (size_t i = 1; i < files.size(); ++i) {
        window.open(files[i]);
    }
    return QApplication::exec();
}

} // namespace ab
