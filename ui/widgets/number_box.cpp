#include "ui/widgets/number_box.h"

#include "core/edit/value_format.h"

#include <QKeyEvent>
#include <QTimer>

namespace ab {

std::optional<double> NumberBox::clockValue(QString text) const {
    return parseTime(text.remove(suffix()).trimmed().replace(locale().decimalPoint(), ".").toStdString());
}

QValidator::State NumberBox::validate(QString& text, int& position) const {
    if (!isClock(text)) {
        return QDoubleSpinBox::validate(text, position);
    }
    const std::optional<double> time = clockValue(text);
    return time && *time >= minimum() && *time <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
}

double NumberBox::valueFromText(const QString& text) const {
    return isClock(text) ? clockValue(text).value_or(value()) : QDoubleSpinBox::valueFromText(text);
}

bool NumberBox::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const QString typed = key->modifiers().testFlag(Qt::ControlModifier) ? QString() : key->text();
        if (!typed.isEmpty() && (typed[0].isLetter() || typed[0] == ' ' || typed[0] == '[' || typed[0] == ']')) {
            interpretText();
            return false;
        }
    }
    return QDoubleSpinBox::event(event);
}

void NumberBox::focusInEvent(QFocusEvent* event) {
    QDoubleSpinBox::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason) {
        QTimer::singleShot(0, this, &QDoubleSpinBox::selectAll); // after the click has placed the caret
    } else {
        selectAll();
    }
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    // Where a point parts the thousands, Qt would take 1.5 for 15.
    QKeyEvent mark(event->type(), event->key(), event->modifiers(), locale().decimalPoint());
    QDoubleSpinBox::keyPressEvent(event->text() == "." ? &mark : event);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        clearFocus();
    }
}

} // namespace ab
