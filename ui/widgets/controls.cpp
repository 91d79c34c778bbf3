#include "ui/widgets/controls.h"

#include "ui/text.h"
#include "ui/widgets/theme.h"

namespace ab {
namespace {

QAction* makeAction(QMenu& menu, const ActionSpec& spec) {
    QAction* action = menu.addAction(spec.text);
    action->setObjectName(spec.name);
    action->setShortcuts(spec.shortcuts);
    if (!spec.icon.isEmpty()) {
        action->setIcon(themeIcon(spec.icon));
        action->setIconVisibleInMenu(false);
    }
    const QString key = keyText(*action);
    action->setToolTip(
        plainToolTip((key.isEmpty() ? action->iconText() : action->iconText() + "  (" + key + ")") + '\n' + spec.help));
    action->setStatusTip(spec.help);
    return action;
}

} // namespace

QAction* addCommand(QMenu& menu, const ActionSpec& spec, const std::function<void()>& run) {
    QAction* action = makeAction(menu, spec);
    QObject::connect(action, &QAction::triggered, action, [run] { run(); });
    return action;
}

QAction* addSwitch(QMenu& menu, const ActionSpec& spec, const std::function<void(bool)>& set) {
    QAction* action = makeAction(menu, spec);
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, action, set);
    return action;
}

QString keyText(const QAction& action) {
    return action.shortcut().toString(QKeySequence::NativeText);
}

QToolButton* toolButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({20, 20});
    button->setProperty("role", action->icon().isNull() ? "chip" : "");
    button->setAccessibleName(action->iconText());
    return button;
}

QPushButton* pushButton(QAction* action) {
    auto* button = new QPushButton(action->iconText());
    button->setObjectName(action->objectName() + "Button");
    button->setToolTip(action->toolTip());
    button->setEnabled(action->isEnabled());
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    button->setCheckable(action->isCheckable());
    QObject::connect(action, &QAction::toggled, button, &QAbstractButton::setChecked);
    return button;
}

QPushButton* dialogButton(const char* name, const QString& text, const QString& help) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    button->setToolTip(plainToolTip(help));
    return button;
}

QToolButton* closeButton(const QString& name, const std::function<void()>& close) {
    auto* button = new QToolButton;
    button->setIcon(themeIcon("close"));
    button->setAccessibleName(name);
    button->setToolTip(name);
    QObject::connect(button, &QToolButton::clicked, button, close);
    return button;
}

QToolButton* chipButton(const QString& text) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setCheckable(true);
    button->setProperty("role", "chip");
    return button;
}

QComboBox* choiceList(const char* name, const QString& title, const QString& help) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setAccessibleName(title);
    list->setToolTip(plainToolTip(help));
    list->setMaxVisibleItems(24);
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return list;
}

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* explanation(const QString& text) {
    QLabel* label = plainLabel(text, "quiet");
    label->setWordWrap(true);
    return label;
}

QBoxLayout* tightLayout(QBoxLayout::Direction direction, int spacing, QWidget* parent) {
    auto* layout = new QBoxLayout(direction, parent);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

} // namespace ab
