#pragma once

#include "core/features/hum/hum.h"
#include "ui/panels/finding_panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// Removes hum at one click, or lists its lines first, to be ticked and previewed.
class HumPanel final : public FindingPanel {
    Q_OBJECT

public:
    explicit HumPanel(const Workbench& workbench);

private:
    Edit edit() const override;
    void forget() override { showLines({}); }
    bool eventFilter(QObject* watched, QEvent* event) override;
    void pickAt(QPointF position);
    void find();
    void showLines(const HumSurvey& survey);
    std::vector<Hertz> frequencies(Qt::CheckState state) const;
    void tickAll(Qt::CheckState state);
    void followTicks();
    void paintLines(QPainter& painter, const Lane& lane) const;

    std::vector<HumLine> lines_;
    ParameterForm* fundamental_;
    QLabel* hint_;
    QAction* pick_;
    QList<QAction*> needingLines_;
    QList<QAction*> needingTicks_;
};

} // namespace ab
