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
        bench.needsRecording(addCommand(
            menu, {"selectAll", tr("Select &All"), tr("Selects the whole recording."), {Qt::CTRL | Qt::Key_A}},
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
        menu.addSeparator();
        addEdges(bench);
        addNudges(bench);
    }

private:
    static void addEdges(const Workbench& bench) {
        Editor& editor = bench.editor;
        const auto add = [&bench](const ActionSpec& spec, const std::function<void()>& run) {
            bench.needsRecording(addCommand(bench.selectMenu, spec, run));
        };
        add({"selectVisible",
             tr("What Is &Visible"),
             tr("Selects the times and frequencies in view."),
             {Qt::SHIFT | Qt::Key_A}},
            [&editor] {
                const Raster& view = editor.viewport.goal();
                editor.selection.set({Shape{editor.viewport.openAtEnds({view.time, view.band})}}, {});
            });
        add({"selectFromPlayhead",
             tr("&Start at the Playhead"),
             tr("Begins the selection at the playhead."),
             {Qt::SHIFT | Qt::Key_I}},
            [&editor] { editor.setEdge(Qt::LeftEdge, editor.transport.position()); });
        add({"selectToPlayhead",
             tr("&End at the Playhead"),
             tr("Ends the selection at the playhead."),
             {Qt::SHIFT | Qt::Key_O}},
            [&editor] { editor.setEdge(Qt::RightEdge, editor.transport.position()); });
    }

    /// Moves the selected box by steps on screen, or only its end and its top.
    static void nudge(Editor& editor, QPoint steps, bool resize) {
        constexpr double kStepPixels = 8;
        const Viewport& viewport = editor.viewport;
        const Raster& view = viewport.goal();
        const auto shifted = [resize](Range<double> range, Range<double> whole, double by) {
            range = range.within(whole);
            by = std::min(resize ? by : std::max(by, whole.begin - range.begin), whole.end - range.end);
            return Range<double>{range.begin + (resize ? 0 : by), range.end + by};
        };
        Box box = editor.selection.bounds();
        if (steps.x() != 0) {
            box.time = shifted(box.time, viewport.wholeTime(), steps.x() * kStepPixels * view.secondsPerPixel());
        } else {
            const double step = warped(view.scale, view.band).size() * kStepPixels / view.height;
            box.band = unwarped(view.scale, shifted(warped(view.scale, box.band.within(viewport.wholeBand())),
                                                    warped(view.scale, viewport.wholeBand()), steps.y() * step));
        }
        if (!box.time.empty() && !box.band.empty()) {
            editor.selection.set({Shape{viewport.openAtEnds(box)}}, editor.selection.channels());
        }
    }

    static void addNudges(const Workbench& bench) {
        Editor& editor = bench.editor;
        QMenu& menu = *bench.selectMenu.addMenu(tr("&Nudge"));
        const auto add = [&](const char* name, const QString& text, Qt::Key key, QPoint steps, bool resize) {
            QAction* action = addCommand(menu,
                                         {name,
                                          text,
                                          resize ? tr("Resizes the selected box by a small step.")
                                                 : tr("Moves the selected box by a small step."),
                                          {resize ? Qt::CTRL | Qt::SHIFT | key : Qt::ALT | key}},
                                         [&editor, steps, resize] { nudge(editor, steps, resize); });
            action->setEnabled(false);
            QObject::connect(&editor.selection, &SelectionModel::changed, action,
                             [&editor, action] { action->setEnabled(editor.selection.isBox()); });
        };
        add("nudgeEarlier", tr("&Earlier"), Qt::Key_Left, {-1, 0}, false);
        add("nudgeLater", tr("&Later"), Qt::Key_Right, {1, 0}, false);
        add("nudgeHigher", tr("&Higher"), Qt::Key_Up, {0, 1}, false);
        add("nudgeLower", tr("L&ower"), Qt::Key_Down, {0, -1}, false);
        menu.addSeparator();
        add("nudgeShorter", tr("&Shorter"), Qt::Key_Left, {-1, 0}, true);
        add("nudgeLonger", tr("Lon&ger"), Qt::Key_Right, {1, 0}, true);
        add("nudgeTaller", tr("&Wider Band"), Qt::Key_Up, {0, 1}, true);
        add("nudgeFlatter", tr("&Narrower Band"), Qt::Key_Down, {0, -1}, true);
    }
};

} // namespace

void fillSelectMenu(const Workbench& bench) {
    SelectMenu::fill(bench);
}

} // namespace ab
