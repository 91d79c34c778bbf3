#pragma once

#include "ui/panels/decay_plot.h"
#include "ui/panels/finding_panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// The strongest partials of the selection, their decays, their export and their resynthesis.
class PartialsPanel final : public FindingPanel {
    Q_OBJECT

public:
    explicit PartialsPanel(const Workbench& workbench);

private:
    Edit edit() const override;
    void forget() override { showPartials({}); }
    void find();
    void showPartials(std::vector<Partial> partials);
    void exportPartials();

    std::vector<Partial> partials_;
    Arguments found_; ///< what they were found with
    ParameterForm* search_;
    ParameterForm* resizing_;
    QLabel* hint_;
    DecayPlot* plot_;
    QList<QAction*> needingPartials_;
};

} // namespace ab
