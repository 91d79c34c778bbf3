#include "tests/support/failure.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/lessons/lesson.h"
#include "ui/text.h"

#include <QPushButton>
#include <QSettings>

namespace ab::test {

/// What a lesson's text claims is read from the picture on screen.
class LessonsTest : public QObject {
    Q_OBJECT

    /// The levels on screen along a line in one pane.
    static Signal levelsAlong(Driver& driver, int pane, PathPoint from, PathPoint to) {
        const Raster& raster = driver.editor().viewport.raster();
        const QLineF line(raster.xOf(from.time), raster.yOf(from.frequency), raster.xOf(to.time),
                          raster.yOf(to.frequency));
        Signal levels(1 + static_cast<size_t>(line.length()));
        for (size_t i = 0; i < levels.size(); ++i) {
            const QPointF point = line.pointAt(static_cast<double>(i) / static_cast<double>(levels.size()));
            levels[i] = std::max(
                -200.0,
                driver.canvas().layer().picture(pane).levelAt(0, {qFloor(point.x()), qFloor(point.y())}).value());
        }
        return levels;
    }

    static Decibels highest(Driver& driver, int pane, PathPoint from, PathPoint to) {
        return std::ranges::max(levelsAlong(driver, pane, from, to));
    }

    /// How many separate stretches come within `depth` of the highest level.
    static int ridgesIn(const Signal& levels, Decibels depth = 10) {
        const Decibels least = std::ranges::max(levels) - depth;
        int count = 0;
        for (size_t i = 0; i < levels.size(); ++i) {
            count += levels[i] > least && (i == 0 || levels[i - 1] <= least) ? 1 : 0;
        }
        return count;
    }

    static int64_t widthOf(const Signal& levels) {
        return std::ranges::count_if(levels,
                                     [least = std::ranges::max(levels) - 10](Decibels level) { return level > least; });
    }

    static void dragAndDelete(Driver& driver, int pane, PathPoint from, PathPoint to, Qt::KeyboardModifiers held = {}) {
        const auto at = [&](PathPoint point) {
            return driver.canvas().positionOf(point.time, point.frequency, 0, pane).toPoint();
        };
        driver.press(at(from));
        driver.move(at(to));
        driver.release(at(to));
        driver.key(Qt::Key_Delete, held);
    }

private slots:
    void clicksAndTonesAreEachResolvedInOnePaneAndInNoneBetween() {
        Driver driver;
        driver.choose("lesson-clicks-and-tones");
        const auto clicks = [&](int pane) { return ridgesIn(levelsAlong(driver, pane, {0.2, 1400}, {0.4, 1400})); };
        const auto tones = [&](int pane) { return ridgesIn(levelsAlong(driver, pane, {0.15, 900}, {0.15, 1150})); };
        QCOMPARE(std::vector({clicks(0), tones(0), clicks(1), tones(1)}), std::vector({2, 1, 1, 2}));
        driver.click("nextStepButton");
        QCOMPARE(std::vector({clicks(1), tones(1)}), std::vector({1, 1}));
        driver.key(Qt::Key_PageDown);
        QVERIFY(driver.textOf("lesson").contains("Step 3 of 3") && driver.find("inspectorPage") != nullptr);
        QCOMPARE(driver.window().size(), QSize(1280, 720));
        QCOMPARE(driver.find<QPushButton>("nextStepButton")->text(), "Next Lesson");
        driver.key(Qt::Key_PageDown);
        QVERIFY(driver.textOf("lesson").contains("Step 1 of") && !driver.textOf("lesson").contains("Two clicks"));
    }

    void clapsPartInTheShortWindowAndWhistlesInTheLong() {
        Driver driver;
        driver.choose("lesson-clap-and-whistle");
        const auto claps = [&](int pane) {
            Signal levels = levelsAlong(driver, pane, {0.3, 2500}, {0.8, 2500});
            for (const Hertz frequency : {2700, 2900, 3100, 3300, 3500}) { // noise has gaps at any one
                levels = sum(levels, levelsAlong(driver, pane, {0.3, frequency}, {0.8, frequency}));
            }
            return ridgesIn(scaled(levels, 1.0 / 6));
        };
        QCOMPARE(std::pair(claps(0), claps(1)), std::pair(2, 1));
        driver.key(Qt::Key_PageDown);
        const auto whistles = [&](int pane) { return ridgesIn(levelsAlong(driver, pane, {2.7, 1200}, {2.7, 1900})); };
        QCOMPARE(std::pair(whistles(0), whistles(1)), std::pair(1, 2));
    }

    void theVowelMovesTheFormantsAndThePitchTheHarmonics() {
        Driver driver;
        driver.choose("lesson-your-voice");
        driver.key(Qt::Key_PageDown);
        const auto harmonics = [&](Seconds time) {
            return ridgesIn(levelsAlong(driver, 1, {time, 50}, {time, 600}), 25);
        };
        QCOMPARE(std::vector({harmonics(0.6), harmonics(1.8), harmonics(4.2)}), std::vector({5, 5, 3}));
        const auto brightness = [&](Seconds time, Hertz formant) {
            return highest(driver, 0, {time, formant - 100}, {time, formant + 100});
        };
        for (const Seconds ah : {0.6, 4.2}) {
            QCOMPARE_GT(brightness(ah, 1150), brightness(1.8, 1150) + 10);
            QCOMPARE_GT(brightness(1.8, 2300), brightness(ah, 2300) + 10);
        }
    }

    void beatsAreTwoLinesAndGoWithOneOfThem() {
        Driver driver;
        driver.choose("lesson-beats");
        const auto beats = [&](int pane, Hertz at) {
            return ridgesIn(levelsAlong(driver, pane, {1.083, at}, {2.083, at}), 3);
        };
        QCOMPARE(beats(0, 443), 6);
        driver.key(Qt::Key_PageDown);
        QCOMPARE(ridgesIn(levelsAlong(driver, 1, {2, 420}, {2, 470})), 2);
        QCOMPARE(beats(1, 446), 1);
        driver.key(Qt::Key_PageDown);
        dragAndDelete(driver, 1, {2, 443}, {2, 450});
        QCOMPARE(beats(0, 443), 1);
        QCOMPARE_GT(highest(driver, 0, {1, 440}, {2, 440}), -19);
    }

    void humIsBuriedAtBand64AndStandsClearNearBand5() {
        Driver driver;
        driver.choose("lesson-hidden-hum");
        driver.key(Qt::Key_PageDown);
        for (const Hertz hum : {50, 150, 250}) {
            const auto [least, most] = std::ranges::minmax(levelsAlong(driver, 1, {0.5, hum}, {4.5, hum}));
            QCOMPARE_LT(most - least, 3);
            QCOMPARE_GT(least, highest(driver, 1, {0.5, hum + 12}, {4.5, hum + 12}) + 15);
            const Signal wide = levelsAlong(driver, 0, {0.5, hum}, {4.5, hum});
            QCOMPARE_GT(std::ranges::count_if(wide, [most = most](Decibels level) { return level > most + 3; }),
                        0.8 * static_cast<double>(wide.size()));
            QCOMPARE_GT(highest(driver, 0, {2, 20}, {2, 500}), most + 30);
        }
    }

    void theChirpIsThinnestAtTheRootOfItsRate() {
        Driver driver;
        driver.choose("lesson-chirp");
        const auto across = [&](int pane) { return levelsAlong(driver, pane, {0.7, 100}, {0.7, 5000}); };
        QCOMPARE_GT(widthOf(across(0)), 4 * widthOf(across(1)));
        QCOMPARE_GT(widthOf(across(2)), 4 * widthOf(across(1)));
        QCOMPARE_LT(std::ranges::max(across(2)), std::ranges::max(across(1)) - 10);
    }

    void onlyTheLongWindowShowsWhereTheToneStopsInTheNoise() {
        Driver driver;
        driver.choose("lesson-tone-through-noise");
        const auto during = [&](Seconds burst) {
            return levelsAlong(driver, 0, {burst + 0.06, 1000}, {burst + 0.19, 1000});
        };
        for (const Seconds burst : {3.2, 3.95, 5.7, 6.45}) {
            QCOMPARE_GT(std::ranges::max(during(burst)), -27);
        }
        driver.key(Qt::Key_PageDown);
        for (const Seconds broken : {3.2, 3.95}) {
            QCOMPARE_LT(std::ranges::max(during(broken)), -36);
            QCOMPARE_GT(std::ranges::min(during(broken + 2.5)), -34);
        }
    }

    void sharpCutsSmearAndSoftOnesDoNot() {
        Driver driver;
        driver.choose("lesson-sharp-erasing");
        const Decibels floor = driver.editor().viewport.colouring().floor;
        for (const Seconds away : {-0.05, 0.05}) {
            QCOMPARE_GT(highest(driver, 0, {0.45 + away, 1000}, {0.45 + away, 3000}), floor + 20);
            QCOMPARE_LT(highest(driver, 0, {1.15 + away, 1000}, {1.15 + away, 3000}), floor);
        }
        driver.key(Qt::Key_PageDown);
        QCOMPARE_GT(highest(driver, 0, {1.9, 2600}, {2.3, 2600}), floor + 30);
        QCOMPARE_LT(highest(driver, 0, {2.4, 2300}, {3.1, 2300}), floor);
        driver.key(Qt::Key_PageDown);
        dragAndDelete(driver, 0, {2.35, 2000}, {2.5, 2000}, Qt::ControlModifier);
        QCOMPARE_GT(highest(driver, 1, {2.34, 2130}, {2.55, 2130}), floor + 30);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.key(Qt::Key_Escape);
        dragAndDelete(driver, 1, {2.35, 2000}, {2.5, 2000}, Qt::ControlModifier);
        QCOMPARE_LT(highest(driver, 1, {2.34, 2130}, {2.55, 2130}), floor);
        QCOMPARE_LT(highest(driver, 0, {2.42, 2010}, {2.43, 2010}), -50);
    }

    void theLaboratoryGivesTheFiguresThatItsLessonQuotes() {
        Driver driver;
        driver.choose("lesson-the-way-back");
        for (const char* verdict : {"Perfect reconstruction", "Error −21 dB", "No way back"}) {
            driver.waitFor([&] { return driver.textOf("verdict").startsWith(verdict); });
            driver.key(Qt::Key_PageDown);
        }
    }

    void constantQCountsBothTheNotesAndTheClicksAndErasesOneNote() {
        Driver driver;
        driver.choose("lesson-constant-q");
        const auto notes = [&](int pane) { return ridgesIn(levelsAlong(driver, pane, {0.5, 60}, {0.5, 200})); };
        const auto clicks = [&](int pane) { return ridgesIn(levelsAlong(driver, pane, {0.5, 5000}, {1.5, 5000})); };
        QCOMPARE(std::vector({notes(0), notes(1), notes(2)}), std::vector({1, 3, 3}));
        QCOMPARE(std::vector({clicks(0), clicks(1), clicks(2)}), std::vector({5, 1, 5}));
        driver.key(Qt::Key_PageDown);
        driver.key(Qt::Key_PageDown);
        const auto level = [&](Hertz note) {
            return toneLevel(slice(samplesOf(driver.audio()), {0.4, 1.6}, 16000), note, 16000);
        };
        dragAndDelete(driver, 1, {1, 90}, {1, 110});
        QCOMPARE_LT(level(98), -60);
        QCOMPARE_GT(std::min(level(82.41), level(123.47)), -31);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.key(Qt::Key_Escape);
        dragAndDelete(driver, 0, {1, 90}, {1, 110});
        QCOMPARE_LT(std::max(level(82.41), level(123.47)), -35);
    }

    void adaptingSeparatesCloseTonesAndReassigningOnlyThinsLoneOnes() {
        Driver driver;
        driver.choose("lesson-adaptive-and-reassigned");
        const auto tones = [&](int pane) { return ridgesIn(levelsAlong(driver, pane, {0.9, 920}, {0.9, 1110})); };
        QCOMPARE(std::vector({tones(0), tones(1)}), std::vector({1, 2}));
        QCOMPARE(ridgesIn(levelsAlong(driver, 1, {0.5, 800}, {0.7, 800})), 2);
        driver.key(Qt::Key_PageDown);
        const auto wavering = [&](int pane) { return widthOf(levelsAlong(driver, pane, {0.9, 1250}, {0.9, 1700})); };
        QCOMPARE_GT(wavering(0), 8 * wavering(1));
        driver.key(Qt::Key_PageDown);
        QCOMPARE_GT(highest(driver, 0, {0.8, 1015}, {1, 1015}), highest(driver, 1, {0.8, 1015}, {1, 1015}) + 30);
        QCOMPARE(tones(1), 2);
    }

    void pageUpLeadsBackToTheEndOfTheLessonBefore() {
        Driver driver;
        const std::vector<Lesson> lessons = builtInLessons();
        driver.choose(qString("lesson-" + lessons[1].name));
        const size_t tabs = driver.editor().session.tabs().size();
        driver.key(Qt::Key_PageUp);
        QVERIFY(driver.textOf("lesson").contains(qString(lessons[0].steps.back().text)));
        QCOMPARE(driver.editor().session.tabs().size(), tabs);
        for (size_t step = 0; step < lessons[0].steps.size(); ++step) {
            driver.key(Qt::Key_PageUp);
        }
        QVERIFY(driver.textOf("lesson").contains(qString(lessons[0].steps.front().text)));
    }

    void aProjectOpenedDuringALessonKeepsItsOwnView() {
        Driver driver;
        driver.open(snapshotOf({sine(1000, 0.1, 0.5, 8000)}, 8000));
        driver.editor().viewChoice.choose({{"view", std::string("reassigned")}});
        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.enter(qString(driver.path("mine.abrush")));
        driver.editor().viewChoice.choose({});
        driver.key(Qt::Key_W, Qt::ControlModifier);
        driver.choose("lesson-chirp");
        driver.window().start(driver.path("mine.abrush"));
        driver.settle();
        QVERIFY(driver.find("lesson") == nullptr && driver.editor().viewport.paneCount() == 1);
        QCOMPARE(driver.editor().viewChoice.chosen().word("view"), "reassigned");
    }

    void aTeachersLessonSetsTheViewShowsPlainTextAndLeavesNoTrace() {
        Driver driver;
        const Viewport& viewport = driver.editor().viewport;
        driver.choose("openLesson");
        driver.enter(FIXTURES_DIR "/lesson-1.ablesson");
        QVERIFY(driver.textOf("lesson").startsWith("An <b>octave</b> & more"));
        for (const QLabel* label : driver.find("lesson")->findChildren<QLabel*>()) {
            QCOMPARE(label->textFormat(), Qt::PlainText);
        }
        QCOMPARE_LT(std::abs(toneLevel(samplesOf(driver.audio()), 1000, 8000) + 26.02), 0.01);
        QVERIFY(viewport.raster().time == TimeRange({0.25, 0.75}) && viewport.raster().scale == FrequencyScale::Log);
        QVERIFY(viewport.colouring() == Colouring({"viridis", -80, 60}));
        QCOMPARE(viewport.band(), 16.0);
        QCOMPARE(viewport.lensLevel(), levelOfBand(256));
        QCOMPARE(driver.editor().viewChoice.chosen(1).word("view"), "tonalness");

        driver.choose("copyLesson");
        driver.enter(qString(driver.path("mine.ablesson")));
        QCOMPARE(readLessonFile(driver.path("mine.ablesson")).source,
                 readLessonFile(FIXTURES_DIR "/lesson-1.ablesson").source);
        driver.click(driver.buttonOf("closeLesson"));
        QVERIFY(viewport.colouring().map == Colouring().map && viewport.contrastIsAutomatic() &&
                viewport.paneCount() == 1 && !viewport.lensLevel());
        QVERIFY(viewport.levelIsAutomatic() && viewport.raster().scale == FrequencyScale::Mel);
        QVERIFY(!QSettings().contains("display/floor"));
    }

    void onlyALessonThatAsksForItOffersTheMicrophone() {
        Driver driver;
        for (const char* version : {"1", "2"}) {
            driver.choose("openLesson");
            driver.enter(QString(FIXTURES_DIR "/lesson-%1.ablesson").arg(version));
            QCOMPARE(driver.find("lessonMicrophone") != nullptr, version[0] == '2');
        }
        QVERIFY(driver.textOf("lesson").startsWith("Hum a note"));
    }

    void closingTheLessonBringsBackTheFileWithItsHistory() {
        Driver driver;
        driver.open(snapshotOf({sine(1000, 0.1, 1, 8000)}, 8000));
        driver.key(Qt::Key_B);
        const Snapshot original = driver.audio();
        driver.drag({{0.5, 1000}});
        const Snapshot edited = driver.audio();
        driver.choose("save");
        driver.enter(qString(driver.path("mine.abrush")));
        driver.choose("lesson-beats");
        driver.choose("nextLesson");
        driver.key(Qt::Key_F11);
        driver.click(driver.buttonOf("closeLesson"));
        QVERIFY(driver.find("lesson") == nullptr && !driver.window().isFullScreen());
        QVERIFY(identical(driver.audio(), edited) && !driver.editor().session.hasUnsavedWork());
        driver.drag({{0.2, 1000}});
        driver.choose("undo");
        driver.choose("undo");
        QVERIFY(identical(driver.audio(), original));

        driver.choose("lesson-beats");
        driver.click(driver.buttonOf("closeLesson"));
        QVERIFY(identical(driver.audio(), original) && driver.history().canRedo());
    }

    void neitherALessonNorABadFileLosesUnsavedWork() {
        Driver driver;
        driver.open(snapshotOf({sine(1000, 0.1, 1, 8000)}, 8000));
        driver.key(Qt::Key_B);
        driver.drag({{0.5, 1000}});
        const Snapshot edited = driver.audio();
        driver.choose("openLesson");
        driver.enter(FIXTURES_DIR "/recipe-1.json");
        QVERIFY(driver.textOf("notice").contains("Cannot use the lesson"));
        QVERIFY(driver.audio().sameState(edited) && driver.find("lesson") == nullptr);
        driver.choose("lesson-beats");
        QVERIFY(driver.textOf("lesson").contains("Beats"));
        driver.click(driver.buttonOf("closeLesson"));
        QVERIFY(driver.audio().sameState(edited) && driver.editor().session.hasUnsavedWork());
    }

    void aBadLessonIsRefusedWithThePlaceAndTheCause_data() {
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("message");
        QTest::newRow("syntax") << "\"steps\":"
                                << "\"steps\""
                                << "Line 9";
        QTest::newRow("newer") << "\"version\": 1"
                               << "\"version\": 3"
                               << "newer Audio Brush";
        QTest::newRow("misspelt") << "\"summary\""
                                  << "\"sumary\""
                                  << "no key “sumary”. The keys are version, title";
        QTest::newRow("no text") << "\"The whole sound.\""
                                 << "7"
                                 << "Step 2: “text” must be a text";
        QTest::newRow("escape") << "The whole"
                                << "\\u001b[2J"
                                << "control character";
        QTest::newRow("band") << "\"band\": 16"
                              << "\"band\": 0"
                              << "Step 1: Pane 1: “band”";
        QTest::newRow("five panes") << "{\"band\": 16}"
                                    << "{}, {}, {}, {}"
                                    << "at most 4";
        QTest::newRow("beyond the end") << R"("from": 0.25, "to": 0.75)"
                                        << "\"from\": 3"
                                        << "ends at 1 s";
        QTest::newRow("endless") << "\"length\": 1"
                                 << "\"length\": 1e9"
                                 << "“sound”: “length”";
        QTest::newRow("a file in a view") << R"("view": "tonalness")"
                                          << R"("profile": "a.json")"
                                          << "no key “profile”";
        QTest::newRow("a file in an edit") << R"("generate", "hz": 500, "harmonics": 2)"
                                           << R"("paste", "at": 0, "sound": "a.wav")"
                                           << "cannot use “paste”";
    }

    void aBadLessonIsRefusedWithThePlaceAndTheCause() {
        QFETCH(QString, good);
        QFETCH(QString, bad);
        QFETCH(QString, message);
        const QString text = qString(readLessonFile(FIXTURES_DIR "/lesson-1.ablesson").source).replace(good, bad);
        const QString failure = failureOf<UsageError>([&] { parseLesson(text.toStdString()); });
        QVERIFY2(failure.contains(message), qPrintable(failure));
    }

    void noToolThatALessonMayUseTakesAFile() {
        for (const std::string& tool : lessonTools()) {
            for (const Parameter& parameter : editKind(tool).parameters) {
                using Type = Parameter::Type;
                QVERIFY2(parameter.type != Type::File && parameter.type != Type::Sound && parameter.type != Type::Word,
                         parameter.key.c_str());
            }
        }
    }
};

AUDIOBRUSH_TEST(LessonsTest)

} // namespace ab::test

#include "lessons_test.moc"
