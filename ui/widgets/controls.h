#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include <functional>

/// Small makers of actions and widgets, so that all of them look and behave alike.
namespace ab {

struct ActionSpec {
    const char* name; ///< the object name, by which tests and other parts find it
    QString text;
    QString help;
    QList<QKeySequence> shortcuts;
    QString icon;
};

QAction* addCommand(QMenu& menu, const ActionSpec& spec, const std::function<void()>& run);
QAction* addSwitch(QMenu& menu, const ActionSpec& spec, const std::function<void(bool)>& set);

/// Its first shortcut as the keyboard is lettered, or nothing.
QString keyText(const QAction& action);

/// A flat button for an action: its icon if it has one, else its text.
QToolButton* toolButton(QAction* action);
QPushButton* pushButton(QAction* action);
/// For a dialog, which has no menus. Enter does not press it.
QPushButton* dialogButton(const char* name, const QString& text, const QString& help);
/// A small cross.
QToolButton* closeButton(const QString& name, const std::function<void()>& close);
/// A flat, checkable text button.
QToolButton* chipButton(const QString& text);

/// An empty drop-down list.
QComboBox* choiceList(const char* name, const QString& title, const QString& help);

/// Shows any text letter for letter. `role` is "", "heading", "quiet" or "clock".
QLabel* plainLabel(const QString& text = {}, const char* role = "");
/// Quiet text that wraps.
QLabel* explanation(const QString& text);

/// A row or column with no margins of its own.
QBoxLayout* tightLayout(QBoxLayout::Direction direction, int spacing, QWidget* parent = nullptr);

} // namespace ab
