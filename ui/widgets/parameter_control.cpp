#include "ui/widgets/parameter_control.h"

#include "ui/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_box.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSlider>

namespace ab {
namespace {

constexpr int kSliderSteps = 1000;

QString suffixOf(Unit unit) {
    switch (unit) {
    case Unit::Time:
        return ParameterControl::tr(" s");
    case Unit::Frequency:
        return ParameterControl::tr(" Hz");
    case Unit::Level:
        return ParameterControl::tr(" dB");
    case Unit::Share:
        return ParameterControl::tr(" %");
    case Unit::Loudness:
        return ParameterControl::tr(" LUFS");
    case Unit::Semitones:
        return ParameterControl::tr(" st");
    case Unit::Pixels:
        return ParameterControl::tr(" px");
    default:
        return {};
    }
}

int decimalsOf(const Parameter& parameter) {
    if (parameter.type == Parameter::Type::Integer || parameter.unit == Unit::Share) {
        return 0;
    }
    if (parameter.unit == Unit::None && parameter.maximum - parameter.minimum <= 0.2) {
        return 4;
    }
    return parameter.unit == Unit::Time                                                                             ? 3
           : parameter.unit == Unit::Frequency || parameter.unit == Unit::Level || parameter.unit == Unit::Loudness ? 1
                                                                                                                    : 2;
}

} // namespace

ParameterControl::ParameterControl(Parameter parameter, Qt::Orientation form) : parameter_(std::move(parameter)) {
    setObjectName(qString(parameter_.key));
    setToolTip(plainToolTip(qString(parameter_.help)));
    tightLayout(QBoxLayout::LeftToRight, parameter_.type == Parameter::Type::Choice ? 2 : 6, this);
    if (parameter_.type == Parameter::Type::Choice) {
        makeChoice(form);
    } else if (parameter_.type == Parameter::Type::Flag) {
        tick_ = new QCheckBox(qString(parameter_.title));
        tick_->setFocusPolicy(Qt::TabFocus);
        connect(tick_, &QAbstractButton::clicked, this, &ParameterControl::edited);
        layout()->addWidget(tick_);
    } else {
        makeNumber();
    }
    for (QWidget* child : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        child->setAccessibleName(buttons_ != nullptr ? QString() : qString(parameter_.title));
        child->setAccessibleDescription(qString(parameter_.help));
    }
    if (parameter_.fallback) {
        setValue(*parameter_.fallback);
    }
}

void ParameterControl::makeNumber() {
    constexpr double kLargestTyped = 999999;
    const bool bounded = std::isfinite(parameter_.minimum) && std::isfinite(parameter_.maximum);
    constexpr int kFinerThanSamples = 11;
    const bool position = parameter_.unit == Unit::Time && (parameter_.key == "from" || parameter_.key == "to");
    number_ = new NumberBox(parameter_.unit, position);
    number_->setDecimals(position ? kFinerThanSamples : decimalsOf(parameter_));
    number_->setRange(std::max(parameter_.minimum, -kLargestTyped) * shownPerUnit(),
                      std::min(parameter_.maximum, kLargestTyped) * shownPerUnit());
    number_->setSingleStep(parameter_.unit == Unit::Time ? 0.01 : number_->decimals() == 2 ? 0.1 : 1);
    number_->setSuffix(position ? QString() : suffixOf(parameter_.unit));
    number_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    number_->setKeyboardTracking(false);
    number_->setAlignment(Qt::AlignRight);
    number_->setFocusPolicy(Qt::StrongFocus);
    if (!parameter_.fallback && !parameter_.required) {
        number_->setMinimum(number_->minimum() - std::pow(10, -number_->decimals()));
        number_->setSpecialValueText(tr("Auto"));
        number_->setValue(number_->minimum());
    }
    connect(number_, &QDoubleSpinBox::valueChanged, this, [this] {
        moveSlider();
        emit edited();
    });
    if (bounded) {
        slider_ = new QSlider(Qt::Horizontal);
        slider_->setRange(0, kSliderSteps);
        slider_->setSingleStep(kSliderSteps / 100);
        slider_->setPageStep(kSliderSteps / 10);
        slider_->setMinimumWidth(40);
        slider_->setFocusPolicy(Qt::NoFocus);
        connect(slider_, &QSlider::valueChanged, this, [this](int step) {
            const double shown =
                std::lerp(number_->minimum(), number_->maximum(), std::pow(double(step) / kSliderSteps, curve()));
            number_->setValue(parameter_.unit == Unit::Level || parameter_.unit == Unit::Loudness ? std::round(shown)
                                                                                                  : shown);
        });
        layout()->addWidget(slider_);
    }
    layout()->addWidget(number_);
}

void ParameterControl::makeChoice(Qt::Orientation form) {
    if (form == Qt::Vertical) {
        list_ = new QComboBox;
        list_->setFocusPolicy(Qt::TabFocus);
        for (const Choice& choice : parameter_.choices) {
            list_->addItem(qString(choice.title));
        }
        connect(list_, &QComboBox::activated, this, &ParameterControl::edited);
        layout()->addWidget(list_);
        return;
    }
    buttons_ = new QButtonGroup(this);
    for (const Choice& choice : parameter_.choices) {
        QToolButton* button = chipButton(qString(choice.title));
        button->setObjectName(qString(choice.name));
        button->setChecked(buttons_->buttons().isEmpty());
        buttons_->addButton(button, static_cast<int>(buttons_->buttons().size()));
        layout()->addWidget(button);
    }
    connect(buttons_, &QButtonGroup::idClicked, this, &ParameterControl::edited);
}

double ParameterControl::curve() const {
    const double usual = parameter_.fallback ? std::get<double>(*parameter_.fallback) : parameter_.maximum;
    return parameter_.minimum >= 0 && usual - parameter_.minimum < 0.15 * (parameter_.maximum - parameter_.minimum) ? 3
                                                                                                                    : 1;
}

void ParameterControl::moveSlider() {
    if (slider_ != nullptr && !slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        const double share = (number_->value() - number_->minimum()) / (number_->maximum() - number_->minimum());
        slider_->setValue(qRound(kSliderSteps * std::pow(share, 1 / curve())));
    }
}

std::optional<Value> ParameterControl::value() const {
    if (number_ != nullptr) {
        const bool automatic = !number_->specialValueText().isEmpty() && number_->value() == number_->minimum();
        return automatic ? std::nullopt
                         : std::optional<Value>(
                               std::clamp(number_->value() / shownPerUnit(), parameter_.minimum, parameter_.maximum));
    }
    if (tick_ != nullptr) {
        return tick_->isChecked();
    }
    return parameter_.choices[list_ != nullptr ? list_->currentIndex() : buttons_->checkedId()].name;
}

void ParameterControl::setValue(const Value& value) {
    if (number_ != nullptr) {
        const QSignalBlocker quiet(number_);
        number_->setValue(std::get<double>(value) * shownPerUnit());
        moveSlider();
    } else if (tick_ != nullptr) {
        tick_->setChecked(std::get<bool>(value));
    } else if (const auto found = std::ranges::find(parameter_.choices, std::get<std::string>(value), &Choice::name);
               found != parameter_.choices.end()) {
        const auto index = static_cast<int>(found - parameter_.choices.begin());
        list_ != nullptr ? list_->setCurrentIndex(index) : buttons_->button(index)->setChecked(true);
    }
}

} // namespace ab
