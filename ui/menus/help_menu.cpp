#include "ui/menus/command_list.h"
#include "ui/menus/menus.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>

namespace ab {
namespace {

class HelpMenu {
    Q_DECLARE_TR_FUNCTIONS(HelpMenu)

public:
    static void fill(const Workbench& bench) {
        addCommand(bench.helpMenu,
                   {"findCommand",
                    tr("&Find a Command…"),
                    tr("Searches all the menus, and runs what you choose."),
                    {Qt::CTRL | Qt::SHIFT | Qt::Key_P, Qt::CTRL | Qt::Key_P}},
                   [bench] { (new CommandList(barOf(bench)))->open(); });
        addCommand(bench.helpMenu,
                   {"keys", tr("&Keys and Gestures"), tr("Lists every shortcut."), {Qt::SHIFT | Qt::Key_F1}},
                   [bench] { showKeys(bench); });
        addCommand(bench.helpMenu,
                   {"about", tr("&About Audio Brush"), tr("Shows the version and the sources of the method.")},
                   [window = bench.canvas.window()] {
                       auto* box = new QMessageBox(QMessageBox::NoIcon, tr("About Audio Brush"),
                                                   tr("Audio Brush %1").arg(QApplication::applicationVersion()),
                                                   QMessageBox::Close, window);
                       box->setInformativeText(tr("A spectrogram editor where what you see is what you hear, on the "
                                                  "multiresolution Gabor transform.\n\n"
                                                  "Built with Qt, FFTW, libsndfile, OpenCV and PortAudio. The "
                                                  "translations were made by a language model."));
                       box->setIconPixmap(QApplication::windowIcon().pixmap(64));
                       box->setAttribute(Qt::WA_DeleteOnClose);
                       box->open();
                   });
    }

private:
    static const QMenuBar& barOf(const Workbench& bench) { return *bench.canvas.window()->findChild<QMenuBar*>(); }

    static void showKeys(const Workbench& bench) {
        auto* list = new QTreeWidget;
        list->setAccessibleName(tr("Keys and Gestures"));
        list->setColumnCount(3);
        list->setHeaderHidden(true);
        list->setSelectionMode(QAbstractItemView::NoSelection);
        list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        auto* pointer = new QTreeWidgetItem(list, {tr("Anywhere")});
        for (const QStringList& row :
             {QStringList{tr("Wheel"), tr("Scroll"), tr("Moves through time; with Shift, through frequency.")},
              {tr("Ctrl+wheel, pinch"), tr("Zoom"), tr("Zooms time about the pointer; with Shift, frequency.")},
              {tr("Alt+wheel"), tr("Resolution"), tr("Trades sharpness in time against sharpness in frequency.")},
              {tr("Middle drag"), tr("Pan"), tr("Moves the view with any tool.")},
              {tr("Hold C"), tr("Compare"), tr("Shows and plays the sound before the last edit.")},
              {tr("Ctrl+drag in the time ruler"), tr("Scrub"), tr("Plays what the pointer passes over.")}}) {
            new QTreeWidgetItem(pointer, row);
        }
        QTreeWidgetItem* group = pointer;
        for (const MenuEntry& entry : menuEntries(barOf(bench))) {
            if (const QString key = keyText(*entry.action); !key.isEmpty()) {
                group =
                    group->text(0) == entry.menus.front() ? group : new QTreeWidgetItem(list, {entry.menus.front()});
                new QTreeWidgetItem(group,
                                    {key, (entry.menus.mid(1) << entry.title).join(" ▸ "), entry.action->statusTip()});
            }
        }
        list->expandAll();

        auto* dialog = new QDialog(bench.canvas.window());
        dialog->setWindowTitle(tr("Keys and Gestures"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(list);
        column->addWidget(buttons);
        dialog->resize(1060, 600);
        dialog->show();
    }
};

} // namespace

void fillHelpMenu(const Workbench& bench) {
    HelpMenu::fill(bench);
}

} // namespace ab
