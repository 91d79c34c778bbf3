#include "ui/widgets/parameter_form.h"

#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QDoubleSpinBox>
#include <QEvent>
#include <QGridLayout>
#include <QSettings>
#include <QSlider>

namespace ab {

ParameterForm::ParameterForm(const Parameters& parameters, Qt::Orientation orientation, QString settingsGroup)
    : settingsGroup_(std::move(settingsGroup)) {
    QGridLayout* grid = orientation == Qt::Vertical ? new QGridLayout(this) : nullptr;
    QBoxLayout* row = grid == nullptr ? tightLayout(QBoxLayout::LeftToRight, 6, this) : nullptr;
    for (const Parameter& parameter : parameters) {
        auto* control = new ParameterControl(parameter, orientation);
        const bool titled =
            parameter.type != Parameter::Type::Flag && (grid != nullptr || parameter.type != Parameter::Type::Choice);
        QLabel* title = plainLabel(titled ? qString(parameter.title) : QString(), "quiet");
        title->setObjectName("parameterTitle");
        title->setToolTip(control->toolTip());
        auto* slider = control->findChild<QSlider*>();
        if (grid != nullptr) {
            const auto line = static_cast<int>(rows_.size());
            grid->addWidget(title, line, 0);
            grid->addWidget(control, line, titled ? 1 : 0, 1, titled ? 1 : 2);
            if (slider != nullptr) {
                alignedNumbers_.push_back(control->findChild<QDoubleSpinBox*>());
            }
        } else {
            title->setContentsMargins(rows_.empty() || !titled ? 0 : 8, 0, 0, 0);
            row->addWidget(title);
            title->setVisible(titled);
            row->addWidget(control);
            if (slider != nullptr) {
                slider->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
                control->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
            }
        }
        rows_[parameter.key] = {title, control};
        recall(*control);
        connect(control, &ParameterControl::edited, this, [this, control] {
            remember(*control);
            emit edited(control->parameter().key);
        });
    }
    if (grid != nullptr) {
        grid->setContentsMargins({});
        grid->setHorizontalSpacing(10);
        grid->setVerticalSpacing(6);
        grid->setColumnStretch(1, 1);
    } else {
        row->addStretch();
    }
    alignNumbers();
}

void ParameterForm::alignNumbers() {
    for (QWidget* number : alignedNumbers_) {
        number->setFixedWidth(fontMetrics().horizontalAdvance("−18.0 LUFS ") + 16);
    }
}

void ParameterForm::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        alignNumbers();
    }
}

Arguments ParameterForm::arguments() const {
    Arguments values;
    for (const auto& [key, row] : rows_) {
        if (const std::optional<Value> value = row.control->value()) {
            values.set(key, *value);
        }
    }
    return values;
}

void ParameterForm::setValue(ArgumentName key, const Value& value) {
    rows_.at(key.str()).control->setValue(value);
    remember(*rows_.at(key.str()).control);
}

void ParameterForm::setShown(ArgumentName key, bool shown) {
    rows_.at(key.str()).title->setVisible(shown);
    rows_.at(key.str()).control->setVisible(shown);
}

void ParameterForm::recall(ParameterControl& control) {
    const QVariant stored =
        settingsGroup_.isEmpty() ? QVariant() : QSettings().value(settingsGroup_ + '/' + control.objectName());
    bool numeric = false;
    const double number = stored.toDouble(&numeric);
    if (!stored.isValid()) {
        return;
    }
    if (control.parameter().type == Parameter::Type::Choice) {
        control.setValue(stored.toString().toStdString());
    } else if (control.parameter().type == Parameter::Type::Flag) {
        control.setValue(stored.toBool());
    } else if (numeric && std::isfinite(number)) {
        control.setValue(number);
    }
}

void ParameterForm::remember(const ParameterControl& control) {
    if (settingsGroup_.isEmpty()) {
        return;
    }
    const QString key = settingsGroup_ + '/' + control.objectName();
    const std::optional<Value> value = control.value();
    if (!value) {
        QSettings().remove(key);
        return;
    }
    const auto* word = std::get_if<std::string>(&*value);
    const auto* flag = std::get_if<bool>(&*value);
    const QVariant now = word != nullptr   ? QVariant(qString(*word))
                         : flag != nullptr ? QVariant(*flag)
                                           : QVariant(std::get<double>(*value));
    // Any write waits for the disk, which takes long while a recording is being copied to it.
    if (QSettings settings; settings.value(key).toString() != now.toString()) {
        settings.setValue(key, now);
    }
}

void alignTitles(const QWidget& parent) {
    const QList<QLabel*> titles = parent.findChildren<QLabel*>("parameterTitle");
    int widest = 0;
    for (const QLabel* title : titles) {
        widest = std::max(widest, title->sizeHint().width());
    }
    for (QLabel* title : titles) {
        title->setMinimumWidth(widest);
    }
}

} // namespace ab
