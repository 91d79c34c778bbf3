#pragma once

#include "core/edit/parameter.h"

#include <QDoubleSpinBox>

namespace ab {

/// Gives the keys back after Enter or Esc, and leaves the window's keys to the window unless a number is being typed.
/// The point key types the locale's decimal mark, a time may be typed as m:s or h:m:s, and a frequency as 2.5k.
class NumberBox final : public QDoubleSpinBox {
public:
    /// A `position` in the recording is written as the window's clock writes it.
    NumberBox(Unit unit, bool position) : unit_(unit), position_(position) {}

    QString textFromValue(double value) const override;
    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;

protected:
    bool event(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isShorthand(const QString& text) const;
    std::optional<double> shorthandValue(QString text) const;

    Unit unit_;
    bool position_;
    bool typing_ = false;
};

} // namespace ab
