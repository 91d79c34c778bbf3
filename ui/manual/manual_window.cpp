#include "ui/manual/manual_window.h"

#include "ui/manual/topics.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace ab {
namespace {

constexpr const char* kFirstPage = "README.md";
constexpr int kManualWidth = 900;
constexpr int kManualMargin = 24;

/// As the pages' own links write it.
QString anchorOf(const QTextBlock& heading) {
    static const QRegularExpression dropped("[^\\w -]", QRegularExpression::UseUnicodePropertiesOption);
    return heading.text().toLower().remove(dropped).replace(' ', '-');
}

ManualBrowser& manualOf(QWidget& window) {
    if (auto* open = window.findChild<ManualBrowser*>()) {
        return *open;
    }
    auto* dialog = new QDialog(&window);
    dialog->setWindowTitle(ManualBrowser::tr("Manual"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* browser = new ManualBrowser;
    QPushButton* back =
        dialogButton("manualBack", ManualBrowser::tr("Back"), ManualBrowser::tr("Shows the page before."));
    QPushButton* contents =
        dialogButton("manualContents", ManualBrowser::tr("Contents"), ManualBrowser::tr("Lists all the pages."));
    back->setEnabled(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(back, QDialogButtonBox::ResetRole);
    buttons->addButton(contents, QDialogButtonBox::ResetRole);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(contents, &QPushButton::clicked, browser,
                     [browser] { browser->open(QString(kFirstPage) + "#manual"); });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(browser);
    column->addWidget(buttons);
    dialog->resize(kManualWidth, 640);
    dialog->show();
    return *browser;
}

} // namespace

ManualBrowser::ManualBrowser() {
    setObjectName("manual");
    setAccessibleName(tr("Manual"));
    setOpenExternalLinks(true);
    document()->setDocumentMargin(kManualMargin);
}

void ManualBrowser::open(const QString& link) {
    setSource(QUrl("qrc:/manual/" + link));
    window()->raise();
    window()->activateWindow();
}

bool ManualBrowser::hasHeading(const QString& anchor) const {
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block) == anchor) {
            return true;
        }
    }
    return false;
}

void ManualBrowser::doSetSource(const QUrl& url, QTextDocument::ResourceType /*type*/) {
    QTextBrowser::doSetSource(source().resolved(url), QTextDocument::MarkdownResource);
    typeset();
    if (url.hasFragment()) {
        scrollToAnchor(url.fragment());
    }
}

QVariant ManualBrowser::loadResource(int type, const QUrl& name) {
    if (type != QTextDocument::ImageResource) {
        return QTextBrowser::loadResource(type, name);
    }
    QImage image(':' + source().resolved(name).path());
    const int room = qRound((kManualWidth - 4 * kManualMargin) * devicePixelRatioF());
    image = image.isNull() ? image : image.scaledToWidth(room, Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatioF());
    return image;
}

// Qt's Markdown gives headings no anchors, and leaves tables and paragraphs without any room.
void ManualBrowser::typeset() {
    QTextCursor whole(document());
    whole.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0 && !block.text().isEmpty()) {
            format.setTopMargin(block.position() > 0 ? 22 : 0);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({anchorOf(block)});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        } else if (format.nonBreakableLines()) {
            format.setNonBreakableLines(false);
            cursor.setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorder(1);
            format.setBorderBrush(palette().midlight());
            format.setBorderCollapse(true);
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
    whole.endEditBlock();
}

void addManualCommands(const Workbench& bench, std::function<QString()> topic) {
    QWidget* window = bench.canvas.window();
    addCommand(bench.helpMenu,
               {"toolHelp",
                ManualBrowser::tr("&Help on This Tool"),
                ManualBrowser::tr("Opens the manual at the tool or panel that you chose last. It is in English."),
                {Qt::Key_F1}},
               [window, name = std::move(topic)] {
                   const QString link = manualLinkFor(name());
                   manualOf(*window).open(link.isEmpty() ? kFirstPage : link);
               });
    addCommand(bench.helpMenu,
               {"openManual", ManualBrowser::tr("&Manual"), ManualBrowser::tr("Opens the manual at its first page.")},
               [window] { manualOf(*window).open(kFirstPage); });
}

} // namespace ab
