#pragma once

#include "core/display/pyramid/scene.h"
#include "ui/model/viewport.h"

#include <QElapsedTimer>
#include <QImage>

#include <deque>

namespace ab {

/// Glides the active pane through the pyramid, from nearly a waveform to nearly a spectrum and back, until stopped.
///
/// It mixes the exact pictures of neighbouring levels in decibels. A Gaussian is a parabola in decibels, so for a click
/// or a tone the mixture has the shape that a window between the two would give.
class Sweep : public QObject {
    Q_OBJECT

public:
    explicit Sweep(Viewport& viewport);

    bool running() const { return timer_.isActive(); }
    void start();
    /// The pane stays at the level reached. Choosing a level or another pane stops it too. Returns whether it ran.
    bool stop();

    /// The level whose picture it needs next, a little ahead of what it shows. A scene of another place or sound
    /// makes it drop the pictures that it has.
    int wantedFor(const Scene& scene);
    /// Hands over the exact picture of the wanted level.
    void offer(const std::vector<ShadeImage>& lanes, const std::vector<int>& raisings);

    bool hasPicture() const { return !stills_.empty(); }
    QImage image(int lane, const ColourMap& colours) const;
    /// The band that is shown, between two levels.
    Hertz band() const;
    /// For sound that is still arriving, whose pictures cannot be kept to be mixed: it then only sets level after
    /// level.
    void setStepwise(bool stepwise) { stepwise_ = stepwise; }

signals:
    void advanced();
    void runningChanged(bool running);

private:
    struct Still {
        int level = 0;
        std::vector<ShadeImage> lanes;
    };

    void advance();

    Viewport& viewport_;
    Scene place_;
    std::deque<Still> stills_;
    double share_ = 0; ///< of the way from the first still to the second
    int pane_ = 0;
    int shown_ = 0;
    int wanted_ = 0;
    int direction_ = -1;
    bool stepwise_ = false;
    QTimer timer_;
    QElapsedTimer clock_;
};

} // namespace ab
