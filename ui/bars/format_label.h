#pragma once

#include "ui/model/session.h"

#include <QLabel>
#include <QTimer>

namespace ab {

/// The rate, the depth, the channels and the loudness of the recording in front, and how far it is over full scale.
class FormatLabel : public QLabel {
    Q_OBJECT

public:
    explicit FormatLabel(const Session& session);

private:
    void showFormat(std::optional<Decibels> loudness = std::nullopt);
    void measure();

    const Session& session_;
    QTimer pause_; ///< measuring waits until the editing does, and leaves the cores to the picture
    JobQueue jobs_;
};

} // namespace ab
