#pragma once

#include "ui/model/live_input.h"
#include "ui/workbench.h"

#include <QElapsedTimer>
#include <QFrame>

class QComboBox;

namespace ab {

class LevelMeter;

/// Shown across the window for as long as the input is open, whichever tab is in front: what it is doing, its level,
/// the choice of device, and the buttons that start and end a take. It stays after a failure, for another choice.
class InputBar : public QFrame {
    Q_OBJECT

public:
    explicit InputBar(const Workbench& bench);

private:
    QComboBox* makeChooser(const char* name, const QString& title);
    void findDevices(bool afterFailure);
    void showChoices();
    void showState();
    void showProgress();

    LiveInput& input_;
    std::vector<SoundDevice> devices_;
    QLabel* state_;
    QLabel* remark_;
    LevelMeter* meter_;
    QComboBox* device_;
    QComboBox* rate_;
    QComboBox* channels_;
    QPushButton* listen_;
    QPushButton* freeze_;
    QPushButton* record_;
    QPushButton* insert_;
    QPushButton* stop_;
    QToolButton* close_;
    LiveInput::State shownState_ = LiveInput::State::Closed;
    QElapsedTimer sinceLoud_;
    JobQueue jobs_;
};

} // namespace ab
