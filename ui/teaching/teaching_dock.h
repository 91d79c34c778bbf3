#pragma once

#include "ui/workbench.h"

namespace ab {

class Laboratory;

/// The inspector, the laboratory and the signal generator: pages below the canvas, hidden until one is asked for.
/// The actions "inspector", "laboratory" and "generator" show them when checked.
class TeachingDock : public QFrame {
    Q_OBJECT

public:
    TeachingDock(const Workbench& bench);

    Laboratory& laboratory() { return *laboratory_; }

private:
    Laboratory* laboratory_ = nullptr;
};

} // namespace ab
