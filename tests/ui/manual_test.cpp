#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/manual/manual_window.h"
#include "ui/manual/topics.h"

#include <QActionGroup>
#include <QDirIterator>
#include <QRegularExpression>
#include <QTextBlock>

#include <set>

namespace ab::test {

class ManualTest : public QObject {
    Q_OBJECT

    static bool leadsSomewhere(const QUrl& link) {
        if (!QFile::exists(':' + link.path()) || !link.hasFragment()) {
            return QFile::exists(':' + link.path());
        }
        ManualBrowser browser;
        browser.setSource(link);
        return browser.hasHeading(link.fragment());
    }

    static QString topLineOf(const ManualBrowser& manual) { return manual.cursorForPosition({40, 12}).block().text(); }

private slots:
    void f1OpensThePageOfTheToolOrPanelThatWasChosenLast() {
        Driver driver;
        driver.open(snapshotOf({sine(440, 0.2, 1, 8000)}, 8000));
        driver.key(Qt::Key_B);
        driver.key(Qt::Key_F1);
        auto* manual = driver.find<ManualBrowser>();
        QCOMPARE(topLineOf(*manual), "The brush");
        driver.click("declickEntry");
        driver.key(Qt::Key_F1);
        QCOMPARE(topLineOf(*manual), "Declick");
        driver.click("manualContents");
        QCOMPARE(manual->source().fileName(), "README.md");
        driver.click("manualBack");
        QCOMPARE(manual->source().fileName(), "repairs.md");
    }

    void aClickOnALinkShowsItsSection() {
        Driver driver;
        driver.open(snapshotOf({sine(440, 0.2, 1, 8000)}, 8000));
        driver.key(Qt::Key_J);
        driver.key(Qt::Key_F1);
        auto* manual = driver.find<ManualBrowser>();
        QTextCursor word = manual->document()->find("Heal");
        word.setPosition(word.selectionStart() + 2);
        driver.click(manual->viewport(), manual->cursorRect(word).center());
        QCOMPARE(topLineOf(*manual), "Heal");
    }

    void everyToolAndPanelHasItsPage() {
        Driver driver;
        QStringList names{"input", driver.window().findChild<QWidget*>("stepPanel")->objectName()};
        for (const QAction* tool : driver.window().findChild<QAction*>("brushTool")->actionGroup()->actions()) {
            names << tool->objectName();
        }
        for (const QPushButton* entry : driver.window().findChildren<QPushButton*>()) {
            if (entry->property("role") == "entry") {
                names << entry->objectName().chopped(5);
            }
        }
        QCOMPARE_GT(names.size(), 30);
        for (const QString& name : names) {
            QVERIFY2(!manualLinkFor(name).isEmpty() && leadsSomewhere("qrc:/manual/" + manualLinkFor(name)),
                     qPrintable(name));
        }
    }

    void everyLinkAndPictureLeadsSomewhere() {
        const QRegularExpression written(R"(\]\(([^)\s]+)\))");
        std::set<QUrl> links;
        for (QDirIterator pages(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); pages.hasNext();) {
            QFile page(pages.next());
            QVERIFY(page.open(QIODevice::ReadOnly));
            for (const QRegularExpressionMatch& match : written.globalMatch(QString::fromUtf8(page.readAll()))) {
                links.insert(QUrl("qrc" + page.fileName()).resolved(match.captured(1)));
            }
        }
        QCOMPARE_GT(links.size(), 50U);
        QStringList broken;
        for (const QUrl& link : links) {
            if (link.scheme() == "qrc" && !leadsSomewhere(link)) {
                broken << link.toString();
            }
        }
        QCOMPARE(broken.join(' '), "");
    }
};

AUDIOBRUSH_TEST(ManualTest)

} // namespace ab::test

#include "manual_test.moc"
