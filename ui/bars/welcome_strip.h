#pragma once

#include "ui/workbench.h"

#include <QFrame>

namespace ab {

/// A hint or two above the canvas: at the first start, and from the Help menu.
class WelcomeStrip : public QFrame {
    Q_OBJECT

public:
    explicit WelcomeStrip(const Workbench& bench);

    /// Shows it if this is the first start.
    void greet();

private:
    bool showsDemonstration() const;
    void showHint();

    const Session& session_;
    QLabel* hint_;
    QPushButton* demonstration_;
    QPushButton* open_;
    bool awaitsRecording_ = true;
};

} // namespace ab
