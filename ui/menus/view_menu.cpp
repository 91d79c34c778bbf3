#include "core/edit/region_arguments.h"
#include "ui/language.h"
#include "ui/menus/menus.h"
#include "ui/text.h"
#include "ui/widgets/theme.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QFontDatabase>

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
        addCommand(menu, {"fit", tr("&Fit"), tr("Shows the whole recording."), {Qt::CTRL | Qt::Key_0}},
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
        QAction* automatic = addSwitch(
            menu,
            {"automaticLevel",
             tr("&Automatic Resolution"),
             tr("Follows the zoom. In the multiresolution view, each frequency gets the resolution that suits it."),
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

    static void addPanes(QMenu& menu, Viewport& viewport) {
        QMenu& split = *menu.addMenu(tr("S&plit View"));
        auto* group = new QActionGroup(&split);
        const QStringList titles = {tr("&One Pane"), tr("&Two Panes"), tr("T&hree Panes"), tr("&Four Panes")};
        for (int count = 1; count <= Viewport::kMostPanes; ++count) {
            const std::string name = "panes" + std::to_string(count);
            group->addAction(addSwitch(
                split,
                {name.c_str(),
                 titles[count - 1],
                 count == 1 ? tr("Ends the split view.")
                            : tr("Shows the same sound side by side, each pane with its own resolution and view."),
                 {QKeySequence(Qt::Key_0 + count)}},
                [&viewport, count](bool) { viewport.setPaneCount(count); }));
        }
        split.addSeparator();
        QAction* next =
            addCommand(split,
                       {"nextPane",
                        tr("&Next Pane"),
                        tr("Chooses the pane that the resolution, the view and edits belong to."),
                        {Qt::Key_X}},
                       [&viewport] { viewport.setActivePane((viewport.activePane() + 1) % viewport.paneCount()); });
        const auto follow = [&viewport, group, next] {
            group->actions().at(viewport.paneCount() - 1)->setChecked(true);
            next->setEnabled(viewport.paneCount() > 1);
        };
        QObject::connect(&viewport, &Viewport::panesChanged, group, follow);
        follow();
    }

    static void addLens(QMenu& menu, Viewport& viewport, const Canvas& canvas) {
        // Three octaves from the level under the pointer, on the side that has more room.
        const auto contrasting = [&viewport, &canvas] {
            const int level = canvas.pointer() ? viewport.level(canvas.pointer()->lane.pane) : viewport.level();
            return level + (level < kLevelCount / 2 ? 6 : -6);
        };
        QAction* lens = addSwitch(menu,
                                  {"lens",
                                   tr("&Lens"),
                                   tr("Shows another resolution around the pointer. Alt and the wheel choose which."),
                                   {Qt::Key_Q}},
                                  [&viewport, contrasting](bool on) {
                                      viewport.setLensLevel(on ? std::optional(contrasting()) : std::nullopt);
                                  });
        const auto step = [&viewport, contrasting](int levels) {
            return [&viewport, contrasting, levels] {
                viewport.setLensLevel(viewport.lensLevel() ? *viewport.lensLevel() + levels : contrasting());
            };
        };
        addCommand(menu,
                   {"lensSharperInTime",
                    tr("Lens Sharper in &Time"),
                    tr("Makes the lens resolve clicks better."),
                    {Qt::Key_Less}},
                   step(1));
        addCommand(menu,
                   {"lensSharperInFrequency",
                    tr("Lens Sharper in &Frequency"),
                    tr("Makes the lens resolve tones better."),
                    {Qt::Key_Greater}},
                   step(-1));
        QObject::connect(&viewport, &Viewport::changed, lens,
                         [&viewport, lens] { lens->setChecked(viewport.lensLevel().has_value()); });
    }

    static void addSweep(const Workbench& bench) {
        Sweep& sweep = bench.canvas.sweep();
        QAction* action =
            addSwitch(bench.teachMenu,
                      {"sweep",
                       tr("&Sweep the Resolution"),
                       tr("Glides from nearly a waveform to nearly a spectrum and back, until Esc or a click."),
                       {Qt::Key_Y}},
                      [&sweep](bool on) { on ? sweep.start() : void(sweep.stop()); });
        QObject::connect(&sweep, &Sweep::runningChanged, action, &QAction::setChecked);
        action->setEnabled(false);
        QObject::connect(&bench.editor.session, &Session::replaced, action, // the input's tab will do too
                         [action, &session = bench.editor.session] { action->setEnabled(session.frontTab() != 0); });
    }

    static void addTheme(QMenu& menu) {
        addSwitch(menu, {"lightTheme", tr("&Light Theme"), tr("Dark type on white, for a projector or for print.")},
                  [](bool on) { setTheme(on ? Theme::Light : Theme::Dark); })
            ->setChecked(currentTheme() == Theme::Light);
    }

    static void addLanguages(QMenu& menu, Session& session) {
        QMenu& list = *menu.addMenu(tr("Lan&guage"));
        auto* group = new QActionGroup(&list);
        const auto add = [&](const QString& code, const QString& title) {
            const std::string name = "language-" + code.toStdString();
            const auto choose = [&session, code](bool) {
                chooseLanguage(code);
                if (code == "ja" && QFontDatabase::families(QFontDatabase::Japanese).isEmpty()) {
                    session.tell(Severity::Warning, tr("No Japanese font is installed. Install one, such as Noto Sans "
                                                       "CJK, before the next start."));
                } else {
                    session.tell(Severity::Note, tr("The language changes when Audio Brush is next started."));
                }
            };
            group
                ->addAction(
                    addSwitch(list, {name.c_str(), title, tr("Uses this language from the next start on.")}, choose))
                ->setChecked(code == chosenLanguage());
        };
        add({}, tr("As the System"));
        for (const Language& language : languages()) {
            add(language.code, QString("%1 (%2)").arg(language.name, language.code));
        }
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
            const auto follow = [&viewport, action, scale] { action->setChecked(viewport.goal().scale == scale); };
            QObject::connect(&viewport, &Viewport::changed, action, follow);
            follow();
        }
    }
};

} // namespace

void addAppearance(const Workbench& bench) {
    ViewMenu::addTheme(bench.viewMenu);
    ViewMenu::addLanguages(bench.viewMenu, bench.editor.session);
}

void fillViewMenu(const Workbench& bench) {
    ViewMenu::addZooms(bench);
    bench.viewMenu.addSeparator();
    ViewMenu::addLevels(bench.viewMenu, bench.editor.viewport);
    bench.viewMenu.addSeparator();
    ViewMenu::addAxes(bench.viewMenu, bench.editor.viewport);
    ViewMenu::addPanes(bench.viewMenu, bench.editor.viewport);

    ViewMenu::addLens(bench.teachMenu, bench.editor.viewport, bench.canvas);
    ViewMenu::addSweep(bench);
}

} // namespace ab
