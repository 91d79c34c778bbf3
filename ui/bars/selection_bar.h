#pragma once

#include "ui/widgets/parameter_form.h"
#include "ui/workbench.h"

#include <QFrame>

namespace ab {

/// The selection's edges and its feather, to read and to type, in a row under the picture.
class SelectionBar final : public QFrame {
    Q_OBJECT

public:
    explicit SelectionBar(const Workbench& bench);

private:
    void showSelection();
    void take(const std::string& key);

    Editor& editor_;
    QLabel* extent_;
    ParameterForm* fields_;
};

} // namespace ab
