#pragma once

#include "ui/teaching/plot.h"
#include "ui/workbench.h"

namespace ab {

/// What the transform sees at the cursor: the waveform under the window, its spectrum, the window and its dual, the
/// lattice, and the window's spreads. It follows the pointer, else the playhead, and works only while it shows.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(const Workbench& bench);

    struct Probe;
    struct Findings;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeNumbers();
    void refresh();
    void showFindings(const Findings& findings);

    Editor& editor_;
    Canvas& canvas_;
    std::optional<PathPoint> place_;
    int lane_ = 0;
    std::shared_ptr<const Probe> probed_;
    Plot* waveform_;
    Plot* spectrum_;
    Plot* windows_;
    Plot* lattice_;
    QList<QLabel*> numbers_;
    JobQueue jobs_;
};

} // namespace ab
