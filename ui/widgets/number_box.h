#pragma once

#include <QDoubleSpinBox>

#include <optional>

namespace ab {

/// Gives the keys back after Enter, and leaves the window's letter keys and Space to the window even while it has them.
/// The point key types the locale's decimal mark, and a time may be typed as m:s or h:m:s.
class NumberBox final : public QDoubleSpinBox {
public:
    explicit NumberBox(bool holdsTime) : holdsTime_(holdsTime) {}

    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;

protected:
    bool event(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isClock(const QString& text) const { return holdsTime_ && text.contains(':'); }
    std::optional<double> clockValue(QString text) const;

    bool holdsTime_;
};

} // namespace ab
