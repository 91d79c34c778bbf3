#include "tests/support/microphone.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/language.h"
#include "ui/menus/command_list.h"
#include "ui/model/live_input.h"
#include "ui/text.h"

#include <QListWidget>
#include <QMenuBar>
#include <QTranslator>

namespace ab::test {
namespace {

/// Installed first, it is asked for whatever the others lack.
class MissedStrings : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* /*comment*/, int /*count*/) const override {
        if (context[0] != 'Q' && source[0] != 0 && QByteArray(context) != "MAC_APPLICATION_MENU") {
            const std::scoped_lock lock(guard_);
            missed_ << QString("%1: %2").arg(context, source);
        }
        return {};
    }
    QString list() const {
        const std::scoped_lock lock(guard_);
        return missed_.join('\n');
    }

private:
    mutable std::mutex guard_;
    mutable QStringList missed_;
};

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

    static Snapshot tone() { return snapshotOf({sine(440, 0.25, 2, 8000)}, 8000); }

    static QStringList clippedIn(QWidget& window) {
        QStringList clipped;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            const bool fixedText = (widget->inherits("QAbstractButton") || (label != nullptr && !label->wordWrap())) &&
                                   widget->sizePolicy().horizontalPolicy() != QSizePolicy::Ignored;
            const int right = widget->mapTo(&window, widget->rect().topRight()).x();
            if (fixedText && widget->isVisible() && widget->window() == &window &&
                (widget->width() < widget->minimumSizeHint().width() || right > window.width())) {
                clipped << widget->property("text").toString();
            }
        }
        return clipped;
    }

private slots:
    void cleanup() {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        useLanguage("en");
        useLocalNumbers();
    }

    void theWindowIsTranslatedAndFitsASmallScreen_data() {
        QTest::addColumn<QString>("code");
        for (const Language& language : languages()) {
            QTest::newRow(language.code) << QString(language.code);
        }
    }

    void theWindowIsTranslatedAndFitsASmallScreen() {
        QFETCH(QString, code);
        MissedStrings missed;
        QCoreApplication::installTranslator(&missed);
        useLanguage(code);
        Driver driver;
        driver.open(tone());
        QStringList clipped;
        for (const MenuEntry& entry : menuEntries(*driver.window().menuBar())) {
            const QString name = entry.action->objectName();
            if (name.endsWith("Tool") || name.endsWith("Tab") ||
                QStringList{"inspector", "laboratory", "generator", "declick", "denoise", "separate",
                            "show-time_format25"}
                    .contains(name)) {
                driver.choose(name);
                constexpr int kLayoutRounds = 10; // a change of size climbs one widget in each
                for (int round = 0; round < kLayoutRounds; ++round) {
                    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
                }
                clipped << clippedIn(driver.window());
                QVERIFY2(driver.window().size() == QSize(1280, 720), qPrintable(name));
            }
        }
        const Microphone microphone(tone());
        driver.click(driver.buttonOf("listen"));
        driver.waitFor([&] { return driver.editor().input->sound().now() > 0.3; });
        clipped << clippedIn(driver.window());
        QCOMPARE(driver.window().size(), QSize(1280, 720));
        clipped.removeDuplicates();
        QCOMPARE(clipped.join('|'), QString());
        QVERIFY2(missed.list().isEmpty() != (code == "en"), qPrintable(missed.list()));
    }

    void numbersFollowTheLocaleOnScreenAndNotInFiles() {
        QLocale::setDefault(QLocale(QLocale::German));
        useLanguage("de");
        useLocalNumbers();
        Driver driver;
        driver.open(tone());
        driver.choose("levelPanelTab");
        driver.setNumber("from", "0,25");
        driver.setNumber("to", "1.5");
        QCOMPARE(driver.editor().selection.bounds().time, (TimeRange{0.25, 1.5}));
        driver.setNumber("db", "-7,5");
        driver.key(Qt::Key_G);
        QVERIFY(driver.find<QListView>("historyList")->model()->index(1, 0).data().toString().contains("−7,5 dB"));
        QVERIFY(qString(driver.history().current().title).contains("−7.5 dB"));
        QVERIFY(qString(driver.history().current().recipeEntry).contains("-7.5"));
        driver.key(Qt::Key_K, Qt::ControlModifier);
        QVERIFY2(driver.textOf("notice").contains("1,25"), qPrintable(driver.textOf("notice")));
    }

    void aChosenLanguageIsKeptForTheNextStart() {
        Driver driver;
        QCOMPARE(chosenLanguage(), QString());
        driver.choose("language-fr");
        QCOMPARE(chosenLanguage(), QString("fr"));
        driver.choose("language-");
        QCOMPARE(chosenLanguage(), QString());
    }
};

AUDIOBRUSH_TEST(LanguageTest)

} // namespace ab::test

#include "language_test.moc"
