#include "ui/menus/command_list.h"

#include "ui/widgets/controls.h"
#include "ui/workbench.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMap>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTreeWidget>

namespace ab {
namespace {

/// Without its mnemonic, which Japanese gives in brackets.
QString plainTitle(const QAction& action) {
    static const QRegularExpression mnemonic(R"(\(&\w\)|&(&?))");
    return action.text().section('\t', 0, 0).replace(mnemonic, "\\1");
}

void collectEntries(const QList<QAction*>& actions, const QStringList& menus, std::vector<MenuEntry>& entries) {
    for (QAction* action : actions) {
        const auto isListed = [action](const MenuEntry& entry) { return entry.action == action; };
        if (const QMenu* inner = QMenu::menuInAction(action)) {
            collectEntries(inner->actions(), menus + QStringList{plainTitle(*action)}, entries);
        } else if (!action->objectName().isEmpty() && std::ranges::none_of(entries, isListed)) {
            entries.push_back({action, plainTitle(*action), menus});
        }
    }
}

/// In lower case and without accents.
QString folded(const QString& text) {
    static const QRegularExpression accents("[\\x{300}-\\x{36f}]");
    return text.normalized(QString::NormalizationForm_KD).remove(accents).toCaseFolded();
}

/// What users call actions besides their titles, by their names.
QMap<QString, QString> otherWords() {
    //: These lists are only searched. Give the words that people would type, in any order and number.
    return {{"denoise", CommandList::tr("remove noise reduction hiss background de-noise spectral voice noise gate")},
            {"declick", CommandList::tr("remove clicks pops crackle vinyl de-click de-crackle click removal mouth")},
            {"declip", CommandList::tr("remove clipping distortion overload de-clip clip fix")},
            {"heal", CommandList::tr("remove cough bump dropout gap spectral repair replace spot healing")},
            {"lift", CommandList::tr("remove bird phone bark siren spectral repair attenuate unmix")},
            {"interpolate", CommandList::tr("repair samples glitch")},
            {"pencilTool", CommandList::tr("draw tool samples")},
            {"separate", CommandList::tr("deconstruct harmonic percussive transients")},
            {"removeHum", CommandList::tr("buzz mains de-hum dehum notch filter 50 60 Hz")},
            {"dewhistle", CommandList::tr("feedback squeal tone")},
            {"templateTool", CommandList::tr("remove repeated noise beep tick find similar events")},
            {"erase", CommandList::tr("delete remove silence mute spectral")},
            {"keep", CommandList::tr("isolate band-pass filter")},
            {"cutAndJoin", CommandList::tr("ripple delete shorten splice")},
            {"checkRecording", CommandList::tr("repair assistant analyse analyze diagnostics find clipping")},
            {"addLabel", CommandList::tr("marker region cue chapter")},
            {"typeEdges", CommandList::tr("select region box area numbers")},
            {"gain", CommandList::tr("volume louder quieter amplify attenuate boost equaliser equalizer EQ")},
            {"removedOnly", CommandList::tr("output noise only residue difference delta")},
            {"compare", CommandList::tr("bypass A/B before after")},
            {"batch", CommandList::tr("macro chain many files")},
            {"export", CommandList::tr("save sound wav flac mp3 render bounce convert")}};
}

/// 0 if the title holds all the words, 1 if it does with the menus and the key, 2 with the help too, and otherwise 3.
int distanceOf(const MenuEntry& entry, const QString& otherTitles, const QStringList& words) {
    QString text;
    int distance = 0;
    for (const QString& more : {entry.title + ' ' + otherTitles, entry.menus.join(' ') + ' ' + keyText(*entry.action),
                                entry.action->statusTip()}) {
        text += ' ' + folded(more);
        if (std::ranges::all_of(words, [&](const QString& word) { return text.contains(word); })) {
            break;
        }
        ++distance;
    }
    return distance;
}

} // namespace

std::vector<MenuEntry> menuEntries(const QMenuBar& bar) {
    std::vector<MenuEntry> entries;
    collectEntries(bar.actions(), {}, entries);
    return entries;
}

CommandList::CommandList(const QMenuBar& bar)
    : QDialog(bar.window()), entries_(menuEntries(bar)), words_(new QLineEdit), list_(new QTreeWidget),
      help_(explanation({})) {
    setWindowTitle(tr("Find a Command"));
    setAttribute(Qt::WA_DeleteOnClose);
    words_->setAccessibleName(windowTitle());
    words_->setPlaceholderText(tr("Type what you want to do, such as “hum” or “export”"));
    words_->installEventFilter(this);
    list_->setObjectName("commandList");
    list_->setAccessibleName(tr("Commands"));
    list_->setColumnCount(3);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    help_->setAlignment(Qt::AlignTop);
    help_->setFixedHeight(2 * fontMetrics().lineSpacing() + 4);
    auto* column = new QVBoxLayout(this);
    column->addWidget(words_);
    column->addWidget(list_, 1);
    column->addWidget(help_);

    connect(words_, &QLineEdit::textChanged, this, &CommandList::search);
    connect(words_, &QLineEdit::returnPressed, this, &CommandList::runChosen);
    connect(list_, &QTreeWidget::itemClicked, this, &CommandList::runChosen);
    connect(list_, &QTreeWidget::currentItemChanged, this, &CommandList::showHelp);
    resize(760, 460);
    search();
}

void CommandList::search() {
    constexpr int kNotFound = 3;
    const QStringList words = folded(words_->text()).split(' ', Qt::SkipEmptyParts);
    const QMap<QString, QString> others = otherWords();
    std::multimap<int, int> ranked; // those that cannot run just now come last
    for (int index = 0; index < std::ssize(entries_); ++index) {
        if (const MenuEntry& entry = entries_[index]; entry.action) {
            if (const int distance = distanceOf(entry, others.value(entry.action->objectName()), words);
                distance < kNotFound) {
                ranked.emplace(2 * distance + (entry.action->isEnabled() ? 0 : 1), index);
            }
        }
    }
    list_->clear();
    for (const auto& [rank, index] : ranked) {
        const MenuEntry& entry = entries_[index];
        auto* row = new QTreeWidgetItem(list_, {entry.title + (entry.action->isChecked() ? "  ✓" : ""),
                                                entry.menus.join(" ▸ ") + "    ", keyText(*entry.action) + ' '});
        row->setData(0, Qt::UserRole, index);
        row->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        for (int cell = 0; cell < list_->columnCount(); ++cell) {
            row->setForeground(cell, !entry.action->isEnabled() ? palette().mid()
                                     : cell > 0                 ? palette().light()
                                                                : palette().text());
        }
    }
    list_->setCurrentItem(list_->topLevelItem(0));
    if (ranked.empty()) {
        (new QTreeWidgetItem(list_, {tr("No command matches “%1”.").arg(words_->text().simplified())}))
            ->setFlags(Qt::NoItemFlags);
    }
    showHelp();
}

QAction* CommandList::chosen() const {
    const QTreeWidgetItem* row = list_->currentItem();
    return row != nullptr && row->data(0, Qt::UserRole).isValid() ? entries_[row->data(0, Qt::UserRole).toInt()].action
                                                                  : nullptr;
}

void CommandList::showHelp() {
    const QAction* action = chosen();
    help_->setText(action == nullptr     ? tr("Try another word, or fewer.")
                   : action->isEnabled() ? action->statusTip()
                   : action->property(kNeedsSelection).toBool()
                       ? tr("Select something first. %1").arg(action->statusTip())
                       : tr("Not possible just now. %1").arg(action->statusTip()));
}

void CommandList::runChosen() {
    if (QAction* action = chosen(); action != nullptr && action->isEnabled()) {
        accept();
        action->trigger();
    }
}

bool CommandList::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        return QApplication::sendEvent(list_, event);
    }
    return QDialog::eventFilter(watched, event);
}

} // namespace ab
