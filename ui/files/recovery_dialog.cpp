#include "ui/files/recovery_dialog.h"

#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QDateTime>
#include <QDialogButtonBox>
#include <QListWidget>

namespace ab {

RecoveryDialog::RecoveryDialog(QWidget& parent, std::vector<std::shared_ptr<WorkingCopy>> copies)
    : QDialog(&parent), copies_(std::move(copies)), list_(new QListWidget) {
    setWindowTitle(tr("Recover Unsaved Work"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const std::shared_ptr<WorkingCopy>& copy : copies_) {
        const WorkingCopy::Summary& summary = copy->summary();
        const auto changed =
            std::chrono::time_point_cast<std::chrono::seconds>(std::chrono::file_clock::to_sys(summary.changed));
        const QString when =
            QLocale().toString(QDateTime::fromSecsSinceEpoch(changed.time_since_epoch().count()), QLocale::ShortFormat);
        list_->addItem(summary.name.empty()
                           ? tr("Damaged recovery data, %1").arg(when)
                           : tr("%1, %2 (steps: %3)").arg(qString(summary.name), when, QString::number(summary.steps)));
    }
    list_->setCurrentRow(0);
    list_->setAccessibleName(tr("Unsaved work"));

    auto* buttons = new QDialogButtonBox;
    QPushButton* recover = buttons->addButton(tr("&Recover"), QDialogButtonBox::AcceptRole);
    if (copies_.size() > 1) {
        recover = buttons->addButton(tr("Recover &All"), QDialogButtonBox::ActionRole);
        recover->setObjectName("recoverAll");
        connect(recover, &QPushButton::clicked, this, [this] {
            all_ = true;
            accept();
        });
    }
    buttons->addButton(tr("&Later"), QDialogButtonBox::RejectRole)->setObjectName("later");
    QPushButton* discard = buttons->addButton(tr("&Discard"), QDialogButtonBox::ResetRole);
    discard->setObjectName("discard");
    discard->setAutoDefault(false); // Enter must never throw work away
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(discard, &QPushButton::clicked, this, &RecoveryDialog::discardChosen);
    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(plainLabel(tr("Audio Brush stopped before this work was saved."), "heading"));
    column->addWidget(explanation(tr("Recovering brings back every edit with its undo history. Your sound files and "
                                     "saved projects are not touched either way.")));
    column->addWidget(list_);
    column->addWidget(buttons);
    recover->setDefault(true);
    resize(520, 250);
}

std::vector<std::shared_ptr<WorkingCopy>> RecoveryDialog::chosen() const {
    return all_ ? copies_ : std::vector{copies_[list_->currentRow()]};
}

void RecoveryDialog::discardChosen() {
    const int row = list_->currentRow();
    copies_[row]->discard();
    copies_.erase(copies_.begin() + row);
    delete list_->takeItem(row);
    if (copies_.empty()) {
        reject();
    }
}

} // namespace ab
