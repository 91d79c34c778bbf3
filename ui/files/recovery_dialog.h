#pragma once

#include "core/document/working_copy.h"

#include <QDialog>

class QListWidget;

namespace ab {

/// Offers the work that a crash left. What is neither recovered nor discarded is offered again at the next start.
class RecoveryDialog : public QDialog {
    Q_OBJECT

public:
    RecoveryDialog(QWidget& parent, std::vector<std::shared_ptr<WorkingCopy>> copies);

    /// Those to recover, once the dialog is accepted.
    std::vector<std::shared_ptr<WorkingCopy>> chosen() const;

private:
    void discardChosen();

    std::vector<std::shared_ptr<WorkingCopy>> copies_;
    QListWidget* list_;
    bool all_ = false;
};

} // namespace ab
