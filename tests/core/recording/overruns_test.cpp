#include "core/recording/overruns.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class OverrunsTest : public QObject {
    Q_OBJECT

    /// Of ten minutes in packets of 10 ms. `arrivalOf` is given the time of a packet's end in the sound.
    static std::vector<FrameRange> lossesOf(const std::function<Seconds(Seconds)>& arrivalOf, Frames reportedAt = -1) {
        OverrunFinder finder(1000);
        std::vector<FrameRange> losses;
        for (Frames start = 0; start < 600'000; start += 10) {
            const Seconds arrival = arrivalOf(static_cast<Seconds>(start + 10) / 1000);
            if (const std::optional<FrameRange> loss =
                    finder.lossBy({start, start + 10}, arrival, start == reportedAt)) {
                losses.push_back(*loss);
            }
        }
        return losses;
    }

private slots:
    void jitterBurstsDriftAndStallsThatCatchUpAreNoLoss() {
        std::mt19937 random(5);
        std::uniform_real_distribution jitter(0.0, 0.03);
        for (const double pace : {0.999, 1.0, 1.001}) {
            for (const Seconds burst : {0.01, 0.25, 2.0}) {
                const auto arrival = [&](Seconds time) {
                    const Seconds heldUp = time > 100 && time < 108 ? 108 : time;
                    return 77 + pace * std::ceil(heldUp / burst - 1e-9) * burst + jitter(random);
                };
                QVERIFY(lossesOf(arrival).empty());
            }
        }
    }

    void aLossThatNobodyReportsIsFoundByTheClock() {
        const auto twice = [](Seconds time) { return time + (time > 20.005 ? 0.1 : 0) + (time > 300.005 ? 5 : 0); };
        QCOMPARE(lossesOf(twice), (std::vector<FrameRange>{{20'000, 20'000}, {300'000, 300'000}}));
    }

    void aLossWithinAStallIsBracketed() {
        // A server keeps ten of the thirty seconds in which it is not read.
        const std::vector<FrameRange> losses =
            lossesOf([](Seconds time) { return time < 50.005 ? time : std::max(80.0, time + 20); });
        QCOMPARE(losses.size(), 1U);
        QVERIFY(losses[0].begin == 50'000 && std::abs(losses[0].end - 60'000) <= 50);
    }

    void aReportedLossIsMarkedOnce() {
        QCOMPARE(lossesOf([](Seconds time) { return time + (time > 20.005 ? 3 : 0); }, 20'000),
                 (std::vector<FrameRange>{{20'000, 20'000}}));
    }
};

AUDIOBRUSH_TEST(OverrunsTest)

} // namespace ab::test

#include "overruns_test.moc"
