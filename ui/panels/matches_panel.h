#pragma once

#include "ui/model/template_model.h"
#include "ui/panels/finding_panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// The template's matches: on the canvas and in a list, to be heard, ticked and treated.
class MatchesPanel final : public FindingPanel {
    Q_OBJECT

public:
    explicit MatchesPanel(const Workbench& workbench);

private:
    Edit edit() const override { return model_.editOf(model_.ticked()); }
    /// The matches are where they were, whatever an edit did to the sound.
    void forget() override {}
    bool eventFilter(QObject* watched, QEvent* event) override;

    void addActions();
    void addBorderlineActions(QMenu& menu);
    QWidget* makeBorderlineSection();
    void connectLists();
    void showTemplate();
    void showMatches();
    void showIn(QTreeWidget& rows, const std::vector<Match>& matches);
    void showState();
    void showSettings();
    const Match* current() const;
    void step(int direction);
    void choose(const Match& match);
    /// Chooses and plays the best borderline candidate.
    void review();
    void decide(bool right);
    void hear(bool after);
    void apply();
    void exportLabels();

    TemplateModel& model_;
    QLabel* thumbnail_;
    QLabel* name_;
    QLabel* status_;
    ParameterForm* threshold_;
    ParameterForm* treatment_;
    QPushButton* replacement_;
    QTreeWidget* borderline_;
    QWidget* borderlineSection_ = nullptr;
    std::optional<Placement> chosen_;
};

} // namespace ab
