#pragma once

#include "ui/workbench.h"

#include <QFrame>

namespace ab {

/// The bottom of the window: playback buttons, the clock, the meter, a hint or a job's progress, and the readout.
class TransportBar : public QFrame {
    Q_OBJECT

public:
    explicit TransportBar(const Workbench& bench);

    void showHint(const QString& hint);
    /// A style sheet for the numbers under the pointer.
    void setReadoutStyle(const QString& sheet);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fitHint();
    QWidget* makeReadout(const Canvas& canvas);

    QLabel* hint_;
    QWidget* readout_ = nullptr;
    QString hintText_;
};

} // namespace ab
