#pragma once

#include "core/edit/parameter.h"

#include <QWidget>

class QAbstractButton;
class QButtonGroup;
class QComboBox;
class QDoubleSpinBox;
class QSlider;

namespace ab {

/// The control that a parameter's declaration asks for: a slider with a number, a choice, or a tick box.
/// Its object name is the parameter's key.
class ParameterControl : public QWidget {
    Q_OBJECT

public:
    /// A horizontal form lays a choice out as a row of buttons, and a vertical one as a drop-down list.
    ParameterControl(Parameter parameter, Qt::Orientation form);

    const Parameter& parameter() const { return parameter_; }
    /// None for a number that has no default and stands at "Auto".
    std::optional<Value> value() const;
    /// It does not emit `edited`.
    void setValue(const Value& value);

signals:
    void edited();

private:
    void makeNumber();
    void makeChoice(Qt::Orientation form);
    double shownPerUnit() const { return parameter_.unit == Unit::Share ? 100 : 1; }
    /// Slider positions grow with the number to the power 1 / `curve`, which gives small numbers room.
    double curve() const;
    void moveSlider();

    Parameter parameter_;
    QDoubleSpinBox* number_ = nullptr;
    QSlider* slider_ = nullptr;
    QComboBox* list_ = nullptr;
    QButtonGroup* buttons_ = nullptr;
    QAbstractButton* tick_ = nullptr;
};

} // namespace ab
