#pragma once

#include "ui/model/session.h"

#include <QLabel>

namespace ab {

/// The rate, the depth and the channels of the open recording.
class FormatLabel : public QLabel {
    Q_OBJECT

public:
    explicit FormatLabel(const Session& session);

private:
    void showFormat(const Session& session);
};

} // namespace ab
