#include "ui/timeline/pause_dialog.h"

#include "core/edit/edit.h"
#include "ui/widgets/parameter_form.h"

#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>

namespace ab {
namespace {

class PauseDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PauseDialog)

public:
    explicit PauseDialog(QWidget& window)
        : QDialog(&window), form_(new ParameterForm(parameters(), Qt::Vertical, "insert")) {
        setObjectName("pauseDialog");
        setWindowTitle(tr("Insert a Pause"));
        setAttribute(Qt::WA_DeleteOnClose);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(tr("Insert"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* column = new QVBoxLayout(this);
        column->setSpacing(12);
        column->addWidget(form_);
        column->addWidget(buttons);
        resize(360, 0);
        length().installEventFilter(this);
        length().setFocus();
    }

    Arguments arguments() const {
        length().interpretText();
        return form_->arguments();
    }

protected:
    /// A number box keeps Enter and Esc to itself.
    bool eventFilter(QObject* watched, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Escape) {
            key == Qt::Key_Escape ? reject() : accept();
            return true;
        }
        return QDialog::eventFilter(watched, event);
    }

private:
    static Parameters parameters() {
        Parameters own = parametersNamed(editKind("insert").parameters, {"seconds", "fill"});
        own[0].fallback = 1.0;
        own[0].maximum = 600;
        own[1].fallback = std::string("room");
        return own;
    }

    QAbstractSpinBox& length() const { return *form_->findChild<QAbstractSpinBox*>(); }

    ParameterForm* form_;
};

} // namespace

void askForPause(QWidget& window, const std::function<void(const Arguments&)>& chosen) {
    auto* dialog = new PauseDialog(window);
    QObject::connect(dialog, &QDialog::accepted, &window, [dialog, chosen] { chosen(dialog->arguments()); });
    dialog->open();
}

} // namespace ab
