#include "ui/menus/menus.h"

#include <QCoreApplication>

namespace ab {
namespace {

class SelectMenu {
    Q_DECLARE_TR_FUNCTIONS(SelectMenu)

public:
    static void fill(const Workbench& bench) {
        QMenu& menu = bench.selectMenu;
        SelectionModel& selection = bench.editor.selection;
        bench.needsRecording(
            addCommand(menu, {"selectAll", tr("&All"), tr("Selects the whole recording."), {Qt::CTRL | Qt::Key_A}},
                       [&selection] { selection.set({Shape{}}, {}); }));
        bench.needsSelection(addCommand(menu,
                                        {"selectNone",
                                         tr("&None"),
                                         tr("Clears the selection."),
                                         {Qt::CTRL | Qt::SHIFT | Qt::Key_A, Qt::CTRL | Qt::Key_D}},
                                        [&selection] { selection.clear(); }));
        bench.needsSelection(addCommand(
            menu, {"selectInverse", tr("&Invert"), tr("Selects all that is not selected."), {Qt::CTRL | Qt::Key_I}},
            [&selection] {
                // From everything, each shape that added subtracts and the reverse. Inverting twice gives the start
                // back.
                std::vector<Shape> shapes = selection.shapes();
                std::ranges::for_each(shapes, [](Shape& shape) { shape.subtract = !shape.subtract; });
                if (selection.shapes().front() != Shape{}) {
                    shapes.insert(shapes.begin(), Shape{});
                }
                selection.set(std::move(shapes), selection.channels());
            }));
    }
};

} // namespace

void fillSelectMenu(const Workbench& bench) {
    SelectMenu::fill(bench);
}

} // namespace ab
