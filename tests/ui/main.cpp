#include "core/features/plugins/host.h"
#include "tests/support/runner.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    ab::serveIfPluginHost({argv, static_cast<size_t>(argc)});
    // The tests see no display, sound card or settings of the user's.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("ALSA_CONFIG_PATH", FIXTURES_DIR "/no-sound.conf");
    qputenv("JACK_NO_START_SERVER", "1");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    QApplication::setOrganizationName("audiobrush");
    QApplication::setApplicationName("audiobrush");
    const QApplication application(argc, argv);
    ab::applyTheme();
    return ab::test::runTests(argc, argv);
}
