#include "ui/files/export_dialog.h"

#include "ui/files/delivery_controls.h"
#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>

namespace ab {
namespace {

QStringList exportFilters(bool withVideo) {
    QStringList filters;
    for (const ExportFormat& format : exportFormats()) {
        QStringList patterns;
        for (const std::string& extension : format.extensions) {
            patterns << "*." + qString(extension);
        }
        if (withVideo || !format.video) {
            const QString title = qString(format.title);
            filters << (format.video ? ExportDialog::tr("%1, with the picture").arg(title) : title) + " (" +
                           patterns.join(' ') + ')';
        }
    }
    return filters;
}

/// The source's container, unless that would compress lossy sound a second time for no picture's sake.
QString usualExtension(const Document& document, bool withVideo) {
    if (withVideo) {
        const ExportFormat* own = findExportFormat(document.source);
        return own != nullptr && own->video ? qString(document.source.extension()) : ".mkv";
    }
    const auto same = std::ranges::find(exportFormats(), document.format->container, &ExportFormat::container);
    const bool suits = same != exportFormats().end() && same->encodings.size() > 1 && !same->external;
    return '.' + (suits ? qString(same->extensions.front()) : QString("wav"));
}

void askToGoOn(QWidget& window, const QString& caution, const std::function<void()>& go) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, ExportDialog::tr("Export"), {}, QMessageBox::Cancel, &window);
    box->setTextFormat(Qt::PlainText);
    box->setText(caution);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* anyway = box->addButton(ExportDialog::tr("&Export Anyway"), QMessageBox::AcceptRole);
    anyway->setObjectName("exportAnyway");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(anyway, &QPushButton::clicked, &window, go);
    box->open();
}

} // namespace

void askToExport(QWidget& window, Editor& editor, ExportScope scope, const std::function<void()>& then) {
    Session& session = editor.session;
    const std::optional<FrameRange> range =
        scope == ExportScope::Selection ? std::optional(session.audio().framesIn(editor.selection.bounds().time))
                                        : std::nullopt;
    auto* dialog = new ExportDialog(window, session.document(), range, session.lastExport(range.has_value()));
    QObject::connect(dialog, &QDialog::accepted, &window, [&window, &session, dialog, then, tab = session.frontTab()] {
        const auto write = [&session, then, tab, path = dialog->path(), options = dialog->options()] {
            session.bringForward(tab); // a file may have finished opening meanwhile
            session.exportTo(path, options, [then](bool done) {
                if (done && then) {
                    then();
                }
            });
        };
        dialog->caution().isEmpty() ? write() : askToGoOn(window, dialog->caution(), write);
    });
    dialog->open();
}

ExportDialog::ExportDialog(QWidget& parent, const Document& document, std::optional<FrameRange> range,
                           const std::optional<Session::Export>& last)
    : WriteDialog(parent, range ? tr("Export Selection") : tr("Export"),
                  last ? last->path
                       : besideDocument(document, (range ? tr(" selection") : tr(" edited")) +
                                                      usualExtension(document, !range && hasPicture(*document.format))),
                  exportFilters(!range && hasPicture(*document.format))),
      document_(document), range_(range), encodings_(new QComboBox), dither_(new QCheckBox(tr("Dither"))),
      delivery_(new DeliveryControls(*this, &document)), refusal_(plainLabel()) {
    setLabelText(Accept, tr("Export"));
    encodings_->setObjectName("encoding");
    encodings_->setAccessibleName(tr("Sample format"));
    dither_->setObjectName("dither");
    dither_->setToolTip(
        tr("Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent."));
    refusal_->setObjectName("refusal");
    refusal_->setWordWrap(true);
    arrange();
    connect(&nameField(), &QLineEdit::textChanged, this, &ExportDialog::listEncodings);
    connect(this, &QFileDialog::filterSelected, this, &ExportDialog::listEncodings);
    connect(encodings_, &QComboBox::activated, this, &ExportDialog::followChoices);
    connect(delivery_, &DeliveryControls::edited, this, &ExportDialog::followChoices);
    listEncodings();
    if (last) {
        encodings_->setCurrentIndex(std::max(0, encodings_->findData(qString(last->options.encoding))));
        delivery_->takeFrom(last->options);
        dither_->setChecked(last->options.dither);
        followChoices();
    }
}

void ExportDialog::arrange() {
    auto* grid = qobject_cast<QGridLayout*>(layout());
    const auto titleOf = [](const QWidget* list) { return plainLabel(tr("%1:").arg(list->accessibleName())); };
    const int first = grid->rowCount();
    auto* lists = new QGridLayout;
    int row = 0;
    for (const auto& [left, right, last] :
         {std::array<QWidget*, 3>{encodings_, delivery_->quality, dither_},
          std::array<QWidget*, 3>{delivery_->channels, delivery_->rate, delivery_->tags}}) {
        grid->addWidget(titleOf(left), first + row, 0);
        grid->setRowMinimumHeight(first + row, left->sizeHint().height());
        lists->addWidget(left, row, 0);
        lists->addWidget(titleOf(right), row, 1);
        lists->addWidget(right, row, 2);
        grid->addWidget(last, first + row++, 2);
    }
    lists->setColumnStretch(0, 3);
    lists->setColumnStretch(2, 2);
    grid->addLayout(lists, first, 1, row, 1);
    grid->addWidget(delivery_->eachLabel, grid->rowCount(), 1);
    grid->addWidget(refusal_, grid->rowCount(), 0, 1, 3);
    resize(width(), height() + 60);
}

void ExportDialog::listEncodings() {
    if (std::exchange(listedFilter_, effectiveFilter()) == effectiveFilter()) {
        return;
    }
    const ExportFormat& format = exportFormats()[listedFilter_];
    const SourceFormat source = document_.currentFormat();
    encodings_->clear();
    for (const std::string& encoding : format.encodings) {
        const QString name = qString(encodingTitle(encoding));
        encodings_->addItem(encoding == source.encoding ? tr("%1, as the source").arg(name) : name, qString(encoding));
    }
    encodings_->setCurrentIndex(encodings_->findData(qString(defaultEncoding(format, source))));
    followChoices();
}

void ExportDialog::followChoices() {
    delivery_->suit(encodings_->currentData().toString().toStdString());
    const ExportOptions chosen = options();
    const bool computed = chosen.encoding.starts_with("pcm") && (chosen.rate != 0 || chosen.channelCount != 0);
    dither_->setEnabled(computed || reducesDepth({{}, document_.song().encoding}, chosen.encoding));
    dither_->setChecked(dither_->isEnabled() && dither_->isChecked());
    setOption(DontConfirmOverwrite, chosen.split != Split::None); // it is the parts that are written
    refusal_->hide();
}

ExportOptions ExportDialog::options() const {
    ExportOptions options{encodings_->currentData().toString().toStdString(), dither_->isChecked(), range_};
    delivery_->addTo(options);
    return options;
}

void ExportDialog::accept() {
    try {
        if (completeName()) {
            files_ = document_.checkExportTo(path(), options());
        }
    } catch (const Error& cause) {
        refusal_->setText(cause.what());
        refusal_->show();
        return;
    }
    WriteDialog::accept();
}

QString ExportDialog::caution() const {
    QStringList cautions{qString(document_.warningOfDrift(path()))};
    const auto isThere = [](const Path& file) { return QFileInfo::exists(qString(file)); };
    if (const auto first = std::ranges::find_if(files_, isThere);
        options().split != Split::None && first != files_.end()) {
        cautions << tr("Files that are already there will be replaced (%1), the first of them “%2”.")
                        .arg(std::ranges::count_if(files_, isThere))
                        .arg(qString(first->filename()));
    }
    return cautions.join('\n').trimmed();
}

} // namespace ab
