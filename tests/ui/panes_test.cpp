#include "core/base/json.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/canvas/picture.h"
#include "ui/text.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSvgRenderer>

namespace ab::test {

class PanesTest : public QObject {
    Q_OBJECT

    static Snapshot tone() { return snapshotOf({sine(1000, 0.3, 2, 8000)}, 8000); }

    static QPoint pointIn(Driver& driver, int pane, PathPoint point) {
        return driver.canvas().positionOf(point.time, point.frequency, 0, pane).toPoint();
    }

    static int lightness(Driver& driver, QPoint point) { return qGray(driver.canvas().grab().toImage().pixel(point)); }

private slots:
    void panesShareTheZoomAndTheCursorAndEachEditsAtItsOwnLevel() {
        Driver driver;
        driver.open(tone());
        driver.key(Qt::Key_B);
        const Viewport& viewport = driver.editor().viewport;
        driver.key(Qt::Key_3);
        QCOMPARE_GT(viewport.level(0), viewport.level(1));
        QCOMPARE_GT(viewport.level(1), viewport.level(2));
        // Beside a tone, only the wide band still shows it.
        const PathPoint beside{1, 1000 + bandOfLevel(viewport.level(0)) / 2};
        QCOMPARE_GT(lightness(driver, pointIn(driver, 0, beside)), lightness(driver, pointIn(driver, 2, beside)) + 100);

        const QPoint at = pointIn(driver, 2, {1.5, 3000});
        driver.wheel(at, 2, Qt::ControlModifier);
        QCOMPARE_LE((pointIn(driver, 2, {1.5, 3000}) - at).manhattanLength(), 3);
        const QPoint linked = pointIn(driver, 1, {1.5, 3000}) - QPoint(40, 0);
        const int before = lightness(driver, linked);
        driver.move(pointIn(driver, 2, {1.5, 3000}));
        QCOMPARE_GT(lightness(driver, linked), before + 60);
        QCOMPARE(viewport.activePane(), 0);

        for (const int pane : {2, 1}) {
            driver.press(pointIn(driver, pane, {1.2, 1000}));
            driver.release(pointIn(driver, pane, {1.4, 1000}));
            driver.settle();
            QCOMPARE(viewport.activePane(), pane);
            const std::string entry = driver.history().current().recipeEntry;
            QVERIFY2(entry.find("\"band\":" + numberText(bandOfLevel(viewport.level(pane))).substr(0, 3)) !=
                         std::string::npos,
                     entry.c_str());
        }
        driver.key(Qt::Key_1);
        QVERIFY(viewport.levelIsAutomatic());
    }

    void theControlsFollowTheActivePaneAndAProjectKeepsTheSplit() {
        Driver driver;
        driver.open(tone());
        Editor& editor = driver.editor();
        driver.key(Qt::Key_2);
        driver.key(Qt::Key_3, Qt::AltModifier);
        const int first = editor.viewport.level(0);
        const int second = editor.viewport.level(1);
        driver.key(Qt::Key_X);
        driver.key(Qt::Key_Comma);
        QCOMPARE(editor.viewport.level(0), first);
        QCOMPARE(editor.viewport.level(1), second + 1);
        auto* views = driver.find("view")->findChild<QComboBox*>();
        for (int step = views->findText("Tonalness") - views->currentIndex(); step > 0; --step) {
            QTest::keyClick(views, Qt::Key_Down);
        }
        driver.settle();
        QCOMPARE(editor.viewChoice.chosen(1).word("view"), "tonalness");
        QVERIFY(driver.canvas().figure().panes[1].caption.startsWith("Tonalness: "));
        driver.click(&driver.canvas(), {pointIn(driver, 0, {1, 0}).x(), 8});
        QCOMPARE(views->currentText(), "Standard (Gabor)");
        QVERIFY(editor.viewport.view(0)->key() == gaborView(editor.viewport.frame(0))->key());

        Viewport reopened;
        reopened.restore(editor.viewport.save());
        QCOMPARE(reopened.paneCount(), 2);
        QCOMPARE(reopened.level(1), second + 1);
    }

    void theTilesOfALevelShareOneWindowHoweverManyLevelsAreInUse() {
        Viewport viewport;
        viewport.setLevel(10);
        const GaborFrame held = viewport.frame();
        for (int level = 11; level < kLevelCount; ++level) {
            viewport.viewAt(0, level);
        }
        QCOMPARE(viewport.frame().window<float>().data(), held.window<float>().data());
    }

    void theLensShowsAnotherLevelAroundThePointerOnly() {
        Driver driver;
        driver.open(tone());
        Viewport& viewport = driver.editor().viewport;
        viewport.setLevel(levelOfBand(16));
        driver.move(driver.pointOf({1, 1000}));
        driver.key(Qt::Key_Q);
        driver.wheel(driver.pointOf({1, 1000}), -2, Qt::AltModifier);
        QCOMPARE(bandOfLevel(*viewport.lensLevel()), 256.0);
        QCOMPARE(viewport.band(), 16.0);
        QCOMPARE_GT(driver.lightnessAt({1.08, 1150}), driver.lightnessAt({1.6, 1150}) + 100);
        driver.key(Qt::Key_Q);
        QCOMPARE_LT(driver.lightnessAt({1.08, 1150}), 40);
    }

    void theSweepPassesBetweenTheLevelsAndStaysWhereItIsStopped() {
        Driver driver;
        driver.open(tone());
        const Sweep& sweep = driver.canvas().sweep();
        std::vector<Hertz> bands;
        connect(&sweep, &Sweep::advanced, &driver.canvas(), [&] { bands.push_back(sweep.band()); });
        QTest::keyClick(&driver.canvas(), Qt::Key_Y);
        driver.waitFor([&] { return driver.editor().viewport.band() <= 1024; });
        QVERIFY(sweep.hasPicture());
        QCOMPARE(bands.front(), kHighestBand);
        for (size_t i = 1; i < bands.size(); ++i) {
            QCOMPARE_LE(bands[i], bands[i - 1]);
            QCOMPARE_GT(bands[i], 0.9 * bands[i - 1]); // a level is 0.71 of the last
        }
        const int reached = driver.editor().viewport.level();
        driver.press(driver.pointOf({1, 1000}));
        driver.release(driver.pointOf({1, 1000}));
        driver.settle();
        QVERIFY(!sweep.running());
        QCOMPARE(driver.editor().viewport.level(), reached);
        QCOMPARE(driver.history().position(), 0);
    }

    void aLightPresentationIsExportedWithItsPanesAndAxes() {
        Driver driver;
        driver.open(tone());
        driver.key(Qt::Key_2);
        const int usual = driver.canvas().fontInfo().pixelSize();
        driver.key(Qt::Key_F11);
        QCOMPARE_GT(driver.canvas().fontInfo().pixelSize(), 1.5 * usual);
        QVERIFY(driver.find("selectionBar") == nullptr);
        driver.choose("lightTheme");
        const int corner = lightness(driver, {1, 1});
        QSize exported;
        for (const char* name : {"view.svg", "view.png"}) {
            driver.choose("exportPicture");
            exported = driver.canvas().size();
            driver.enter(qString(driver.path(name)));
        }
        driver.choose("lightTheme");
        QCOMPARE(corner, 255);
        QCOMPARE_LT(lightness(driver, {1, 1}), 30);

        const QImage png(qString(driver.path("view.png")));
        QCOMPARE(png.size(), exported);
        QCOMPARE(qGray(png.pixel(1, 1)), 255);
        QFile file(qString(driver.path("view.svg")));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray svg = file.readAll();
        QVERIFY(QSvgRenderer(svg).isValid());
        QCOMPARE(svg.count("<image"), 5); // two panes with their waveforms, and the colour scale
        QCOMPARE(svg.count(">Standard (Gabor): "), 2);
        QVERIFY(svg.contains(">1k</text>"));

        driver.key(Qt::Key_Escape); // the notice
        driver.key(Qt::Key_Escape);
        QVERIFY(driver.find("selectionBar") != nullptr);
        QCOMPARE(driver.canvas().fontInfo().pixelSize(), usual);
        driver.key(Qt::Key_F9);
        for (const QLineEdit* field : driver.window().findChildren<QLineEdit*>()) {
            QVERIFY(!field->isVisible() || field->fontInfo().pixelSize() == usual);
        }
    }
};

AUDIOBRUSH_TEST(PanesTest)

} // namespace ab::test

#include "panes_test.moc"
