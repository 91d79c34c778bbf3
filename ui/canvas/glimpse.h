#pragma once

#include "ui/canvas/canvas.h"

namespace ab {

/// A draft of a long recording, read straight from its file. It covers the canvas while the file is being copied in,
/// and until the canvas has a picture of its own.
class Glimpse : public QWidget {
    Q_OBJECT

public:
    Glimpse(Editor& editor, Canvas& canvas);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void draw(const Path& path);
    void giveWay();

    Editor& editor_;
    Canvas& canvas_;
    QImage picture_;
    JobQueue jobs_;
};

} // namespace ab
