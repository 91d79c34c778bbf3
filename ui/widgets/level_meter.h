#pragma once

#include <QElapsedTimer>
#include <QWidget>

#include <array>

namespace ab {

/// Left and right peak levels from -60 dB to full scale, over a scale. Its lamp stays lit once full scale has been
/// reached, until it is clicked.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    explicit LevelMeter(const QString& name);

    void showPeaks(float left, float right);
    void rest();
    void resetLamp();
    bool overloaded() const { return overloaded_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    std::array<double, 2> shares_{};
    bool overloaded_ = false;
    QElapsedTimer sinceLast_;
};

} // namespace ab
