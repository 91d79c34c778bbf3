#include "ui/files/tags_dialog.h"

#include "ui/files/file_dialogs.h"
#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace ab {

TagsDialog::TagsDialog(QWidget& parent, Fields present, const Fields& changes, const Path& cover, const Path& folder)
    : QDialog(parent.window()), present_(std::move(present)), cover_(new QLineEdit(qString(cover))) {
    setWindowTitle(tr("Tags and Cover"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    for (const auto& [name, title] :
         {std::pair("TITLE", tr("Title")), std::pair("ARTIST", tr("Artist")), std::pair("ALBUM", tr("Album")),
          std::pair("TRACKNUMBER", tr("Track")), std::pair("DATE", tr("Date")), std::pair("GENRE", tr("Genre")),
          std::pair("COPYRIGHT", tr("Copyright")), std::pair("COMMENT", tr("Comment"))}) {
        auto* field = fields_[name] =
            new QLineEdit(qString(changes.contains(name) ? changes.at(name) : present_[name]));
        field->setObjectName(name);
        field->setModified(changes.contains(name));
        form->addRow(title, field);
    }
    cover_->setObjectName("cover");
    cover_->setAccessibleName(tr("Cover"));
    cover_->setPlaceholderText(tr("As the source"));
    cover_->setClearButtonEnabled(true);
    QPushButton* choose = dialogButton("chooseCover", tr("Choose…"), tr("Picks a JPEG or PNG picture."));
    connect(choose, &QPushButton::clicked, this, [this, folder] {
        askFileToOpen(*this, tr("Cover"), folder, {tr("Pictures (*.jpg *.jpeg *.png)")},
                      [this](const Path& picture) { cover_->setText(qString(picture)); });
    });
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(cover_, 1);
    row->addWidget(choose);
    form->addRow(tr("Cover"), row);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
    resize(480, 0);
}

TagsDialog::Fields TagsDialog::changes() const {
    Fields changed;
    for (const auto& [name, field] : fields_) {
        const auto before = present_.find(name);
        if (const std::string text = field->text().toStdString();
            field->isModified() && text != (before == present_.end() ? "" : before->second)) {
            changed[name] = text;
        }
    }
    return changed;
}

Path TagsDialog::cover() const {
    return pathOf(cover_->text());
}

} // namespace ab
