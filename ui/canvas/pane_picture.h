#pragma once

#include "core/display/pyramid/colour_map.h"
#include "core/display/pyramid/pyramid.h"
#include "core/edit/regions/region.h"

#include <QElapsedTimer>
#include <QImage>
#include <QTimer>

namespace ab {

/// Paint that is on the canvas but not yet in the sound.
struct WetPaint {
    std::shared_ptr<const Region> region;
    Cell cell;
    std::vector<int> channels; ///< empty for all
    double factor = 1;         ///< the gain to show at full weight; at 1 there is only a tint
};

/// The coloured lanes of one pane, in device pixels, with any wet paint on them.
class PanePicture : public QObject {
    Q_OBJECT

public:
    PanePicture();

    /// Brings the images up to date, as far as the pyramid allows without waiting. It is quick if nothing changed.
    /// With a `liveEdge`, as for `Pyramid::compose`, the last picture stays until the next is whole.
    void refresh(const Scene& scene, const Colouring& colouring, std::optional<Frames> liveEdge);
    /// Drops all that belongs to the last recording.
    void clear();

    const QImage& image(int lane) const { return images_[lane]; }
    const std::vector<ShadeImage>& shades() const { return shades_; }
    const ColourMap& colours() const { return colours_; }
    /// As `rowRaisings`.
    const std::vector<int>& raisings() const { return raisings_; }
    /// Whether the images are the true picture of the last scene.
    bool exact() const { return exact_ && !tilesArrived_; }
    /// Whether they are still those from before an edit.
    bool holding() const { return holding_.isValid(); }
    std::optional<Decibels> levelAt(int lane, QPoint pixel) const;

    /// As in `SpectrogramLayer`, which gives the numbers.
    void addPaint(int number, WetPaint paint);
    void extendPaint(int number, std::shared_ptr<const Region> region, TimeRange changed);
    void dryPaint(int number);

signals:
    /// `refresh` would give something new.
    void outdated();
    void failed(const QString& message);

private:
    void compose(const Scene& scene, std::optional<Frames> liveEdge);
    void colourColumns(Range<int> columns);
    void showPaint(int lane, Range<int> columns);

    Scene scene_;
    Colouring colouring_;
    ColourMap colours_{colouring_};
    std::vector<ShadeImage> shades_;
    std::vector<int> raisings_;
    std::vector<QImage> images_;
    std::map<int, WetPaint> paints_;
    std::vector<int> drying_;
    TimeRange uncoloured_;
    bool exact_ = false;
    QElapsedTimer holding_; ///< valid while the last exact picture waits for the next
    QTimer holdEnd_;
    std::string failure_;
    std::atomic<bool> tilesArrived_ = false;
    Pyramid pyramid_;
};

} // namespace ab
