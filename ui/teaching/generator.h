#pragma once

#include "ui/widgets/parameter_form.h"
#include "ui/workbench.h"

namespace ab {

/// The controls of the `generate` edit, which adds to the open sound or begins a new one.
class Generator : public QWidget {
    Q_OBJECT

public:
    Generator(const Workbench& bench);

signals:
    /// An action of its own was chosen from the menu.
    void wanted();

private:
    Arguments arguments() const;
    void showWhatApplies();
    void add();
    void begin(const std::vector<Edit>& edits);

    Editor& editor_;
    ParameterForm* what_;
    ParameterForm* when_;
    ParameterForm* silence_;
};

} // namespace ab
