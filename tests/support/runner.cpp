#include "tests/support/runner.h"

#include <QTest>

#include <filesystem>
#include <iostream>
#include <map>

namespace ab::test {
namespace {

std::map<std::string, std::function<std::unique_ptr<QObject>()>>& testClasses() {
    static std::map<std::string, std::function<std::unique_ptr<QObject>()>> classes;
    return classes;
}

} // namespace

bool addTestClass(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    return testClasses().emplace(std::filesystem::path(file).stem(), std::move(make)).second;
}

int runTests(int argc, char** argv) {
    if (argc < 2) {
        int failures = 0;
        for (const auto& [name, make] : testClasses()) {
            failures += QTest::qExec(make().get(), argc, argv);
        }
        return failures == 0 ? 0 : 1;
    }
    const auto found = testClasses().find(argv[1]);
    if (found == testClasses().end()) {
        std::cerr << "There is no test file named " << argv[1] << ".cpp\n";
        return 2;
    }
    return QTest::qExec(found->second().get(), argc - 1, argv + 1);
}

} // namespace ab::test
