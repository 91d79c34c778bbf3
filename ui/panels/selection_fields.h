#pragma once

#include "ui/widgets/parameter_form.h"
#include "ui/workbench.h"

namespace ab {

/// The selection's edges and its feather, to read and to type, whichever panel is in front.
class SelectionFields final : public QWidget {
    Q_OBJECT

public:
    explicit SelectionFields(const Workbench& bench);

signals:
    void wanted();

private:
    void showSelection();
    void take(const std::string& key);

    Editor& editor_;
    QLabel* extent_;
    ParameterForm* starts_; ///< from, low and feather_s
    ParameterForm* ends_;   ///< to, high and feather_hz
};

} // namespace ab
