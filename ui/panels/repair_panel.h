#pragma once

#include "ui/panels/panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

class NoiseSource;

/// The repairs that need no list: the controls of one at a time, with a live preview.
class RepairPanel final : public Panel {
    Q_OBJECT

public:
    explicit RepairPanel(const Workbench& workbench);

    std::vector<Page> pages() const override;
    QString page() const override { return QString::fromStdString(kind_); }
    void showPage(const QString& name) override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void addActions(QBoxLayout& column);
    Edit edit() const;
    void showKind();
    void paintMarks(QPainter& painter, const Lane& lane) const;

    std::string kind_ = "lift";
    QLabel* about_;
    std::map<std::string, ParameterForm*> forms_;
    NoiseSource* noise_;
    QAction* preview_ = nullptr;
    QAction* apply_ = nullptr;
    QTimer pause_; ///< lets a slider come to rest before the preview follows it
    std::vector<Mark> marks_;
};

} // namespace ab
