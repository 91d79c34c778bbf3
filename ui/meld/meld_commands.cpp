#include "ui/meld/meld_commands.h"

#include "ui/files/file_dialogs.h"
#include "ui/meld/meld_dialog.h"
#include "ui/text.h"

namespace ab {

void addMeldCommands(const Workbench& bench) {
    Editor& editor = bench.editor;
    QWidget& window = *bench.canvas.window();
    bench.editMenu.addSeparator();
    QAction* meld = addCommand(
        bench.editMenu, {"meld", MeldDialog::tr("Meld &with…"), qString(editKind("meld").help), {Qt::CTRL | Qt::Key_M}},
        [&editor, &window] {
            askFileToOpen(window, MeldDialog::tr("Meld with"), folderOf(editor.session.document()), {soundFilter(true)},
                          [&editor, &window](const Path& song) { (new MeldDialog(window, editor, song))->open(); });
        });
    bench.needsRecording(meld);
}

} // namespace ab
