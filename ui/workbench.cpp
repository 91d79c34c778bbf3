#include "ui/workbench.h"

namespace ab {

void Workbench::supervise(JobQueue& queue) const {
    jobs.watch(queue, [&queue] { queue.cancel(); });
    editor.session.tellFailuresOf(queue);
}

QAction* Workbench::needsRecording(QAction* action) const {
    const auto follow = [action, &session = editor.session] { action->setEnabled(session.isOpen()); };
    QObject::connect(&editor.session, &Session::replaced, action, follow);
    follow();
    return action;
}

QAction* Workbench::needsSelection(QAction* action) const {
    const auto follow = [action, &selection = editor.selection] { action->setEnabled(!selection.empty()); };
    action->setProperty(kNeedsSelection, true);
    QObject::connect(&editor.selection, &SelectionModel::changed, action, follow);
    follow();
    return action;
}

} // namespace ab
