#pragma once

#include "core/features/checkup/finding.h"
#include "ui/panels/finding_panel.h"

namespace ab {

class Checkup;

/// Lists what is wrong with the recording, to be seen, heard and repaired. Once asked, it keeps the list up to date.
class CheckupPanel final : public FindingPanel {
    Q_OBJECT

public:
    explicit CheckupPanel(const Workbench& workbench);

private:
    /// Stale findings are those of the sound before a change. They stay in view, out of reach, until new ones come.
    enum class State { Unasked, Stale, Current };

    Edit edit() const override { return repairFor(*chosen()); }
    void forget() override;
    void showEvent(QShowEvent* event) override;

    void addActions(QBoxLayout& column);
    void check();
    void showFindings(std::vector<Finding> findings);
    void showState();
    const Finding* chosen() const;
    Edit repairFor(const Finding& finding) const;
    void repair(std::vector<Edit> edits, const QString& title);
    void zoomToChosen();
    void playChosen();
    void paintChosen(QPainter& painter, const Lane& lane) const;

    std::shared_ptr<Checkup> checkup_;
    State state_ = State::Unasked;
    std::vector<Finding> findings_;
    bool repairing_ = false;
    TimeRange played_; ///< empty unless this panel started what is playing
    QLabel* hint_;
    QList<QAction*> needingChoice_;
    QAction* repairAll_ = nullptr;
};

} // namespace ab
