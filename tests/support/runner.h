#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace ab::test {

/// Makes a Qt Test class known by the name of its file, without folder or extension.
bool addTestClass(const char* file, std::function<std::unique_ptr<QObject>()> make);

/// `PROGRAM NAME [Qt Test options]` runs the class of NAME.cpp; with no name it runs them all.
int runTests(int argc, char** argv);

} // namespace ab::test

/// Stands once in each NAME_test.cpp, after its class.
#define AUDIOBRUSH_TEST(Class)                                                                                         \
    const bool added##Class = ab::test::addTestClass(__FILE__, [] { return std::make_unique<Class>(); });
