#include "ui/widgets/number_box.h"

#include "core/edit/value_format.h"
#include "ui/clock.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

namespace ab {

QString NumberBox::textFromValue(double value) const {
    if (position_ && currentClock().wholeFrames() > 0) { // parts of a frame show only if there are any
        const QString finely = timeText(value, 4);
        return finely.endsWith("00") ? finely.chopped(3) : finely;
    }
    return position_ ? timeText(value) : QDoubleSpinBox::textFromValue(value);
}

bool NumberBox::isShorthand(const QString& text) const {
    return unit_ == Unit::Time ? position_ || text.contains(':')
                               : unit_ == Unit::Frequency && text.contains('k', Qt::CaseInsensitive);
}

std::optional<double> NumberBox::shorthandValue(QString text) const {
    if (position_) {
        // Its text is rounded, and leaving it must not move the position.
        return text == textFromValue(value()) ? value() : currentClock().read(text);
    }
    text = text.remove(suffix()).trimmed().replace(locale().decimalPoint(), ".");
    if (unit_ == Unit::Time) {
        return parseTime(text.toStdString());
    }
    bool valid = false;
    const double thousands = text.chopped(1).toDouble(&valid);
    return valid ? std::optional(1000 * thousands) : std::nullopt;
}

QValidator::State NumberBox::validate(QString& text, int& position) const {
    if (!isShorthand(text)) {
        return QDoubleSpinBox::validate(text, position);
    }
    const std::optional<double> meant = shorthandValue(text);
    if (meant && *meant >= minimum() && *meant <= maximum()) {
        return QValidator::Acceptable;
    }
    return unit_ == Unit::Time ? QValidator::Intermediate : QValidator::Invalid;
}

double NumberBox::valueFromText(const QString& text) const {
    return isShorthand(text) ? shorthandValue(text).value_or(value()) : QDoubleSpinBox::valueFromText(text);
}

bool NumberBox::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride) {
        return QDoubleSpinBox::event(event);
    }
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    const QChar typed = key->modifiers().testFlag(Qt::ControlModifier) ? QChar() : (key->text() + QChar()).front();
    const bool windows = typed.isLetter() || QString(" []").contains(typed) || key->matches(QKeySequence::Undo) ||
                         key->matches(QKeySequence::Redo);
    return windows && !typing_ ? false : QDoubleSpinBox::event(event);
}

void NumberBox::focusInEvent(QFocusEvent* event) {
    typing_ = false;
    QDoubleSpinBox::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason) {
        QTimer::singleShot(0, this, &QDoubleSpinBox::selectAll); // after the click has placed the caret
    } else {
        selectAll();
    }
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        lineEdit()->setText(textFromValue(value()) + suffix());
        clearFocus();
        return;
    }
    typing_ = typing_ || !event->text().isEmpty();
    // Where a point parts the thousands, Qt would take 1.5 for 15.
    QKeyEvent mark(event->type(), event->key(), event->modifiers(), locale().decimalPoint());
    QDoubleSpinBox::keyPressEvent(event->text() == "." ? &mark : event);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        clearFocus();
    }
}

} // namespace ab
