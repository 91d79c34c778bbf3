#include "core/edit/region_arguments.h"
#include "ui/menus/menus.h"
#include "ui/text.h"

#include <QActionGroup>
#include <QCoreApplication>

namespace ab {
namespace {

class ViewMenu {
    Q_DECLARE_TR_FUNCTIONS(ViewMenu)

public:
    static void addZooms(const Workbench& bench) {
        QMenu& menu = bench.viewMenu;
        Editor& editor = bench.editor;
        // Keys zoom about the pointer, else about the playhead, else about the middle.
        const auto zoom = [&editor, &canvas = bench.canvas](double inTime, double inFrequency) {
            return [&editor, &canvas, inTime, inFrequency] {
                const Raster& view = editor.viewport.goal();
                const Seconds playhead = editor.transport.position();
                const QPointF fallback(playhead > 0 && view.time.contains(playhead) ? view.xOf(playhead)
                                                                                    : view.width / 2,
                                       view.height / 2);
                const QPointF at = canvas.pointer() ? canvas.pointer()->position : fallback;
                editor.viewport.zoomTime(inTime, at.x());
                editor.viewport.zoomFrequency(inFrequency, at.y());
            };
        };
        addCommand(menu,
                   {"zoomIn",
                    tr("Zoom &In"),
                    tr("Shows less time. Ctrl and the wheel do the same."),
                    {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal, Qt::Key_Plus, Qt::Key_Equal}},
                   zoom(2, 1));
        addCommand(menu,
                   {"zoomOut", tr("Zoom &Out"), tr("Shows more time."), {Qt::CTRL | Qt::Key_Minus, Qt::Key_Minus}},
                   zoom(0.5, 1));
        addCommand(menu,
                   {"zoomFrequencyIn",
                    tr("Zoom Frequency I&n"),
                    tr("Shows a narrower band. Ctrl, Shift and the wheel do the same."),
                    {Qt::CTRL | Qt::Key_Up}},
                   zoom(1, 2));
        addCommand(
            menu, {"zoomFrequencyOut", tr("Zoom Frequency O&ut"), tr("Shows a wider band."), {Qt::CTRL | Qt::Key_Down}},
            zoom(1, 0.5));
        bench.needsSelection(addCommand(
            menu,
            {"zoomToSelection",
             tr("Zoom to &Selection"),
             tr("Fills the view with the selection."),
             {Qt::CTRL | Qt::Key_1}},
            [&editor] {
                const TimeRange time = editor.selection.bounds().time.within(editor.viewport.wholeTime());
                const FrequencyRange band = editor.selection.bounds().band.within(editor.viewport.wholeBand());
                editor.viewport.show(time.widened(0.1 * time.size()),
                                     band.widened(0.1 * band.size()).within(editor.viewport.wholeBand()),
                                     Viewport::Motion::Glide);
            }));
        addCommand(menu, {"fit", tr("&Fit"), tr("Shows the whole recording."), {Qt::CTRL | Qt::Key_0}, "fit"},
                   [&editor] { editor.viewport.fit(); });

        QMenu& scroll = *menu.addMenu(tr("S&croll"));
        const auto pan = [&viewport = editor.viewport](double right, double down) {
            return [&viewport, right, down] {
                viewport.pan(right * viewport.goal().width, down * viewport.goal().height, Viewport::Motion::Glide);
            };
        };
        const QString help = tr("Moves the view by a quarter.");
        addCommand(scroll, {"scrollEarlier", tr("&Earlier"), help, {Qt::SHIFT | Qt::Key_Left}}, pan(-0.25, 0));
        addCommand(scroll, {"scrollLater", tr("&Later"), help, {Qt::SHIFT | Qt::Key_Right}}, pan(0.25, 0));
        addCommand(scroll, {"scrollHigher", tr("&Higher"), help, {Qt::SHIFT | Qt::Key_Up}}, pan(0, -0.25));
        addCommand(scroll, {"scrollLower", tr("L&ower"), help, {Qt::SHIFT | Qt::Key_Down}}, pan(0, 0.25));
    }

    static void addLevels(QMenu& menu, Viewport& viewport) {
        QAction* automatic =
            addSwitch(menu,
                      {"automaticLevel",
                       tr("&Automatic Resolution"),
                       tr("Follows the zoom, so that the atom stays round on screen."),
                       {Qt::Key_A}},
                      [&viewport](bool on) { viewport.setLevel(on ? std::nullopt : std::optional(viewport.level())); });
        automatic->setIconText(tr("Auto"));
        addCommand(
            menu,
            {"sharperInTime", tr("Sharper in &Time"), tr("Resolves clicks better, and tones worse."), {Qt::Key_Comma}},
            [&viewport] { viewport.setLevel(viewport.level() + 1); });
        addCommand(menu,
                   {"sharperInFrequency",
                    tr("Sharper in F&requency"),
                    tr("Resolves tones better, and clicks worse."),
                    {Qt::Key_Period}},
                   [&viewport] { viewport.setLevel(viewport.level() - 1); });
        QObject::connect(&viewport, &Viewport::changed, automatic,
                         [&viewport, automatic] { automatic->setChecked(viewport.levelIsAutomatic()); });
        automatic->setChecked(viewport.levelIsAutomatic());
    }

    static void addAxes(QMenu& menu, Viewport& viewport) {
        QMenu& axes = *menu.addMenu(tr("Frequency A&xis"));
        auto* group = new QActionGroup(&axes);
        for (const Choice& choice : scaleParameter({}).choices) {
            const FrequencyScale scale = scaleNamed(choice.name);
            const std::string name = choice.name + "Axis";
            QAction* action = group->addAction(
                addSwitch(axes, {name.c_str(), qString(choice.title), tr("Spreads the frequencies on this scale.")},
                          [&viewport, scale](bool) { viewport.setScale(scale); }));
            QObject::connect(&axes, &QMenu::aboutToShow, action,
                             [&viewport, action, scale] { action->setChecked(viewport.raster().scale == scale); });
        }
    }
};

} // namespace

void fillViewMenu(const Workbench& bench) {
    ViewMenu::addZooms(bench);
    bench.viewMenu.addSeparator();
    ViewMenu::addLevels(bench.viewMenu, bench.editor.viewport);
    bench.viewMenu.addSeparator();
    ViewMenu::addAxes(bench.viewMenu, bench.editor.viewport);
}

} // namespace ab
