#include "ui/timeline/timeline_commands.h"

#include "ui/files/file_dialogs.h"
#include "ui/model/clipboard.h"
#include "ui/model/template_model.h"
#include "ui/text.h"
#include "ui/timeline/pause_dialog.h"

#include <QActionGroup>
#include <QCoreApplication>

namespace ab {
namespace {

/// Sound that was on screen stays there, and a view of the whole stays one.
void followSplices(Editor& editor, TimeRange shown, const std::vector<Splice>& splices) {
    const Snapshot& audio = editor.session.audio();
    Frames before = audio.frames();
    Seconds start = shown.begin;
    for (const Splice& splice : splices) {
        before -= splice.shift();
        start = splice.placeOf(start, audio.rate());
    }
    const bool whole = shown.size() * audio.rate() >= static_cast<double>(before - 1);
    editor.viewport.show(whole ? editor.viewport.wholeTime() : TimeRange{start, start + shown.size()},
                         editor.viewport.goal().band);
    editor.selection.clear();
    if (editor.templates->searched()) {
        editor.templates->search();
    }
}

class TimelineCommands {
    Q_DECLARE_TR_FUNCTIONS(TimelineCommands)

public:
    static void addClipboard(const Workbench& bench) {
        Editor& editor = bench.editor;
        QMenu& menu = bench.editMenu;
        menu.addSeparator();
        bench.needsSelection(
            addCommand(menu, {"cut", tr("Cu&t"), tr("Copies the selection and deletes it."), {Qt::CTRL | Qt::Key_X}},
                       [&canvas = bench.canvas, &editor] {
                           editor.clipboard->copySelection();
                           deleteSelection(editor, canvas, {{"drop_labels", true}});
                       }));
        bench.needsSelection(addCommand(menu,
                                        {"copy", tr("C&opy"), tr("Copies the selection."), {Qt::CTRL | Qt::Key_C}},
                                        [&editor] { editor.clipboard->copySelection(); }));
        QAction* paste =
            addCommand(menu,
                       {"paste",
                        tr("&Paste"),
                        tr("Inserts a copied stretch of time at the playhead, and lays any other copy over "
                           "the sound there."),
                        {Qt::CTRL | Qt::Key_V}},
                       [&editor] { editor.clipboard->paste(); });
        const auto enable = [paste, &editor] {
            paste->setEnabled(editor.session.isOpen() && editor.clipboard->copy());
        };
        QObject::connect(editor.clipboard.get(), &Clipboard::filled, paste, enable);
        QObject::connect(&editor.session, &Session::replaced, paste, enable);
        enable();
    }

    static void addCutting(const Workbench& bench) {
        Editor& editor = bench.editor;
        const auto add = [&](const ActionSpec& spec, const std::function<void()>& run) {
            bench.needsSelection(addCommand(bench.editMenu, spec, run));
        };
        bench.editMenu.addSeparator();
        add({"delete",
             tr("&Delete"),
             tr("Takes out a selected stretch of time and closes the gap. Any other selection is erased."),
             {Qt::Key_Delete, Qt::Key_Backspace}},
            [&editor, &canvas = bench.canvas] { deleteSelection(editor, canvas, {}); });
        add({"cutAndJoin",
             tr("Delete the Time and &Join"),
             tr("Takes out the time that any selection spans, in all bands and channels, and hides the join."),
             {Qt::CTRL | Qt::Key_K}},
            [&editor] { changeLength(editor, "cut", editor.selectedSpan()); });
        add({"trim", tr("Tri&m to the Selection"), qString(editKind("trim").help), {Qt::CTRL | Qt::SHIFT | Qt::Key_T}},
            [&editor] { changeLength(editor, "trim", editor.selectedSpan()); });
    }

    static void addInserting(const Workbench& bench) {
        Editor& editor = bench.editor;
        QWidget& window = *bench.canvas.window();
        QMenu& menu = *bench.editMenu.addMenu(tr("I&nsert"));
        const auto insert = [&editor](Arguments arguments) {
            arguments.set("at", editor.transport.position());
            changeLength(editor, "insert", arguments);
        };
        bench.needsRecording(addCommand(
            menu, {"insertPause", tr("&Pause…"), tr("Inserts room tone or silence at the playhead."), {Qt::Key_Insert}},
            [&window, insert] { askForPause(window, insert); }));
        bench.needsRecording(
            addCommand(menu, {"insertFile", tr("&File…"), tr("Inserts a sound file at the playhead.")}, [&, insert] {
                askFileToOpen(window, tr("Insert a File"), folderOf(editor.session.document()), {soundFilter(true)},
                              [insert](const Path& file) {
                                  insert({{"sound", file.string()}});
                              });
            }));
        bench.needsSelection(
            addCommand(menu,
                       {"roomTone",
                        tr("&Room Tone in Place of the Selection"),
                        qString(editKind("roomtone").help),
                        {Qt::SHIFT | Qt::Key_T}},
                       [&editor] { editor.session.apply(Edit(editKind("roomtone"), editor.selectedSpan())); }));
    }

    static void addFades(const Workbench& bench) {
        Editor& editor = bench.editor;
        QMenu& menu = *bench.editMenu.addMenu(tr("&Fade"));
        const auto add = [&](const ActionSpec& spec, ArgumentName end) {
            bench.needsSelection(addCommand(menu, spec, [&editor, end] {
                Arguments arguments = editor.selectedSpan();
                arguments.set(end, std::max(arguments.number("to") - arguments.number("from"), 0.0));
                arguments.set("curve", FadeHandles::curve());
                editor.session.apply(Edit(editKind("fade"), arguments));
            }));
        };
        add({"fadeIn", tr("Fade &In"), tr("Fades in over the time that the selection spans.")}, "in");
        add({"fadeOut", tr("Fade &Out"), tr("Fades out over the time that the selection spans.")}, "out");
        menu.addSeparator();
        auto* curves = new QActionGroup(&menu);
        for (const Choice& curve : parameterNamed(editKind("fade").parameters, "curve").choices) {
            const std::string name = curve.name + "Curve";
            curves
                ->addAction(
                    addSwitch(menu,
                              {name.c_str(), qString(curve.title),
                               tr("The curve of the next fades, and of the handles in the waveform’s corners.")},
                              [chosen = curve.name](bool) { FadeHandles::setCurve(chosen); }))
                ->setChecked(curve.name == FadeHandles::curve());
        }
    }

private:
    static void changeLength(Editor& editor, std::string_view kind, const Arguments& arguments) {
        editor.session.apply(Edit(editKind(kind), arguments));
        editor.selection.clear(); // at once, or a second key press would cut what moves into its place
    }

    static void deleteSelection(Editor& editor, Canvas& canvas, Arguments arguments) {
        canvas.cancelTool();
        if (editor.selectedStretch()) {
            arguments.merge(editor.selectedSpan());
            changeLength(editor, "cut", arguments);
        } else if (!editor.selection.empty()) {
            editor.session.apply(editor.editOfSelection("erase"));
        }
    }
};

} // namespace

void addClipboardCommands(const Workbench& bench) {
    TimelineCommands::addClipboard(bench);
}

void addTimelineCommands(const Workbench& bench) {
    TimelineCommands::addCutting(bench);
    TimelineCommands::addInserting(bench);
    TimelineCommands::addFades(bench);

    // Once the length has changed, the viewport has already been made to fit it; so its view is noted beforehand.
    Editor& editor = bench.editor;
    auto shown = std::make_shared<TimeRange>();
    QObject::connect(&editor.session, &Session::aboutToSplice, &bench.editMenu,
                     [&editor, shown] { *shown = editor.viewport.goal().time; });
    QObject::connect(&editor.session, &Session::spliced, &bench.editMenu,
                     [&editor, shown](const std::vector<Splice>& splices) { followSplices(editor, *shown, splices); });
}

} // namespace ab
