#pragma once

#include "ui/workbench.h"

namespace ab {

class FileCommands;

/// The inspector, the laboratory and the signal generator: pages below the canvas, hidden until one is asked for.
/// The actions "inspector", "laboratory" and "generator" show them when checked.
class TeachingDock : public QFrame {
    Q_OBJECT

public:
    TeachingDock(const Workbench& bench, FileCommands& files);
};

} // namespace ab
