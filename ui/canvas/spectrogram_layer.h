#pragma once

#include "ui/canvas/pane_picture.h"

namespace ab {

/// The pictures of a canvas: one for each pane and one for the lens. Wet paint shows on all of them.
/// Each has a cache of bounded size, which goes when its pane does.
class SpectrogramLayer : public QObject {
    Q_OBJECT

public:
    /// The lens's picture comes after those of the panes.
    void setCount(int count);
    PanePicture& picture(int index) { return *pictures_[index]; }
    const PanePicture& picture(int index) const { return *pictures_[index]; }
    /// Drops all that belongs to the last recording.
    void clear();
    /// Whether every picture is the true one of its last scene.
    bool exact() const;
    /// Whether any still shows the sound before, while it waits for its tiles.
    bool holding() const;

    /// Returns a number for the calls below.
    int addPaint(const WetPaint& paint);
    /// `changed` is the time within which the new region differs from the old.
    void extendPaint(int number, const std::shared_ptr<const Region>& region, TimeRange changed);
    /// The edit is done or given up: the paint goes when the picture of the result comes.
    void dryPaint(int number);

signals:
    void outdated();
    void failed(const QString& message);

private:
    std::vector<std::unique_ptr<PanePicture>> pictures_;
    int lastPaint_ = 0;
};

} // namespace ab
