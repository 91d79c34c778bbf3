#pragma once

#include "core/display/waveform/wave_trace.h"
#include "ui/model/editor.h"

#include <QWidget>

namespace ab {

/// The waveform of the whole recording with the visible range on it, which can be moved and resized.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(Editor& editor);

    /// Lines the waveform up with the lanes below.
    void setSpan(double left, double width);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Grip { Body, Begin, End };

    void recompute();
    void redraw();
    Raster raster() const;
    Grip gripAt(double x) const;

    Editor& editor_;
    double left_ = 0;
    double width_ = 1;
    WaveTrace trace_;
    QPixmap drawn_;
    Grip grip_ = Grip::Body;
    Seconds grabbed_ = 0; ///< from the start of the visible range to the pointer
    JobQueue jobs_;
};

} // namespace ab
