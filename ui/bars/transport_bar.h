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
    /// For a presentation, with a style sheet for the numbers under the pointer.
    void setLarge(bool large, const QString& type);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    static QToolButton* makeSpeedButton(const Workbench& bench);
    void fitHint();
    void fitClock();
    QWidget* makeReadout(const Canvas& canvas);

    const Session& session_;
    QLabel* clock_;
    QLabel* hint_;
    QWidget* readout_ = nullptr;
    std::vector<QWidget*> small_; ///< hidden in a presentation
    QString hintText_;
};

} // namespace ab
