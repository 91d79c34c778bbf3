#include "core/base/parallel.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class ParallelTest : public QObject {
    Q_OBJECT

private slots:
    void nestedLoopsRunEveryTaskOnce() {
        std::array<std::atomic<int>, 40 * 25> runs{};
        Progress outer;
        parallelFor(40, outer, [&](int64_t row) {
            Progress inner;
            parallelFor(25, inner, [&](int64_t column) { ++runs[25 * row + column]; });
        });
        QVERIFY(std::ranges::all_of(runs, [](const std::atomic<int>& count) { return count == 1; }));
    }

    void aFailureReachesTheCaller() {
        Progress progress;
        const auto failAtSeven = [](int64_t index) {
            if (index == 7) {
                throw Error("seven");
            }
        };
        QVERIFY_THROWS_EXCEPTION(Error, parallelFor(100, progress, failAtSeven));
    }

    void anEndlessGroupLeavesTurnsForAnother() {
        TaskGroup endless([] { return true; });
        endless.start(workerCount());
        std::atomic<int> steps = 0;
        TaskGroup other([&] { return ++steps < 5; });
        other.start(1);
        QTRY_COMPARE(steps.load(), 5);
    }
};

AUDIOBRUSH_TEST(ParallelTest)

} // namespace ab::test

#include "parallel_test.moc"
