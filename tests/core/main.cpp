#include "core/features/plugins/host.h"
#include "tests/support/runner.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    ab::serveIfPluginHost({argv, static_cast<size_t>(argc)});
    const QCoreApplication application(argc, argv);
    return ab::test::runTests(argc, argv);
}
