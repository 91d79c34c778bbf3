#pragma once

#include "core/features/key/key.h"
#include "ui/panels/panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// The key of the selection or the whole recording, over the chroma that it was read from. It works only while shown.
class KeyPanel final : public Panel {
    Q_OBJECT

public:
    explicit KeyPanel(const Workbench& workbench);

protected:
    void showEvent(QShowEvent* /*event*/) override { estimate(); }
    void paintEvent(QPaintEvent* event) override;

private:
    void estimate();

    QLabel* key_;
    QLabel* detail_;
    QWidget* plotArea_;
    ParameterForm* weighting_;
    std::optional<KeyEstimate> estimate_;
    JobQueue jobs_;
};

} // namespace ab
