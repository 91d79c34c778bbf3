#include "ui/files/export_dialog.h"

#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace ab {
namespace {

QStringList exportFilters() {
    QStringList filters;
    for (const ExportFormat& format : exportFormats()) {
        QStringList patterns;
        for (const std::string& extension : format.extensions) {
            patterns << "*." + qString(extension);
        }
        filters << qString(format.title) + " (" + patterns.join(' ') + ')';
    }
    return filters;
}

/// The source's container, unless that would compress lossy sound a second time.
QString usualExtension(const SourceFormat& source) {
    const auto same = std::ranges::find(exportFormats(), source.container, &ExportFormat::container);
    return '.' + (same != exportFormats().end() && same->encodings.size() > 1 ? qString(same->extensions.front())
                                                                              : QString("wav"));
}

} // namespace

ExportDialog::ExportDialog(QWidget& parent, const QString& title, const Document& document, const QString& nameEnding)
    : WriteDialog(parent, title, besideDocument(document, nameEnding + usualExtension(*document.format)),
                  exportFilters()),
      source_(std::make_shared<const SourceFormat>(document.currentFormat())), encodings_(new QComboBox),
      dither_(new QCheckBox(tr("Dither"))) {
    setLabelText(Accept, tr("Export"));
    encodings_->setObjectName("encoding");
    encodings_->setAccessibleName(tr("Sample format"));
    dither_->setObjectName("dither");
    dither_->setToolTip(
        tr("Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent."));
    if (auto* grid = qobject_cast<QGridLayout*>(layout())) {
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(tr("Sample format:")), row, 0);
        grid->addWidget(encodings_, row, 1);
        grid->addWidget(dither_, row, 2);
    }
    connect(&nameField(), &QLineEdit::textChanged, this, &ExportDialog::listEncodings);
    connect(this, &QFileDialog::filterSelected, this, &ExportDialog::listEncodings);
    connect(encodings_, &QComboBox::activated, this, &ExportDialog::offerDither);
    listEncodings();
}

void ExportDialog::listEncodings() {
    if (std::exchange(listedFilter_, effectiveFilter()) == effectiveFilter()) {
        return;
    }
    const ExportFormat& format = exportFormats()[listedFilter_];
    encodings_->clear();
    for (const std::string& encoding : format.encodings) {
        const QString name = qString(encodingTitle(encoding));
        encodings_->addItem(encoding == source_->encoding ? tr("%1, as the source").arg(name) : name,
                            qString(encoding));
    }
    encodings_->setCurrentIndex(encodings_->findData(qString(defaultEncoding(format, *source_))));
    offerDither();
}

void ExportDialog::offerDither() {
    dither_->setEnabled(reducesDepth(*source_, encodings_->currentData().toString().toStdString()));
    dither_->setChecked(dither_->isEnabled() && dither_->isChecked());
}

ExportOptions ExportDialog::options() const {
    return {encodings_->currentData().toString().toStdString(), dither_->isChecked()};
}

} // namespace ab
