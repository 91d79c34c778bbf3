#include "ui/widgets/plugin_controls.h"

#include "ui/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/parameter_control.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>

namespace ab {

PluginControls::PluginControls(const PluginInfo& plugin, int rate, const ControlValues& values) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(6);
    grid->setColumnStretch(1, 1);
    for (const PluginControl& stated : plugin.controls) {
        const PluginControl control = stated.at(rate);
        const auto given = values.find(control.symbol);
        values_[control.symbol] =
            std::clamp(given != values.end() ? given->second : control.usual, control.minimum, control.maximum);
        QLabel* title = explanation(qString(control.name));
        title->setFixedWidth(14 * fontMetrics().averageCharWidth());
        title->setToolTip(plainToolTip(qString(control.name)));
        QWidget* widget = controlFor(control);
        widget->setObjectName("port-" + qString(control.symbol));
        widget->setAccessibleName(title->text());
        for (QWidget* part : widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            part->setAccessibleName(title->text());
        }
        const int row = grid->rowCount();
        grid->addWidget(title, row, 0);
        grid->addWidget(widget, row, 1);
    }
}

QWidget* PluginControls::controlFor(const PluginControl& control) {
    const std::string& symbol = control.symbol;
    const double value = values_.at(symbol);
    if (control.toggled) {
        auto* tick = new QCheckBox;
        tick->setFocusPolicy(Qt::TabFocus);
        tick->setChecked(value > 0);
        connect(tick, &QCheckBox::clicked, this, [this, symbol](bool on) { take(symbol, on ? 1 : 0); });
        return tick;
    }
    if (!control.choices.empty()) {
        std::vector<std::pair<std::string, double>> choices(control.choices.begin(), control.choices.end());
        std::ranges::stable_sort(choices, {}, [](const auto& choice) { return choice.second; });
        auto* list = new QComboBox;
        list->setFocusPolicy(Qt::TabFocus);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        for (const auto& [name, number] : choices) {
            list->addItem(qString(name), number);
        }
        list->setCurrentIndex(list->findData(value));
        connect(list, &QComboBox::activated, this,
                [this, symbol, list] { take(symbol, list->currentData().toDouble()); });
        return list;
    }
    auto* number = new ParameterControl({.key = symbol,
                                         .type = control.whole ? Parameter::Type::Integer : Parameter::Type::Number,
                                         .minimum = control.minimum,
                                         .maximum = std::max(control.maximum, control.minimum + 1e-4),
                                         .fallback = control.usual},
                                        Qt::Vertical);
    number->setValue(value);
    number->setToolTip({});
    number->findChild<QDoubleSpinBox*>()->setFixedWidth(fontMetrics().horizontalAdvance("-00000.00") + 16);
    connect(number, &ParameterControl::edited, this, [this, number, control] {
        take(control.symbol, std::min(std::get<double>(number->value().value_or(control.usual)), control.maximum));
    });
    return number;
}

void PluginControls::take(const std::string& symbol, double value) {
    values_[symbol] = value;
    emit edited();
}

} // namespace ab
