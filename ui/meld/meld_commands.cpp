#include "ui/meld/meld_commands.h"

#include "ui/files/file_dialogs.h"
#include "ui/meld/meld_dialog.h"
#include "ui/model/template_model.h"
#include "ui/text.h"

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

void cutSelection(Editor& editor) {
    const TimeRange time = editor.selection.bounds().time.within({0, editor.session.audio().duration()});
    if (!time.empty()) {
        editor.session.apply(Edit(editKind("cut"), {{"from", time.begin}, {"to", time.end}}));
        editor.selection.clear(); // at once, or a second key press would cut what moves into its place
    }
}

} // namespace

void addMeldCommands(const Workbench& bench) {
    Editor& editor = bench.editor;
    QWidget& window = *bench.canvas.window();
    bench.editMenu.addSeparator();
    bench.needsSelection(addCommand(bench.editMenu,
                                    {"cutAndJoin",
                                     MeldDialog::tr("Cut with Seamless &Join"),
                                     qString(editKind("cut").help),
                                     {Qt::CTRL | Qt::Key_K}},
                                    [&editor] { cutSelection(editor); }));
    QAction* meld = addCommand(
        bench.editMenu, {"meld", MeldDialog::tr("Meld &with…"), qString(editKind("meld").help), {Qt::CTRL | Qt::Key_M}},
        [&editor, &window] {
            askFileToOpen(window, MeldDialog::tr("Meld with"), folderOf(editor.session.document()), {soundFilter(true)},
                          [&editor, &window](const Path& song) { (new MeldDialog(window, editor, song))->open(); });
        });
    bench.needsRecording(meld);

    // Once the length has changed, the viewport has already been made to fit it; so its view is noted beforehand.
    auto shown = std::make_shared<TimeRange>();
    QObject::connect(&editor.session, &Session::aboutToSplice, meld,
                     [&editor, shown] { *shown = editor.viewport.goal().time; });
    QObject::connect(&editor.session, &Session::spliced, meld,
                     [&editor, shown](const std::vector<Splice>& splices) { followSplices(editor, *shown, splices); });
}

} // namespace ab
