#pragma once

#include "ui/canvas/canvas.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_indicator.h"

namespace ab {

/// The property that `Workbench::needsSelection` sets on an action.
constexpr const char* kNeedsSelection = "needsSelection";

/// What a tool or panel is given when the window is put together. All of it lasts as long as the window.
struct Workbench {
    Editor& editor;
    Canvas& canvas;
    JobIndicator& jobs; ///< a part with a job queue of its own has it watched here, for progress and Esc
    QMenu& fileMenu;
    QMenu& editMenu;
    QMenu& selectMenu;
    QMenu& repairMenu;
    QMenu& toolsMenu;
    QMenu& viewMenu;
    QMenu& playMenu;
    QMenu& teachMenu;
    QMenu& helpMenu;

    /// An action that was added before, by its `ActionSpec::name`.
    QAction* action(const char* name) const { return canvas.window()->findChild<QAction*>(name); }

    /// Shows the progress of a part's own jobs, lets Esc cancel them, and tells of their failures.
    void supervise(JobQueue& queue) const;

    /// Enables `action` only while a recording is open, or while something in it is selected. Both return it.
    QAction* needsRecording(QAction* action) const;
    QAction* needsSelection(QAction* action) const;
};

} // namespace ab
